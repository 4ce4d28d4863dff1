import { describe, expect, test } from 'vitest';
import { useStack } from '../harness/stack.ts';

const stack = useStack('jest');

const M4_FILES = String.raw`\.m4(\.\w+)?$`;
const TS_JEST = ['ts-jest', { tsconfig: { esModuleInterop: true, isolatedModules: true, module: 'commonjs' } }];
const SETUPS = {
  'babel-jest, the default': { plain: 'babel-jest', options: {} },
  '@swc/jest': { plain: '@swc/jest', options: { transformer: '@swc/jest' } },
  'ts-jest, with the options that it has for plain files': { plain: TS_JEST, options: { transformer: 'ts-jest' } },
  'babel-jest, as ES modules': { plain: 'babel-jest', options: {}, isEsm: true },
  '@swc/jest, as ES modules': { plain: '@swc/jest', options: { transformer: ['@swc/jest', {}] }, isEsm: true },
};

function command({ plain = '@swc/jest', options = { transformer: '@swc/jest' }, isEsm = false }: any, ...flags) {
  const config = {
    testMatch: ['**/*.check.ts'],
    transform: { [M4_FILES]: ['unplugin-m4/jest', options], '\\.ts$': plain },
    extensionsToTreatAsEsm: isEsm ? ['.ts', '.m4'] : [],
    cacheDirectory: '<rootDir>/.cache',
    coverageReporters: ['json'],
  };
  stack.write({ 'jest.config.json': JSON.stringify(config) });
  return ['node', ...(isEsm ? ['--experimental-vm-modules'] : []), 'node_modules/jest/bin/jest.js', ...flags];
}

/** How often each line that starts a statement has run, by the end of each file's name. */
function countsByLine() {
  const coverage = JSON.parse(stack.read('coverage/coverage-final.json'));
  return Object.fromEntries(
    Object.entries<any>(coverage).map(([file, { statementMap, s }]) => [
      file.slice(stack.path().length + 1),
      Object.fromEntries(Object.entries<any>(statementMap).map(([id, { start }]) => [start.line, s[id]])),
    ]),
  );
}

describe.for(Object.entries(SETUPS))('with %s', ([, setup]) => {
  test('tests pass, and the cache follows an include', async () => {
    await stack.run(command(setup));
    stack.edit('macros/ports.m4', '80)', '81)');
    const { ok, output } = await stack.attempt(command(setup));
    expect([ok, output]).toEqual([false, expect.stringMatching(/\+ +8081/)]);
  });

  test('coverage and stack traces are at the m4 source', async () => {
    await stack.run(command(setup, '--coverage'));
    const counts = countsByLine();
    expect(counts['src/config.ts.m4']).toMatchObject({ 9: 0 });
    expect(counts['macros/ports.m4']).toMatchObject({ 4: 1, 5: 0 });

    stack.write({ 'src/config.check.ts': "import { fail } from './config.ts.m4';\ntest('fails', () => fail());" });
    expect((await stack.attempt(command(setup))).output).toContain('src/config.ts.m4:9:9');
  });

  test('coverage counts what begins in one file and ends in another', async () => {
    const macros = [
      'm4_define(<~CHECK~>, <~if (!($1)) throw new Error("no")~>)m4_dnl',
      'm4_define(<~PLUS~>, <~$1 + 3~>)m4_dnl',
      'm4_define(<~LOG~>, <~console.log($1)~>)m4_dnl',
      'm4_define(<~OR~>, <~$1 || 4~>)m4_dnl',
      'm4_define(<~SIGN~>, <~$1 < 0 ? -1 : 1~>)m4_dnl',
      'm4_define(<~LAZY~>, <~() => $1~>)m4_dnl\n',
    ].join('\n');
    const body = `export function unused(x: number) {
        CHECK(x);
        const y = PLUS(x);
        if (y) LOG(y);
        const z = OR(y);
        const sign = SIGN(z);
        if (sign) x++;
        else LOG(sign);
        return LAZY(sign);
      }\n`;
    // With the macros in the module itself there is one source, and so nothing is left out.
    const totalsOf = async (head) => {
      stack.write({
        'src/lib.m4': macros,
        'src/unused.ts.m4': head + body,
        'src/config.check.ts': "import './unused.ts.m4';\ntest('loads', () => {});",
      });
      await stack.run(command(setup, '--coverage'));
      const files = Object.values<any>(JSON.parse(stack.read('coverage/coverage-final.json')));
      return ['s', 'b', 'f'].map(
        (kind) => files.flatMap((file) => Object.values(file[kind]).flat()).filter((count) => count === 0).length,
      );
    };
    const whole = await totalsOf(macros);
    expect(whole[0]).toBeGreaterThanOrEqual(9);
    expect(await totalsOf('m4_include(<~lib.m4~>)')).toEqual(whole);
  });
});

test('inline options apply, and are part of the cache key', async () => {
  await stack.run(command({}));
  const { output } = await stack.attempt(command({ options: { transformer: '@swc/jest', defines: { BASE: 7000 } } }));
  expect(output).toMatch(/\+ +7080/);
});

test.for([
  ['an m4 error', { 'src/base.m4.ts': '\nm4_include(nope)' }, {}, /base\.m4\.ts:2:0: error/],
  ['bad JSON', { 'src/data.json.m4': '{ BASE }' }, {}, /data\.json\.m4 does not expand to JSON/],
  ['a style sheet', { 'src/a.css.m4': '', 'src/base.m4.ts': "import './a.css.m4';" }, {}, /no transformer for css/],
  ['a missing transformer', {}, { options: { transformer: 'nope' } }, /cannot find the transformer nope/],
  [
    'ts-jest that checks types',
    {},
    { plain: ['ts-jest', { diagnostics: false }], options: { transformer: 'ts-jest' } },
    /Set isolatedModules/,
  ],
  ['a mistyped option', {}, { options: { defnes: {} } }, /defnes/],
] as const)('%s fails the test, with the cause', async ([, files, setup, cause]) => {
  stack.write(files);
  expect(await stack.attempt(command(setup))).toMatchObject({ ok: false, output: expect.stringMatching(cause) });
});

test.for([
  ['in workers, uses the new text', [], /\+ +8081/],
  ['in band, says that it cannot', ['--runInBand'], /config\.ts\.m4 expands to something new/],
] as const)('a watching Jest, %s', async ([, flags, expected]) => {
  const watcher = stack.start(command({}, '--watchAll', ...flags));
  await expect.poll(watcher.output).toContain('Ran all test suites');
  stack.edit('macros/ports.m4', '80)', '81)');
  stack.edit('src/config.check.ts', 'are expanded', 'are expanded again');
  await expect.poll(watcher.output).toMatch(expected);
});
