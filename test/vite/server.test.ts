// The dev server without a browser: access rules, source maps and SSR.
import { basename } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { run } from '../bundlers/harness/driver.ts';
import { createFixture, createProject } from '../bundlers/harness/project.ts';
import { defining } from '../bundlers/harness/sources.ts';
import { placeOf, traceIn } from '../bundlers/harness/trace.ts';
import { PATIENCE } from '../bundlers/harness/watcher.ts';
import { EXPECTED } from '../bundlers/suites/fixture.ts';
import { configFor, eventually, serve, VITES } from './support.ts';

async function get(url, path, headers = {}) {
  const response = await fetch(url + encodeURI(path.slice(1)), { headers });
  const body = await response.text();
  const map = /sourceMappingURL=data:application\/json;base64,([\w+/=]+)/.exec(body)?.[1];
  return { status: response.status, body, map: map && Buffer.from(map, 'base64').toString() };
}

describe.each(VITES)('%s', (_, vite) => {
  it('serves the text of an excluded file to a ?raw import', async () => {
    const project = createProject({ 'src/sample.ts.m4': 'incr(1)' });
    const { url } = await serve(vite, project, { options: { exclude: 'src/sample.*' } });
    for (const path of ['/src/sample.ts.m4', `/@fs${project.path('src/sample.ts.m4')}`]) {
      const { body } = await get(url, `${path}?import&raw`, { 'sec-fetch-dest': 'script' });
      expect(body).toContain('export default "incr(1)"');
    }
  });

  // A save empties the file first, and a watcher may look just then.
  it.each([
    ['before', 'config', 1],
    ['after', 'configResolved', 2],
  ])('restarts for a config that is saved again %s the next server reads it', async (_when, hook, restarts) => {
    const config = (folder) => `export default { directives: '${folder}/**' };`;
    const project = createProject({ 'm4.config.js': config('a'), 'b/b.js': '// m4_if(false)\nleak();\n// m4_endif' });
    const counts = { config: 0, configResolved: 0, listening: 0, closed: 0, updates: 0 };
    async function update() {
      await vi.waitUntil(() => counts.updates > 0, PATIENCE);
      counts.updates = 0;
    }
    async function count(name) {
      if (++counts[name] !== 2 || name !== hook) return;
      await update();
      project.write({ 'm4.config.js': config('b') });
      await update();
    }
    const saver = {
      name: 'saver',
      enforce: 'post',
      config: () => count('config'),
      configResolved: () => count('configResolved'),
      configureServer: ({ httpServer }) => void httpServer.on('listening', () => counts.listening++),
      // The next server notices the save while the first is still closing.
      async closeBundle() {
        if (counts.closed++ === 0 && restarts > 1) await update();
      },
      handleHotUpdate() {
        counts.updates++;
      },
    };
    const { server } = await serve(vite, project, { plugins: [saver] });
    project.write({ 'm4.config.js': '' });
    await eventually(() => counts.listening).toBeGreaterThan(restarts);
    expect((await server.transformRequest('/b/b.js')).code).not.toContain('leak');
    expect(counts).toMatchObject({ config: 1 + restarts, listening: 1 + restarts });
  });

  describe('a .env file, for which Vite restarts each time that it is told', () => {
    async function start() {
      const project = createProject({
        'm4.config.js': 'export default ({ env }) => ({ defines: { VALUE: env.M4_TEST_SAVED } });',
        '.env': 'M4_TEST_SAVED=first',
        'a.js.m4': "export default 'VALUE sinclude(`b.m4')';",
      });
      const { server } = await serve(vite, project);
      await server.transformRequest('/a.js.m4');
      // From here on only our poller tells of changes.
      await server.watcher.close();
      const told: string[] = [];
      server.watcher.on('change', (path) => told.push(basename(path)));
      return { project, server, told };
    }

    it("is left to Vite's own watcher first, and told of if that misses it", async () => {
      const { project, told } = await start();
      project.write({ 'b.m4': '', '.env': 'M4_TEST_SAVED=second' });
      await eventually(() => told).toEqual(['b.m4', '.env']);
    });

    it('is not told of again once Vite has heard', async () => {
      const { project, server, told } = await start();
      await server.environments.client.pluginContainer.watchChange(project.path('.env'), { event: 'update' });
      project.write({ '.env': 'M4_TEST_SAVED=second', '.env.local': '' });
      await eventually(() => told).toContain('.env.local');
      expect(told).toEqual(['.env.local']);
    });
  });

  describe('server.fs', () => {
    const NAMES = ['a.js.m4', 'a.m4.js', 'a.css.m4', 'a.html.m4'];
    const QUERIES = [
      '',
      '?import',
      '?import&raw',
      '?import&inline',
      '?import&url',
      '?direct',
      '?worker_file&type=module',
      '?raw??',
    ];
    const HEADERS = [{ 'sec-fetch-dest': 'script' }, { accept: 'text/css' }, { accept: 'text/html' }];
    const contentOf = (name) => (name.includes('css') ? '.hidden-word { top: 0 }' : '"hidden-word"');

    /** The URLs of a folder's files, by every form, that give their content away or make the server expand them. */
    async function revealing(folder, server) {
      let expansions = 0;
      const project = createProject(
        Object.fromEntries(NAMES.map((name) => [`${folder}/${name}`, `COUNT()${contentOf(name)}`])),
      );
      const { url } = await serve(vite, project, { server, options: { defines: { COUNT: () => (expansions++, '') } } });
      const found: string[] = [];
      for (const name of NAMES) {
        const extension = name.replace('.m4', '').slice(1);
        for (const form of name.endsWith('.m4') ? [name, name + extension, `a${extension}`] : [name]) {
          const path = project.path(`${folder}/${form}`);
          for (const address of [
            `/@fs${path}`,
            `/@id/${path}`,
            folder.startsWith('..') ? path : `/${folder}/${form}`,
          ]) {
            const requests = [...QUERIES.map((query) => [query, {}]), ...HEADERS.map((headers) => ['', headers])];
            await Promise.all(
              requests.map(async ([query, headers]: any) => {
                if ((await get(url, address + query, headers)).body.includes('hidden-word'))
                  found.push(address + query);
              }),
            );
          }
        }
      }
      return { found, expansions, status: (await get(url, `/@fs${project.path(`${folder}/a.js.m4`)}?import`)).status };
    }

    it('serves nothing outside `allow`', async () => {
      expect(await revealing('../outside', {})).toEqual({ found: [], expansions: 0, status: 403 });
    });

    it('serves nothing that `deny` names', async () => {
      const fs = { deny: ['**/private/*.m4', '*.m4.js'] };
      expect(await revealing('private', { fs })).toEqual({ found: [], expansions: 0, status: 403 });
    });

    it('serves a file outside `allow` once a served module imports it', async () => {
      const project = createProject({
        'main.js': `import '../far/a.ts.m4';`,
        '../far/a.ts.m4': 'console.log(incr(41));',
      });
      const { url } = await serve(vite, project);
      const [, path] = /import "(.*?)"/.exec((await get(url, '/main.js')).body)!;
      expect((await get(url, decodeURI(path))).body).toContain('console.log(42)');
    });

    it('keeps the text of a denied include out of the source map', async () => {
      const project = createProject({
        'a.ts.m4': 'include(`.env.m4\')export default "SHOWN" as string;',
        '.env.m4': `dnl hidden-word\n${defining('SHOWN', 'public')}`,
      });
      const { body, map } = await get((await serve(vite, project)).url, '/a.ts.m4.ts');
      expect(body).toContain('"public"');
      expect(map).toContain('SHOWN');
      expect(map).not.toContain('hidden-word');
    });

    it('keeps it out too where a link to the file or to its folder leads there', async () => {
      const project = createProject({
        'a.ts.m4': 'include(`link.m4\')include(`linked/two.m4\')export default "ONE TWO" as string;',
        'private/one.m4': `dnl hidden-word\n${defining('ONE', 'first')}`,
        'private/two.m4': `dnl hidden-word\n${defining('TWO', 'second')}`,
      });
      project.link('link.m4', 'private/one.m4');
      project.link('linked', 'private');
      const { url } = await serve(vite, project, { server: { fs: { deny: ['**/private/**'] } } });
      const { body, map } = await get(url, '/a.ts.m4.ts');
      expect(body).toContain('"first second"');
      expect(map).toContain('link.m4');
      expect(map).not.toContain('hidden-word');
    });
  });

  const mapSettings: any[] = [{ css: { devSourcemap: true } }];
  const dev = { sourcemap: { css: true } };
  if (parseInt(vite.version) >= 8) mapSettings.push({ dev }, { environments: { client: { dev } } });

  it.each(mapSettings)('maps what it serves to the includes, with %j', async (settings) => {
    const project = createFixture();
    project.write({ 'src/outer.css': `@import './styles/traced.css.m4';` });
    const { url } = await serve(vite, project, settings);
    for (const [path, token, file] of [
      ['/src/traced.ts.m4.ts', /.included-token/, 'src/parts/traced-part.m4'],
      ['/src/traced.ts.m4.ts', /.argument-token/, 'src/traced.ts.m4'],
      ['/src/styles/traced.css.m4.css?direct', /\.included-rule/, 'src/styles/rules.m4'],
      ['/src/styles/traced.css.m4.css?direct', /\.own-rule/, 'src/styles/traced.css.m4'],
      ['/src/outer.css?direct', /\.included-rule/, 'src/styles/rules.m4'],
    ]) {
      const { body, map } = await get(url, path);
      expect(traceIn(body, map, token), `${path}`).toEqual(placeOf(project, file, token));
    }
  });

  describe('SSR', () => {
    it('builds the fixture', async () => {
      const project = createFixture();
      const options = { defines: { MODE: 'inline', PORT: 8080 } };
      await vite.build(configFor(project, { options, logLevel: 'warn', build: { ssr: 'src/main.js' } }).config);
      expect(await run({ errors: [], js: project.path('dist/main.js') })).toEqual(EXPECTED);
    });

    it('maps what it runs to the includes', async () => {
      const project = createFixture();
      const { server } = await serve(vite, project);
      const { code, map } = await server.environments.ssr.transformRequest('/src/traced.ts.m4');
      expect(traceIn(code, map, /new Error/)).toEqual(placeOf(project, 'src/parts/traced-part.m4', /new Error/));
    });

    it.each([true, false])('follows an include, and expands nothing else again, with hmr: %s', async (hmr) => {
      const seen: string[] = [];
      const project = createProject({
        'main.js': `export { default as a } from './a.ts.m4'; export { default as b } from './b.js.m4';`,
        'a.ts.m4': 'SEEN(a)include(`lib.m4\')export default "VALUE" as string;',
        'b.js.m4': 'SEEN(b)export default 1;',
        'lib.m4': '`broken',
      });
      const options = { defines: { SEEN: (name) => (seen.push(name), '') } };
      const { server } = await serve(vite, project, { options, server: { hmr } });
      const load = () =>
        server.ssrLoadModule('/main.js').then(
          ({ a }) => a,
          (error) => error,
        );
      expect(await load()).toMatchObject({ id: project.path('lib.m4'), loc: { line: 1, column: 0 } });
      for (const text of ['mended', 'edited again']) {
        project.write({ 'lib.m4': defining('VALUE', text) });
        await eventually(load).toBe(text);
      }
      expect(seen.filter((name) => name === 'b')).toHaveLength(1);
    });
  });
});
