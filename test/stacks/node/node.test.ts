// test/nodes has every way of loading a module on every Node. This adds tsx, the refusals and the watchers.
import { describe, expect, test } from 'vitest';
import { findNode } from '../../support/node.js';
import { useStack } from '../harness/stack.ts';

const stack = useStack('node');

const M4 = ['--import', 'unplugin-m4/register'];
const TSX = ['--import', 'tsx'];
const INCLUDE = 'm4_include(<~ports.m4~>)m4_dnl\n';
const [node22, threaded24] = [findNode(22), findNode('24.4')];
// `node` is Node 24, and this process is the oldest Node that the suite runs on.
const NODES = { 'Node 24': 'node', ...(node22 && { 'Node 22': node22 }), 'this Node': process.execPath };
const TRANSFORM = ['--experimental-transform-types', '--no-warnings'];
const TYPESCRIPT = {
  'Node 24': ['node', ...M4],
  'Node 24, transforming types': ['node', ...TRANSFORM, ...M4],
  ...(node22 && { 'Node 22': [node22, ...M4] }),
  ...(threaded24 && {
    'Node 24.4, transforming types': [threaded24, ...TRANSFORM, ...M4],
    'Node 24.4, after tsx': [threaded24, ...TSX, ...M4],
  }),
  ...Object.fromEntries(
    Object.entries(NODES).flatMap(([name, node]) => [
      [`${name}, after tsx`, [node, ...TSX, ...M4]],
      [`${name}, before tsx`, [node, ...M4, ...TSX]],
      [`${name}, the tsx command`, [node, 'node_modules/tsx/dist/cli.mjs', ...M4]],
    ]),
  ),
};

const sides = (server, browser) => `// m4_if(SERVER)\n${server}\n// m4_else\n${browser}\n// m4_endif`;
const sideModule = (start) => sides(`${start} = 'server';`, `${start} = 'browser';`);

const printed = async (...command) => (await stack.run(command)).output;

/** Checks each named command, two at a time. A failure is reported under the command's name. */
async function forEach(commands, check) {
  const queue = Object.entries(commands).values();
  async function work() {
    for (const [name, command] of queue)
      await check(command).catch((error) => expect.soft(error, name).toBeUndefined());
  }
  await Promise.all([work(), work()]);
}

test('TypeScript is the entry, is imported and required by both forms of name, and has its own stack traces', async () => {
  stack.write({
    'src/entry.ts.m4': `import './main.ts'; import './required.cjs'; import './traces.ts'; import './plain.ts';
      console.log(BASE as number, import.meta.url.slice(-12));`,
    'src/a.cts.m4': `${INCLUDE}exports.port = PORT(1) as number;`,
    'src/b.m4.cts': `${INCLUDE}exports.port = PORT(2) as number;`,
    'src/c.m4.mts': `${INCLUDE}export const port: number = PORT(3);`,
    'src/between.mjs': "export { port } from './c.m4.mts';",
    'src/required.cjs':
      "console.log(require('./a.cts.m4').port, require('./b.m4.cts').port, require('./between.mjs').port);",
    'src/plain.ts': `import { createRequire } from 'node:module';
      import { side as imported } from './side.cts';
      ${sides("import { side } from './side.mts';", "import { side } from './missing.ts';")}
      const required = ['./other.cts', './other.ts', './command'].map(createRequire(import.meta.url));
      console.log(side, imported, ...required.map(({ side }) => side), /plain.ts:\\d+:\\d+/.exec(new Error().stack!)![0]);`,
    ...Object.fromEntries(
      ['side.mts', 'other.ts'].map((name) => [`src/${name}`, sideModule('export const side: string')]),
    ),
    ...Object.fromEntries(['side.cts', 'other.cts'].map((name) => [`src/${name}`, sideModule('exports.side')])),
    'src/command': `#!/usr/bin/env node\n${sideModule('export const side')}`,
    'src/traces.ts': `import { check, fail } from './config.ts.m4';
      for (const action of [fail, () => check(false)]) try { action(); } catch (error) {
        console.log(/\\w+\\/[\\w.]+:\\d+:\\d+/.exec(error.stack.split('\\n')[1])[0]);
      }`,
  });
  await forEach(TYPESCRIPT, async (node) => {
    expect(await printed(...node, 'src/entry.ts.m4')).toBe(
      'port 8080\n8001 8002 8003\nsrc/config.ts.m4:9:9\nmacros/ports.m4:5:9\n' +
        'server server server server server plain.ts:9:96\n8000 /entry.ts.m4\n',
    );
  });
});

