import { describe, expect, test } from 'vitest';
import type { Options } from '../../src/index.ts';
import { expandModule } from '../../src/internal.ts';
import { brief, outcomeOf } from '../support.ts';
import { gives, run, spell, withFiles } from './support.ts';

const defines = { YES: true, NO: false, BROWSER: 'firefox' };
const code: Options = { syntax: 'code', defines, hazards: true };
const classic: Options = { syntax: 'classic', std: true, defines, hazards: true };
const problemsOf = (source: string, options?: Options) => outcomeOf(spell(source), { ...code, ...options }).diagnostics;

/** As `gives`, with the defines, and also with the hazards, of which none may fire. */
function keeps(rows: [string, string, string, Options?][]): void {
  gives(rows.map(([name, source, output, options]) => [name, source, output, { defines, ...options, hazards: false }]));
  test.for(rows)('%s, with no hazard', ([, source, output, options]) => {
    expect(run(source, { ...code, filename: 'a.ts.m4', ...options })).toMatchObject({ output, diagnostics: [] });
  });
}

describe('a block', () => {
  keeps([
    [
      'takes the first true branch',
      "m4_if(NO)a m4_elif(BROWSER == 'firefox')b m4_elif(YES)c m4_else d m4_endif.",
      'b .',
    ],
    ['may take none', '<m4_if(NO)a m4_elif(NO)b m4_endif>', '<>'],
    ['nests', 'm4_if(YES)m4_if(NO)a m4_else()b m4_endif()c m4_else m4_if(YES)d m4_endif m4_endif', 'b c '],
    ['expands nothing that it skips', "m4_if(NO)m4_error(no) m4_include(none) ) ( ' ~> m4_eval(m4_endif()ok", 'ok'],
    ['skips a quote that never closes', 'm4_if(NO)‹ ‹ m4_else()‹a› m4_endif', 'a '],
    ['ends a number', 'm4_if(YES)10pxm4_else()2em‹›m4_endif', '10px'],
    ['takes quoted directives for text', 'm4_if(YES)‹m4_endif›m4_endif m4_if(NO)‹m4_else›a m4_endif', 'm4_endif '],
    ['does not see what dnl discards', 'm4_if(NO)m4_dnl m4_else\na m4_endif', ''],
    ['does not look into expressions', "m4_if(NO)m4_text('m4_else <~')m4_elif(')' != 'm4_endif')a‹›m4_endif", 'a'],
    ['has $1 filled in', 'm4_define(‹F›, ‹m4_if($1 > 1)a m4_elif($1)b m4_else()c m4_endif›)F(2)F(1)F(0)', 'a b c '],
    ['ends a recursion', 'm4_define(‹F›, ‹m4_if($1)$1 F(m4_decr($1))m4_endif›)F(3)', '3 2 1 '],
    ['works in a loop', 'm4_for(‹I›, 1, 3, ‹m4_if(I == 2)two‹›m4_else()I‹›m4_endif›, ‹ ›)', '1 two 3'],
    ['gives arguments', 'm4_define(‹F›, ‹$#:$2›)F(a, m4_if(YES)b, c m4_else ) m4_endif)', '3:b'],
    ['may begin a call', 'm4_define(‹F›, ‹[$1]›)m4_if(NO)F(a m4_else()F(b m4_endif()c)', '[b c]'],
    ['sees what its branch defines', 'm4_if(YES)m4_define(‹N›, 2)m4_if(N > 1)a‹›m4_endif()m4_endif', 'a'],
    ['follows a change of quotes', 'm4_if(YES)m4_changequote([, ])m4_if(YES)[a]m4_endif()m4_endif', 'a'],
    ['is guarded by an outer one', 'm4_if(defined(A))m4_if(A > 1)a m4_endif m4_endif', ''],
    ['is guarded by an earlier condition', 'm4_if(!defined(A))a‹›m4_elif(NO)m4_elif(A > 1)b m4_endif', 'a'],
    ['evaluates no condition after the true one', 'm4_if(YES)a‹›m4_elif(BROWSER.a.b > 1)m4_endif', 'a'],
  ]);
});

