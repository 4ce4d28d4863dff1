import { existsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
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

async function editUnused(project) {
  const holds = (name, text) => vi.waitFor(() => expect(project.read(`.m4/src/${name}`)).toContain(text), PATIENCE);
  project.write({ 'src/lib.m4': 'PORT' });
  await holds('unused.ts.m4.ts', 'a = 8080');
  project.write({ 'src/added.ts.m4': 'export const b = PORT;' });
  await holds('added.ts.m4.ts', 'b = 8080');
  // That no build follows can only be seen by waiting.
  await sleep(500);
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
    // Some watchers build again at once, for the folder that their first build made.
    let builds;
    do {
      builds = watcher.outcomes.length;
      await sleep(400);
    } while (watcher.outcomes.length > builds);
    await editUnused(project);
    expect(watcher.outcomes).toHaveLength(builds);
  });

  it("keeps them fresh in Vite's dev server, which sends no update, until it closes", async () => {
    const project = createApp();
    const { server } = await serve(vite, project, { options: { dts: true, defines: { PORT: 8080 } } });
    await server.transformRequest('/src/used.js.m4');
    const send = vi.spyOn(server.environments.client.hot, 'send');
    await editUnused(project);
    expect(send).not.toHaveBeenCalled();
    await server.close();
    project.write({ 'src/late.ts.m4': '' });
    await sleep(500);
    expect(existsSync(project.path('.m4/src/late.ts.m4.ts'))).toBe(false);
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