describe('JavaScript', () => {
  test('the format follows the name, then the package, then the syntax', async () => {
    stack.write({
      'src/a.cjs.m4': 'exports.m4_translit(<~A~>, A, a) = typeof require;',
      'src/b.js.m4': 'export const b = BASE;',
      'src/c.m4.js': 'export const c = BASE;',
      'src/d.json.m4': '{ "d": BASE }',
      'src/untyped/package.json': '{}',
      'src/untyped/e.js.m4': "// import x from 'x'\nexports.e = { export: `\nexport ${BASE}` }.export.trim();",
      'src/untyped/f.js.m4': 'export const f = await BASE;',
      'src/main.js': `import { a } from './a.cjs.m4'; import { b } from './b.js.m4'; import { c } from './c.m4.js';
        import json from './d.json.m4' with { type: 'json' };
        import { e } from './untyped/e.js.m4'; import { f } from './untyped/f.js.m4';
        console.log(a, b, c, json.d, e, f);`,
    });
    await forEach(NODES, async (node) => {
      expect(await printed(node, '--no-warnings', ...M4, 'src/main.js')).toBe(
        'function 8000 8000 8000 export 8000 8000\n',
      );
    });
  });

  test.for(['--import', '--require'])('with %s, require takes scripts and JSON, by their whole names', async (flag) => {
    stack.write({
      'src/a.cjs.m4': 'module.exports = BASE;',
      'src/b.json.m4': '[BASE]',
      'src/c.m4.json': '[BASE]',
      'src/main.cjs': `console.log(require('./a.cjs.m4'), ...require('./b.json.m4'), ...require('./c.m4.json'));
        try { require('./a.cjs'); } catch (error) { console.log(error.code); }`,
    });
    await forEach(NODES, async (node) => {
      expect(await printed(node, flag, M4[1], 'src/main.cjs')).toBe('8000 8000 8000\nMODULE_NOT_FOUND\n');
    });
  });

  test('include and exclude choose the files, and the config may await', async () => {
    stack.write({
      'm4.config.js': "export default { include: 'src/gen/**', defines: { WORD: await 'm4' } };",
      'src/gen/a.js': 'export default "WORD";',
      'src/gen/b.cjs': 'module.exports = "WORD";',
      'src/main.js': `import { createRequire } from 'node:module'; import a from './gen/a.js';
        console.log(a, createRequire(import.meta.url)('./gen/b.cjs'), 'WORD');`,
    });
    await forEach(NODES, async (node) => {
      expect(await printed(node, ...M4, 'src/main.js')).toBe('m4 m4 WORD\n');
    });
  });

  test('a module with a warning runs, and what cannot be loaded is refused with the reason', async () => {
    stack.write({
      'src/warned.js.m4': 'console.log(m4_incr(1, 2));',
      'src/a.css.m4': 'a {}',
      'src/a.jsx.m4': '<a />',
      'src/a.m4': '',
      'src/a.js.m4': '\nm4_include(nope)',
      'src/main.js': `import './warned.js.m4';
        for (const name of ['a.css.m4', 'a.jsx.m4', 'a.m4']) await import('./' + name).catch((e) => console.log(e.stack));
        await import('./a.js.m4');`,
    });
    await forEach(NODES, async (node) => {
      const { ok, stdout, output } = await stack.attempt([node, ...M4, 'src/main.js']);
      expect(output).toMatch(/warned\.js\.m4:1:12: warning: /);
      expect(stdout).toMatch(/^2\n/);
      expect(stdout).toMatch(/a\.css\.m4: Node cannot import css/);
      expect(stdout).toMatch(/a\.jsx\.m4: Node cannot run JSX\. Install tsx/);
      expect(stdout).toMatch(/a\.m4 does not say what it expands to/);
      expect([ok, output]).toEqual([false, expect.stringMatching(/a\.js\.m4:2:0: error: [^]*> 2 \| m4_include/)]);
    });
  });

  test('a broken config stops the program', async () => {
    stack.write({ 'm4.config.js': "export default { syntax: 'cod' };", 'src/main.js': '' });
    await forEach(NODES, async (node) => {
      expect(await stack.attempt([node, ...M4, 'src/main.js'])).toMatchObject({
        ok: false,
        output: expect.stringContaining('cannot use m4.config.js'),
      });
    });
  });
});

