import { describe, expect, test } from 'vitest';
import { memoryHost, type Options } from '../src/index.ts';
import { expandModule, firstDirectiveIn, MENTIONS_DIRECTIVE } from '../src/internal.ts';
import { brief, errorOf } from './support.ts';

const defines = { YES: true, NO: false, BROWSER: 'firefox', UNSET: undefined };
const plain = (source: string | Uint8Array, options?: Options) =>
  expandModule(source, { defines, hazards: true, ...options }, { directivesOnly: true });
const problemsOf = (source: string) => errorOf(() => plain(source)).diagnostics;

test.for([
  ['//', ''],
  ['///', ''],
  ['#', ''],
  ['--', ''],
  ['/*', '*/'],
  ['{/*', '*/}'],
  ['<!--', '-->'],
  ['', ''],
])('directive lines in %s %s become empty', ([open, close]) => {
  const line = (directive: string) => `\t ${open} ${directive} ${close}\n`;
  const source = `${line('m4_if(NO)')}a\n${line("m4_elif(BROWSER == 'firefox')")}b\n${line('m4_else')}c\n${line('m4_endif')}d`;
  expect(plain(source)).toMatchObject({ output: '\n\n\nb\n\n\n\nd', diagnostics: [] });
  expect(firstDirectiveIn(source)).toBe(source.indexOf('m4_if'));
});

test('a condition may begin with a template, whatever the quotes are', () => {
  expect(plain("// m4_if(`${BROWSER}!` == 'firefox!')\na\n// m4_endif").output).toBe('\na\n');
});

test('either mark may stand alone', () => {
  expect(plain('// m4_if(NO)\na\n/* m4_else\nb\nm4_endif */').output).toBe('\n\n\nb\n');
});

test.for<Options>([{}, { syntax: 'code' }, { dialect: 'posix', std: false }, { encoding: 'bytes' }])(
  'every other byte stays, with %j',
  (options) => {
    const kept = "é `a' <~ YES ~> m4_dnl dnl # define(a, b) m4_eval(1) $1 (\r\n";
    const source = `\ufeff// m4_if(YES)\r\n${kept}// m4_else\rü (\r\n'\n// m4_endif\r${kept}end`;
    const expected = `\ufeff\r\n${kept}\r\r\n\n\r${kept}end`;
    expect(plain(source, options)).toMatchObject({ output: expected, diagnostics: [] });
    expect(plain(new TextEncoder().encode(source), options).bytes).toEqual(new TextEncoder().encode(expected));
    expect(firstDirectiveIn(source)).toBe(4);
  },
);

test("the prelude's macros are names, and its output is not kept", () => {
  const host = memoryHost({ 'p.m4': "define(`LEVEL', 3)m4wrap(`late')divert(1)held\n" });
  expect(plain('# m4_if(LEVEL > 2 && !UNSET)\na\n# m4_endif\n', { host, prelude: 'p.m4' }).output).toBe('\na\n\n');
});

test('origins cover the output, and say that each piece stands where it stood', () => {
  const source = 'é\n// m4_if(NO)\nü\n// m4_else\n  b\n// m4_endif\nc';
  const { output, origins } = plain(source, { origins: true });
  const pieces = origins!.map(({ start, end, offset }) => source.slice(offset, offset + end - start));
  expect(pieces.join('')).toBe(output);
  for (const { start, line } of origins!) expect(output.slice(0, start).split('\n').length).toBe(line);
});

test.for([
  ["don't do this, (ever", "don't do this, (ever"],
  ["`no YES, here'", 'no YES, here'],
  ['"as written"', '"as written"'],
])('m4_error(%s) reports its text where its branch is taken', ([text, message]) => {
  const source = (condition: string) => `// m4_if(${condition})\n  /* m4_error(${text}) */\n// m4_endif\n`;
  expect(problemsOf(source('YES'))).toMatchObject([{ code: 'user-error', message, line: 2, column: 5 }]);
  expect(plain(source('NO')).output).toBe('\n\n\n');
});

