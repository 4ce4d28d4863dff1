// The command and compile() give a module the options that a bundler gives it.
import { execFileSync } from 'node:child_process';
import { afterAll, expect, it } from 'vitest';
import esbuild from '../bundlers/drivers/esbuild.ts';
import { run } from '../bundlers/harness/driver.ts';
import { createMonorepo } from '../bundlers/harness/monorepo.ts';
import { removeProjects } from '../bundlers/harness/project.ts';

afterAll(removeProjects);

const FILES = {
  app: 'src/config.ts.m4',
  sibling: '../ui/config.ts.m4',
  dependency: 'node_modules/dep/config.ts.m4',
  silent: 'node_modules/silent/config.js.m4',
};

it("agrees with a bundler on the app's module, a sibling's and the dependencies'", async () => {
  const project = createMonorepo({
    '../ui/m4.config.ts': `export default { includePaths: 'macros', defines: { THEME: 'dark', STAGE: 'sibling' } };`,
    'show.js': `import { compile } from 'unplugin-m4'; console.log(compile(process.argv[2]).code);`,
  });
  project.install('unplugin-m4');
  const bundled = await run(await esbuild.build(project.job()));
  for (const command of [['show.js'], ['node_modules/unplugin-m4/bin/unplugin-m4.js', 'expand']]) {
    for (const [name, file] of Object.entries(FILES)) {
      const printed = execFileSync(process.execPath, [...command, file], { cwd: project.root, encoding: 'utf8' });
      expect(printed).toContain(`export default "${bundled[name]}"`);
    }
  }
});
