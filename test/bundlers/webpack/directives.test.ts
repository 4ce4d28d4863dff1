// Directives in plain files, with the loaders and plugins that only this family of bundlers has.
import { readdirSync, readFileSync } from 'node:fs';
import { rspack } from '@rspack/core';
import HtmlWebpackPlugin from 'html-webpack-plugin';
import { rspack as rspack1 } from 'rspack1';
import { afterAll, describe, expect, it } from 'vitest';
import { VueLoaderPlugin } from 'vue-loader';
import webpack from 'webpack';
import { rsbuildDriver } from '../drivers/rsbuild.ts';
import {
  loader,
  rspackDriver,
  rspackLike,
  threadLoader,
  tsLoader,
  webpackDriver,
  webpackLike,
} from '../drivers/webpack.ts';
import { run } from '../harness/driver.ts';
import { createProject, removeProjects } from '../harness/project.ts';
import { BLOCK_COMMENT, choosing, listing, printing, printingDefault } from '../harness/sources.ts';
import { startWatcher } from '../harness/watcher.ts';

const options = `{ directives: ['src/**', 'public/**'], defines: { ON: true } }`;
const HTML_COMMENT = ['<!-- ', ' -->'];
const SHEET = choosing('ON', '.is-kept { top: 0 }', '.is-dropped { top: 1px }', BLOCK_COMMENT);
const PAGE = `<title><%= 1 + 1 %></title>\n${choosing('ON', '<p>is-kept</p>', '<p><%= is-dropped %></p>', HTML_COMMENT)}`;
const branchesIn = (text) => [...new Set(text.match(/is-(?:kept|dropped)/g))];
const refusal = (name, reason) => expect.stringMatching(new RegExp(`${name}:\\d:\\d.*every branch.*${reason}`, 's'));

afterAll(removeProjects);