describe('a line that holds only a directive', () => {
  const lines = (open: string, close = '', end = '\n') =>
    ['m4_if(NO)', 'a', 'm4_elif(YES)', 'b', 'm4_else', 'c', 'm4_endif']
      .map((line) => (line.length > 1 ? `  ${open} ${line} ${close}` : line))
      .join(end);
  const marks = [['//'], ['///'], ['#'], ['--'], ['/*', '*/'], ['{/*', '*/}'], ['<!--', '-->'], ['']];
  const filler = `${'x'.repeat(65_500)}\n`;
  keeps([
    ...marks.flatMap(([open, close]): Parameters<typeof keeps>[0] => [
      [`vanishes with ${open}`, `<\n${lines(open, close)}\n>`, '<\nb\n>'],
      [`vanishes with ${open} in classic`, `<\r\n${lines(open, close, '\r\n')}\r\n>`, '<\r\nb\r\n>', classic],
      [`vanishes with ${open} in an argument`, `m4_define(‹F›, ‹[$1]›)F(\n${lines(open, close)}\n)`, '[b\n]'],
    ]),
    ['may have one mark', '// m4_if(NO)\na\n/* m4_else\nb\nm4_endif */\n', 'b\n'],
    ['may be the first and last of a file', lines('//'), 'b\n'],
    ['or of a body', `m4_define(‹F›, ‹${lines('//')}›)  F;`, '  b\n;'],
    ['or of a branch of ifelse', `m4_define(‹F›, ‹- m4_ifelse(1, 1, ‹${lines('//')}›);›)F`, '- b\n;'],
    ['or of each round', `- m4_for(‹I›, 1, 2, ‹${lines('//')}›, ‹, ›);`, '- b\n, b\n;'],
    ['or of an include', '- m4_include(‹i›);', '- b\n;', withFiles({ i: lines('//') })],
    ['or of wrapped text', `m4_m4wrap(‹${lines('//')}›)- `, '- b\n'],
    [
      'works in a prelude',
      'X',
      'a',
      { prelude: 'p', ...withFiles({ p: '// m4_if(YES)\nm4_define(X, a)\n// m4_endif' }) },
    ],
    ['vanishes after dnl', `m4_dnl\n${lines('//')}`, 'b\n'],
    ['vanishes in a diversion', `m4_divert(1)m4_dnl\n${lines('//')}\nm4_divert(0)a\n`, 'a\nb\n'],
    [
      'vanishes in a whole argument',
      `m4_define(‹F›, ‹[$1]›)F({\n${lines('//')}\n, })`,
      '[{\nb\n, }]',
      { wholeArguments: true },
    ],
    ['vanishes where // is a comment', lines('//'), 'b\n', { syntax: { comments: ['//', '\n'] }, std: true }],
    ['stays after a call', 'm4_define(‹E›, ‹\n›)E  m4_if(YES)\na\nm4_endif', '\n  \na\n'],
  ]);

  test('vanishes wherever the pieces of a long file divide it', () => {
    for (let shift = 0; shift < 40; shift += 3) {
      const before = `${'y'.repeat(shift)}${filler}`;
      expect(run(`${before}${lines('#')}\n${filler}`, classic).output).toBe(`${before}b\n${filler}`);
    }
  });
});

