// Every way in which Vite reads a plain file. The shared suite has scripts and style sheets in a library build.
import * as vite6 from 'vite6';
import { describe, expect, it, onTestFinished } from 'vitest';
import { createProject } from '../bundlers/harness/project.ts';
import { BLOCK_COMMENT, choosing, HTML_COMMENT } from '../bundlers/harness/sources.ts';
import { chromiumPath } from '../support/browser.ts';
import { buildAndPreview, configFor, eventually, serve, useBrowser, VITES, written } from './support.ts';

const CONFIG = `export default ({ env, ssr }) =>
  ({ directives: ['src/**', '*.html', 'public/**'], defines: { PAID: env.M4_TEST_PAID, SERVER: ssr } });`;
const BASE = { 'm4.config.js': CONFIG, '.env.own': 'M4_TEST_PAID=true' };
const options = { mode: 'own' };

/** Each branch has a word such as `name_paid`, in the text that `shape` makes of it. */
const either = (name, shape = (word) => word, marks?) =>
  choosing('PAID', shape(`${name}_paid`), shape(`${name}_free`), marks);
const sheet = (name) => either(name, (word) => `.${word} { top: 0 }`, BLOCK_COMMENT);
const module = (name) => either(name, (word) => `export default '${word}';`);
const image = (name) =>
  `<svg xmlns="http://www.w3.org/2000/svg">\n${either(name, (word) => `<g id="${word}"/>`, HTML_COMMENT)}</svg>`;
const wordsIn = (text = '') => [...new Set(text.match(/[a-z]+_(?:paid|free)/g))].sort();

const APP = {
  ...BASE,
  'index.html': `<!doctype html><link rel="icon" href="data:,"><p id="out"></p>
    ${either('page', (word) => `<b>${word}</b>`, HTML_COMMENT)}
    <!-- m4_if(SERVER) -->
    <script type="module" src="/src/absent.js"></script>
    <!-- m4_endif -->
    <img src="/src/img.svg"><link rel="stylesheet" href="/src/linked.css" media="screen">
    <script type="module">
      ${either('inline', (word) => `const word = '${word}';`)}
      document.body.append(word + ' ');
    </script>
    <script type="module" src="/src/main.ts"></script>`,
  'src/main.ts': `import text from './raw.txt?raw'; import url from './url.json?url'; import asset from './asset.svg';
    import css from './inlined.css?inline'; import cssUrl from './href.css?url'; import './main.css'; import './main.scss';
    import Work from './work.ts?worker'; import data from './data.json';
    const globbed = import.meta.glob('./glob/*.ts', { eager: true });
    const get = async (url) => (await fetch(url, { headers: { accept: 'text/css' } })).text();
    const heard = (worker) => new Promise((resolve) => (worker.onmessage = ({ data }) => resolve(data)));
    const out = document.querySelector('#out');
    const rules = () => [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules].map((rule) => rule.cssText));
    addEventListener('load', async () => {
      const backgrounds = [out, document.querySelector('b')].map((each) => getComputedStyle(each).backgroundImage.slice(5, -2));
      const urls = [url, asset, cssUrl, new URL('./new.json', import.meta.url), document.querySelector('img').src, ...backgrounds];
      const workers = [new Work(), new Worker(new URL('./other.ts', import.meta.url), { type: 'module' })];
      const found = await Promise.all([...urls.map(get), ...workers.map(heard)]);
      out.textContent = JSON.stringify([text, css, data, globbed, found, rules(), document.body.innerText]);
    });`,
  'src/raw.txt': either('raw', (word) => ` ${word}`),
  'src/url.json': either('url', (word) => `"${word}"`),
  'src/new.json': either('new', (word) => `"${word}"`),
  'src/data.json': either('data', (word) => `"${word}"`),
  'src/glob/a.ts': module('glob'),
  'src/work.ts': either('work', (word) => `const word = '${word}'; postMessage(word);`),
  'src/other.ts': `import word from './deep.ts'; postMessage(word);`,
  'src/deep.ts': module('deep'),
  'src/main.css': `@import './parts/imported.css';`,
  'src/parts/imported.css': `${sheet('imported')} #out { background: url(./back.svg) }`,
  'src/parts/back.svg': image('back'),
  'src/main.scss': `@use './parts/used'; $image: './computed.svg'; b { background: url($image) }`,
  'src/parts/_used.scss': sheet('used'),
  ...Object.fromEntries(['inlined', 'href', 'linked'].map((name) => [`src/${name}.css`, sheet(name)])),
  ...Object.fromEntries(['img', 'asset', 'computed'].map((name) => [`src/${name}.svg`, image(name)])),
};
const allOf = (kind) => wordsIn(Object.values(APP).join()).filter((word) => word.endsWith(kind));

