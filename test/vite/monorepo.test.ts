// A monorepo that pnpm itself has installed, with a sibling that has its own config and a dependency in another syntax.
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { DEPENDENCY_FILES, SIBLING_FILES, under } from '../bundlers/harness/monorepo.ts';
import { createProject } from '../bundlers/harness/project.ts';
import { CHECKOUT, INSTALL_TIMEOUT, readJson, run } from '../install/outside.ts';
import { chromiumPath } from '../support/browser.ts';
import { buildAndPreview, eventually, pageWith, serve, useBrowser, VITES } from './support.ts';

const APP_CONFIG = `export default { syntax: 'code', defines: { STAGE: 'live' } };`;
const FILES = {
  '../package.json': '{ "private": true }',
  '../pnpm-workspace.yaml': 'packages: ["my café", "ui"]',
  'package.json': JSON.stringify({
    name: 'app',
    type: 'module',
    dependencies: { ui: 'workspace:*', dep: 'file:../dep-1.0.0.tgz' },
  }),
  'm4.config.js': APP_CONFIG,
  'index.html': pageWith('<script type="module" src="/src/main.js"></script>'),
  'src/main.js': `import ui from 'ui/config.ts.m4';
    import dep from 'dep/config.ts.m4';
    const values = [ui, dep];
    const show = () => (document.querySelector('#out').textContent = values.join(', '));
    show();
    if (import.meta.hot) {
      import.meta.hot.accept(['ui/config.ts.m4', 'dep/config.ts.m4'], (next) => {
        next.forEach((module, index) => module && (values[index] = module.default));
        show();
      });
    }`,
  ...under('../ui', SIBLING_FILES),
};

describe.skipIf(!chromiumPath)('a pnpm monorepo', () => {
  const open = useBrowser();
  let project;

  beforeAll(async () => {
    const typed = { 'config.ts.m4': DEPENDENCY_FILES['config.ts.m4'].replace(';', ' as string;') };
    project = createProject({ ...FILES, ...under('../package', { ...DEPENDENCY_FILES, ...typed }) });
    const top = project.path('..');
    await run(top, 'tar', 'czf', 'dep-1.0.0.tgz', 'package');
    project.remove('../package');
    await run(top, 'npx', '--yes', readJson(CHECKOUT, 'package.json').packageManager, 'install', '--offline');
  }, INSTALL_TIMEOUT);

  describe.each(VITES)('%s', (_, vite) => {
    async function visit(site) {
      const page = await open(site);
      onTestFinished(page.close);
      await eventually(page.text).toBe('dark blue live 2, classic field live 3');
      return page;
    }

    it('builds', async () => {
      const site = await buildAndPreview(vite, project);
      onTestFinished(site.close);
      await visit(site);
      expect(site.log.warnings).toEqual([]);
    });

    it("hot-updates for each package's includes and options, and for the app's defines", async () => {
      const page = await visit(await serve(vite, project));
      async function edit(name, from, to, expected) {
        const before = project.read(name);
        onTestFinished(() => project.replace(name, before));
        // Writing in place would change pnpm's store too, through its hard link.
        project.replace(name, before.replace(from, to));
        await eventually(page.text).toBe(expected);
      }
      await edit('../ui/macros/colour.m4', 'blue', 'red', 'dark red live 2, classic field live 3');
      await edit('../ui/theme.ts', 'dark', 'light', 'light red live 2, classic field live 3');
      await edit('m4.config.js', 'live', 'test', 'light red test 2, classic field test 3');
      await edit('node_modules/dep/prelude.m4', 'classic', 'patched', 'light red test 2, patched field test 3');
      await edit('node_modules/dep/package.json', 'field', 'other', 'light red test 2, patched other test 3');
      expect(page.state).toMatchObject({ loads: 1, errors: [] });
    });
  });
});
