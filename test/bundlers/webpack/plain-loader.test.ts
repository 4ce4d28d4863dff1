// The ways round the plain loader, which sees only the chains that it stands in.
import { rspack } from '@rspack/core';
import MiniCssExtractPlugin from 'mini-css-extract-plugin';
import { afterAll, describe, expect, it } from 'vitest';
import webpack from 'webpack';
import { loader, webpackLike } from '../drivers/webpack.ts';
import { createProject, removeProjects } from '../harness/project.ts';
import { printingDefault } from '../harness/sources.ts';
import { startWatcher } from '../harness/watcher.ts';

afterAll(removeProjects);

describe.each<any>([
  ['webpack', webpack, MiniCssExtractPlugin],
  ['Rspack', rspack, rspack.CssExtractRspackPlugin],
])('the plain loader in %s', (name, createCompiler, Extract) => {
  const driver = webpackLike(name, createCompiler, (options) => {
    const m4 = loader('unplugin-m4/loader', options);
    const styles = (...more) => [Extract.loader, loader('css-loader'), ...more];
    return {
      rules: [
        { test: /value\.js$/, use: [m4] },
        { test: /\.css$/, use: styles() },
        { test: /\.scss$/, use: styles(loader('sass-loader')) },
        { test: /\.scss\.m4$/, use: styles(loader('sass-loader'), m4) },
      ],
      plugins: [new Extract()],
    };
  });
  const FILES = {
    'src/value.js': 'export default "incr(1)";',
    'src/plain.css': `@import './a.css.m4';`,
    'src/a.css.m4': '.a { order: incr(1) }',
    'src/plain.scss': `@use './b.m4';`,
    'src/using.scss.m4': '@use "./b.m4";',
    'src/including.scss.m4': "include(`b.m4.scss')",
    'src/b.m4.scss': '.b { order: incr(1) }',
  };
  const build = (styles, options?) =>
    driver.build(
      createProject({ ...FILES, 'src/main.js': `import './value.js'; import './${styles}';` }).job({ options }),
    );

  it('refuses an m4 file that Sass reads by itself', async () => {
    expect((await build('using.scss.m4')).errors.join()).toMatch(
      /using\.scss\.m4:1:0.*sass-loader has read src\/b\.m4\.scss/,
    );
  });

  it.each([
    ['plain.css', /a\.css\.m4:1:0.*not through unplugin-m4\/loader/],
    ['plain.scss', /b\.m4\.scss:1:0.*not through unplugin-m4\/loader/],
  ])('warns of an m4 file that %s imports in a chain without it', async (styles, message) => {
    expect((await build(styles)).warnings).toEqual([expect.stringMatching(message)]);
  });

  it.each([
    ['that m4 includes', 'including.scss.m4', '{}'],
    ['that is excluded', 'plain.css', `{ exclude: '**/a.*' }`],
    ['when told to', 'plain.css', `{ ignoreWarnings: ['unexpanded-import'] }`],
  ])('says nothing of a style sheet %s', async (_, styles, options) => {
    expect(await build(styles, options)).toMatchObject({ errors: [], warnings: [] });
  });

  it('takes up a file that the config file no longer excludes', async () => {
    const project = createProject({
      ...FILES,
      'src/main.js': printingDefault('./value.js'),
      'm4.config.js': `export default { exclude: 'src/**' };`,
    });
    project.backdate();
    const watcher = await startWatcher(driver, project.job());
    await watcher.prints('incr(1)');
    project.write({ 'm4.config.js': 'export default {};' });
    await watcher.prints('2');
  });
});
