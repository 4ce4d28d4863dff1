import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { rspack } from '@rspack/core';
import m4ForRspack from 'unplugin-m4/rspack';
import m4ForWebpack from 'unplugin-m4/webpack';
import { afterAll, describe, expect, it } from 'vitest';
import webpack from 'webpack';
import { loader, threadLoader, webpackDriver } from '../drivers/webpack.ts';
import { createProject, removeProjects } from '../harness/project.ts';

const { resolve } = createRequire(import.meta.url);
const FILES = {
  'm4.config.js': `export default ({ mode, ssr, dev, env }) => ({ defines: { FACTS: [mode, ssr, dev, env.M4_TEST_API].join(' ') } });`,
  'src/main.js.m4': 'console.log("<FACTS>");',
};
const factsIn = (file) => /<(\w+ \w+ \w+ \w*)>/.exec(readFileSync(file, 'utf8'))?.[1].trim();
const chain = (...use) => ({ module: { rules: [{ test: /\.m4$/, use }] } });

afterAll(removeProjects);

describe.each([
  ['webpack', webpack, { plugins: [m4ForWebpack()] }],
  ['Rspack', rspack, { plugins: [m4ForRspack()] }],
  ['The loader', webpack, chain(loader('unplugin-m4/loader'))],
  ['The loader under thread-loader', webpack, chain(threadLoader, loader('unplugin-m4/loader'))],
  ['The loader in a thread of Rspack', rspack, chain({ ...loader('unplugin-m4/loader', {}), parallel: true })],
])('%s', (_, bundler: any, shared) => {
  it('gives each compiler its own mode and side, from one plugin object or rule', async () => {
    const unknown = expect.stringContaining('cannot tell whether this build is for a server');
    const cases = [
      [{}, 'production false false'],
      [{ mode: 'development', target: 'node20' }, 'development true true'],
      [{ mode: 'none', target: ['webworker', 'es2020'] }, 'none false false'],
      [{ target: 'browserslist:node 20' }, 'production true false'],
      [{ target: 'electron-main' }, 'production true false'],
      [{ target: 'electron-renderer' }, 'production false false'],
      [{ target: 'electron-preload' }, unknown],
      [{ target: ['web', 'node'] }, unknown],
    ];
    const project = createProject(FILES);
    const compiler = bundler(
      cases.map(([config], index) => ({
        context: project.root,
        entry: './src/main.js.m4',
        devtool: false,
        optimization: { minimize: false },
        output: { path: project.path('dist'), filename: `${index}.js`, chunkFormat: 'commonjs' },
        ...shared,
        ...config,
      })),
    );
    const { stats } = await promisify(compiler.run).call(compiler);
    await promisify(compiler.close).call(compiler);
    const results = stats.map(
      ({ compilation }, index) => compilation.errors[0]?.message ?? factsIn(project.path(`dist/${index}.js`)),
    );
    expect(results).toEqual(cases.map(([, expected]) => expected));
  });
});

it("takes the mode from Rsbuild's --env-mode or M4_MODE, and the side from each environment", async () => {
  const project = createProject({
    ...FILES,
    '.env': 'M4_TEST_API=base',
    '.env.firefox': 'M4_TEST_API=fox',
    'rsbuild.config.js': `import m4 from 'unplugin-m4/rsbuild';
      const to = (target) => ({ output: { target, filename: { js: target + '.js' }, distPath: { js: '' } } });
      export default { plugins: [m4()], source: { entry: { main: './src/main.js.m4' } },
        environments: { client: to('web'), server: to('node') } };`,
  });
  project.install('unplugin-m4');
  const command = join(dirname(resolve('@rsbuild/core/package.json')), 'bin/rsbuild.js');
  async function build(flags, env) {
    await promisify(execFile)(process.execPath, [command, 'build', ...flags], { cwd: project.root, env });
    return ['web', 'node'].map((target) => factsIn(project.path(`dist/${target}.js`)));
  }
  const firefox = ['firefox false false fox', 'firefox true false fox'];
  expect(await build([], {})).toEqual(['production false false base', 'production true false base']);
  expect(await build(['--env-mode', 'firefox'], {})).toEqual(firefox);
  // Here Rsbuild has copied .env into the process, and not .env.firefox.
  expect(await build([], { M4_MODE: 'firefox' })).toEqual(firefox);
});

it("shows Tailwind the classes of both sides, since the browser's sheet serves the server's markup", async () => {
  const project = createProject({
    'node_modules/tailwindcss/package.json': '{}',
    'm4.config.js': `export default ({ ssr }) => ({ defines: { COLOR: ssr ? 'red' : 'blue' } });`,
    'src/main.js': `import './main.css';`,
    'src/main.css': '@tailwind utilities;',
    'src/card.js.m4': 'export default "text-COLOR-500";',
  });
  const { css } = await webpackDriver.build(project.job({ config: { target: 'web' } }));
  const [, folder] = /@source "(.*)"/.exec(readFileSync(css, 'utf8'))!;
  const [copy] = readdirSync(folder);
  expect(readFileSync(join(folder, copy), 'utf8').match(/text-\w+/g)).toEqual(['text-blue', 'text-red']);
});
