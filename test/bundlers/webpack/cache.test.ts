import { cpSync, readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { rspack } from '@rspack/core';
import { afterAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import webpack from 'webpack';
import { rsbuildDriver } from '../drivers/rsbuild.ts';
import { chainDriver, rspackDriver, threadLoader, webpackDriver, webpackLike } from '../drivers/webpack.ts';
import { CHANGES, changingOnce } from '../harness/changes.ts';
import { run } from '../harness/driver.ts';
import { createProject, removeProjects } from '../harness/project.ts';
import { BLOCK_COMMENT, choosing, printingDefault } from '../harness/sources.ts';
import { createThemed } from '../suites/links.ts';

const require = createRequire(import.meta.url);
const FILES = {
  'src/main.js': `import value from './value.js.m4'; import './plain.css'; console.log(JSON.stringify(value));`,
  'src/value.js.m4': 'errprint(`expanded\')sinclude(`lib.m4\')export default "VALUE";',
  'src/plain.css': `@import './theme.css.m4';`,
  'src/theme.css.m4': 'sinclude(`lib.m4\').a { content: "VALUE" }',
};

const inWebpack = (folder) => ({ cache: { type: 'filesystem', cacheDirectory: folder } });
/** For each new cache, webpack takes seconds to trace its own code and other loaders', which no test here changes. */
const inQuickWebpack = (folder) => ({
  cache: { ...inWebpack(folder).cache, buildDependencies: { defaultWebpack: [] } },
});
const forgetOtherLoaders = (compiler) =>
  compiler.hooks.afterCompile.tap('test', ({ buildDependencies }) => {
    for (const file of buildDependencies) if (file.includes('.pnpm')) buildDependencies.delete(file);
  });
const inRspack = (directory) => ({ cache: { type: 'persistent', storage: { type: 'filesystem', directory } } });
const inRsbuild = (folder) => ({ performance: { buildCache: { cacheDirectory: folder } } });
const wasExpanded = ({ logs }) => logs.some((message) => message.includes('expanded'));

afterAll(removeProjects);

describe.each([
  { driver: webpackDriver, caching: inQuickWebpack, isPlugin: true },
  { driver: rspackDriver, caching: inRspack, isPlugin: true },
  { driver: rsbuildDriver, caching: inRsbuild, isPlugin: true },
  { driver: chainDriver('The loader in webpack', webpack, []), caching: inQuickWebpack },
  { driver: chainDriver('The loader in Rspack', rspack, []), caching: inRspack },
  { driver: chainDriver('The loader under thread-loader', webpack, [threadLoader]), caching: inQuickWebpack },
])('the persistent cache: $driver.name', ({ driver, caching, isPlugin }) => {
  function start(files = {}) {
    const project = createProject({ ...FILES, ...files });
    project.backdate();
    const plugins = caching === inQuickWebpack ? [forgetOtherLoaders] : [];
    const build = (options = '{}', { rules, ...more }: any = {}) =>
      driver.build(project.job({ options, plugins, rules, config: { ...caching(project.path('../cache')), ...more } }));
    async function expectValue(value, options?, more?) {
      const outcome = await build(options, more);
      expect(await run(outcome)).toBe(value);
      expect(readFileSync(outcome.css, 'utf8')).toContain(`"${value}"`);
      return outcome;
    }
    return { project, build, expectValue };
  }

  if (isPlugin) {
    it.each(['development', 'production'])('is used while nothing changes, in %s', async (mode) => {
      // A folder is no file, though a search has looked there.
      const { expectValue } = start({ 'src/lib.m4/readme': '' });
      const options = `{ defines: { VALUE: literal('same'), UNUSED: () => 1 } }`;
      expect(wasExpanded(await expectValue('same', options, { mode }))).toBe(true);
      expect(wasExpanded(await expectValue('same', options, { mode }))).toBe(false);
    });

    it('follows include and exclude', async () => {
      const { build } = start({ 'src/plain.css': '.a { order: incr(1) }' });
      const styles = async (options?) => readFileSync((await build(options)).css, 'utf8');
      expect(await styles()).toContain('incr(1)');
      expect(await styles(`{ include: /\\.(m4|css)$/ }`)).toContain('order: 2');
      expect(await styles(`{ include: /\\.(m4|css)$/, exclude: '**/*.css' }`)).toContain('incr(1)');
    });
  }

  it('follows the mode, .env and the option in plain files, and one that gains a directive', async () => {
    const choice = (wrap) => choosing(`MODE == 'a'`, wrap('a'), wrap('b'), BLOCK_COMMENT);
    const { project, build, expectValue } = start({
      'm4.config.js': `export default ({ mode, env }) => ({ directives: 'src/**', defines: { MODE: env.M4_TEST ?? mode } });`,
      'src/main.js': `import value from './value.js'; import './plain.css'; console.log(JSON.stringify(value));`,
      'src/value.js': `export default 'a';`,
      'src/plain.css': `@import './theme.css';`,
      'src/theme.css': choice((word) => `.a { content: "${word}" }`),
    });
    await expectValue('a', `{ mode: 'a' }`);
    project.write({ 'src/value.js': `let value;\n${choice((word) => `value = '${word}';`)}export default value;` });
    await expectValue('a', `{ mode: 'a' }`);
    await expectValue('b', `{ mode: 'b' }`);
    project.write({ '.env.b': 'M4_TEST=a' });
    await expectValue('a', `{ mode: 'b' }`);
    for (const _ of ['cold', 'warm']) {
      expect((await build(`{ directives: 'src/*.css' }`)).warnings).toEqual([expect.stringContaining('value.js:2:')]);
    }
  });

  it('follows defines of every kind, and other options', async () => {
    const { expectValue } = start({ 'a/lib.m4': "define(`VALUE', `from a')" });
    await expectValue('VALUE');
    await expectValue('2', `{ defines: { VALUE: 'incr(1)' } }`);
    await expectValue('incr(1)', `{ defines: { VALUE: literal('incr(1)') } }`);
    await expectValue('incr(2)', `{ defines: { VALUE: literal('incr(2)') } }`);
    // The function's text is the same both times.
    for (const word of ['one', 'two'])
      await expectValue(word, `((word) => ({ defines: { VALUE: () => word } }))('${word}')`);
    await expectValue('from a', `{ includePaths: 'a' }`);
  });

  // Rspack's cache misses these changes in any file, with or without m4.
  const modes = caching === inQuickWebpack ? ['development', 'production'] : [];
  describe.each(modes)('in %s', (mode) => {
    it.each(CHANGES)('follows a file that is $name just after m4 has looked', async ({ before, change, value }) => {
      const { project, build } = start({
        ...before,
        'src/main.js': printingDefault('./value.js.m4'),
        'change.cjs': `const fs = require('node:fs');
          const file = new URL('src/lib.m4', require('node:url').pathToFileURL(__filename));
          module.exports = (code) => code + (${changingOnce(change)})();`,
      });
      const rules = [{ test: /value\.js\.m4/, enforce: 'post', loader: project.path('change.cjs') }];
      expect(await run(await build('{}', { rules, mode }))).not.toBe(value);
      expect(await run(await build('{}', { rules, mode }))).toBe(value);
    });
  });

  it.each(['src/theme', 'node_modules/theme'])('follows %s when that link is pointed elsewhere', async (link) => {
    const { project, relink } = createThemed(link);
    const build = async () => run(await driver.build(project.job({ config: caching(project.path('../cache')) })));
    expect(await build()).toBe('light');
    relink();
    expect(await build()).toBe('dark');
  });

  it("follows a linked package's exports, and the options that a sibling states", async () => {
    const manifest = (target, m4?) => ({
      '../pack/package.json': JSON.stringify({ name: 'pack', version: '1.0.0', exports: { './lib.m4': target }, m4 }),
    });
    const { project, expectValue } = start({
      ...manifest('./one.m4'),
      '../pack/one.m4': "define(`VALUE', one)",
      '../pack/two.m4': "define(`VALUE', two)",
      '../pack/value.js.m4': 'export default "VALUE";',
      '../pack/theme.css.m4': '.a { content: "VALUE" }',
      'src/lib.m4': "include(`pack/lib.m4')",
    });
    project.link('node_modules/pack', '../pack');
    project.backdate();
    onTestFinished(() => void vi.unstubAllEnvs());
    await expectValue('one');
    project.write(manifest('./two.m4'));
    await expectValue('two');

    project.write({
      'src/value.js.m4': 'export { default } from "../../pack/value.js.m4";',
      'src/plain.css': `@import '../../pack/theme.css.m4';`,
    });
    for (const VALUE of ['stated', 'restated']) {
      project.write(manifest('./two.m4', { defines: { VALUE } }));
      await expectValue(VALUE);
    }
    project.write({ '../pack/m4.config.mjs': 'export default { defines: { VALUE: process.env.M4_TEST_VALUE } };' });
    for (const word of ['computed', 'recomputed']) {
      vi.stubEnv('M4_TEST_VALUE', word);
      await expectValue(word);
    }
  });

  it('follows includes and the config file, and what that computes', async () => {
    const { project, expectValue } = start();
    onTestFinished(() => void vi.unstubAllEnvs());
    await expectValue('VALUE');
    project.write({ 'm4.config.js': 'export default { defines: { VALUE: process.env.M4_TEST_VALUE } };' });
    project.backdate();
    for (const word of ['one', 'two']) {
      vi.stubEnv('M4_TEST_VALUE', word);
      await expectValue(word);
    }
    for (const word of ['created', 'edited']) {
      project.write({ 'src/lib.m4': `define(\`VALUE', ${word})` });
      await expectValue(word);
    }
  });
});

it.each([
  ['webpack', webpack, inWebpack],
  ['rspack', rspack, inRspack],
])(
  'a new version of the plugin does not take from the cache of %s',
  { timeout: 60_000 },
  async (name, create, caching) => {
    const project = createProject({ ...FILES, 'src/main.js': `import './value.js.m4';` });
    const installed = dirname(realpathSync(require.resolve('unplugin-m4/package.json')));
    for (const part of ['dist', 'package.json']) {
      cpSync(join(installed, part), project.path(`../plugin/${part}`), { recursive: true });
    }
    project.backdate();
    project.link('../plugin/node_modules', join(installed, 'node_modules'));
    const m4 = require(project.path(`../plugin/dist/${name}.js`));
    const driver = webpackLike(name, create, () => ({ plugins: [m4()], ...caching(project.path('../cache')) }));
    const expands = async () => wasExpanded(await driver.build(project.job()));

    expect([await expands(), await expands()]).toEqual([true, false]);
    const manifest = JSON.parse(project.read('../plugin/package.json'));
    project.write({ '../plugin/package.json': JSON.stringify({ ...manifest, version: '99.0.0' }) });
    expect(await expands()).toBe(true);
  },
);
