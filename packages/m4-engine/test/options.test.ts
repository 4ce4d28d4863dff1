import { describe, expect, test } from 'vitest';
import { expand, expandFile, formatDiagnostic, M4Error, type MacroCall, memoryHost } from '../src/index.ts';
import { brief, errorOf, outputOf } from './support.ts';

const bytesOf = (text: string) => new TextEncoder().encode(text);

describe('the result', () => {
  test('has these fields, and no origins unless asked', () => {
    expect(expand("define(`a', `é')a\n")).toStrictEqual({
      output: 'é\n',
      bytes: bytesOf('é\n'),
      dependencies: [],
      missingDependencies: [],
      diagnostics: [],
    });
    expect(expand('a', { hazards: true })).not.toHaveProperty('origins');
  });

  test('is empty for no input', () => {
    expect(expand('', { origins: true })).toMatchObject({ output: '', origins: [], sources: { stdin: '' } });
  });

  test('comes the same of bytes, also of a view into a larger buffer', () => {
    expect(outputOf(Buffer.from('[[incr(1)]]').subarray(2, 9))).toBe('2');
  });

  test('lists each file read and each path tried, once, also in an error', () => {
    const options = {
      host: memoryHost({ 'main.m4': 'include(a)include(a)sinclude(b)', 'two/a': 'x' }),
      includePaths: ['one', 'two'],
    };
    const account = {
      dependencies: ['/main.m4', '/two/a'],
      missingDependencies: ['/a', '/one/a', '/b', '/one/b', '/two/b'],
    };
    expect(expandFile('main.m4', options)).toMatchObject({ output: 'xx', ...account });
    const error = errorOf(() => expand('include(a)include(b)', options));
    expect(error).toMatchObject({ name: 'M4Error', ...account, dependencies: ['/two/a'] });
    expect(error.message).toContain('looked for /b, /one/b, /two/b');
  });

  test('a missing source file is an error that can be watched', () => {
    const error = errorOf(() => expandFile('gone.m4', { host: memoryHost() }));
    expect(error).toMatchObject({
      missingDependencies: ['/gone.m4'],
      diagnostics: [{ code: 'cannot-open', file: 'gone.m4' }],
    });
  });

  test('m4exit with 0 gives the output so far, and with more is an error that gives the reason', () => {
    expect(outputOf("a divert(1)b divert(0)m4wrap(`c')m4exit d")).toBe('a ');
    expect(errorOf(() => expand("errprint(`no port\n')m4exit(3)")).message).toContain('m4exit with status 3: no port');
  });
});

describe('options', () => {
  const host = memoryHost({ 'src/a.m4': '__file__ include(b)', 'src/b': 'beside', b: 'root' });

  test('filename and displayName', () => {
    expect(outputOf('__file__')).toBe('stdin');
    expect(outputOf('__file__', { filename: 'é/dnl.m4' })).toBe('é/dnl.m4');
    expect(expandFile('src/a.m4', { host }).output).toBe('src/a.m4 root');
    expect(expandFile('src/a.m4', { host, filename: 'other' }).output).toBe('other root');
    expect(expandFile('src/a.m4', { host, displayName: (file) => file.toUpperCase() }).output).toBe('SRC/A.M4 root');
  });

  test('searchPaths is told which file asks', () => {
    const searchPaths = (name, from) => [from.replace(/[^/]*$/, name)];
    expect(expandFile('src/a.m4', { host, searchPaths }).output).toBe('src/a.m4 beside');
  });

  test('dialect and gnuMode', () => {
    const source = "ifdef(`__gnu__', gnu, other) ifdef(`paste', bsd, other)";
    expect(outputOf(source)).toBe('gnu other');
    expect(outputOf(source, { gnuMode: false })).toBe('other other');
    expect(outputOf(source, { dialect: 'bsd' })).toBe('other bsd');
  });

  test('redirect', () => {
    expect(outputOf('rednum')).toBe('rednum');
    expect(outputOf('rednum', { redirect: true })).toBe('1');
  });

  test('ignoreWarnings leaves out warnings, and never errors', () => {
    const ignoreWarnings = ['too-many-arguments', 'cannot-open'];
    expect(expand('len(a, b) incr()', { ignoreWarnings }).diagnostics.map(brief)).toEqual(['empty-number 1:10']);
    expect(() => expand('include(gone)', { ignoreWarnings, host })).toThrow(M4Error);
  });

  test('limits', () => {
    const source = 'incr(incr(incr(0)))';
    expect(errorOf(() => expand(source, { limits: { depth: 2 } })).diagnostics[0].code).toBe('limit-depth');
    for (const limits of [true, false, { depth: 3 }, { depth: Infinity, work: undefined }]) {
      expect(outputOf(source, { limits })).toBe('3');
    }
  });

  test('onCall is told of each call once, innermost first, also when there is a warning', () => {
    const calls: MacroCall[] = [];
    expand('\nA(len(é, x))', { defines: { A: '<$1>' }, onCall: (call) => calls.push(call) });
    expect(calls).toEqual([
      { name: 'len', args: ['é', 'x'], result: '2', depth: 2, file: 'stdin', line: 2, column: 2 },
      { name: 'A', args: ['2'], result: '<2>', depth: 1, file: 'stdin', line: 2, column: 0 },
    ]);
  });

  test.each([
    [{ includePath: [] }, 'm4 has no option includePath; did you mean includePaths?'],
    [{ define: {} }, 'did you mean defines?'],
    [{ zebra: 1 }, 'the options are filename, defines'],
    [JSON.parse('{ "__proto__": {} }'), 'm4 has no option __proto__'],
    [{ syntax: { quote: ['[', ']'] } }, 'm4 has no option syntax.quote; did you mean quotes?'],
    [{ syntax: { quotes: ['['] } }, 'syntax.quotes must be two strings that are not empty, and is ["["]'],
    [{ syntax: 'js' }, 'syntax must be one of classic, code, and is "js"'],
    [{ limits: { steps: 1 } }, 'm4 has no option limits.steps'],
    [{ limits: { work: -1 } }, 'limits.work must be a positive number, and is -1'],
    [{ limits: null }, 'limits must be an object, and is null'],
    [{ dialect: 'constructor' }, 'dialect must be one of gnu,'],
    [{ allowCommands: 'false' }, 'allowCommands must be a boolean, and is "false"'],
    [{ includePaths: 'lib' }, 'includePaths must be an array of strings'],
    [{ prelude: [1] }, 'prelude must be an array of strings'],
    [{ encoding: 'latin1' }, 'encoding must be one of auto, bytes'],
    [{ filename: 3 }, 'filename must be a string'],
    [{ host: {} }, 'host must be an object with the methods resolve and readFile'],
    [{ defines: ['A'] }, 'defines must be an object'],
    [null, 'm4 options must be an object'],
  ])('%j is a TypeError', (options, message) => {
    expect(() => expand('', options)).toThrow(TypeError);
    expect(() => expand('', options)).toThrow(message);
  });

  test.each([undefined, 3, new Uint16Array(1)])('so is a source of %j', (source) => {
    expect(() => expand(source as never)).toThrow('expand() takes a string or a Uint8Array');
  });
});