describe('an error', () => {
  const OPEN = 'm4_define(‹OPEN›, ‹m4_if(YES)›)';
  test.for<[string, string, string, Options?]>([
    ['a\n// m4_if(YES)\nb', 'unclosed-block 2:3', 'has no m4_endif'],
    [`${OPEN}OPEN a m4_endif`, 'unclosed-block 1:22', 'same file or body'],
    [`${OPEN}m4_define(‹F›, ‹OPEN a m4_endif›)F`, 'unclosed-block 1:22', 'same file or body'],
    ['m4_define(‹END›, ‹m4_endif›)m4_if(YES)END', 'unclosed-block 1:32', 'same file or body'],
    ['m4_for(‹I›, 1, 1, ‹m4_if(I)›)m4_endif', 'unclosed-block 1:22', 'same file or body'],
    ['m4_include(‹i›)\nm4_endif', 'unclosed-block 2:0', 'same file or body', withFiles({ i: '\nm4_if(YES)\n' })],
    ['m4_if(YES)m4_include(‹i›)m4_endif', 'bad-directive 2:0', 'no m4_if', withFiles({ i: '\nm4_else\n' })],
    ['// m4_elif(YES)', 'bad-directive 1:3', 'no m4_if'],
    ['# m4_endif\n', 'bad-directive 1:2', 'no m4_if', classic],
    ['m4_if(YES)\nm4_else\nm4_else\nm4_endif', 'bad-directive 3:0', 'follows the m4_else'],
    ['m4_if(NO)m4_if(NO)\nm4_else\nm4_elif(NO)\nm4_endif m4_endif', 'bad-directive 3:0', 'follows the m4_else'],
    ['m4_if(NO)\nm4_else(YES)\nm4_endif', 'bad-directive 2:0', 'write m4_elif(CONDITION)'],
    ['m4_if(NO)\nm4_elseif(YES)\nm4_endif', 'bad-directive 2:0', 'write m4_elif(CONDITION)'],
    ['m4_if(NO)\nm4_elif (YES)\nm4_endif', 'bad-directive 2:0', 'write m4_elif(CONDITION)'],
    ['m4_if(NO)\n// m4_else if (YES)\nm4_endif', 'bad-directive 2:3', 'write m4_elif(CONDITION)'],
    ['m4_if(NO)\n# m4_elseif(YES)\nm4_endif', 'bad-directive 2:2', 'write m4_elif(CONDITION)', classic],
    ['m4_if(NO)\nm4_elif(YES\nm4_endif', 'bad-directive 2:0', 'never closed'],
    ['m4_if(NO)`${a}m4_endif${b}`', 'unclosed-block 1:0', 'm4_endif$ is no directive'],
    ['// m4_if(NO)\n// m4_endif // NO\na', 'bad-directive 2:3', 'a line of its own'],
    ['a(); // m4_if(NO)\n// m4_endif\na', 'bad-directive 1:8', 'a line of its own'],
    ["m4_if(NO)\n`a\nm4_else\nit's\nm4_endif", 'bad-directive 3:0', 'hidden in a quoted string', classic],
    ['m4_if(1, 1, a, b)', 'unclosed-block 1:0', 'compare two texts with m4_ifelse('],
    ['m4_if()m4_endif', 'bad-expression 1:0', 'empty'],
    ['m4_if(YES)\nm4_elif(NO +)m4_endif', 'bad-expression 2:12', 'm4_elif: '],
    ['m4_if(YES)\nm4_elif(BROWSR)m4_endif', 'unknown-name 2:8', 'BROWSER'],
    ['m4_if(defined(A))\nm4_elif(A > 1)m4_endif', 'unknown-name 2:8', 'not defined'],
    ['m4_indir(‹m4_if›, YES)m4_endif', 'bad-directive 1:0', 'by its own name'],
    ["// m4_if(YES)\n// m4_error(it's wrong, very)\n// m4_endif", 'user-error 2:3', "it's wrong, very"],
    ['# m4_if(YES)\n# m4_error(wrong)\n# m4_endif', 'user-error 2:2', 'wrong', classic],
  ])('%j', ([source, problem, words, options]) => {
    for (const hazards of [false, true]) {
      const problems = problemsOf(source, { ...options, hazards });
      expect(problems.map(brief)).toEqual([problem]);
      expect(problems[0]).toMatchObject({ severity: 'error', message: expect.stringContaining(words) });
    }
  });
});

test.for<[string, string, Options?]>([
  ['m4_if(YES)\n// the m4_else branch\nm4_endif', '2:7'],
  ['m4_if(YES)a m4_elseb m4_endif', '1:12'],
  ['m4_if(NO)a m4_esle b m4_endif', '1:11'],
  ['m4_if(NO)\n// as for m4_elif below\nm4_endif', '2:10'],
  ['m4_if(YES)#fff m4_else b\nm4_endif', '1:15', classic],
  ['m4_if(NO)#fff m4_else b\nm4_endif', '1:14', classic],
  ['a # m4_if(YES)\n', '1:4', classic],
  ['# m4_if YES\n', '1:2', classic],
])('%j draws a warning', ([source, place, options]) => {
  expect(problemsOf(source, options).map(brief)).toEqual([`near-directive ${place}`]);
});