describe.each([webpackDriver, rspackDriver, rspackLike('Rspack 1', rspack1, { experiments: { css: true } })])(
  '$name',
  (driver) => {
    it('reaches assets, workers, templates, threads, and requests that name their own loaders', async () => {
      const project = createProject({
        'src/main.js': printing(
          `import raw from './a.txt?raw'; import threaded from './b.ts'; import bare from '!!./c.js';
        import named from './other.js!=!./d.txt'; import inline from '../quote.cjs!./e.txt';
        globalThis.later = () => [new Worker(new URL('./worker.js', import.meta.url)), new URL('./f.svg', import.meta.url)];`,
          '[raw.trim(), threaded, bare, named, inline.trim()]',
        ),
        'quote.cjs': 'module.exports = (text) => `export default ${JSON.stringify(text)}`;',
        'src/a.txt': SHEET,
        'src/b.ts': listing('ON'),
        'src/c.js': listing('ON'),
        'src/d.txt': listing('ON'),
        'src/e.txt': choosing('ON', 'is-kept', 'is-dropped'),
        'src/f.svg': choosing('ON', '<svg id="is-kept"/>', '<svg id="is-dropped"/>', HTML_COMMENT),
        'src/worker.js': choosing('ON', 'postMessage("is-kept");', 'postMessage("is-dropped");'),
        'src/index.html': PAGE,
      });
      const outcome = await driver.build(
        project.job({
          options,
          script: [threadLoader, loader('esbuild-loader')],
          plugins: [new HtmlWebpackPlugin({ template: 'src/index.html' })],
          rules: [{ resourceQuery: /raw/, type: 'asset/source' }],
          entry: 'src/main.js',
        }),
      );
      expect(outcome).toMatchObject({ errors: [], warnings: [] });
      const outputs = readdirSync(project.path('dist')).map((name) => branchesIn(project.read(`dist/${name}`)));
      expect(outputs).toEqual(Array(4).fill(['is-kept']));
      expect(project.read('dist/index.html')).toContain('<title>2</title>');
      expect((await run(outcome)).slice(1)).toEqual([['yes'], ['yes'], ['yes'], 'is-kept']);
    });

    it("refuses a file that another loader reads for itself, though not a script's types", async () => {
      const project = createProject({
        'src/main.js': `import './page.tpl';`,
        'src/page.tpl': '',
        'src/part.html': PAGE,
        'src/types.ts': listing('ON'),
        'reader.cjs': `module.exports = function () {
        for (const name of ['part.html', 'types.ts']) this.addDependency(require('node:path').join(this.context, name));
        return '';
      };`,
      });
      const { errors } = await driver.build(
        project.job({ options, rules: [{ test: /\.tpl$/, loader: './reader.cjs' }] }),
      );
      expect(errors).toEqual([refusal('part.html', 'from the disk')]);
    });

    it('refuses a Sass partial once, also where JavaScript imports it too', async () => {
      const files = { 'src/a.scss': `@use './b';`, 'src/b.scss': SHEET };
      const project = createProject({ ...files, 'src/main.js': `import './a.scss'; import './b.scss';` });
      expect((await driver.build(project.job({ options }))).errors).toEqual([refusal('b.scss', 'sass-loader reads')]);
    });

    it('says nothing of a plain file that an m4 file includes', async () => {
      const project = createProject({
        'src/main.js': `import './a.css.m4';`,
        'm4.config.js': `export default { syntax: 'code' };`,
        'src/a.css.m4': 'm4_include(b.css)',
        'src/b.css': SHEET,
      });
      const outcome = await driver.build(project.job({ options }));
      expect(outcome).toMatchObject({ errors: [], warnings: [] });
      expect(branchesIn(readFileSync(outcome.css, 'utf8'))).toEqual(['is-kept']);
    });

    it('compiles a Vue component', async () => {
      const project = createProject({
        'src/main.js': `import { createSSRApp } from 'vue'; import { renderToString } from 'vue/server-renderer';
        import Card from './Card.vue';
        renderToString(createSSRApp(Card)).then((html) => console.log(JSON.stringify(html)));`,
        'src/Card.vue': `<script setup>\n${choosing('ON', 'const n = 1;', 'const n = 2;')}</script>
        <template>\n${choosing('ON', '<p>{{ n }}</p>', '<b />', HTML_COMMENT)}</template><style>\n${SHEET}</style>`,
      });
      project.install('vue');
      const config = {
        experiments: { css: driver !== webpackDriver },
        externals: { vue: 'commonjs vue', 'vue/server-renderer': 'commonjs vue/server-renderer' },
      };
      const rules = [{ test: /\.vue$/, use: [loader('vue-loader', { experimentalInlineMatchResource: true })] }];
      const outcome = await driver.build(project.job({ options, rules, config, plugins: [new VueLoaderPlugin()] }));
      expect(await run(outcome)).toBe('<p>1</p>');
      expect(branchesIn(readFileSync(outcome.css, 'utf8'))).toEqual(['is-kept']);
    });

    it('takes up the option when the app or a sibling package first sets it under watch', async () => {
      const project = createProject({
        'src/main.js': printing(`import a from './a.ts'; import b from '../../ui/src/b.js';`, '[...a, ...b]'),
        'src/a.ts': listing('ON'),
        '../ui/package.json': '{ "type": "module" }',
        '../ui/src/b.js': listing('ON'),
      });
      const watcher = await startWatcher(driver, project.job());
      expect((await watcher.prints(['yes', 'no', 'yes', 'no'])).warnings).toHaveLength(2);
      project.write({ '../ui/m4.config.js': `export default ${options};` });
      await watcher.prints(['yes', 'no', 'yes']);
      project.write({ 'm4.config.js': `export default ${options};` });
      expect((await watcher.prints(['yes', 'yes'])).warnings).toEqual([]);
    });

    it('gives a type-checking ts-loader one branch, and refuses a const enum that it would read for itself', async () => {
      const typed = (yes) => choosing('ON', `const n: number = ${yes};`, 'const n: string = 2;') + 'export default n;';
      const project = createProject({
        'tsconfig.json': '{ "compilerOptions": { "module": "esnext", "lib": ["es5"], "types": [] } }',
        'src/main.js': printingDefault('./a.ts'),
        'src/a.ts': `import n from './b'; const m: number = n; export default m;`,
        'src/b.ts': typed(1),
      });
      const script = [tsLoader({ transpileOnly: false, configFile: 'tsconfig.json', compilerOptions: {} })];
      const config = { resolve: { extensions: ['.ts', '.js'] } };
      const watcher = await startWatcher(driver, project.job({ options, script, config }));
      await watcher.prints(1);
      project.write({ 'src/b.ts': typed(3) });
      await watcher.prints(3);
      project.write({ 'src/b.ts': `${typed(3)}\nexport const enum Size { Small }` });
      await watcher.fails(/b\.ts:1:\d.*const enum/s);
    });
  },
);

it("keeps up with a file that gains a directive under webpack's unsafeCache", async () => {
  const project = createProject({ 'src/main.js': printingDefault('./a.js'), 'src/a.js': 'export default 0;' });
  const watcher = await startWatcher(
    webpackDriver,
    project.job({ options, config: { module: { unsafeCache: true } } }),
  );
  await watcher.prints(0);
  project.write({ 'src/a.js': listing('ON') });
  await watcher.prints(['yes']);
});

