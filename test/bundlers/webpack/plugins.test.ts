// The plugin among others: what they see of an m4 import, and what it sees of a plain one.
import { readdirSync, readFileSync } from 'node:fs';
import { rspack } from '@rspack/core';
import m4ForRspack from 'unplugin-m4/rspack';
import m4ForWebpack from 'unplugin-m4/webpack';
import { afterAll, describe, expect, it } from 'vitest';
import webpack from 'webpack';
import { loader, rspackDriver, webpackDriver } from '../drivers/webpack.ts';
import { run } from '../harness/driver.ts';
import { createProject, removeProjects } from '../harness/project.ts';
import { printing, printingDefault } from '../harness/sources.ts';

afterAll(removeProjects);

const tapping = (hook, listener) => ({
  apply: (compiler) => compiler.hooks.normalModuleFactory.tap('test', ({ hooks }) => hooks[hook].tap('test', listener)),
});

describe.each<any>([
  ['webpack', webpackDriver, webpack, m4ForWebpack],
  ['Rspack', rspackDriver, rspack, m4ForRspack],
])('%s', (_, driver, bundler, m4) => {
  const FILES = {
    'src/main.js': printingDefault('./a.js.m4'),
    'src/a.js.m4': 'export default incr(1);',
    'src/b.json.m4': '[incr(2)]',
    'src/plain.js': 'export default "incr(3)";',
  };
  const build = (job, files = {}) => driver.build(createProject({ ...FILES, ...files }).job(job));

  describe.each([
    ['before', (other) => [other, m4()]],
    ['after', (other) => [m4(), other]],
    ['after, with include', (other) => [m4({ include: '**/*.m4' }), other]],
  ])('a plugin listed %s ours', (_order, arrange) => {
    const beside = (other) => build({ config: { plugins: arrange(other) } });

    it.each([
      ['./b.json.m4', [3]],
      ['./plain.js', 'incr(3)'],
    ])('redirects an m4 import to %s', async (target, value) => {
      expect(await run(await beside(new bundler.NormalModuleReplacementPlugin(/^\.\/a\.js\.m4$/, target)))).toEqual(
        value,
      );
      const redirect = (data) => {
        if (data.request === './a.js.m4') data.request = target;
      };
      expect(await run(await beside(tapping('beforeResolve', redirect)))).toEqual(value);
    });

    it('makes an m4 import external', async () => {
      expect(await run(await beside(new bundler.ExternalsPlugin('var', { './a.js.m4': '"outside"' })))).toBe('outside');
    });

    it('ignores an m4 import', async () => {
      const { js } = await beside(new bundler.IgnorePlugin({ resourceRegExp: /^\.\/a\.js\.m4$/ }));
      expect(readFileSync(js, 'utf8')).toContain("Cannot find module './a.js.m4'");
    });

    it.each(['beforeResolve', 'afterResolve'])('sees the request as it was written, in %s', async (hook) => {
      const seen: string[] = [];
      expect(await run(await beside(tapping(hook, ({ request }) => void seen.push(request))))).toBe(2);
      expect(seen.filter((request) => request.includes('a.js'))).toEqual(['./a.js.m4']);
    });
  });

  it("lets a rule guard a server's module", async () => {
    const files = {
      'src/main.js': `import './key.server.js.m4';`,
      'src/key.server.js.m4': '',
      'deny.cjs': `module.exports = () => { throw new Error('for the server alone') };`,
    };
    const rules = [{ test: /\.server\.js$/, loader: './deny.cjs' }];
    expect((await build({ rules }, files)).errors.join()).toContain('for the server alone');
  });

  it('makes one module of a file, by whichever specifier and in whichever language', async () => {
    const files = {
      'package.json': '{ "imports": { "#a": "./src/a.ts.m4", "#c": "./src/c.rare.m4" } }',
      'src/main.js': printing(
        `import a from './a.ts.m4'; import a2 from '#a'; import c from './c.rare.m4'; import c2 from '#c'; import d from './d.odd.m4';`,
        '[a, a === a2, c, c === c2, d]',
      ),
      'src/a.ts.m4': 'export default [incr(1)] as const;',
      'src/c.rare.m4': '{ "c": incr(2) }',
      'src/d.odd.m4': '{ "d": incr(3) }',
    };
    const rules = [{ test: /\.(rare|od+)$/, type: 'json' }];
    expect(await run(await build({ rules }, files))).toEqual([[2], true, { c: 3 }, true, { d: 4 }]);
  });

  it('names a CSS module and an asset by their language, with a loader in between', async () => {
    const project = createProject({
      'src/main.js': printing(`import * as a from './a.module.scss.m4'; import './b.svg.m4';`, 'a.inner'),
      'src/a.module.scss.m4': '.inner { order: incr(1) }',
      'src/b.svg.m4': '<svg/>',
      'same.cjs': 'module.exports = (text) => text;',
    });
    const rules = [{ test: /\.svg$/, type: 'asset/resource', loader: './same.cjs' }];
    const outcome = await driver.build(project.job({ rules }));
    expect(readFileSync(outcome.css, 'utf8')).toContain(await run(outcome));
    expect(readdirSync(project.path('dist'))).toContainEqual(expect.stringMatching(/\.svg$/));
  });

  it.each([
    ['the plugin', () => ({ plugins: [m4()] })],
    ['the loader', () => ({ module: { rules: [{ test: /\.m4$/, use: [loader('unplugin-m4/loader')] }] } })],
  ])('runs the config file once for two compilers, with %s', async (_name, configure) => {
    const project = createProject({
      'src/main.js': printingDefault('./id.js.m4'),
      'src/id.js.m4': 'export default "BUILD_ID";',
      'm4.config.js': 'export default { defines: { BUILD_ID: `${Math.random()}` } };',
    });
    const names = ['one.cjs', 'other.cjs'];
    const compiler = bundler(
      names.map((filename) => ({
        mode: 'none',
        context: project.root,
        entry: './src/main.js',
        output: { path: project.path('dist'), filename },
        ...configure(),
      })),
    );
    await new Promise((done) => compiler.run(() => compiler.close(done)));
    const [one, other] = await Promise.all(names.map((name) => run({ errors: [], js: project.path(`dist/${name}`) })));
    expect([one, other]).toEqual([expect.stringMatching(/^0\.\d/), one]);
  });
});