test.for([
  ['// m4_if(YES)\n// m4_if(NO)\n// m4_endif', 'unclosed-block 1:3'],
  ['a\n// m4_endif', 'bad-directive 2:3'],
  ['// m4_if(YES)\n// m4_else\n// m4_else\n// m4_endif', 'bad-directive 3:3'],
  ['// m4_if(NO)\n// m4_if(NO)\n// m4_else\n// m4_elif(NO)\n// m4_endif\n// m4_endif', 'bad-directive 4:3'],
  ['// m4_if()\n// m4_endif', 'bad-expression 1:9'],
  ['// m4_if(YES)\n// m4_elif(NO || TYPO)\n// m4_endif', 'unknown-name 2:17'],
  ['// m4_if(YES)\n// m4_elif(NO +)\n// m4_endif', 'bad-expression 2:15'],
])('%j is refused', ([source, problem]) => {
  expect(problemsOf(source).map(brief)).toEqual([problem]);
});

describe('a line that is nearly a directive', () => {
  test.for([
    ['// m4_elseif(NO)', 'write m4_elif(CONDITION)'],
    ['// m4_else if (NO)', 'write m4_elif(CONDITION)'],
    ['// m4_else(NO)', 'write m4_elif(CONDITION)'],
    ['// m4_elif NO', 'write m4_elif(CONDITION)'],
    ['// m4_elif (NO)', 'write m4_elif(CONDITION)'],
    ['// m4_elifndef(NO)', 'write m4_elif(!defined(NAME))'],
    ['// m4_else // not YES', 'a line of its own'],
    ['m4_else;', 'a line of its own'],
    ['} // m4_else', 'a line of its own'],
    ['/* m4_else */}', 'a line of its own'],
    ['// m4_elif(NO ||', 'on the same line'],
  ])('%s is an error in a block', ([line, advice]) => {
    expect(problemsOf(`// m4_if(YES)\na\n${line}\nb\n// m4_endif\n`)).toMatchObject([
      { code: 'bad-directive', line: 3, message: expect.stringContaining(advice) },
    ]);
  });

  test.for([
    ['// m4_if YES', 'write m4_if(CONDITION)'],
    ['// m4_if debug == 1', 'write m4_if(CONDITION)'],
    ['// m4_ifdef(YES)', 'write m4_if(defined(NAME))'],
    ['/** m4_if(YES) */', 'a line of its own'],
    ['code(); // m4_if(YES)', 'a line of its own'],
    ['// m4_if(YES &&\n//  NO)', 'on the same line'],
    ['// m4_endif // DEBUG', 'a line of its own'],
    ['// m4_end', 'write m4_endif'],
    ["m4_error('no');", 'a line of its own'],
  ])('%j draws a warning', ([source, advice]) => {
    const diagnostics = [{ code: 'near-directive', message: expect.stringContaining(advice) }];
    expect(plain(source)).toMatchObject({ output: source, diagnostics });
    expect(firstDirectiveIn(source)).toBe(source.indexOf('m4_'));
    expect(source).toMatch(MENTIONS_DIRECTIVE);
  });

  test('is named as the cause of a block that is left open', () => {
    const { message } = errorOf(() => plain('// m4_if(YES)\n// m4_endif // YES\n'));
    expect(message).toMatch(
      /^stdin:2:3: error: this m4_endif is not carried out[^]*stdin:1:3: error: this m4_if has no/,
    );
  });

  test.for([
    '// m4_else for the others',
    '// m4_esle',
    '// M4_ELSE',
    '// m4_elf(NO)',
    'run() m4_else',
    'a; // m4_else do b',
  ])('%s draws a warning only where it would divide a block', (line) => {
    const { diagnostics } = plain(`// m4_if(YES)\n${line}\n// m4_endif\n`);
    expect(diagnostics).toMatchObject([{ code: 'near-directive', line: 2 }]);
    expect([plain(line).diagnostics, firstDirectiveIn(line)]).toEqual([[], -1]);
  });
});

test.for([
  '// Use m4_if(YES) for this, and m4_endif',
  '// m4_if(YES) keeps the next lines (see the guide)',
  ' * m4_else and m4_endif need no parentheses',
  '// m4_endif.',
  '// `m4_else`',
  "const lines = ['// m4_if(YES)', '/* m4_endif */'];",
  "  'm4_else',",
  'const text = m4_if(YES) + my_m4_else;',
  '  m4_if: 1,',
])('%s is only text', (source) => {
  expect(plain(source)).toMatchObject({ output: source, diagnostics: [] });
  expect(firstDirectiveIn(source)).toBe(-1);
});
