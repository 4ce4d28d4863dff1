import { describe, expect, test } from 'vitest';
import { expand, type Host, literal, memoryHost, type Options } from '../src/index.ts';
import { brief, errorOf, outcomeOf, outputOf } from './support.ts';

const preludeOf = (text: string, files = {}) => ({ prelude: 'prelude', host: memoryHost({ prelude: text, ...files }) });
/** `onCall` must see the prelude's calls, so no saved state is used. */
const unsaved = (options: Options) => ({ ...options, onCall() {} });

test('a prelude leaves its definitions and quotes, and none of its output', () => {
  const host = memoryHost({ one: "a define(`A', D)divert(1)b", 'lib/two': "define(`B', A)changequote([,])divert(-1)" });
  expect(
    expand('[A] B divnum', { host, prelude: ['one', 'two'], includePaths: ['lib'], defines: { D: 1 } }),
  ).toMatchObject({
    output: 'A 1 0',
    dependencies: ['/one', '/lib/two'],
    missingDependencies: ['/two'],
  });
});

test('a prelude that is missing or broken is an error, every time', () => {
  for (let round = 0; round < 2; round++) {
    expect(errorOf(() => expand('a', { prelude: 'gone', host: memoryHost() })).missingDependencies).toEqual(['/gone']);
    expect(errorOf(() => expand("a'", preludeOf('\n `'))).diagnostics).toMatchObject([
      { file: 'prelude', line: 2, column: 1 },
    ]);
  }
});

describe('the state saved after a prelude', () => {
  const LONG = 'x'.repeat(3000);

  test.each([
    ["define(`A', `é $1')pushdef(`A', `2')", "A popdef(`A')A(b)"],
    ["define(`A', `incr()')A", 'A'],
    ['errprint(a)', 'errprint(b)'],
    ["define(`A', `patsubst(a, a, \\0)')A", 'A patsubst(b, b, \\0)'],
    ["m4wrap(`last __line__')traceon(`len')debugmode(`aeqx')", 'len(a)'],
    ["include(lib)sinclude(gone)define(`B', `include(lib)')", 'A B'],
    ["define(`A', `q.shift() `x')')", 'A'],
    [`define(\`A', ${LONG})define(\`A', defn(\`A')y)`, "define(`A', defn(`A')z)len(A)"],
    ["define(`A', L)undefine(`len')", 'A len(a) F(b)'],
    ['m4exit', 'never'],
  ])('gives what reading %j again would', (prelude, source) => {
    for (const more of [{}, { origins: true, hazards: true }]) {
      const options = {
        ...preludeOf(prelude, { lib: "define(`A', 1)text\n" }),
        defines: { L: literal('dnl'), F: String },
        ...more,
      };
      const fresh = expand(source, unsaved(options));
      for (let round = 0; round < 3; round++) expect(expand(source, options)).toEqual(fresh);
    }
  });

  test('takes nothing from one source to the next', () => {
    const options = preludeOf("define(`A', 1)pushdef(`A', 2)define(`B', 3)m4wrap(`.')");
    const many = Array.from({ length: 500 }, (_, index) => `define(M${index}, m)`).join('');
    for (const source of [
      "popdef(`A')undefine(`B')",
      `${many}define(\`B', 4)`,
      "traceon(`A')m4wrap(x)changequote([,])",
      "define(`A', 5)`",
    ]) {
      outcomeOf(source, options);
      expect(expand("A B `M1' M1", options)).toMatchObject({ output: '2 3 M1 M1.', diagnostics: [] });
    }
  });

  test('is not used after a file has changed, appeared or gone', () => {
    const run = (files) =>
      outputOf('A', { ...preludeOf("define(`A', none)sinclude(lib)", files), includePaths: ['one', 'two'] });
    const lib = (value: string) => `define(\`A', ${value})`;
    const steps = [
      {},
      { 'two/lib': lib('a') },
      { 'two/lib': lib('b') },
      { 'one/lib': lib('c'), 'two/lib': lib('b') },
      {},
    ];
    expect(steps.map(run)).toEqual(['none', 'a', 'b', 'c', 'none']);
  });

  test('is not used after an option has changed', () => {
    const base = preludeOf("define(`A', D(1) len(é) __file__ ifdef(`__gnu__', gnu))");
    const variants: Options[] = [
      {},
      { defines: { D: '$1' } },
      { defines: { D: literal('$1') } },
      { defines: { D: () => 'one' } },
      { defines: { D: () => 'two' } },
      { unicode: true },
      { gnuMode: false },
      { syntax: 'code' },
      { displayName: () => 'first' },
      { displayName: () => 'second' },
    ];
    const outputs = variants.map((variant) => outputOf('A', { ...base, ...variant }));
    expect(outputs).toEqual(variants.map((variant) => outputOf('A', unsaved({ ...base, ...variant }))));
    expect(new Set(outputs).size).toBe(variants.length);
  });

  test("calls the current options' function, not the one that it was made with", () => {
    const base = preludeOf("define(`G', defn(`F'))");
    expect(['a', 'b'].map((value) => outputOf('G', { ...base, defines: { F: () => value } }))).toEqual(['a', 'b']);
  });

  test('does not get around a host that now refuses, or commands that are now forbidden', () => {
    const base = preludeOf("define(`A', esyscmd(x))");
    let runs = 0;
    const run = () => ({ status: 0, stdout: Buffer.from(String(++runs)), stderr: new Uint8Array() });
    const options = { ...base, host: { ...base.host, run }, allowCommands: true };
    expect([outputOf('A', options), outputOf('A', options)]).toEqual(['1', '2']);
    expect(errorOf(() => expand('A', { ...options, allowCommands: false })).diagnostics.map(brief)).toEqual([
      'commands-not-allowed 1:12',
    ]);

    const open = preludeOf("define(`A', secret)");
    expect(outputOf('A', open)).toBe('secret');
    const readFile = () => {
      throw Object.assign(new Error('no'), { code: 'M4_DENIED' });
    };
    expect(errorOf(() => expand('A', { ...open, host: { ...open.host, readFile } })).diagnostics[0].code).toBe(
      'access-denied',
    );
  });

  test('survives a host that reads every file into one buffer', () => {
    const files = {
      '/prelude': "include(lib)define(`B', `from prelude')",
      '/lib': "define(`A', `from lib')",
      '/main': 'include(part) A B include(part)',
      '/part': 'part',
    };
    const buffer = Buffer.alloc(100);
    const host: Host = {
      resolve: (path) => `/${path}`,
      readFile: (path) => buffer.fill(0).subarray(0, buffer.write(files[path])),
    };
    const run = () => expand('include(main)', { host, prelude: 'prelude', origins: true });
    const fresh = expand('include(main)', unsaved({ host: memoryHost(files), prelude: 'prelude', origins: true }));
    expect([run(), run()]).toEqual([fresh, fresh]);
    files['/lib'] = "define(`A', `FROM LIB')";
    expect(run().output).toBe('part FROM LIB from prelude part');
  });
});
