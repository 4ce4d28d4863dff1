// Jest is slow to start, so most runs hold several setups, each as one of its `projects` with a test file of its own.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { CHECKOUT } from '../harness/processes.ts';
import { useStack } from '../harness/stack.ts';

const stack = useStack('jest');

/** The manual's config, on which every run here is built. */
const RECIPE = /\/\/ jest\.config\.js\n([^]*?)```/.exec(readFileSync(join(CHECKOUT, 'docs/stacks.md'), 'utf8'))![1];
const recipe = (await import(`data:text/javascript,${encodeURIComponent(RECIPE)}`)).default;
const [OUR_FILES] = Object.keys(recipe.transform);
const M4_FILES = String.raw`\.m4(\.[a-z]+)*$`;

const TS_JEST = ['ts-jest', { tsconfig: { esModuleInterop: true, isolatedModules: true, module: 'commonjs' } }];
const SETUPS = {
  'babel-jest, the default': { options: {} },
  '@swc/jest': { options: { transformer: '@swc/jest' } },
  'ts-jest, with the options that it has for plain files': { plain: TS_JEST, options: { transformer: 'ts-jest' } },
  'babel-jest, as ES modules': { options: {}, isEsm: true },
  '@swc/jest, as ES modules': { options: { transformer: ['@swc/jest', {}] }, isEsm: true },
};

const SWC = { transformer: '@swc/jest' };
const CACHE = { cacheDirectory: '<rootDir>/.cache' };
const JEST = ['node', '--experimental-vm-modules', 'node_modules/jest/bin/jest.js'];

const configOf = (
  { plain = '@swc/jest', options = SWC, isEsm = false, ours = OUR_FILES, ...rest }: any,
  name = 'config',
) => ({
  ...CACHE,
  transform: { [ours]: ['unplugin-m4/jest', options], '\\.[jt]sx?$': plain },
  transformIgnorePatterns: recipe.transformIgnorePatterns,
  moduleFileExtensions: recipe.moduleFileExtensions,
  extensionsToTreatAsEsm: isEsm ? ['.ts', '.m4'] : [],
  testMatch: [`**/${name}.check.ts`],
  ...rest,
});

function command(config, ...flags) {
  stack.write({ 'jest.config.json': JSON.stringify(config) });
  return [...JEST, ...flags];
}

/** Runs each named setup on its test's text, in one Jest. An outcome is `passed`, or the message of the failure. */
async function runAll(cases, env = {}) {
  const names = Object.keys(cases);
  const projects = Object.values<any>(cases).map(([setup, text], index) => {
    stack.write({ [`src/${index}.check.ts`]: text });
    return configOf(setup, String(index));
  });
  const { stdout, output } = await stack.attempt(command({ projects }, '--json', '--runInBand'), { env });
  expect(stdout, output).toMatch(/^{/);
  const outcomes = Object.fromEntries(
    JSON.parse(stdout).testResults.map(({ name, status, message }) => [
      names[parseInt(basename(name))],
      status === 'passed' ? status : message,
    ]),
  );
  return { outcomes, output };
}

const outcomesOf = async (cases, env?) => (await runAll(cases, env)).outcomes;

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, change(value)]));

/** Istanbul's record of each file, by its path from the project. */
function readCoverage() {
  const files = Object.entries<any>(JSON.parse(stack.read('coverage/coverage-final.json')));
  return Object.fromEntries(files.map(([file, record]) => [file.slice(stack.path().length + 1), record]));
}

/** How often each line that starts a statement has run. */
const countsByLine = ({ statementMap, s }) =>
  Object.fromEntries(Object.entries<any>(statementMap).map(([id, { start }]) => [start.line, s[id]]));

test('with each transformer, tests pass, the cache follows an include and the mode, and a stack trace is at the m4 source', async () => {
  const check = stack.read('src/config.check.ts');
  const cases = mapValues(SETUPS, (setup) => [setup, check]);
  expect(await outcomesOf(cases)).toEqual(mapValues(SETUPS, () => 'passed'));

  stack.edit('macros/ports.m4', '80)', '81)');
  const failing = `import { fail } from './config.ts.m4';\n${check}test('fails', () => fail());`;
  const outcomes = await outcomesOf(
    mapValues(SETUPS, (setup) => [setup, failing]),
    { M4_MODE: 'paid' },
  );
  expect(outcomes).toEqual(
    mapValues(SETUPS, () => expect.stringMatching(/\+ +8081,\s+\+ +"paid",\s+\+ +"paid",[^]*src\/config\.ts\.m4:9:9/)),
  );
});

test.for(Object.entries(SETUPS))(
  'with %s, coverage is at the m4 source, and counts what begins in one file and ends in another',
  async ([, setup]) => {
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
    stack.write({
      // With the macros in the module itself there is one source, and so nothing is left out.
      'src/whole.ts.m4': macros + body,
      'src/lib.m4': macros,
      'src/split.ts.m4': `m4_include(<~lib.m4~>)${body}`,
      'src/config.check.ts': `import './whole.ts.m4';\nimport './split.ts.m4';\n${stack.read('src/config.check.ts')}`,
    });
    await stack.run(command(configOf(setup), '--coverage', '--coverageReporters=json'));
    const coverage = readCoverage();
    expect(countsByLine(coverage['src/config.ts.m4'])).toMatchObject({ 9: 0 });
    expect(countsByLine(coverage['src/plan.ts'])).toEqual({ 4: 1 });
    expect(countsByLine(coverage['macros/ports.m4'])).toMatchObject({ 4: 1, 5: 0 });

    const missedIn = (...files) =>
      ['s', 'b', 'f'].map(
        (kind) =>
          files.flatMap((file) => Object.values(coverage[file][kind]).flat()).filter((count) => count === 0).length,
      );
    expect(missedIn('src/whole.ts.m4')[0]).toBeGreaterThanOrEqual(9);
    expect(missedIn('src/split.ts.m4', 'src/lib.m4')).toEqual(missedIn('src/whole.ts.m4'));
  },
);

/** Both forms of name in a package that states its own options. Unexpanded, each would run. */
const DEPENDENCY = {
  'src/node_modules/dep/package.json': '{ "name": "dep", "m4": { "syntax": "code" } }',
  'src/node_modules/dep/a.m4.js': 'module.exports = "m4_incr(1)";',
  'src/node_modules/dep/b.js.m4': 'module.exports = "m4_incr(2)";',
  'src/c.m4.server.ts': 'export default "m4_incr(3)";',
  'src/dep.test.ts': `import a from 'dep/a.m4.js'; import b from 'dep/b.js.m4'; import c from './c.m4.server.ts';
    test('they are expanded', () => expect([a, b, c]).toEqual(['2', '3', '4']));`,
};

test("the manual's config expands a dependency, counts an untested module, and finds the tests of a changed one", async () => {
  stack.write({
    ...DEPENDENCY,
    'jest.config.mjs': RECIPE,
    'src/config.test.ts': stack.read('src/config.check.ts'),
    'src/untested.ts.m4': 'export const twice = (n: number) =>\n  n * BASE;',
    'src/library.m4': '',
  });
  const jest = [...JEST, '--runInBand', `--cacheDirectory=${stack.path('.cache')}`];
  const { output } = await stack.run([...jest, '--coverage', '--coverageReporters=json']);
  expect(output).toMatch(/Tests: +2 passed/);
  expect(output).not.toMatch(/unplugin-m4|Failed to collect/);
  expect(countsByLine(readCoverage()['src/untested.ts.m4'])).toMatchObject({ 2: 0 });

  const env = { GIT_DIR: stack.path('.cache/git'), GIT_WORK_TREE: stack.path() };
  await stack.run('git init --quiet', { env });
  stack.write({ '.gitignore': '/*\n!/src' });
  await stack.run('git add src', { env });
  await stack.run('git -c user.name=a -c user.email=a@example.com -c commit.gpgsign=false commit -m a', { env });
  stack.edit('src/config.ts.m4', 'PORT(WEB)', 'PORT(WEB + 1)');
  expect(await stack.attempt([...jest, '--onlyChanged'], { env })).toMatchObject({
    ok: false,
    output: expect.stringMatching(/\+ +8081[^]*Tests: +1 failed, 1 total/),
  });
});

test('a config with only the transformer works, and is told once what Jest will miss', async () => {
  const { output } = await stack.run(command({ ...CACHE, transform: recipe.transform, testMatch: ['**/*.check.ts'] }));
  expect(output.match(/^unplugin-m4\/jest: .*?(?=, or )/gm)).toEqual([
    expect.stringContaining(`use ${/'\/node_modules.*?'/.exec(RECIPE)![0]} in transformIgnorePatterns`),
    expect.stringContaining("add 'm4' to moduleFileExtensions"),
  ]);
});

test('inline options apply, and are part of the cache key', async () => {
  await stack.run(command(configOf({})));
  const { output } = await stack.attempt(command(configOf({ options: { ...SWC, defines: { BASE: 7000 } } })));
  expect(output).toMatch(/\+ +7080/);
});

/** Node's environment under another name. jsdom is large, and only the name counts. */
const ENVIRONMENT = `module.exports = ['jest', '@jest/core', 'jest-config', 'jest-environment-node'].reduce(
  (file, name) => require('node:module').createRequire(file).resolve(name), __filename);
  module.exports = require(module.exports);`;

test('the side follows the environment, and a directive that is not covered draws one warning', async () => {
  const sides =
    "// m4_if(SERVER)\nexport const side = 'server';\n// m4_else\nexport const side = 'browser';\n// m4_endif";
  const uncovered = '// m4_if(SERVER)\n// m4_endif\nexport {};';
  stack.write({
    'src/node_modules/jest-environment-jsdom/package.json': '{ "name": "jest-environment-jsdom" }',
    'src/node_modules/jest-environment-jsdom/index.js': ENVIRONMENT,
    'src/side.ts': sides,
    'lib/sent.ts': uncovered,
    'lib/missed.ts': uncovered,
  });
  const expecting = (side) => `import { side } from './side';\ntest('side', () => expect(side).toBe('${side}'));`;
  const inBrowser = { testEnvironment: './src/node_modules/jest-environment-jsdom/index.js' };
  const checksTypes = {
    plain: ['ts-jest', { diagnostics: { exclude: ['**/*.check.ts'] } }],
    options: { transformer: 'ts-jest' },
  };
  const cases = {
    node: [{}, `import '../lib/sent';\n${expecting('server')}`],
    jsdom: [inBrowser, expecting('browser')],
    'the option': [{ ...inBrowser, options: { ...SWC, ssr: true } }, expecting('server')],
    'a docblock': [inBrowser, `/** @jest-environment node */\n${expecting('browser')}`],
    'ts-jest that checks types': [checksTypes, expecting('server')],
    'a narrow pattern': [{ ours: 'side' }, `import '../lib/missed';\n${expecting('server')}`],
  };
  const { outcomes, output } = await runAll(cases);
  expect(outcomes).toEqual(mapValues(cases, () => 'passed'));
  expect(output.match(/\w+\.ts(?=:1:3: warning: .*does not cover)/g)!.sort()).toEqual(['missed.ts', 'sent.ts']);
  expect(output.match(/\d\.check\.ts asks for the environment \w+/g)).toEqual([
    '3.check.ts asks for the environment node',
  ]);
});

test('with modes, one must be chosen', async () => {
  stack.write({ 'm4.config.mjs': "export const modes = ['free', 'paid'];\nexport default {};" });
  const { plain } = await outcomesOf({ plain: [{}, "test('runs', () => {});"] });
  expect(plain).toMatch(/no mode was chosen.*Choose one with M4_MODE=free in the environment/);
});

test('each mistake fails its test, with the cause', async () => {
  stack.write({
    'src/wrong.m4.ts': '\nm4_include(nope)',
    'src/wrong.json.m4': '{ BASE }',
    'src/a.css.m4': '',
    'own.cjs': ENVIRONMENT,
  });
  const checksTypes = { plain: ['ts-jest', { diagnostics: false }], options: { transformer: 'ts-jest' } };
  const mistakes = {
    'an m4 error': [{}, 'wrong.m4.ts', /wrong\.m4\.ts:2:0: error/],
    'bad JSON': [{}, 'wrong.json.m4', /wrong\.json\.m4 does not expand to JSON/],
    'a style sheet': [{}, 'a.css.m4', /no transformer for css/],
    'a missing transformer': [{ options: { transformer: 'nope' } }, 'base.m4.ts', /cannot find the transformer nope/],
    'a file that goes elsewhere': [{ ours: M4_FILES }, 'plan.ts', /plan\.ts:1:3: error: .*does not send it/],
    'JSON that goes nowhere': [{ ours: M4_FILES }, 'plan.json', /plan\.json:2:5: error: .*does not send it/],
    'an ignored file': [{ transformIgnorePatterns: ['node_modules', 'plan'] }, 'plan.ts', /1:3: error: .*Narrow that/],
    'an environment of no known side': [{ testEnvironment: './own.cjs' }, 'plan.ts', /Jest cannot tell.*option ssr/],
    'ts-jest that checks types': [checksTypes, 'config.ts.m4', /Set isolatedModules/],
  };
  const cases = mapValues(mistakes, ([setup, name]) => [setup, `import './${name}';\ntest('loads', () => {});`]);
  expect(await outcomesOf(cases)).toEqual(mapValues(mistakes, ([, , cause]) => expect.stringMatching(cause)));
});

test('a mistyped option stops Jest', async () => {
  const result = await stack.attempt(command(configOf({ options: { defnes: {} } })));
  expect(result).toMatchObject({ ok: false, output: expect.stringContaining('defnes') });
});

test.for([
  ['in workers, uses the new text', [], /\+ +8081/],
  ['in band, says that it cannot', ['--runInBand'], /config\.ts\.m4 expands to something new/],
] as const)('a watching Jest, %s', async ([, flags, expected]) => {
  const watcher = stack.start(command(configOf({}), '--watchAll', ...flags));
  await expect.poll(watcher.output).toContain('Ran all test suites');
  stack.edit('macros/ports.m4', '80)', '81)');
  stack.edit('src/config.check.ts', 'are expanded', 'are expanded again');
  await expect.poll(watcher.output).toMatch(expected);
});
