// An include's outcome is taken over from an earlier run. That must never show, and it must happen.
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { run } from '../src/api/expand.ts';
import { readOptions } from '../src/api/options.ts';
import { ReusingWorld } from '../src/api/saved/includes.ts';
import { ApiWorld } from '../src/api/world.ts';
import { literal, M4Error, memoryHost } from '../src/index.ts';

afterEach(() => void vi.restoreAllMocks());

function resultOf(source, files, options, reuses) {
  const config = readOptions({ host: memoryHost(files), ...options });
  try {
    return run({ ...config, reuses }, 'a.js.m4', undefined, source)[0];
  } catch (error) {
    if (!(error instanceof M4Error)) throw error;
    const { diagnostics, dependencies, missingDependencies } = error;
    return { diagnostics, dependencies, missingDependencies };
  }
}

/** Expands some modules in turn, each with reuse and without. */
function compare(modules, files, options = {}) {
  for (const source of modules) {
    expect(resultOf(source, files, options, true), source).toEqual(resultOf(source, files, options, false));
  }
}

/** Counts the trials that are run, and the includes that are taken over, from now on. */
function count() {
  const expand = vi.spyOn(ApiWorld.prototype, 'expand');
  const takeOver = vi.spyOn(ReusingWorld.prototype, 'takeOver');
  const counts = { trials: 0, takenOver: 0 };
  return () => {
    counts.trials += expand.mock.contexts.filter((world: any) => world.constructor.name === 'TrialWorld').length;
    counts.takenOver += takeOver.mock.results.filter(({ value }) => value).length;
    // A spy keeps every run that it has seen, and a long test has too many.
    vi.clearAllMocks();
    return { ...counts };
  };
}

const NARROW = { work: 100_000, memory: 1_000_000, depth: 200 };

const NAMES = ['A', 'B', 'C', 'own'];
const ABOUT_A_NAME = [
  "define(`@', `one')",
  "define(`@', `1')",
  "define(`@', `A $1 eval($1 + 1)')",
  "define(`@', `q.len(x) `q'')",
  "define(`@', defn(`A'))",
  "define(`@', defn(`len'))",
  "define(`@', `include(inner.m4)')",
  'define(`@\', `x.replace(/(a)/, "$1")\')',
  "define(@, `two')",
  "pushdef(`@', `two')",
  "popdef(`@')",
  "undefine(`@')",
  "ifdef(`@', `yes', `no')",
  "ifdef(`@', `', `define(`@', `default')')",
  "ifelse(@, 1, `define(`C', 3)')",
  "indir(`@')",
  "defn(`@')",
  "m4wrap(`@')",
  '@ ',
  '@(1) ',
  '# @\n',
  '#fff @\n',
  "define(`@', it's)",
  "define(`@', false)",
  "define(`@', `q.index($1)')",
  "m4_for(`@', 1, 2, `A ')",
  "m4_foreach(`@', `x, y', `include(inner.m4)@ ')",
  "m4_iftrue(`@', `yes', `no')",
];
// prettier-ignore
const USUAL = [
  ...NAMES.flatMap((name) => ABOUT_A_NAME.map((piece) => piece.replaceAll('@', name))),
  '\n', ' ', 'text ', 'dnl\n', 'divert(-1)', 'divert(1)', 'divert(2)', 'divert(0)', 'divert(0)', 'divnum ',
  'undivert ', 'undivert(1)', "`quoted'", '__line__ ', '__file__ ', 'sysval ', 'OPTION ', "A`'B", 'é ',
];
// prettier-ignore
const ODD = [
  'changequote([, ])', 'changequote ', "changecom(`\nA', `;')", 'changecom ', "traceon(`A')", 'debugmode(i)',
  'debugmode(q)', 'dumpdef ', 'len(', ')', '`', "'", 'q.shift() ', "`${x}'", 'dnl', 'A', '// ', 'eval(1/0)',
  'errprint(said)', 'm4exit ', 'next ', "undefine(`dnl')", "define(`text', `word')", 'B([1, 2])', 'ifdeff(A)',
];
const includes = (...names) =>
  names.flatMap((name) => [
    `include(${name})`,
    `include(${name})dnl\n`,
    `m4_require(${name})`,
    `m4_for(\`B', 1, 2, \`include(${name})B ')`,
    `ifdef(\`own', \`include(${name})')`,
    `define(\`C', include(${name}))`,
  ]);

function text(more, most) {
  const piece = fc.oneof(
    { weight: 16, arbitrary: fc.constantFrom(...USUAL) },
    { weight: 1, arbitrary: fc.constantFrom(...ODD) },
    { weight: more.length > 0 ? 4 : 0, arbitrary: fc.constantFrom('', ...more) },
  );
  return fc.array(piece, { maxLength: most }).map((pieces) => pieces.join(''));
}