test('with modes, one must be chosen, and its .env file wins over what --env-file has copied', async () => {
  stack.write({
    'm4.config.js': `export const modes = ['chrome', 'firefox'];
      export default ({ mode, env, dev }) => ({ syntax: 'code', defines: { FACTS: [mode, env.WORD, dev] } });`,
    '.env': 'WORD=plain',
    '.env.firefox': 'WORD=fox',
    'src/main.js.m4': 'console.log(...m4_json(FACTS));',
  });
  await forEach(NODES, async (node) => {
    const run = (env) => stack.attempt([node, '--env-file=.env', ...M4, 'src/main.js.m4'], { env });
    const { ok, output } = await run({});
    expect([ok, output.match(/no mode was chosen.*/g)]).toEqual([
      false,
      [expect.stringContaining('with M4_MODE=chrome')],
    ]);
    expect((await run({ M4_MODE: 'firefox', NODE_ENV: 'development' })).output).toBe('firefox fox true\n');
  });
});

test('a Node that does not strip types says what to use', async () => {
  const { ok, output } = await stack.attempt(['node', '--no-experimental-strip-types', ...M4, 'src/config.ts.m4']);
  expect(ok).toBe(false);
  expect(output).toContain('Install tsx, and run `node --import tsx --import unplugin-m4/register`');
});

test("under tsx, the project's tsconfig applies, and imports need no ending", async () => {
  stack.write({
    'tsconfig.json': '{ "compilerOptions": { "jsxFactory": "h" } }',
    'src/h.ts': 'export const h = (tag: string, props: object) => JSON.stringify([tag, props]);',
    'src/a.tsx.m4': "import { h } from './h';\nenum Size { Big = BASE }\nconsole.log(<b size={Size.Big} />);",
  });
  expect(await printed('node', ...TSX, ...M4, 'src/a.tsx.m4')).toBe('["b",{"size":8000}]\n');
});

test('under tsx, a directive leaves a file in a package with no type CommonJS', async () => {
  stack.write({
    'src/old/package.json': '{}',
    'src/old/main.ts': `import { side } from './side';\n${sides('console.log(side, typeof __dirname);', '')}`,
    'src/old/side.ts': sideModule('export const side: string'),
  });
  const underTsx = Object.entries(TYPESCRIPT).filter(([name]) => name.endsWith('before tsx'));
  await forEach(Object.fromEntries(underTsx), async (node) => {
    expect(await printed(...node, 'src/old/main.ts')).toBe('server string\n');
  });
});

const TEST = `import assert from 'node:assert'; import test from 'node:test'; import { port } from './config.ts.m4';
  test(\`port \${port}\`, () => assert.equal(port, 8080));`;

test('node --test runs tests that import m4 modules', async () => {
  stack.write({ 'src/config.test.ts': TEST });
  expect(await printed('node', ...M4, '--test', '--test-reporter=tap')).toContain('ok 1 - port 8080');
});

test('each watcher follows an include, the module, the config and .env, through an error', async () => {
  stack.write({ 'src/config.test.ts': TEST, '.env': 'EXTRA=0' });
  let watchers = Object.entries({
    'node --watch': ['node', '--watch', ...M4, 'src/main.ts'],
    'node --test --watch': ['node', '--watch', ...M4, '--test', '--test-reporter=tap', 'src/config.test.ts'],
    'node --watch with tsx, on this Node': [process.execPath, '--watch', ...TSX, ...M4, 'src/main.ts'],
    'tsx watch': ['tsx', 'watch', ...M4, 'src/main.ts'],
    'tsx watch, on this Node': [process.execPath, 'node_modules/tsx/dist/cli.mjs', 'watch', ...M4, 'src/main.ts'],
  }).map(([name, command]) => ({ name, ...stack.start(command) }));
  const yetToShow = (text) => watchers.filter(({ output }) => !output().includes(text)).map(({ name }) => name);

  // A watcher may take a file on only after the program has printed, so the edit is saved until it shows. Each save
  // restarts the programs, so the gaps grow.
  async function change(file, from, to, expected) {
    const text = stack.read(file).replace(from, to);
    let [due, gap] = [0, 2000];
    function saveIfDue() {
      if (yetToShow(expected).length > 0 && Date.now() >= due) {
        stack.write({ [file]: text });
        due = Date.now() + (gap *= 2);
      }
      return yetToShow(expected);
    }
    await expect.poll(saveIfDue).toEqual([]);
  }
  await expect.poll(() => yetToShow('port 8080')).toEqual([]);
  await change('macros/ports.m4', '80)', '81)', 'port 8081');
  await change('macros/ports.m4', '81)', '81)m4_include(nope)', 'nope');
  await change('macros/ports.m4', '81)m4_include(nope)', '82)', 'port 8082');
  await change('src/config.ts.m4', 'PORT(WEB)', 'PORT(WEB + 1)', 'port 8083');
  await change('m4.config.js', '8000', '9000', 'port 9083');
  // tsx passes over every file whose name starts with a dot.
  watchers = watchers.filter(({ name }) => !name.startsWith('tsx'));
  await change('.env', '0', '1', 'port 9084');
});
