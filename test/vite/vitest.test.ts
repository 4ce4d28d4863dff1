import { spawn } from 'node:child_process';
import { stripVTControlCharacters } from 'node:util';
import { expect, it, onTestFinished } from 'vitest';
import { createProject } from '../bundlers/harness/project.ts';
import { choosing, defining } from '../bundlers/harness/sources.ts';
import { eventually } from './support.ts';

function startVitest(project, ...flags) {
  const child = spawn(process.execPath, ['node_modules/vitest/vitest.mjs', '--watch', ...flags], {
    cwd: project.root,
    env: { PATH: process.env.PATH },
  });
  onTestFinished(() => void child.kill());
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (output += data));
  return { printed: () => stripVTControlCharacters(output), stop: () => child.kill() };
}

it('works under vitest, which runs a test again when an include or .env changes, and caches no mode', async () => {
  const project = createProject({
    'vitest.config.js': `import m4 from 'unplugin-m4/vite';
      export default { plugins: [m4({ mode: process.argv.includes('--silent') ? 'chrome' : undefined })], test: { experimental: { fsModuleCache: true } } };`,
    'm4.config.js': `export const modes = ['chrome', 'firefox'];
      export default ({ mode, env, ssr }) => ({ directives: '*.ts', defines: { BROWSER: mode, PAID: env.VITE_PAID, SERVER: ssr } });`,
    '.env': 'VITE_PAID=true',
    'value.test.js': `import { expect, test } from 'vitest'; import value from './value.ts.m4'; import plain from './plain.ts';
      test('value', () => expect(value + plain).toBe('right-on'));`,
    'value.ts.m4': 'include(`lib.m4\')export default "VALUE" as string;',
    'plain.ts': choosing(`BROWSER == 'firefox' && PAID && SERVER`, `export default '-on';`, `export default '-off';`),
    'lib.m4': defining('VALUE', 'right'),
  });
  project.install('vitest', 'unplugin-m4');

  // Only the plugin's option differs, which Vitest's cache knows nothing of.
  const other = startVitest(project, '--mode', 'firefox', '--silent');
  await eventually(other.printed).toContain("expected 'right-off' to be");
  other.stop();

  const { printed } = startVitest(project, '--mode', 'firefox');
  await eventually(printed).toContain('Waiting for file changes');
  expect(printed()).toContain('1 passed');
  project.write({ 'lib.m4': defining('VALUE', 'wrong') });
  await eventually(printed).toContain("expected 'wrong-on' to be");
  project.write({ '.env': 'VITE_PAID=false' });
  await eventually(printed).toContain("expected 'wrong-off' to be");
});