const BUILTIN =
  /\b(?:(?:un)?define|(?:push|pop|if|dump)def|defn|ifelse|indir|eval|len|m4wrap|dnl|(?:un)?divert|s?include)\b/g;
const inCodeSyntax = (text) => text.replace(BUILTIN, 'm4_$&').replaceAll('`', '<~').replaceAll("'", '~>');

const file = (more) => fc.tuple(text(more, 5), fc.constantFrom('\n', '\n', 'dnl\n', '')).map((parts) => parts.join(''));

test('modules give the same with reuse as without, whatever they and their libraries do', () => {
  const inner = [...includes('inner.m4'), 'sinclude(absent.m4)', 'include(part.js)'];
  const files = fc.record({
    'lib.m4': file(inner),
    'other.m4': file([...inner, 'include(lib.m4)']),
    // Nothing here calls a macro that could include it again.
    'inner.m4': fc.constantFrom("define(`B', `in')\n", "ifdef(`A', `a', `b')", "pushdef(`C', defn(`own'))dnl", 'text'),
    'part.js': fc.constantFrom("const a = `b';\n", 'let x; // end'),
    'prelude.m4': file([]),
  });
  const any = [...inner, ...includes('lib.m4', 'other.m4')];
  const module = fc.tuple(text(any, 3), fc.constantFrom(...includes('lib.m4', 'other.m4')), text(any, 4));
  const options = fc.record({
    syntax: fc.constantFrom('classic', 'classic', 'code'),
    origins: fc.boolean(),
    hazards: fc.boolean(),
    wholeArguments: fc.boolean(),
    std: fc.constantFrom(true, true, false),
    ignoreWarnings: fc.constantFrom([], [], ['hazard-backtick', 'hazard-name', 'too-many-arguments']),
    dialect: fc.constantFrom('gnu', 'gnu', 'gnu', 'bsd', 'sysv'),
    encoding: fc.constantFrom('auto', 'auto', 'bytes'),
    prelude: fc.constantFrom([], [], ['prelude.m4'], ['other.m4']),
    defines: fc.constantFrom({}, { OPTION: 'A' }, { OPTION: literal('A'), own: 1 }, { next: () => 'B', A: false }),
  });
  const counts = count();
  const numRuns = Number(process.env.M4_CASES ?? 150);
  const check = (classicFiles, modules, chosen) => {
    const spell = chosen.syntax === 'code' ? inCodeSyntax : (text) => text;
    const chosenFiles = Object.fromEntries(Object.entries(classicFiles).map(([name, text]) => [name, spell(text)]));
    const sources = modules.map((parts) => spell(parts.join('')));
    // Under the wide limits that reuse needs, a macro that calls itself would take seconds to stop.
    const ends = (source) =>
      !JSON.stringify(resultOf(source, chosenFiles, { ...chosen, limits: NARROW }, false)).includes('"limit-');
    const finite = sources.filter(ends);
    compare([...finite, ...finite.map((source) => `\n${source}`)], chosenFiles, chosen);
    counts();
  };
  fc.assert(fc.property(files, fc.array(module, { minLength: 3, maxLength: 5 }), options, check), {
    seed: Number(process.env.M4_SEED ?? 1),
    numRuns,
  });
  const { trials, takenOver } = counts();
  expect(takenOver - trials).toBeGreaterThan(numRuns / 2);
});

describe('limits', () => {
  const files = { 'lib.m4': `${"define(`A', `eval(1 + 2)')A\n".repeat(50)}\n` };

  test('a narrow limit is reached at the same place', () => {
    const codes = new Set();
    for (let work = 4000; work < 12_000; work += 97) {
      compare(["define(`own', 1)include(lib.m4)A A A"], files, { limits: { work } });
      codes.add(resultOf('include(lib.m4)A', files, { limits: { work } }, true).diagnostics[0]?.code);
    }
    expect(codes).toEqual(new Set(['limit-work', undefined]));
    for (let memory = 1000; memory < 20_000; memory += 701)
      compare(['include(lib.m4)A'], files, { limits: { memory } });
  });

  test('a runaway after a library that was taken over is stopped, and blamed on the same macro', () => {
    const counts = count();
    const source = "define(`own', 1)include(lib.m4)define(`deep', `len(deep)')deep";
    const [reused, read] = [true, false].map((reuses) =>
      resultOf(source, files, { limits: { depth: 125_000 } }, reuses),
    );
    expect(reused).toEqual(read);
    expect(reused.diagnostics[0].code).toMatch(/^limit-/);
    expect(counts().takenOver).toBe(1);
  });
});

