// One app that refers to m4 files in every way Vite has, in the dev server and after a build.
import { readdirSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { createProject } from '../bundlers/harness/project.ts';
import { chromiumPath } from '../support/browser.ts';
import { buildAndPreview, eventually, startServer, useBrowser, VITES } from './support.ts';

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="SIZE" height="1"/>';
const WORKER = 'const word: string = "WORD";\npostMessage(word);\n';

const FILES = {
  'index.html.m4': `<!doctype html><html><head><title>WORD</title><link rel="icon" href="data:,">
    <link rel="stylesheet" href="/src/linked.css.m4">
    <link rel="stylesheet" media="screen" href="./src/media.css.m4">
    <script type="module" src="/src/main.ts.m4"></script>
    <script type="module">import { word } from "./src/word.ts.m4"; window.inline = word;</script>
    </head><body><p id="out"></p><img src="/src/in-page.svg.m4"><img srcset="/src/in-page.svg.m4 0.5x, ./src/asset.svg.m4 1x">
    <i style="background-image: url(/src/in-page.svg.m4)"></i></body></html>`,
  'about.m4.html': '<!doctype html><title>about WORD</title>',
  'src/main.ts.m4': `import { results } from "./results.js";\nObject.assign(window as object, { results, main: "WORD" });`,
  'src/results.js': `
    import raw from './word.ts.m4?raw';
    import infixRaw from './infix.m4.js?raw';
    import jsonRaw from './data.json.m4?raw';
    import libraryRaw from './library.m4?raw';
    import inline from './inline.css.m4?inline';
    import cssUrl from './by-url.css.m4?url';
    import textUrl from './note.txt.m4?url';
    import jsonUrl from './data.json.m4?url';
    import asset from './asset.svg.m4';
    import QueryWorker from './query-worker.ts.m4?worker';
    import InlineWorker from './inline-worker.ts.m4?worker&inline';
    import mapped, { named } from '#mapped';
    import fromDependency from 'dependency';
    import dependencyFile from 'dependency/direct.m4.js';
    import neighbour from '../packages/neighbour/index.js.m4';
    import './plain.css';
    import './plain.scss';

    const text = async (url) => (await (await fetch(url, { headers: { accept: 'text/css' } })).text()).trim();
    const reply = (worker) => new Promise((resolve, reject) => {
      worker.onmessage = ({ data }) => resolve(data);
      worker.onerror = () => reject(new Error('the worker failed'));
    });
    const name = 'b';
    export const results = {
      raw: () => [raw, infixRaw, jsonRaw],
      libraryRaw: () => libraryRaw,
      inline: () => inline,
      cssUrl: () => text(cssUrl),
      urls: () => Promise.all([textUrl, jsonUrl].map(text)),
      assets: () => Promise.all([asset, new URL('./by-url.svg.m4', import.meta.url)].map(text)),
      workers: () => Promise.all([
        new QueryWorker(),
        new InlineWorker(),
        new Worker(new URL('./url-worker.ts.m4', import.meta.url), { type: 'module' }),
        new Worker(new URL('./plain-worker.js', import.meta.url), { type: 'module' }),
      ].map(reply)),
      glob: () => import.meta.glob('./globbed/*.ts.m4', { eager: true, import: 'default' }),
      variable: async () => (await import(\`./chosen/\${name}.ts.m4\`)).default,
      mapped: () => [mapped, named],
      dependency: () => [fromDependency, dependencyFile],
      neighbour: () => neighbour,
    };`,
  'src/word.ts.m4': 'export const word: string = "WORD";',
  'src/infix.m4.js': 'export default "WORD";',
  'src/data.json.m4': '{"word":"WORD"}',
  'src/library.m4': 'WORD',
  'src/note.txt.m4': 'a WORD',
  'src/inline.css.m4': ".inline { top: SIZE`'px }",
  'src/by-url.css.m4': ".by-url { top: SIZE`'px }",
  'src/linked.css.m4': "p { margin-top: SIZE`'px }",
  'src/media.css.m4': "p { margin-left: SIZE`'px }",
  'src/plain.css': `@import './styles/middle.css'; p { background-image: url('./in-css.svg.m4') }`,
  'src/styles/middle.css': `@import './deep/imported.css.m4';`,
  'src/styles/deep/imported.css.m4': `@import "./last.css"; p { padding-top: SIZE\`'px; border-image-source: url(./dot.svg) }`,
  'src/styles/deep/last.css': 'p { padding-left: 3px }',
  'src/styles/deep/dot.svg': SVG.replace('SIZE', '5'),
  'src/plain.scss': `@use './styles/tokens.scss.m4' as tokens; p { padding-right: tokens.$gap }`,
  'src/styles/tokens.scss.m4': '@use "./base";\n$gap: base.$unit * SIZE;',
  'src/styles/_base.scss': '$unit: 2px;',
  'src/asset.svg.m4': SVG,
  'src/by-url.svg.m4': SVG,
  'src/in-css.svg.m4': SVG,
  'src/in-page.svg.m4': SVG,
  'src/query-worker.ts.m4': WORKER,
  'src/inline-worker.ts.m4': WORKER,
  'src/url-worker.ts.m4': WORKER,
  'src/plain-worker.js': `import { word } from './word.ts.m4'; postMessage(word);`,
  'src/globbed/a.ts.m4': 'export default "a WORD" as string;',
  'src/globbed/b.ts.m4': 'export default "b WORD" as string;',
  'src/chosen/b.ts.m4': 'export default "chosen WORD" as string;',
  'src/mapped.ts.m4': 'export default "WORD" as string; export const named = SIZE;',
  'package.json': '{ "type": "module", "imports": { "#mapped": "./src/mapped.ts.m4" } }',
  'node_modules/dependency/package.json': '{ "name": "dependency", "type": "module", "main": "index.js" }',
  'node_modules/dependency/index.js': `export { default } from './inner.js.m4';`,
  'node_modules/dependency/inner.js.m4': 'export default "inner WORD";',
  'node_modules/dependency/direct.m4.js': 'export default "direct WORD";',
  'packages/neighbour/index.js.m4': 'import own from "own-dependency"; export default own + " WORD";',
  'packages/neighbour/node_modules/own-dependency/package.json': '{ "name": "own-dependency", "type": "module" }',
  'packages/neighbour/node_modules/own-dependency/index.js': 'export default "own";',
};

const options = { defines: { WORD: 'expanded', SIZE: 7 } };

describe.skipIf(!chromiumPath)('an app', () => {
  const open = useBrowser();
  const ways = VITES.flatMap(([name, vite]) => [
    [`${name} dev`, vite, startServer],
    [`${name} build`, vite, buildAndPreview],
  ]);

  describe.each(ways)('in %s', (name, vite, start) => {
    let project, site, page;
    const result = (key) => eventually(() => page.read(`results.${key}()`));
    const fetched = (url) => page.read(`fetch(${url}).then((response) => response.text())`);

    beforeAll(async () => {
      project = createProject(FILES);
      const input = ['index.html', 'about.m4.html'].map(project.path);
      site = await start(vite, project, { options, build: name.endsWith('build') ? { rollupOptions: { input } } : {} });
      page = await open(site);
    });
    afterAll(async () => {
      await page?.close();
      await site?.close();
    });

    it('expands the page, its script and its inline script', async () => {
      await eventually(() => page.read('[document.title, window.main, window.inline]')).toEqual(
        Array(3).fill('expanded'),
      );
    });

    it('serves a second page under its plain name', async () => {
      expect(await fetched(`'/about.html'`)).toContain('<title>about expanded</title>');
      if (name.endsWith('build'))
        expect(readdirSync(project.path('dist')).sort()).toEqual(['about.html', 'assets', 'index.html']);
    });

    it.each([
      ['a linked style sheet', 'margin-top', '7px'],
      ['a linked style sheet with a condition', 'margin-left', '7px'],
      ['an @import below a plain @import', 'padding-top', '7px'],
      ['a plain @import from there', 'padding-left', '3px'],
      ["Sass's @use", 'padding-right', '14px'],
    ])('applies %s', (_, property, value) => eventually(() => page.style(property)).toBe(value));

    it.each([
      ['expands an image that CSS names', 'background-image', /width=.7/, 'p'],
      ['expands an image that a style attribute names', 'background-image', /width=.7/, 'i'],
      ['keeps the url() of an imported style sheet', 'border-image-source', /width=.5/, 'p'],
    ])('%s', async (_, property, content, element) => {
      expect(await fetched((await page.style(property, element)).slice('url('.length, -1))).toMatch(content);
    });

    it('expands images that the page names', () =>
      eventually(() => page.read('[...document.images].map((image) => image.naturalWidth)')).toEqual([7, 7]));

    it.each([
      ['raw', ['export const word: string = "expanded";', 'export default "expanded";', '{"word":"expanded"}']],
      ['libraryRaw', 'WORD'],
      ['inline', expect.stringMatching(/\.inline ?\{ ?top: ?7px/)],
      ['cssUrl', expect.stringMatching(/^\.by-url ?\{ ?top: ?7px/)],
      ['urls', ['a expanded', '{"word":"expanded"}']],
      ['assets', Array(2).fill(expect.stringMatching(/width=.7/))],
      ['workers', Array(4).fill('expanded')],
      ['glob', { './globbed/a.ts.m4': 'a expanded', './globbed/b.ts.m4': 'b expanded' }],
      ['variable', 'chosen expanded'],
      ['mapped', ['expanded', 7]],
      ['dependency', ['inner expanded', 'direct expanded']],
      ['neighbour', 'own expanded'],
    ])('gives %s', (key, value) => result(key).toEqual(value));

    it('loads once, with no warning or error', () => {
      expect({ loads: page.state.loads, errors: page.state.errors, warnings: site.log.warnings }).toEqual({
        loads: 1,
        errors: [],
        warnings: [],
      });
    });
  });
});
