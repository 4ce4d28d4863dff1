// The private parts that adapters/webpack/internals.ts leans on. When one of these fails, a bundler has changed it.
import { rspack } from '@rspack/core';
import { afterAll, describe, expect, it } from 'vitest';
import webpack from 'webpack';
import { threadLoader, webpackLike } from '../drivers/webpack.ts';
import { run } from '../harness/driver.ts';
import { createProject, removeProjects } from '../harness/project.ts';
import { printingDefault } from '../harness/sources.ts';
import { startWatcher } from '../harness/watcher.ts';

afterAll(removeProjects);

const bare = (bundler) => webpackLike('bare', bundler, () => ({}));
/** A project whose one module is what an expression gives in a loader. */
const probing = (expression, request = './a.x') =>
  createProject({
    'src/main.js': printingDefault(request),
    'src/a.x': '',
    'probe.cjs': `module.exports = function () { return 'export default ' + JSON.stringify(${expression}); };`,
  });
const PROBE = { test: /\.x$/, loader: './probe.cjs' };

describe.each([
  ['webpack', webpack],
  ['Rspack', rspack],
])('%s', (_, bundler) => {
  it('gives a loader its compiler, and a module with a type and a name that can be set', async () => {
    const project = probing(`[typeof this._compiler.root.hooks, this._module.type,
      (this._module.matchResource = '/named', this._module.matchResource)]`);
    expect(await run(await bare(bundler).build(project.job({ rules: [PROBE] })))).toEqual([
      'object',
      'javascript/auto',
      '/named',
    ]);
  });
});

it('webpack gives a loader the source of its snapshots', async () => {
  const project = probing('typeof this._compilation.fileSystemInfo.getFileTimestamp');
  expect(await run(await bare(webpack).build(project.job({ rules: [PROBE] })))).toBe('function');
});

it('thread-loader marks the context in its workers', async () => {
  const rules = [{ test: /\.x$/, use: [threadLoader, './probe.cjs'] }];
  const project = probing(`['thread-loader' in this, Boolean(this._compiler?.hooks)]`);
  expect(await run(await bare(webpack).build(project.job({ rules })))).toEqual([true, false]);
});

it('webpack matches its rules again when its resolve hook is called', async () => {
  const again = ({ hooks }) =>
    hooks.afterResolve.tapAsync('test', (data, done) => {
      if (data.request !== './a.y') return done();
      data.request = './a.x';
      hooks.resolve.callAsync(data, (error) => done(error));
    });
  const project = probing('1', './a.y');
  project.write({ 'src/a.y': '' });
  const plugins = [{ apply: (compiler) => compiler.hooks.normalModuleFactory.tap('test', again) }];
  expect(await run(await bare(webpack).build(project.job({ rules: [PROBE], plugins })))).toBe(1);
});

it('webpack keeps the values and the files that a module depends on', async () => {
  const project = createProject({ 'src/main.js': 'VALUE' });
  const { compilation } = (
    await bare(webpack).build(project.job({ plugins: [new webpack.DefinePlugin({ VALUE: 1 })] }))
  ).stats;
  const [{ buildInfo }] = compilation.modules;
  const [key, value] = [...buildInfo.valueDependencies].at(-1);
  expect([key, value]).toEqual([expect.stringContaining('VALUE'), compilation.valueCacheVersions.get(key)]);
  expect([...buildInfo.snapshot.getFileIterable()]).toEqual([project.path('src/main.js')]);
});

it("Rspack matches later rules under the name that a rule's `as` gives", async () => {
  const project = probing('1', './a.y');
  project.write({ 'src/a.y': '' });
  const rules = [{ test: /\.y$/, as: '[resource-path].x' }, PROBE];
  expect(await run(await bare(rspack).build(project.job({ rules })))).toBe(1);
  expect(rspack.rspackVersion).toMatch(/^2\./);
});

it('Rspack builds again what a plugin adds to modifiedFiles', async () => {
  const project = probing('globalThis.probes = (globalThis.probes ?? 0) + 1');
  project.backdate();
  const mark = (compiler) =>
    void (compiler.modifiedFiles = new Set([...(compiler.modifiedFiles ?? []), project.path('src/a.x')]));
  const plugins = [{ apply: (compiler) => compiler.hooks.watchRun.tap('test', mark) }];
  const watcher = await startWatcher(bare(rspack), project.job({ rules: [PROBE], plugins }));
  const first = await run(await watcher.until(run));
  project.write({ 'src/main.js': `${project.read('src/main.js')}\n` });
  await watcher.until(async (outcome) => expect(await run(outcome)).toBeGreaterThan(first));
});

it('HtmlRspackPlugin keeps its options', () => {
  expect(new rspack.HtmlRspackPlugin({ template: 'a.html' })).toMatchObject({
    name: 'HtmlRspackPlugin',
    _args: [{ template: 'a.html' }],
  });
});
