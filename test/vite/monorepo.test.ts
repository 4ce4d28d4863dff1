import { describe, expect, it, onTestFinished } from 'vitest';
import { createProject } from '../bundlers/harness/project.ts';
import { chromiumPath } from '../support/browser.ts';
import { buildAndPreview, eventually, pageWith, serve, useBrowser, VITES } from './support.ts';

const STORE = 'node_modules/.pnpm/dependency@1.0.0/node_modules/dependency';
const config = (theme) => `export default { syntax: 'code', defines: { THEME: '${theme}' } };`;
const manifest = (name, more = {}) => JSON.stringify({ name, type: 'module', ...more });

/** An app, a sibling with a config of its own, and a dependency in another syntax, linked as pnpm links them. */
function createMonorepo() {
  const project = createProject({
    'pnpm-workspace.yaml': 'packages: [app, ui]',
    'app/package.json': manifest('app'),
    'app/m4.config.js': `export default { syntax: 'code' };`,
    'app/index.html': pageWith('<script type="module" src="/main.js"></script>'),
    'app/main.js': `import './both.js'; import.meta.hot?.accept('./both.js', () => {});`,
    'app/both.js': `import ui from 'ui/config.ts.m4'; import dependency from 'dependency/config.ts.m4';
      document.querySelector('#out').textContent = ui + ' ' + dependency;`,
    'ui/package.json': manifest('ui'),
    'ui/m4.config.js': config('dark'),
    'ui/config.ts.m4': 'm4_include(<~lib.m4~>)export default "THEME SIZE" as string;',
    'ui/lib.m4': 'm4_define(<~SIZE~>, small)',
    [`${STORE}/package.json`]: manifest('dependency', { m4: { syntax: 'classic' } }),
    [`${STORE}/config.ts.m4`]: 'include(`lib.m4\')export default "COUNT" as string;',
    [`${STORE}/lib.m4`]: "define(`COUNT', incr(1))",
  });
  project.link('app/node_modules/ui', 'ui');
  project.link('app/node_modules/dependency', STORE);
  return { ...project, root: project.path('app') };
}

describe.skipIf(!chromiumPath)('a pnpm monorepo', () => {
  const open = useBrowser();

  describe.each(VITES)('%s', (_, vite) => {
    it('builds each package with its own options', async () => {
      const site = await buildAndPreview(vite, createMonorepo());
      onTestFinished(site.close);
      const page = await open(site);
      onTestFinished(page.close);
      await eventually(page.text).toBe('dark small 2');
    });

    it("hot-updates a sibling's include and config, and a dependency's include", async () => {
      const project = createMonorepo();
      const page = await open(await serve(vite, project));
      onTestFinished(page.close);
      await eventually(page.text).toBe('dark small 2');
      project.write({ 'ui/lib.m4': 'm4_define(<~SIZE~>, large)' });
      await eventually(page.text).toBe('dark large 2');
      project.write({ 'ui/m4.config.js': config('light') });
      await eventually(page.text).toBe('light large 2');
      project.write({ [`${STORE}/lib.m4`]: "define(`COUNT', incr(2))" });
      await eventually(page.text).toBe('light large 3');
      expect(page.state.loads).toBe(1);
    });
  });
});