describe.each([...VITES, ['Vite 6', vite6]])('%s', (_, vite) => {
  describe.skipIf(!chromiumPath)('in a browser', () => {
    const open = useBrowser();

    it('builds one branch of everything, before the plugins that come first', async () => {
      const seen: string[] = [];
      const spy = { order: 'pre', handler: (code) => void seen.push(code) };
      const first = { name: 'first', enforce: 'pre', transform: spy, transformIndexHtml: spy };
      const project = createProject(APP);
      const site = await buildAndPreview(vite, project, { options, before: [first] });
      onTestFinished(site.close);
      const page = await open(site);
      await eventually(async () => wordsIn(await page.text())).toEqual(allOf('paid'));
      expect(written(project)).not.toMatch(/_free|m4_/);
      expect(seen.join()).toContain('page_paid');
      expect(seen.join()).not.toMatch(/_free|m4_if/);
      expect(site.log.warnings).toEqual([]);
    });

    it('serves one branch of everything, and the other once .env has changed', async () => {
      const project = createProject(APP);
      const site = await serve(vite, project, { options });
      const page = await open(site);
      onTestFinished(page.close);
      await eventually(async () => wordsIn(await page.text())).toEqual(allOf('paid'));
      project.write({ '.env.own': 'M4_TEST_PAID=false' });
      await eventually(async () => wordsIn(await page.text())).toEqual(allOf('free'));
      expect(site.log.warnings).toEqual([]);
    });
  });

  it('rebuilds everything once .env has changed', async () => {
    const project = createProject(APP);
    const watcher = await vite.build(
      configFor(project, { options, build: { watch: {}, assetsInlineLimit: 0 } }).config,
    );
    onTestFinished(() => watcher.close());
    await eventually(() => wordsIn(written(project))).toEqual(allOf('paid'));
    project.write({ '.env.own': 'M4_TEST_PAID=false' });
    // A watcher leaves the assets of earlier builds where they are.
    await eventually(() => wordsIn(written(project))).toEqual(expect.arrayContaining(allOf('free')));
  });

  it("keeps the server's branches out of what the browser is sent, and of its maps", async () => {
    const source = `${choosing('SERVER', `export default 'secret';`, `export default 'open';`)} export const mode = import.meta.env.MODE;`;
    const project = createProject({ ...BASE, 'src/a.ts': source, 'src/b.js': source });
    const { server, url } = await serve(vite, project, { options });
    for (const name of ['src/a.ts', 'src/b.js']) {
      expect((await server.ssrLoadModule(`/${name}`)).default).toBe('secret');
      const code = await (await fetch(url + name)).text();
      const whole = code + atob(/base64,(.*)/.exec(code)![1]);
      expect(whole).toMatch(/open.*sourcesContent.*open/s);
      expect(whole).not.toContain('secret');
    }
  });

  it("carries out the root page's directives for a server that renders routes with it", async () => {
    const project = createProject({ ...BASE, 'index.html': either('page', undefined, HTML_COMMENT) });
    const { server } = await serve(vite, project, { options, appType: 'custom' });
    expect(wordsIn(await server.transformIndexHtml('/a/route', project.read('index.html')))).toEqual(['page_paid']);
  });

  const pack = (name, main = 'export default 1;') => ({
    [`node_modules/${name}/package.json`]: `{ "name": "${name}", "version": "1.0.0", "type": "module" }`,
    [`node_modules/${name}/index.js`]: main,
  });

  it('finds only the dependencies of the branches that are taken', async () => {
    const importing = (name) => either(name, (word) => `import one from '${word}'; console.log(one);`);
    const project = createProject({
      ...BASE,
      ...Object.assign({}, ...['script_paid', 'script_free', 'page_paid', 'page_free'].map((name) => pack(name))),
      'index.html': `<script type="module" src="/src/main.ts"></script><script type="module">\n${importing('page')}</script>`,
      'src/main.ts': importing('script'),
    });
    const { server, log } = await serve(vite, project, { options });
    const optimizer = server.environments.client.depsOptimizer;
    await optimizer.scanProcessing;
    const { discovered, optimized } = optimizer.metadata;
    expect(Object.keys({ ...discovered, ...optimized }).sort()).toEqual(['page_paid', 'script_paid']);
    expect(log.logs.join()).not.toMatch(/fail/i);
  });

  it('refuses to pre-bundle a file with directives', async () => {
    const project = createProject(pack('pack', module('pack')));
    const settings = {
      options: { directives: 'node_modules/pack/**', defines: { PAID: true } },
      optimizeDeps: { include: ['pack'], noDiscovery: true },
    };
    await expect(serve(vite, project, settings)).rejects.toThrow(/index\.js:1:\d.*optimizeDeps\.exclude/s);
  });

  const stripping = {
    name: 'stripping',
    load: (id) => (id.endsWith('/own.js') ? `export default ['own_paid', 'own_free'];` : null),
  };
  describe.each([
    ['another plugin loads', 'own.js', { 'src/main.js': `import './own.js';`, 'src/own.js': module('own') }],
    [
      'Sass finds through loadPaths',
      '_far.scss',
      { 'src/main.js': `import './a.scss';`, 'src/a.scss': `@use 'far';`, 'src/far/_far.scss': sheet('far') },
    ],
  ])('refuses a file that %s', (_what, name, files) => {
    const message = new RegExp(`${name}:1:\\d.*every branch`, 's');
    function setUp() {
      const project = createProject({
        ...BASE,
        'index.html': '<script type="module" src="/src/main.js"></script>',
        ...files,
      });
      const css = { preprocessorOptions: { scss: { loadPaths: [project.path('src/far')] } } };
      return [project, { options, css, plugins: [stripping] }] as const;
    }

    it('in a build', () => expect(vite.build(configFor(...setUp()).config)).rejects.toThrow(message));

    it('in the dev server', async () => {
      const { server } = await serve(vite, ...setUp());
      await expect(server.transformRequest(name === 'own.js' ? '/src/own.js' : '/src/a.scss')).rejects.toThrow(message);
    });
  });

  it('refuses a file in the public folder', async () => {
    const project = createProject({ ...BASE, 'index.html': '', 'public/a.js': module('public') });
    await expect(vite.build(configFor(project, { options }).config)).rejects.toThrow(/a\.js:1:\d.*public folder/s);
  });

  it('warns of a page and an imported sheet where the option is not set', async () => {
    const project = createProject({
      'index.html': `<link rel="stylesheet" href="/a.css">\n${either('page', undefined, HTML_COMMENT)}`,
      'a.css': `@import './b.css';`,
      'b.css': sheet('b'),
    });
    const { config, log } = configFor(project);
    await vite.build(config);
    const named = log.warnings.map((warning) => /does not cover (\S+)\./.exec(warning)?.[1]);
    expect(named).toEqual(['index.html', 'b.css']);
  });
});
