import { execFileSync } from 'node:child_process';
import * as esbuild from 'esbuild';
import m4 from 'unplugin-m4/esbuild';
import { afterAll, expect, it } from 'vitest';
import { bun } from '../support/bun.js';
import { createProject, removeProjects } from './harness/project.ts';
import { BLOCK_COMMENT, choosing, listing } from './harness/sources.ts';

afterAll(removeProjects);

const FILES = {
  'main.js': `import './a.tsx.m4'; import './b.ts.m4'; import text from './c.tsx.m4?raw'; console.log(text);`,
  'a.tsx.m4': 'console.log(<p>incr(1)</p>);',
  'b.ts.m4': 'console.log(incr(1));',
  'c.tsx.m4': '<p />',
  'plugins.js': `import { readFileSync } from 'node:fs';
    const compile = ({ path }) => ({ contents: readFileSync(path, 'utf8').replace(/<.*>/, '0') });
    const addCompiler = (build) => void build.onLoad({ filter: /\\.tsx$/ }, compile);
    export const compiler = { name: 'compiler', setup: (build) => addCompiler(build) };
    export const bystander = {
      name: 'bystander',
      setup(build) {
        build.onLoad({ filter: /./ }, () => undefined);
        build.onLoad({ filter: /./, namespace: 'virtual' }, compile);
      },
    };`,
};
const WARNING = expect.stringMatching(/a\.tsx\.m4.*"compiler" would load this file if it were plain.*skipped-plugin/);

it('esbuild names the plugin that would have compiled a plain file, in either order', async () => {
  const project = createProject(FILES);
  const { compiler, bystander } = await import(project.path('plugins.js'));
  const calls: string[] = [];
  const server = { name: 'server', setup: (build) => (calls.push('setup'), build.onEnd(() => void calls.push('end'))) };
  async function warningsWith(...plugins) {
    const config = { absWorkingDir: project.root, entryPoints: ['main.js'], bundle: true, write: false, plugins };
    return (await esbuild.build({ ...config, logLevel: 'silent' })).warnings.map(({ text }) => text);
  }
  expect(await warningsWith(m4(), bystander, compiler)).toEqual([WARNING]);
  expect(await warningsWith(compiler, m4())).toEqual([WARNING]);
  expect(await warningsWith(m4({ ignoreWarnings: ['skipped-plugin'] }), compiler)).toEqual([]);
  expect(await warningsWith(m4(), bystander, server)).toEqual([]);
  expect(calls).toEqual(['setup', 'end']);
  let setups = 0;
  const single = { name: 'single', setup: () => expect(++setups).toBe(1) };
  expect(await warningsWith(m4(), single, compiler)).toEqual([WARNING]);
});

it.skipIf(!bun)('so does Bun', () => {
  const project = createProject({
    ...FILES,
    'build.js': `import m4 from 'unplugin-m4/bun';
      import { bystander, compiler } from './plugins.js';
      const { logs } = await Bun.build({ entrypoints: ['main.js'], external: ['react'], plugins: [m4(), bystander, compiler] });
      console.log(JSON.stringify(logs.map(({ message }) => message)));`,
  });
  project.install('unplugin-m4');
  const printed = execFileSync(bun!, ['--no-install', 'build.js'], { cwd: project.root, encoding: 'utf8' });
  expect(JSON.parse(printed)).toEqual([WARNING]);
});

const RIVALS = {
  'src/a.tsx': listing('PAID'),
  'src/b.ts': listing('PAID'),
  'src/c.scss': `@use 'sass:math'; @use './parts';`,
  'src/parts/_index.scss': `@forward 'on-load-path';`,
  'src/lib/_on-load-path.scss': choosing('PAID', 'a { top: 0 }', 'b { top: 0 }'),
  'src/d.css': `@import './e.css';`,
  'src/e.css': choosing('PAID', 'a { top: 0 }', 'b { top: 0 }', BLOCK_COMMENT),
  'src/moved.js': `import 'moved:b.ts';`,
  'm4.config.js': `export default { directives: 'src/**', defines: { PAID: true } };`,
  // Prints each entry's errors, with m4() before and after a plugin that loads files as real ones do.
  'build.js': `import { readFileSync } from 'node:fs';
    import { resolve } from 'node:path';
    import { compile } from 'sass';
    const { default: m4 } = await import(globalThis.Bun ? 'unplugin-m4/bun' : 'unplugin-m4/esbuild');
    const copy = ({ path }) => ({ contents: readFileSync(path, 'utf8'), loader: 'ts' });
    function addLoaders(build) {
      build.onLoad({ filter: /\\.tsx$/ }, copy);
      build.onLoad({ filter: /./, namespace: 'moved' }, copy);
      build.onLoad({ filter: /\\.scss$/ }, ({ path }) => ({ contents: compile(path, { loadPaths: ['src/lib'] }).css, loader: 'css' }));
    }
    const rival = {
      name: 'rival',
      setup(build) {
        build.onResolve({ filter: /^moved:/ }, ({ path }) => ({ path: resolve('src', path.slice(6)), namespace: 'moved' }));
        addLoaders(build);
      },
    };
    async function errorsOf(entry, plugins) {
      if (globalThis.Bun) return (await Bun.build({ entrypoints: [entry], plugins, throw: false })).logs.map(({ message }) => message);
      const config = { entryPoints: [entry], plugins, bundle: true, write: false, logLevel: 'silent' };
      return (await (await import('esbuild')).build(config).catch((failure) => failure)).errors.map(({ text }) => text);
    }
    const results = {};
    for (const name of ['a.tsx', 'b.ts', 'c.scss', 'd.css', 'moved.js']) {
      results[name] = [await errorsOf('src/' + name, [m4(), rival]), await errorsOf('src/' + name, [rival, m4()])];
    }
    console.log(JSON.stringify(results));`,
};

it.for([
  ['esbuild', process.execPath],
  ['Bun', bun],
])(
  '%s refuses the directives that another plugin would read, in either order, and no others',
  ([, program], { skip }) => {
    skip(!program);
    const project = createProject(RIVALS);
    project.install('unplugin-m4', 'esbuild', 'sass');
    const refusal = (pattern) => [expect.stringMatching(pattern)];
    const [partial, moved] = [
      refusal(/_on-load-path\.scss:1:.*compiler imports it/),
      refusal(/b\.ts:2:.*another plugin/),
    ];
    expect(JSON.parse(execFileSync(program!, ['build.js'], { cwd: project.root, encoding: 'utf8' }))).toEqual({
      'a.tsx': [refusal(/a\.tsx:2:.*the plugin "rival" loads it/), refusal(/a\.tsx:2:.*another plugin loaded it/)],
      'b.ts': [[], []],
      'c.scss': [partial, partial],
      'd.css': [[], []],
      'moved.js': [moved, moved],
    });
  },
);
