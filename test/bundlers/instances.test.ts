// Several compilers, or several instances of the plugin, in one process.
import { existsSync } from 'node:fs';
import { promisify } from 'node:util';
import { rspack } from '@rspack/core';
import { build } from 'esbuild';
import m4ForEsbuild from 'unplugin-m4/esbuild';
import m4ForRspack from 'unplugin-m4/rspack';
import m4ForVite from 'unplugin-m4/vite';
import m4ForWebpack from 'unplugin-m4/webpack';
import * as vite from 'vite';
import { afterAll, expect, it, onTestFinished, vi } from 'vitest';
import webpack from 'webpack';
import { run } from './harness/driver.ts';
import { createProject, removeProjects } from './harness/project.ts';
import { printingDefault } from './harness/sources.ts';
import { PATIENCE } from './harness/watcher.ts';

afterAll(removeProjects);

it('runs the config once for every compiler and every bundler', async () => {
  const project = createProject({
    'm4.config.js': 'export default { defines: { BUILD_ID: Math.random() } };',
    'src/main.js': printingDefault('./id.js.m4'),
    'src/id.js.m4': 'export default BUILD_ID;',
  });
  const [root, entry] = [project.root, project.path('src/main.js')];
  const output = (name) => ({ path: project.path('dist'), filename: `${name}.cjs` });
  for (const [name, bundle, m4] of [
    ['webpack', webpack, m4ForWebpack],
    ['rspack', rspack, m4ForRspack],
  ] as any) {
    const configOf = (side) => ({ mode: 'none', context: root, entry, output: output(name + side), plugins: [m4()] });
    await promisify(bundle)([configOf(1), configOf(2)]);
  }
  const outfile = 'dist/esbuild.cjs';
  await build({ absWorkingDir: root, entryPoints: [entry], bundle: true, outfile, plugins: [m4ForEsbuild()] });
  const names = ['webpack1', 'webpack2', 'rspack1', 'rspack2', 'esbuild'];
  const ids = await Promise.all(names.map((name) => run({ errors: [], js: project.path(`dist/${name}.cjs`) })));
  expect([...new Set(ids)]).toEqual([expect.any(Number)]);
});

const TWO_FOLDERS = { 'main.js': '', 'a/one.ts.m4': 'export default N;', 'b/two.ts.m4': 'export default N;' };
const twice = (m4) => ['a', 'b'].map((name, N) => m4({ dts: true, include: `${name}/*.m4`, defines: { N } }));

async function startVite(project, plugins) {
  const server = await vite.createServer({
    root: project.root,
    configFile: false,
    logLevel: 'error',
    plugins,
    server: { port: 0 },
  });
  onTestFinished(() => server.close());
  await server.listen();
}

it.each([
  [
    'esbuild',
    ({ root }) => build({ absWorkingDir: root, entryPoints: ['main.js'], write: false, plugins: twice(m4ForEsbuild) }),
  ],
  [
    'webpack',
    ({ root }) =>
      promisify(webpack as any)({
        mode: 'none',
        context: root,
        entry: './main.js',
        output: { path: `${root}/dist` },
        plugins: twice(m4ForWebpack),
      }),
  ],
])('keeps the types of two instances in a build with %s', async (_, buildIt) => {
  const project = createProject(TWO_FOLDERS);
  await buildIt(project);
  expect(project.read('.m4/a/one.ts.m4.ts')).toContain('export default 0');
  expect(project.read('.m4/b/two.ts.m4.ts')).toContain('export default 1');
});

it('keeps the types of two instances fresh in a dev server, and removes those of a module that has gone', async () => {
  const project = createProject(TWO_FOLDERS);
  await startVite(project, twice(m4ForVite));
  project.write({ 'a/one.ts.m4': 'export default [N];', 'b/two.ts.m4': 'export default [N];' });
  await vi.waitFor(() => {
    expect(project.read('.m4/a/one.ts.m4.ts')).toContain('export default [0]');
    expect(project.read('.m4/b/two.ts.m4.ts')).toContain('export default [1]');
  }, PATIENCE);
  project.remove('a/one.ts.m4');
  await vi.waitFor(() => expect(existsSync(project.path('.m4/a'))).toBe(false), PATIENCE);
  expect(existsSync(project.path('.m4/b/two.ts.m4.ts'))).toBe(true);
});

it('pays once for a runaway that nobody imports, however often the types are written', async () => {
  const project = createProject({ ...TWO_FOLDERS, 'loop.ts.m4': "COUNT()define(`again', `again')again" });
  const COUNT = vi.fn(() => '');
  await startVite(project, [m4ForVite({ dts: true, defines: { COUNT }, limits: { work: 10_000 } })]);
  for (const value of ['first', 'second']) {
    project.write({ 'a/one.ts.m4': `export default "${value}";` });
    await vi.waitFor(() => expect(project.read('.m4/a/one.ts.m4.ts')).toContain(value), PATIENCE);
  }
  expect(COUNT).toHaveBeenCalledOnce();
});