describe('a program from before the conditions', () => {
  const own = 'm4_define(‹m4_if›, ‹m4_ifelse($1, 1, ‹$2›, ‹$4›)›)';
  gives([
    ['may have its own m4_if', `${own}m4_if(0, a, m4_else, b) m4_endif( c )`, 'b m4_endif( c )'],
    ['may have its own m4_else', 'm4_define(m4_else, a)m4_else', 'a'],
    ['may describe its m4_if', "# m4_if(A, B)\ndefine(`m4_if', a)m4_if\n", '# m4_if(A, B)\na\n', classic],
    ['may have turned m4_error off', '# m4_error(a)\n', '# m4_error(a)\n', classic],
  ]);
});

test('the text of a taken branch keeps its origins', () => {
  const source = spell('é\n  // m4_if(NO)\na\n  // m4_else\nb m4_if(YES)c m4_endif\n// m4_endif\nd');
  const { output, origins } = run(source, { defines, origins: true });
  expect(output).toBe('é\nb c \nd');
  expect(origins!.map(({ start, end, offset }) => source.slice(offset, offset + end - start)).join('')).toBe(output);
});

describe('the branches of a module', () => {
  function branchesOf(source: string, files: Record<string, string> = {}, options?: Options) {
    const texts: Record<string, string> = { ...files, stdin: spell(source) };
    const { branches } = expandModule(texts.stdin, { ...code, origins: true, ...withFiles(files), ...options });
    return branches.map((branch) => {
      const { file, line, column, start, end, isTaken, isOnDefinesAlone } = branch;
      const facts = [isTaken && 'taken', isOnDefinesAlone && 'defines', branch.onlyReportsError && 'error'];
      return [`${file}:${line}:${column}`, texts[file].slice(start, end), ...facts.filter(Boolean)];
    });
  }

  test('are those of the blocks that it reached', () => {
    expect(
      branchesOf(
        'é\n// m4_if(YES)\na\n// m4_elif(NO)\nm4_if(YES)m4_endif\n// m4_else\n// why\n// m4_error(no)\n// m4_endif',
      ),
    ).toEqual([
      ['stdin:2:3', 'a\n', 'taken', 'defines'],
      ['stdin:4:3', 'm4_if(YES)m4_endif\n', 'defines'],
      ['stdin:6:3', '// why\n// m4_error(no)\n', 'defines', 'error'],
    ]);
  });

  test('are on defines alone only up to a macro, a variable or an argument', () => {
    const flagsOf = (source: string) => branchesOf(source).map(([, ...rest]) => rest.join(' '));
    expect(flagsOf('m4_define(‹M›, 1)m4_if(NO)a‹›m4_elif(!M)b‹›m4_elif(NO)c‹›m4_endif')).toEqual([
      'a<~~> defines',
      'b<~~>',
      'c<~~>',
    ]);
    expect(flagsOf('m4_for(‹I›, 1, 2, ‹m4_if(I == 2)a;m4_else;m4_endif›)')).toEqual(['a; taken', '; taken']);
    expect(flagsOf('m4_define(‹F›, ‹m4_if($1)$2;m4_elif(NO);m4_endif›)F(NO, a)')).toEqual(['$2;', ';']);
    expect(flagsOf('m4_define(‹F›, ‹m4_if(NO)$1;m4_elif(NO$2);m4_endif›)F(a)')).toEqual(['$1; defines', ';']);
  });

  test('come of saved preludes and includes too', () => {
    const files = { 'p.m4': 'm4_if(NO)p;m4_endif', 'i.m4': 'm4_if(YES)i;m4_endif\n' };
    for (let runs = 0; runs < 3; runs++) {
      expect(branchesOf('m4_include(‹i.m4›)', files, { prelude: 'p.m4' })).toEqual([
        ['p.m4:1:0', 'p;', 'defines'],
        ['i.m4:1:0', 'i;', 'taken', 'defines'],
      ]);
    }
  });

  test.for([
    ['m4_error(‹a (›, b)m4_dnl\n', true],
    ['/* why */ m4_error(a,\n b);\n', true],
    ['m4_error(a) run(b)\n', false],
    ['// m4_error(a)\nrun();\n', false],
    ['// only a comment\n', false],
  ] as const)('%j only reports an error: %s', ([text, expected]) => {
    expect(branchesOf(`m4_if(NO)\n${text}m4_endif`)[0].includes('error')).toBe(expected);
  });
});
