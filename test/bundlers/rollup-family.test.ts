// What Rollup and Rolldown need beyond the shared suites.
import { createRequire } from 'node:module';
import { setTimeout as sleep } from 'node:timers/promises';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import * as rolldown from 'rolldown';
import * as rollup from 'rollup';
import m4ForRolldown from 'unplugin-m4/rolldown';
import m4ForRollup from 'unplugin-m4/rollup';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
import { savingInSlowFirstBuild } from '../support/slow-build.ts';
import { rollupLike } from './drivers/rollup.ts';
import { run } from './harness/driver.ts';
import { createProject, removeProjects } from './harness/project.ts';
import { printingDefault } from './harness/sources.ts';
import { PATIENCE, startClock, startWatcher } from './harness/watcher.ts';

afterAll(removeProjects);

it.each(['vite', 'rollup', 'rolldown'])('unplugin-m4/%s works with require(), and checks its options', (name) => {
  const m4 = createRequire(import.meta.url)(`unplugin-m4/${name}`);
  expect(m4().name).toBe('unplugin-m4');
  expect(() => m4({ defnies: {} })).toThrow('Did you mean "defines"?');
});

it.each(['first', 'last'])("gives each file one module beside Rollup's usual plugins, listed %s", async (order) => {
  const project = createProject({
    'main.js.m4': `import a from './a.m4.cjs'; import './pure/unused.js.m4'; console.log(a);`,
    'a.m4.cjs': `module.exports = incr(1) + require('./b.js.m4').default;`,
    'b.js.m4': 'export default incr(39);',
    'pure/package.json': '{ "sideEffects": false }',
    'pure/unused.js.m4': 'console.log("unused");',
  });
  const plugins = [m4ForRollup({ root: project.root }), nodeResolve(), commonjs()];
  if (order === 'last') plugins.reverse();
  const built = await rollup.rollup({ input: project.path('main.js.m4'), plugins });
  const [{ fileName }] = (await built.write({ dir: project.path('dist') })).output;
  expect(fileName).toBe('main.js.m4.js');
  expect(built.cache!.modules.filter(({ id }) => id.endsWith('.m4'))).toEqual([]);
  expect(await run({ errors: [], js: project.path(`dist/${fileName}`) })).toBe(42);
});