describe('one trial serves every module', () => {
  let unique = 0;
  const LIBRARY = "divert(-1)define(`A', `[$1]')ifdef(`DEBUG', `define(`LOG', `yes')')divert(0)dnl\n";

  test.for([
    ['after a macro of its own', "define(`own@', @)include(lib.m4)A(own@)", LIBRARY],
    ['after text, in a branch', "text@ ifelse(@, @, `include(lib.m4)')A(@)", LIBRARY],
    ['in a diversion', 'divert(3)@ include(lib.m4)A(@)', "define(`A', `[$1]')printed\n"],
    ['after a flag that it reads, wherever that is written', "@ define(`DEBUG', 1)include(lib.m4)LOG", LIBRARY],
    ['when it lacks its final newline', "define(`own@')include(lib.m4) A(@)", LIBRARY.trimEnd()],
    ['when it diverts and wraps', "define(`own@')include(lib.m4)@", "divert(1)later\ndivert(0)m4wrap(`last')\n"],
    [
      'when it is required',
      "define(`own@')m4_require(lib.m4)m4_require(lib.m4)A",
      "Prose, `${quoted}'.\ndefine(`A', 1)\n",
    ],
    ['when it includes another', "define(`own@')include(lib.m4)B", 'include(inner.m4)sinclude(absent.m4)\n'],
  ])('%s', ([, module, library]) => {
    const files = { 'lib.m4': `dnl ${unique++}\n${library}`, 'inner.m4': "define(`B', `b')dnl\n" };
    const counts = count();
    const modules = ['1', '22', '333', '4444'].map((number) => module.replaceAll('@', number));
    compare(modules, files, { hazards: true, origins: true, std: true });
    expect(counts()).toEqual({ trials: 1, takenOver: 4 });
  });

  test('in whatever order it includes two libraries', () => {
    const files = { 'one.m4': "define(`A', 1)dnl\n", 'two.m4': "define(`B', 2)dnl\n" };
    const counts = count();
    const modules = ['include(one.m4)include(two.m4)A B', 'include(two.m4)include(one.m4)A B', 'include(two.m4)A B'];
    compare(modules, files, { origins: true });
    expect(counts()).toEqual({ trials: 2, takenOver: 5 });
  });
});

test('a name that a library did not find is seen when a module defines it', () => {
  const files = { 'lib.m4': "define(`A', `pre'`fix')A B\n" };
  const outputs = ['', "define(`prefix', 1)", "define(`B', 2)", "define(`B', 3)", ''].map(
    (before) => (resultOf(`${before}include(lib.m4)`, files, {}, true) as any).output,
  );
  expect(outputs).toEqual(['prefix B\n', '1 B\n', 'prefix 2\n', 'prefix 3\n', 'prefix B\n']);
});

test.for([
  ['a closing quote that closes nothing', "define(`A', it's)dnl\n", "defn(`A')", {}],
  ['a hazard that is ignored', "define(`A', 1)define(A, 2)dnl\n", 'len(', { ignoreWarnings: ['hazard-name'] }],
])('%s in a library still bears on what is said of the module', ([, library, rest, options]: any) => {
  const source = `include(lib.m4)${rest}`;
  compare([source, source], { 'lib.m4': library }, { hazards: true, ...options });
});

test('a closing quote that closes nothing in one library still bears on what is said of the next', () => {
  const files = { 'one.m4': "define(`A', it's)dnl\n", 'two.m4': "defn(`A')\n" };
  compare(['include(one.m4)include(two.m4)'], files, { hazards: true });
});

test('a string that a library opens in an argument may close in the module', () => {
  compare(["define(`F', `<$1>')include(lib.m4)\")"], { 'lib.m4': 'F("a, b", ":)' }, { wholeArguments: true });
});

test('a required file that a link now leads elsewhere is required again', () => {
  const files = { 'lib.m4': 'm4_require(link.m4)\n', 'link.m4': "define(`N', incr(N))\n" };
  const memory = memoryHost({ ...files, 'real.m4': files['link.m4'] });
  const outputs = ['real.m4', 'other.m4'].map((target) => {
    const host = { ...memory, realPath: (path) => path.replace('link.m4', target) };
    return (resultOf('include(lib.m4)m4_require(real.m4)N', {}, { host, std: true, defines: { N: 0 } }, true) as any)
      .output;
  });
  expect(outputs).toEqual(['\n1', '\n2']);
});

test('a file that every module makes read differently is seldom tried', () => {
  const counts = count();
  const modules = Array.from({ length: 100 }, (_, index) => `define(\`NAME', ${index})include(template.m4)`);
  compare(modules, { 'template.m4': 'Hello, NAME\n' });
  expect(counts().trials).toBeLessThan(16);
});
