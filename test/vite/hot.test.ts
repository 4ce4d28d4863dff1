import { describe, expect, it, onTestFinished } from 'vitest';
import { createProject } from '../bundlers/harness/project.ts';
import { defining } from '../bundlers/harness/sources.ts';
import { chromiumPath } from '../support/browser.ts';
import { eventually, pageWith, serve, useBrowser, VITES } from './support.ts';

const SCRIPT = '<script type="module" src="/src/main.js"></script>';
const showing = (module) => `import value from '${module}';
  const show = (next) => (document.querySelector('#out').textContent = next);
  show(value);
  import.meta.hot.accept('${module}', (next) => next && show(next.default));`;
const BASE = {
  'index.html': pageWith(SCRIPT),
  'src/main.js': showing('./value.ts.m4'),
  'src/value.ts.m4': 'include(`outer.m4\')dnl\nexport default "VALUE" as string;\n',
  'src/outer.m4': "include(`inner.m4')dnl\n",
  'src/inner.m4': defining('VALUE', 'first'),
};

describe.skipIf(!chromiumPath)('the dev server in a browser', () => {
  const open = useBrowser();

  describe.each(VITES)('%s', (_, vite) => {
    async function start(files, settings?) {
      const project = createProject({ ...BASE, ...files });
      const site = await serve(vite, project, settings);
      const page = await open(site);
      onTestFinished(page.close);
      const edit = (text, name = 'src/inner.m4') => project.write({ [name]: defining('VALUE', text) });
      return { project, page, edit, ...site, shows: (text) => eventually(page.text).toBe(text) };
    }

    it('hot-updates a script as its includes change, and shows errors until they are mended', async () => {
      const { project, page, edit, shows } = await start({});
      await shows('first');
      edit('edited');
      await shows('edited');
      project.replace('src/inner.m4', defining('VALUE', 'renamed'));
      await shows('renamed');

      project.write({ 'src/inner.m4': 'dnl one\ndnl two\nhere `it opens' });
      await eventually(page.overlay).toMatch(/inner\.m4:3:5.*outer\.m4:1:.*here `it opens/s);
      edit('mended');
      await shows('mended');
      expect(await page.overlay()).toBe('');

      project.remove('src/inner.m4');
      await eventually(page.overlay).toContain('outer.m4:1:');
      edit('restored');
      await shows('restored');

      project.write({ 'src/value.ts.m4': 'export default "the module itself";' });
      await shows('the module itself');
      expect(page.state.loads).toBe(1);
    });

    it('hot-updates JSON and ?raw', async () => {
      const { page, edit, shows } = await start({
        'src/main.js': showing('./both.js'),
        'src/both.js': `import data from './data.json.m4'; import raw from './text.txt.m4?raw'; export default data.value + raw;`,
        'src/data.json.m4': 'include(`inner.m4\'){ "value": "VALUE" }',
        'src/text.txt.m4': "include(`inner.m4') and VALUE",
      });
      await shows('first and first');
      edit('second');
      await shows('second and second');
      expect(page.state.loads).toBe(1);
    });

    it('hot-updates CSS that is imported, linked, or reached by @import and @use', async () => {
      const rule = (side) => `include(\`inner.m4')p { margin-${side}: VALUE }`;
      const { page, edit } = await start({
        'index.html': pageWith(`${SCRIPT}<link rel="stylesheet" href="/src/top.css.m4">`),
        'src/main.js': `import './left.css.m4'; import './plain.css'; import './plain.scss';`,
        'src/plain.css': `@import './right.css.m4';`,
        'src/plain.scss': `@use './bottom.scss.m4';`,
        'src/top.css.m4': rule('top'),
        'src/left.css.m4': rule('left'),
        'src/right.css.m4': rule('right'),
        'src/bottom.scss.m4': rule('bottom'),
        'src/inner.m4': defining('VALUE', '1px'),
      });
      await eventually(() => page.style('margin')).toBe('1px');
      for (const size of ['22px', '3px', '22px']) {
        edit(size);
        await eventually(() => page.style('margin')).toBe(size);
      }
      expect(page.state.loads).toBe(1);
    });

    it('hot-updates the m4 image of an imported plain style sheet, and that style sheet', async () => {
      const rule = (top) => `p { margin-top: ${top}; background-image: url(./image.svg.m4) }`;
      const { project, page, edit } = await start({
        'src/main.js': `import './outer.css';`,
        'src/outer.css': `@import './middle.css';`,
        'src/middle.css': rule('1px'),
        'src/image.svg.m4': 'include(`inner.m4\')<svg id="VALUE"/>',
      });
      const image = () => page.style('background-image');
      await eventually(image).toMatch(/svg.*id=.first/);
      edit('second');
      await eventually(image).toMatch(/svg.*id=.second/);
      project.write({ 'src/middle.css': rule('2px') });
      await eventually(() => page.style('margin-top')).toBe('2px');
      project.write({ 'src/middle.css': 'p { margin-top: 33px }' });
      await eventually(image).toBe('none');
      expect(page.state.loads).toBe(1);
    });

    it.each([
      ['a script', {}],
      [
        'an imported style sheet',
        {
          'src/main.js': `import './a.css'; document.querySelector('#out').textContent = 'created';`,
          'src/a.css': `@import './b.css.m4';`,
          'src/b.css.m4': "include(`outer.m4')",
        },
      ],
    ])('recovers when the first load of %s fails on a missing include', async (_what, files) => {
      const { page, edit, shows } = await start({ ...files, 'src/outer.m4': "include(`new/later.m4')dnl\n" });
      await eventually(page.overlay).toContain('later.m4');
      edit('created', 'src/new/later.m4');
      await shows('created');
      expect(await page.overlay()).toBe('');
    });

    it('follows files outside the root as they appear and change, and then the config file', async () => {
      const { project, page, edit, shows } = await start(
        { 'src/outer.m4': "include(`inner.m4')sinclude(`far.m4')dnl\n" },
        { options: { includePaths: ['../a', '../b'] } },
      );
      await shows('first');
      edit('from b', '../b/far.m4');
      await shows('from b');
      edit('b, edited', '../b/far.m4');
      await shows('b, edited');
      edit('from a', '../a/far.m4');
      await shows('from a');
      project.write({ 'm4.config.js': `export default { defines: { from: 'configured' } };` });
      await shows('configured a');
      expect(page.state.loads).toBe(1);
    });

    it('works under a base path, after a restart, and when the module is deleted and comes back', async () => {
      const project = createProject({ ...BASE, 'index.html.m4': BASE['index.html'] });
      project.remove('index.html');
      const { server } = await serve(vite, project, { base: '/base/' });
      await server.restart();
      const page = await open({ server, url: `${server.resolvedUrls.local[0]}deep/link` });
      onTestFinished(page.close);
      await eventually(page.text).toBe('first');
      project.write({ 'src/inner.m4': defining('VALUE', 'second') });
      await eventually(page.text).toBe('second');
      project.remove('src/value.ts.m4');
      await eventually(page.overlay).toContain('value.ts.m4');
      project.write({ 'src/value.ts.m4': 'export default "back";' });
      await eventually(page.text).toBe('back');
    });

    it('survives endless recursion', async () => {
      const { project, page, edit, shows } = await start({}, { options: { limits: { work: 100_000 } } });
      await shows('first');
      edit('second');
      await shows('second');
      project.write({ 'src/inner.m4': "define(`forever', `forever')forever\n" });
      await eventually(page.overlay).toMatch(/forever.*limits/s);
      edit('alive');
      await shows('alive');
    });

    it('starts cold with a false branch that imports an absent package, and finds the true one', async () => {
      const { page, server, log, shows } = await start({
        'src/value.ts.m4': 'ifdef(`NEVER\', `import "absent";\', `export { default } from "present";\')',
        'node_modules/present/package.json': '{ "name": "present" }',
        'node_modules/present/index.js': 'module.exports = "from CommonJS";',
      });
      await shows('from CommonJS');
      expect(Object.keys(server.environments.client.depsOptimizer.metadata.optimized)).toEqual(['present']);
      expect([...log.warnings, ...log.logs].join('\n')).not.toMatch(/absent|scan|new dependencies/);
      expect(page.state.loads).toBe(1);
    });

    it('reloads an m4 page when its include changes', async () => {
      const { project, page, edit } = await start({
        'about.html.m4': "include(`src/inner.m4')<title>VALUE</title>",
      });
      await page.goto('/about');
      await eventually(() => page.read('document.title')).toBe('first');
      edit('second');
      await eventually(() => page.read('document.title')).toBe('second');
      project.write({ 'about.html.m4': '<title>third</title>' });
      await eventually(() => page.read('document.title')).toBe('third');
    });
  });
});