it('says nothing of a file that lazy compilation has not built yet', async () => {
  const project = createProject({ 'src/main.js': `globalThis.later = () => import('./a.css');`, 'src/a.css': SHEET });
  const backend = (_, done) =>
    done(null, {
      module: () => ({ client: project.path('src/main.js'), data: '', active: false }),
      dispose: (end) => end(),
    });
  const config = { experiments: { lazyCompilation: { entries: false, backend } } };
  const { errors, stats } = await webpackDriver.build(project.job({ options, config }));
  expect([...stats.compilation.fileDependencies]).toContain(project.path('src/a.css'));
  expect(errors).toEqual([]);
});

it('refuses a script that Tailwind runs as a plugin', async () => {
  const project = createProject({
    'node_modules/tailwindcss/package.json': '{}',
    'src/main.js': `import './main.css';`,
    'src/main.css': `@tailwind utilities; @plugin './plugin.js';`,
    'src/plugin.js': listing('ON'),
  });
  const { errors } = await webpackDriver.build(project.job({ options }));
  expect(errors).toContainEqual(refusal('plugin.js', 'Tailwind runs it'));
});

it("refuses what Rspack's own plugins copy or take as a template, and emits nothing", async () => {
  const project = createProject({
    'src/main.js': '',
    'src/index.html': choosing('ON', '<p>1</p>', '<p>2</p>', HTML_COMMENT),
    'public/sw.js': listing('ON'),
  });
  const plugins = [
    new rspack.HtmlRspackPlugin({ template: 'src/index.html' }),
    new rspack.CopyRspackPlugin({ patterns: ['public'] }),
  ];
  const { errors } = await rspackDriver.build(project.job({ options, plugins, config: { mode: 'production' } }));
  expect(errors).toHaveLength(2);
  expect(errors).toEqual(
    expect.arrayContaining([refusal('index.html', 'html-webpack-plugin'), refusal('sw.js', 'copies')]),
  );
  expect(readdirSync(project.root)).not.toContain('dist');
});

it.each([
  ['webpack', webpack],
  ['Rspack', rspack],
])('the plain loader in %s refuses a covered file whose chain lacks it', async (name, bundler) => {
  const driver = webpackLike(name, bundler, (given) => ({
    rules: [{ test: /\.js$/, use: [loader('unplugin-m4/loader', given)] }],
  }));
  const project = createProject({
    'src/main.js': `import a from './a.mjs'; import '../outside.js'; console.log(a);`,
    'src/a.mjs': listing('ON'),
    'outside.js': 'console.log("incr(1)");',
  });
  const config = { mode: 'production', optimization: { minimize: false, emitOnErrors: true } };
  const { errors, js } = await driver.build(project.job({ options, config }));
  expect(errors).toEqual([refusal('a.mjs', 'Put the loader last')]);
  expect(readFileSync(js, 'utf8')).toContain('incr(1)');
});

describe('Rsbuild', () => {
  it('reaches the template, ?raw, ?inline, ?url and ?worker', async () => {
    const project = createProject({
      'src/main.js': `import raw from './a.css?raw'; import inline from './a.css?inline'; import url from './a.css?url';
        import Made from './w.ts?worker'; import Inline from './w.ts?worker&inline'; console.log(raw, inline, url, Made, Inline);`,
      'src/a.css': SHEET,
      'src/w.ts': choosing('ON', 'postMessage("is-kept");', 'postMessage("is-dropped");'),
      'public/main.html': PAGE,
    });
    const { errors, warnings, stats } = await rsbuildDriver.build(
      project.job({ options, config: { output: {}, html: { template: 'public/main.html' } } }),
    );
    expect([...errors, ...warnings]).toEqual([]);
    const outputs = Object.keys(stats.compilation.assets).map((name) => branchesIn(project.read(`dist/${name}`)));
    expect(outputs).toEqual(Array(4).fill(['is-kept']));
    expect(project.read('dist/main.html')).toContain('<title>2</title>');
  });

  it('refuses a file in the public folder, unless it is ignored', async () => {
    const project = createProject({
      'src/main.js': '',
      'public/sw.js': listing('ON'),
      'public/no/a.js': listing('ON'),
    });
    const config = { output: {}, server: { publicDir: { ignore: ['no'] } } };
    expect((await rsbuildDriver.build(project.job({ options, config }))).errors).toEqual([
      refusal('sw.js', 'public folder'),
    ]);
  });
});
