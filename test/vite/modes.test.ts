import { readdirSync } from 'node:fs';
import m4 from 'unplugin-m4/vite';
import * as vite6 from 'vite6';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { createProject } from '../bundlers/harness/project.ts';
import { configFor, eventually, pageWith, serve, VITES, written } from './support.ts';

const CONFIG = `export const modes = ['chrome', 'firefox'];
export default ({ mode, env, ssr, dev }) => ({
  defines: { TAG: [mode, env.BROWSER, ssr ? 'server' : 'client', dev ? 'dev' : 'build'].join('_') },
});`;

const FILES = {
  'index.html': pageWith('<link rel="stylesheet" href="/linked.css.m4"><script type="module" src="/main.js"></script>'),
  'main.js': `import tag from './tag.ts.m4'; import css from './a.css?inline'; import Work from './work.js.m4?worker';
    import own from './own.svg.m4?url'; import same from './same.svg.m4?url';
    console.log(tag, css, Work); export { own, same };`,
  'tag.ts.m4': 'export default "module-TAG" as string;',
  'work.js.m4': 'console.log("worker-TAG");',
  'a.css': `@import './b.css.m4';`,
  'b.css.m4': '.sheet-TAG { top: 0 }',
  'linked.css.m4': '.linked-TAG { top: 0 }',
  'own.svg.m4': `<svg id="asset-TAG">${' '.repeat(5000)}</svg>`,
  'same.svg.m4': `<svg>${' '.repeat(5000)}</svg>`,
};
const WITH_MODES = { ...FILES, 'm4.config.js': CONFIG, '.env': 'BROWSER=base', '.env.firefox': 'BROWSER=fox' };

const tagsIn = (text, kind = '(?:module|sheet)') => [...new Set(text.match(new RegExp(`(?<=${kind}-)\\w+_\\w+`, 'g')))];
const textOf = (project, folder) =>
  readdirSync(project.path(folder), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => project.read(`${parentPath}/${name}`))
    .join('\n');
const tagsOf = async (environment) =>
  tagsIn(
    JSON.stringify(await Promise.all(['/tag.ts.m4', '/a.css?inline'].map((url) => environment.transformRequest(url)))),
  );

const ENVIRONMENTS = {
  client: { build: { outDir: 'dist/client' } },
  ssr: { build: { outDir: 'dist/ssr', ssr: 'main.js' } },
};

/** Vite copies BROWSER from `.env` into the process. */
function restoreVariables() {
  vi.stubEnv('BROWSER', undefined);
  onTestFinished(() => void vi.unstubAllEnvs());
}

