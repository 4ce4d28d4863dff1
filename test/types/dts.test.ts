import { existsSync } from 'node:fs';
import * as rolldown from 'rolldown';
import * as rollup from 'rollup';
import m4 from 'unplugin-m4/rolldown';
import * as vite from 'vite';
import { afterAll, describe, expect, it, vi } from 'vitest';
import esbuild from '../bundlers/drivers/esbuild.ts';
import farm from '../bundlers/drivers/farm.ts';
import { rollupDriver, rollupLike } from '../bundlers/drivers/rollup.ts';
import { rsbuildDriver } from '../bundlers/drivers/rsbuild.ts';
import { viteDriver } from '../bundlers/drivers/vite.ts';
import { rspackDriver, webpackDriver } from '../bundlers/drivers/webpack.ts';
import { inSubprocess, run } from '../bundlers/harness/driver.ts';
import { createProject, removeProjects } from '../bundlers/harness/project.ts';
import { PATIENCE, startWatcher } from '../bundlers/harness/watcher.ts';
import { bun } from '../support/bun.js';
import { serve } from '../vite/support.ts';

const WATCHERS = [
  viteDriver('Vite', vite),
  rollupDriver('Rollup', rollup),
  rollupLike('Rolldown', { bundle: rolldown.rolldown, watch: rolldown.watch }, ({ root }, options) => ({
    cwd: root,
    plugins: [m4(options)],
  })),
  webpackDriver,
  rspackDriver,
  rsbuildDriver,
  esbuild,
  farm,
];
const BUN = bun ? [inSubprocess(bun, new URL('../bundlers/drivers/bun.ts', import.meta.url), { name: 'Bun' })] : [];
const OPTIONS = '{ dts: true, defines: { PORT: 8080 } }';

const createApp = () =>
  createProject({
    'src/main.js': `import value from './used.js.m4'; console.log(value);`,
    'src/used.js.m4': 'export default PORT;',
    'src/unused.ts.m4': "export const a = include(`lib.m4');",
    'src/lib.m4': '1',
  });

const holds = (project, name, text) =>
  vi.waitFor(() => expect(project.read(`.m4/src/${name}`)).toContain(text), PATIENCE);

async function editUnused(project, count) {
  project.write({ 'src/lib.m4': `PORT + ${count}` });
  await holds(project, 'unused.ts.m4.ts', `a = 8080 + ${count}`);
  project.write({ [`src/added${count}.ts.m4`]: 'export const b = PORT;' });
  await holds(project, `added${count}.ts.m4.ts`, 'b = 8080');
}

describe('the dts option', () => {
  afterAll(removeProjects);

  it.for([...WATCHERS, ...BUN])('writes types in a build with $name', async (driver) => {
    const project = createApp();
    expect(await run(await driver.build(project.job({ options: OPTIONS })))).toBe(8080);
    expect(project.read('.m4/src/used.js.m4.ts')).toContain('export default 8080');
  });

  it.for(WATCHERS)("keeps them fresh under $name's watcher, and causes no build", async (driver) => {
    const project = createApp();
    const job = project.job({ options: OPTIONS });
    project.backdate();
    const watcher = await startWatcher(driver, job);
    await watcher.prints(8080);
    await watcher.ignores((count) => editUnused(project, count));
  });

  it("keeps them fresh in Vite's dev server, which sends no update, until it closes", async () => {
    const [project, stillServed] = [createApp(), createApp()];
    const settings = { options: { dts: true, defines: { PORT: 8080 } } };
    const { server } = await serve(vite, project, settings);
    await serve(vite, stillServed, settings);
    await server.transformRequest('/src/used.js.m4');
    const send = vi.spyOn(server.environments.client.hot, 'send');
    await editUnused(project, 1);
    // An update for those edits would come before the update for this one.
    project.write({ 'src/used.js.m4': 'export default PORT + 1;' });
    const updates = () => send.mock.calls.map((call) => JSON.stringify(call));
    await expect.poll(updates, PATIENCE).toContainEqual(expect.stringContaining('/used.js.m4'));
    expect(updates().filter((update) => !update.includes('/used.js.m4'))).toEqual([]);
    await server.close();
    project.write({ 'src/late.ts.m4': '' });
    await editUnused(stillServed, 1);
    expect(existsSync(project.path('.m4/src/late.ts.m4.ts'))).toBe(false);
  });

  it("writes the client's types from either side, and the server's for a module that only it can expand", async () => {
    const project = createProject({
      'm4.config.js': `export default ({ mode, ssr }) => ({ syntax: 'code', dts: true, defines: { SIDE: mode + ssr, SERVER: ssr } });`,
      'src/main.js': '',
      'src/both.ts.m4': 'SIDE',
      'src/server.ts.m4': 'm4_ifelse(SERVER, true, SIDE, <~m4_error(no)~>)',
    });
    await esbuild.build(project.job({ options: "{ mode: 'x', ssr: true }" }));
    expect(project.read('.m4/src/both.ts.m4.ts')).toContain('xfalse');
    expect(project.read('.m4/src/server.ts.m4.ts')).toContain('xtrue');
  });

  it('is off unless the options or the config file ask for it', async () => {
    const project = createApp();
    await esbuild.build(project.job());
    expect(existsSync(project.path('.m4'))).toBe(false);
    project.write({ 'm4.config.js': 'export default { dts: true };' });
    await esbuild.build(project.job());
    expect(existsSync(project.path('.m4/src/unused.ts.d.m4.ts'))).toBe(true);
  });
});