describe.each<any>([
  ['Rollup', { bundle: rollup.rollup, watch: rollup.watch }, m4ForRollup],
  ['Rolldown', { bundle: rolldown.rolldown, watch: rolldown.watch }, m4ForRolldown],
])('%s', (name, api, m4) => {
  const driverWith = (more: any = {}) =>
    rollupLike(name, api, ({ root }, options) => ({
      ...more,
      plugins: [m4({ root, ...options }), ...(more.plugins ?? [])],
    }));

  it('gives an error its place and frame as data', async () => {
    const project = createProject({ 'a.js.m4': "include(`lib.m4')", 'lib.m4': '\n  `open' });
    const error = await api
      .bundle({ input: project.path('a.js.m4'), plugins: [m4({ root: project.root })] })
      .then((built) => built.generate({}))
      .catch((thrown) => thrown.errors?.[0] ?? thrown);
    const file = project.path('lib.m4');
    expect(error).toMatchObject({
      id: file,
      loc: { file, line: 2, column: 2 },
      frame: expect.stringContaining('`open'),
    });
  });

  it('lists includes among the watch files of a plain build', async () => {
    const project = createProject({ 'a.js.m4': "include(`lib.m4')", 'lib.m4': 'export default 1;' });
    const built = await api.bundle({ input: project.path('a.js.m4'), plugins: [m4({ root: project.root })] });
    await built.generate({});
    expect(await built.watchFiles).toEqual(expect.arrayContaining([project.path('a.js.m4'), project.path('lib.m4')]));
    await built.close();
  });

  it('expands a file that another plugin resolves from a specifier with no .m4', async () => {
    const project = createProject({
      'src/main.js': printingDefault('settings'),
      'src/a.js.m4': 'export default incr(1);',
    });
    const resolver = { name: 'resolver', resolveId: (id) => (id === 'settings' ? project.path('src/a.js.m4') : null) };
    expect(await run(await driverWith({ plugins: [resolver] }).build(project.job()))).toBe(2);
  });

  it('expands plain files that the config file includes', async () => {
    const project = createProject({
      'src/main.js': printingDefault('./a.js'),
      'src/a.js': 'export default incr(1);',
      'm4.config.js': `export default { include: 'src/a.js' };`,
    });
    expect(await run(await driverWith().build(project.job()))).toBe(2);
  });

  it('gives the expanded text for ?raw', async () => {
    const project = createProject({ 'src/main.js': printingDefault('./a.ts.m4?raw'), 'src/a.ts.m4': 'let a: incr(1)' });
    expect(await run(await driverWith().build(project.job()))).toBe('let a: 2');
  });

  it('keeps each config fresh when they share one plugin object', async () => {
    const project = createProject();
    const names = ['a', 'b'];
    const write = (value) => project.write(Object.fromEntries(names.map((key) => [`${key}/new/lib.m4`, key + value])));
    const shared = { plugins: [m4({ root: project.root })] };
    const configs = names.map((key) => {
      project.write({ [`${key}/main.js.m4`]: 'export default "(sinclude(`new/lib.m4\'))";' });
      return { ...shared, input: project.path(`${key}/main.js.m4`), output: { file: project.path(`dist/${key}.js`) } };
    });
    const watcher = api.watch(configs);
    onTestFinished(() => watcher.close());
    const built = () => names.map((key) => /\(\w*\)/.exec(project.read(`dist/${key}.js`))?.[0]);
    await expect.poll(built, PATIENCE).toEqual(['()', '()']);
    for (const value of [1, 22]) {
      write(value);
      await expect.poll(built, PATIENCE).toEqual([`(a${value})`, `(b${value})`]);
    }
  });

  it.each([0, 1200])('loses no edit saved during a slow first build, with a buildDelay of %i', async (buildDelay) => {
    const project = createProject({
      'src/main.js': printingDefault('./a.js.m4'),
      'src/a.js.m4': "export default include(`b.m4');",
      'src/b.m4': '1',
    });
    const slow = savingInSlowFirstBuild(() => project.write({ 'src/b.m4': '2' }));
    const watcher = await startWatcher(driverWith({ plugins: [slow], watch: { buildDelay } }), project.job());
    await watcher.prints(2);
    project.write({ 'src/b.m4': '3' });
    await watcher.prints(3);
  });

  it('asks for no more builds when another plugin fails before ours starts', async () => {
    const project = createProject({
      'src/main.js': printingDefault('./a.js.m4'),
      'src/a.js.m4': "export default 1`'sinclude(`new/b.m4');",
    });
    let isBroken = false;
    const handler = () => {
      if (isBroken) throw new Error('broken');
    };
    const other = { name: 'other', buildStart: { order: 'pre', sequential: true, handler } };
    const watcher = await startWatcher(driverWith({ plugins: [other] }), project.job());
    await watcher.prints(1);
    const tick = await startClock(driverWith());
    isBroken = true;
    project.write({ 'src/new/b.m4': '2' });
    await watcher.fails(/broken/);
    const builds = watcher.outcomes.length;
    // These are the gaps after which the plugin would ask again. A build would follow each within a tick.
    for (const gap of [400, 800, 1600]) {
      await sleep(gap);
      await tick();
    }
    // One write may have been on its way already.
    expect(watcher.outcomes.length).toBeLessThanOrEqual(builds + 1);
  });

  it('sees a new include under a watcher with an `include` filter', async () => {
    const project = createProject({
      'src/main.js': printingDefault('./a.js.m4'),
      'src/a.js.m4': "export default 1`'sinclude(`b.m4');",
    });
    const watcher = await startWatcher(driverWith({ watch: { include: /src/ } }), project.job());
    await watcher.prints(1);
    // The filter leaves Rollup with its own watcher, which is not listening yet when its first build ends.
    const tick = await startClock(driverWith());
    await tick();
    project.write({ 'src/b.m4': '2' });
    await watcher.prints(12);
  });
});