it.each(['build', 'watch'])('in a %s, Rspack calls into JavaScript for no plain file', async (method) => {
  const project = createProject({
    'src/main.js': printing(
      `import a from './a.ts.m4'; import b from './plain.js'; import c from 'plain';`,
      '[a, b, c]',
    ),
    'src/a.ts.m4': 'export default incr(1) as number;',
    'src/plain.js': 'export default 1;',
    'node_modules/plain/index.js': 'export default 0;',
  });
  const asked: string[] = [];
  const tapped: string[] = [];
  const spy = {
    apply(compiler) {
      compiler.hooks.afterPlugins.tap('test', () => {
        const { project: ours } = compiler.options.module.rules.at(-1).use[0].options;
        const matches = ours.matches.bind(ours);
        ours.matches = (file) => (asked.push(file), matches(file));
      });
      compiler.hooks.compilation.tap({ name: 'test', stage: Infinity }, (_, { normalModuleFactory: { hooks } }) => {
        tapped.push(
          ...['beforeResolve', 'factorize', 'resolve', 'afterResolve'].filter((name) => hooks[name].isUsed()),
        );
      });
    },
  };
  const job = project.job({ plugins: [spy] });
  const outcome = await (method === 'build'
    ? rspackDriver.build(job)
    : new Promise((done) => {
        const started = rspackDriver.watch(job, (first) => void started.then((stop) => stop()).then(() => done(first)));
      }));
  expect(await run(outcome)).toEqual([2, 1, 0]);
  expect({ tapped, asked: [...new Set(asked)] }).toEqual({ tapped: [], asked: [project.path('src/a.ts.m4')] });
});
