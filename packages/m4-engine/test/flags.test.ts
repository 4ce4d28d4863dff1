import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseFlags } from '../src/cli/flags.ts';
import { HELP } from '../src/cli/help.ts';
import { GNU_OPTIONS } from '../src/cli/option-table.ts';

const parse = (line) => parseFlags(line.split(' '));
const file = (name) => ({ kind: 'file', name });
const TRY = "Try `m4 --help' for more information.";

test('steps keep their order', () => {
  expect(parse('-Da=b=c one -sU a - --def b --debugfile two -tlen --debugfile= -- -P --').steps).toEqual([
    { kind: 'define', name: 'a', value: 'b=c' },
    file('one'),
    { kind: 'synclines' },
    { kind: 'undefine', name: 'a' },
    file('-'),
    { kind: 'define', name: 'b', value: '' },
    { kind: 'debugfile', name: undefined },
    file('two'),
    { kind: 'trace', name: 'len' },
    { kind: 'debugfile', name: '' },
    file('-P'),
    file('--'),
  ]);
});

test.for([
  ['-EPQi --fatal-warning', { fatalWarnings: 2, prefixBuiltins: true, quiet: true, interactive: true }],
  ['-g -G', { gnuMode: false }],
  ['--trad --g', { gnuMode: true }],
  ['-Ia --inc b --include=', { includePaths: ['a', 'b', '.'] }],
  ['-F a --re=b -o c', { freeze: 'a', reload: 'b', debugfile: 'c', steps: [] }],
  ['-L5x -l+3 -H 7', { nestingLimit: 5, argLength: 3, hashSize: 7 }],
  ['-L4294967297 -l-1 -H0', { nestingLimit: 1, argLength: 0, hashSize: undefined }],
  ['-dV -d x', { debug: 'aeq', steps: [file('x')] }],
  ['-da --debug=Vx', { debug: 'Vx' }],
  ['-da -dz', { debug: '', messages: ["m4: bad debug flags: `z'"] }],
  ['--w', { warnMacroSequence: String.raw`\$\({[^}]*}\|[0-9][0-9]+\)` }],
  ['--w=', { warnMacroSequence: '' }],
  ['-e', { interactive: true, messages: ["m4: warning: `m4 -e' is deprecated, use `-i' instead"] }],
  ['--sy --syntax code --redirect', { steps: [{ kind: 'synclines' }], syntax: 'code', redirect: true }],
  ['--depfile=a.d --depfile-target a', { depfile: 'a.d', depfileTarget: 'a' }],
  ['-d ae -g -o log --dialect=bsd', { dialect: 'bsd', debug: 'ae', gnuMode: true, debugfile: 'log', steps: [] }],
  ['--dialect=bsd -d ae --dialect sysv', { dialect: 'sysv', debug: 'aeq', steps: [file('ae')] }],
  ['-d ae -- --dialect=bsd', { dialect: 'gnu', debug: 'aeq' }],
  ['--version --nonsense', { action: 'version' }],
  ['--he --version', { action: 'help' }],
] as const)('%s', ([line, expected]) => {
  expect(parse(line)).toMatchObject({ action: 'run', messages: [], ...expected });
});

test.for([
  ['-Pj --help', "invalid option -- 'j'"],
  ['-D', "option requires an argument -- 'D'"],
  ['--dialect=bsd -d', "option requires an argument -- 'd'"],
  ['--u', "option '--undefine' requires an argument"],
  ['--q=1', "option '--quiet' doesn't allow an argument"],
  ['--s', "option '--s' is ambiguous; possibilities: '--silent' '--synclines'"],
  ['--dial=bsd', "unrecognized option '--dial=bsd'"],
  ['--dialect=v7', "invalid argument 'v7' for '--dialect'; choose from: gnu, posix, bsd, sysv, utek"],
  ['--syntax=', "invalid argument '' for '--syntax'; choose from: classic, code"],
  ['--depfile=', "option '--depfile' requires an argument"],
])('%s fails', ([line, message]) => {
  expect(parse(line)).toMatchObject({ action: 'fail', messages: [`m4: ${message}`, TRY] });
});

const longOptions = [...GNU_OPTIONS.long.keys(), ...GNU_OPTIONS.exact.keys()];

test('the help names every long option but the deprecated one', () => {
  expect(new Set(HELP.match(/--[a-z-]+/g))).toEqual(new Set(longOptions.filter((name) => name !== '--diversions')));
});

test('garbage fails only with a message', () => {
  const start = fc.constantFrom('', '-', '--', ...GNU_OPTIONS.short.keys(), ...longOptions);
  const rest = fc.oneof(fc.constantFrom('', '', '=', '=bsd', '__proto__', '-1'), fc.string({ unit: 'binary' }));
  const property = fc.property(fc.array(fc.tuple(start, rest).map((parts) => parts.join(''))), (argv) => {
    const { action, messages } = parseFlags(argv);
    expect(action === 'fail').toBe(messages.at(-1) === TRY || messages.at(-1) === 'm4: memory exhausted');
  });
  fc.assert(property, { seed: 1, numRuns: 5000 });
});
