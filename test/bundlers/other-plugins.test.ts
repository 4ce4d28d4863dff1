// In Vite, Rollup and Rolldown, other plugins resolve and guard an m4 import as they do a plain one, in either order.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { rolldown } from 'rolldown';
import { rollup } from 'rollup';
import m4ForRolldown from 'unplugin-m4/rolldown';
import m4ForRollup from 'unplugin-m4/rollup';
import m4ForVite from 'unplugin-m4/vite';
import * as vite8 from 'vite';
import * as vite7 from 'vite7';
import { afterAll, describe, expect, it } from 'vitest';
import { createProject, removeProjects } from './harness/project.ts';

afterAll(removeProjects);

const evaluate = async (code) => (await import(`data:text/javascript,${encodeURIComponent(code)}`)).default;

const bundling = (bundle) => async (project, plugins) => {
  const built = await bundle({ input: project.path('main.js'), plugins });
  return evaluate((await built.generate({})).output[0].code);
};

const configOf = ({ root }, plugins) => ({ root, plugins, configFile: false, logLevel: 'silent' });

const building = (vite) => async (project, plugins) => {
  const build = { write: false, lib: { entry: 'main.js', formats: ['es'] } };
  const [{ output }] = await vite.build({ ...configOf(project, plugins), build });
  return evaluate(output[0].code);
};

const serving = (vite) => async (project, plugins) => {
  const config = { ...configOf(project, plugins), server: { middlewareMode: true, ws: false, watch: null } };
  const server = await vite.createServer(config);
  try {
    return (await server.ssrLoadModule('/main.js')).default;
  } finally {
    await server.close();
  }
};

describe.each<any>([
  ['Rollup', m4ForRollup, bundling(rollup)],
  ['Rolldown', m4ForRolldown, bundling(rolldown)],
  ['a Vite 8 build', m4ForVite, building(vite8)],
  ['a Vite 7 build', m4ForVite, building(vite7)],
  ['the Vite 8 server', m4ForVite, serving(vite8)],
  ['the Vite 7 server', m4ForVite, serving(vite7)],
])('in %s', (_, m4, run) => {
  describe.each(['before', 'after'])('a plugin %s ours', (order) => {
    function valueWith(hooks, name) {
      const project = createProject({
        'main.js': `export { default } from './${name}';`,
        [name]: 'export default incr(1);',
        'other.js.m4': 'export default incr(41);',
      });
      const plugins = [{ name: 'other', enforce: 'pre', ...hooks(project) }, m4({ root: project.root })];
      return run(project, order === 'before' ? plugins : plugins.toReversed());
    }

    it('redirects an import', async () => {
      const hooks = ({ path }) => ({ resolveId: (source) => (source === './a.js.m4' ? path('other.js.m4') : null) });
      expect(await valueWith(hooks, 'a.js.m4')).toBe(42);
    });

    it.each(['key.server.js.m4', 'key.server.m4.js'])('refuses %s by where the import leads', async (name) => {
      async function resolveId(this: any, source, importer, options) {
        const resolved = await this.resolve(source, importer, options);
        if (resolved?.id.endsWith('.server.js')) throw new Error(`refused in ${basename(importer)}`);
      }
      await expect(valueWith(() => ({ resolveId }), name)).rejects.toThrow('refused in main.js');
    });

    it.each([
      ['server/key.js.m4', 'pre'],
      ['server/key.m4.js', 'pre'],
      ['server/key.js.m4?raw', 'pre'],
      ['server/key.js.m4', undefined],
      ['server/key.js.m4', 'post'],
    ])('refuses %s as it is loaded, with enforce: %s', async (name, enforce) => {
      const hooks = ({ write }) => {
        write({ 'server/key.js.m4': 'export default 1;' });
        return {
          enforce,
          load(id) {
            if (id.includes('/server/')) throw new Error('refused');
          },
        };
      };
      await expect(valueWith(hooks, name)).rejects.toThrow('refused');
    });

    it('may not read an m4 file from the disk in silence', async () => {
      const load = (id) => (id.endsWith('.m4.js') ? readFileSync(id, 'utf8') : null);
      await expect(valueWith(() => ({ load }), 'a.m4.js')).rejects.toThrow(/Another plugin loaded .*a\.m4\.js itself/);
    });
  });
});