describe('calls share no state', () => {
  const probe = "A `q' # c\n divnum len(x) sysval";

  test.each([
    "define(`A', 1)undefine(`len')",
    'changequote([,])changecom(%)divert(3)x',
    "m4wrap(`m4exit')traceon debugmode(V)",
    "define(`A', 1)len(len(`",
  ])('after %j', (source) => {
    try {
      expand(source);
    } catch (error) {
      expect(error).toBeInstanceOf(M4Error);
    }
    expect(expand(probe)).toMatchObject({ output: 'A q # c\n 0 1 0', diagnostics: [] });
  });

  test('a later call does not touch an earlier result', () => {
    const { bytes } = expand('first');
    expand('other');
    expect(bytes).toEqual(bytesOf('first'));
  });

  test('a function may expand in the middle of an expansion', () => {
    const NESTED = (text) => outputOf(`changequote([,])define([A], inner)translit(A ${text}, a-z, [A-Z]) eval(1 + 1)`);
    expect(outputOf("define(`A', outer)translit(NESTED(x) A `A', `A-Z', a-z)", { defines: { NESTED } })).toBe(
      'inner x 2 outer a',
    );
  });
});

describe('diagnostics', () => {
  test('a problem stands where its call was written, with the calls and includes that led there', () => {
    const host = memoryHost({
      'lib.m4': "dnl\ndefine(`HALF', `é😀 eval($1 / 0)')dnl\n",
      'part.m4': '\n\tlen(HALF(4))\n',
    });
    const { diagnostics } = expand('include(lib.m4)\n include(part.m4)', { host, filename: 'main.m4' });
    expect(diagnostics.map(formatDiagnostic)).toEqual([
      [
        'lib.m4:2:20: warning: divide by zero in eval: 4 / 0 [divide-by-zero]',
        '  1 | dnl',
        "> 2 | define(`HALF', `é😀 eval($1 / 0)')dnl",
        '    |                    ^',
        "  in an argument of `len' at part.m4:2:1",
        "  in the expansion of `HALF' at part.m4:2:5",
        '  included at main.m4:2:1',
      ].join('\n'),
    ]);
    expect(structuredClone(diagnostics)).toEqual(diagnostics);
  });

  test.each([
    ['a\n b `c\nd', 'unclosed-quote 2:3'],
    ['a\n len(b,\n(c)', 'unclosed-parenthesis 2:4'],
    ["define(`A', `\n len(')\nA", 'unclosed-parenthesis 2:4'],
    ["changecom(`/*', `*/')\n /* a\n", 'unclosed-comment 2:1'],
    ["m4wrap(`\n  include(gone)')", 'cannot-open 2:2'],
    ['a\r\n é include(gone)\r\n', 'cannot-open 2:3'],
  ])('%j fails at %s', (source, expected) => {
    expect(errorOf(() => expand(source, { host: memoryHost() })).diagnostics.map(brief)).toEqual([expected]);
  });

  test('printed text is kept as info, a line at a time', () => {
    const { diagnostics } = expand("errprint(a)errprint(`é\n')traceon(`len')len(x)dumpdef(`len')");
    expect(diagnostics.map(({ severity, code, message }) => [severity, code, message])).toEqual([
      ['info', 'errprint', 'aé'],
      ['info', 'trace', 'm4trace: -1- len'],
      ['info', 'trace', 'len:\t<len>'],
    ]);
  });

  test('a flood of one kind is cut short, and says so', () => {
    const { diagnostics } = expand('incr()\n'.repeat(500));
    expect(diagnostics).toHaveLength(101);
    expect(diagnostics.at(-1)!.message).toContain('any more of this kind are left out');
  });

  test('a frame shows only part of a long line, and no control character', () => {
    const [{ frame }] = expand(`${'a '.repeat(5000)}\x1b incr()${' b'.repeat(5000)}`).diagnostics;
    const [line, caret] = frame.split('\n');
    expect(line.length).toBeLessThan(140);
    expect(line.slice(caret.indexOf('^') - 2)).toMatch(/^\ufffd incr\(\) b/);
  });
});
