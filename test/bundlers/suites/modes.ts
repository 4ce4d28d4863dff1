import { expect, it } from 'vitest';
import { run } from '../harness/driver.ts';
import { createProject } from '../harness/project.ts';
import { printing, printingDefault } from '../harness/sources.ts';
import { startWatcher } from '../harness/watcher.ts';

const MODES = `export const modes = ['chrome', 'firefox'];`;

/** What a tool's own mode, side and `dev` are differs, so each tool's own tests cover that. */
export function testModes(driver, has) {
  it('gives each build its mode, side and .env files, and nothing of the build before it', async () => {
    const project = createProject({
      'm4.config.js': `${MODES}
        export default async ({ mode, env, ssr, dev }) => ({
          defines: {
            BUILD: { mode, ssr, dev },
            VARIABLES: [env.M4_TEST_BASE, env.M4_TEST_LOCAL, env.M4_TEST_MODE, env.M4_TEST_URL],
            PROCESS_WINS: env.PATH !== 'file',
          },
        });`,
      '.env': 'M4_TEST_BASE=base\nM4_TEST_LOCAL=base\nM4_TEST_MODE=base\n',
      '.env.local': 'M4_TEST_LOCAL=local\n',
      '.env.chrome': 'M4_TEST_MODE=chrome\nM4_TEST_URL="https://${M4_TEST_BASE}/" # a comment\nPATH=file\n',
      '.env.firefox.local': 'M4_TEST_MODE=firefox\nM4_TEST_URL=none\n',
      'src/main.js': printingDefault('./value.js.m4'),
      'src/value.js.m4': 'export default [BUILD, VARIABLES, PROCESS_WINS, "M4_TEST_BASE"];\n',
    });
    project.backdate();
    for (const [build, variables] of [
      [{ mode: 'chrome', ssr: false, dev: false }, ['chrome', 'https://base/']],
      [{ mode: 'firefox', ssr: false, dev: false }, ['firefox', 'none']],
      [{ mode: 'firefox', ssr: true, dev: true }, ['firefox', 'none']],
    ] as const) {
      const outcome = await driver.build(project.job({ options: JSON.stringify(build) }));
      expect(await run(outcome)).toEqual([build, ['base', 'local', ...variables], true, 'M4_TEST_BASE']);
    }
  });

  it('fails on a mode that is not listed, and suggests the nearest', async () => {
    const project = createProject({
      'm4.config.js': `${MODES} export default {};`,
      'src/main.js': printing(`import a from './a.js.m4'; import b from './b.js.m4';`, '[a, b]'),
      'src/a.js.m4': 'export default 1;',
      'src/b.js.m4': 'export default 2;',
    });
    const message = (await driver.build(project.job({ options: `{ mode: 'firefx' }` }))).errors.join('\n');
    expect(message).toMatch(/m4\.config\.js.*"firefx" is not among its modes.*mode: 'firefox'/s);
    if (has('singleConfigError')) expect(message.match(/is not among its modes/g)).toHaveLength(1);
  });

  if (has('directives')) {
    it('fails when no mode was chosen, though no file has .m4 in its name', async () => {
      const project = createProject({
        'm4.config.js': `${MODES} export default ({ mode }) => ({ directives: 'src/**', defines: { BROWSER: mode } });`,
        'src/main.js': printingDefault('./value.js'),
        'src/value.js': `export default [\n// m4_if(BROWSER == 'chrome')\n1,\n// m4_else\n2,\n// m4_endif\n];`,
      });
      const message = (await driver.build(project.job())).errors.join('\n');
      expect(message).toMatch(/m4\.config\.js.*"chrome", "firefox".*M4_MODE=chrome/s);
      if (has('singleConfigError')) expect(message.match(/M4_MODE=chrome/g)).toHaveLength(1);
    });
  }

  if (has('watch')) {
    it('follows .env files as they are edited, added and deleted', async () => {
      const project = createProject({
        'm4.config.js': `${MODES} export default ({ env }) => ({ defines: { VALUE: env.M4_TEST_WATCHED ?? 'unset' } });`,
        '.env': 'M4_TEST_WATCHED=first',
        'src/main.js': printingDefault('./value.js.m4'),
        'src/value.js.m4': 'export default "VALUE";\n',
      });
      const watcher = await startWatcher(driver, project.job({ options: `{ mode: 'firefox' }` }));
      await watcher.prints('first');
      project.write({ '.env': 'M4_TEST_WATCHED=edited' });
      await watcher.prints('edited');
      project.write({ '.env.firefox': 'M4_TEST_WATCHED=added' });
      await watcher.prints('added');
      project.remove('.env.firefox');
      await watcher.prints('edited');
      project.remove('.env');
      await watcher.prints('unset');
    });
  }
}