describe.each([...VITES, ['Vite 6', vite6]])('%s', (_, vite) => {
  it('builds one mode after another, and a server', async () => {
    restoreVariables();
    const project = createProject(WITH_MODES);
    await vite.build(configFor(project, { mode: 'chrome' }).config);
    expect(tagsIn(written(project), '(?:module|sheet|worker|linked|asset)')).toEqual(['chrome_base_client_build']);
    await vite.build(configFor(project, { mode: 'firefox', build: { ssr: 'main.js' } }).config);
    expect(tagsIn(written(project))).toEqual(['firefox_fox_server_build']);
    vi.stubEnv('NODE_ENV', 'development');
    await vite.build(configFor(project, { mode: 'firefox' }).config);
    expect(tagsIn(written(project))).toEqual(['firefox_fox_client_dev']);
  });

  it.each([{}, { sharedPlugins: true }, { sharedConfigBuild: true }])('builds an app with %o', async (builder) => {
    restoreVariables();
    const project = createProject(WITH_MODES);
    const { config } = configFor(project, { mode: 'firefox', builder, environments: ENVIRONMENTS });
    await (await vite.createBuilder(config)).buildApp();
    expect(tagsIn(textOf(project, 'dist/client'), '\\w')).toEqual(['firefox_fox_client_build']);
    expect(tagsIn(textOf(project, 'dist/ssr'))).toEqual(['firefox_fox_server_build']);
  });

  it("serves each side its own, and keeps the server's copies from the browser", async () => {
    restoreVariables();
    const project = createProject(WITH_MODES);
    const { server, url } = await serve(vite, project, { mode: 'firefox' });
    expect(await tagsOf(server.environments.ssr)).toEqual(['firefox_fox_server_dev']);
    const urlOf = async (file) => new URL((await server.ssrLoadModule(`/${file}?url`)).default, url);
    const own = await urlOf('own.svg.m4');
    expect((await fetch(await urlOf('same.svg.m4'))).status).toBe(200);
    for (const query of ['', '?import&raw']) expect((await fetch(own + query)).status).toBe(403);
    expect(await tagsOf(server.environments.client)).toEqual(['firefox_fox_client_dev']);
  });

  it("follows the .env of M4_MODE, and that of Vite's own mode through its restart", async () => {
    restoreVariables();
    vi.stubEnv('M4_MODE', 'firefox');
    const project = createProject(WITH_MODES);
    const { server } = await serve(vite, project);
    const both = async () => [
      ...(await tagsOf(server.environments.client)),
      ...(await tagsOf(server.environments.ssr)),
    ];
    const shows = (word) =>
      eventually(() => both().catch(String)).toEqual([`firefox_${word}_client_dev`, `firefox_${word}_server_dev`]);
    await shows('fox');
    project.write({ '.env.firefox': 'BROWSER=edited' });
    await shows('edited');
    project.write({ '.env.firefox': '', '.env': 'BROWSER=restarted' });
    await shows('restarted');
  });

  it("expands a module once for both sides, until its own package's config reads ssr", async () => {
    const project = createProject({
      'once.js.m4': 'export default "SEEN(once)";',
      'ui/package.json': '{ "type": "module" }',
      'ui/m4.config.js': 'export default ({ ssr }) => ({ defines: { SERVER: ssr } });',
      'ui/side.js.m4': 'export default "side-SERVER";',
    });
    project.configure('{ defines: { SEEN } }');
    const { client, ssr } = (await serve(vite, project)).server.environments;
    for (const environment of [client, ssr]) await environment.transformRequest('/once.js.m4');
    expect(project.seen()).toEqual(['once']);
    expect((await ssr.transformRequest('/ui/side.js.m4')).code).toContain('side-true');
    expect((await client.transformRequest('/ui/side.js.m4')).code).toContain('side-false');
  });

  it('says how to choose a mode, though no module is m4', async () => {
    const project = createProject({ 'index.html': pageWith(''), 'm4.config.js': CONFIG });
    const advice = /Vite's mode "\w+" is not among its modes.* Choose one with --mode chrome/;
    await expect(vite.build(configFor(project).config)).rejects.toThrow(advice);
    const { log } = await serve(vite, project);
    expect(log.logs.filter((line) => advice.test(line))).toHaveLength(1);
  });

  const pluginFor = (name) => m4({ defines: { TAG: `for_${name}` } });
  describe.each([
    ['perEnvironmentPlugin', () => [vite.perEnvironmentPlugin('m4', ({ name }) => pluginFor(name))]],
    [
      'a filter on each',
      () => ['ssr', 'client'].map((own) => ({ ...pluginFor(own), applyToEnvironment: ({ name }) => name === own })),
    ],
  ])('with %s', (_, plugins) => {
    it.each([{}, { sharedConfigBuild: true }])('builds each environment with its options, with %o', async (builder) => {
      const project = createProject(FILES);
      const { config, log } = configFor(project, { builder, environments: ENVIRONMENTS });
      await (await vite.createBuilder({ ...config, plugins: plugins() })).buildApp();
      for (const kind of ['module', 'sheet', 'worker', 'linked', 'asset'])
        expect(tagsIn(textOf(project, 'dist/client'), kind)).toEqual(['for_client']);
      expect(tagsIn(textOf(project, 'dist/ssr'))).toEqual(['for_ssr']);
      expect(log.warnings).toEqual([]);
    });

    it('serves each environment with its options, and follows an include', async () => {
      const project = createProject({
        ...FILES,
        'tag.ts.m4': 'export default "module-TAG`\'include(`more.m4\')";',
        'more.m4': '',
      });
      const { server, url, log } = await serve(vite, project, { m4: plugins() });
      const { client, ssr } = server.environments;
      expect([await tagsOf(ssr), await tagsOf(client)]).toEqual([['for_ssr'], ['for_client']]);
      expect(await (await fetch(url)).text()).toContain('/linked.css.m4.css');
      const own = (await server.ssrLoadModule('/own.svg.m4?url')).default;
      expect((await fetch(new URL(own, url))).status).toBe(403);
      project.write({ 'more.m4': '_more' });
      await eventually(() => tagsOf(ssr)).toContain('for_ssr_more');
      await eventually(() => tagsOf(client)).toContain('for_client_more');
      expect(log.warnings).toEqual([]);
    });
  });
});
