import { spawn } from 'node:child_process';
import { stripVTControlCharacters } from 'node:util';
import { expect, it, onTestFinished } from 'vitest';
import { createProject } from '../bundlers/harness/project.ts';
import { defining } from '../bundlers/harness/sources.ts';
import { eventually } from './support.ts';

it('works under vitest, which runs a test again when an include changes', async () => {
  const project = createProject({
    'vitest.config.js': `import m4 from 'unplugin-m4/vite'; export default { plugins: [m4()] };`,
    'value.test.js': `import { expect, test } from 'vitest'; import value from './value.ts.m4';
      test('value', () => expect(value).toBe('right'));`,
    'value.ts.m4': 'include(`lib.m4\')export default "VALUE" as string;',
    'lib.m4': defining('VALUE', 'right'),
  });
  project.install('vitest', 'unplugin-m4');
  const child = spawn(process.execPath, ['node_modules/vitest/vitest.mjs', '--watch'], {
    cwd: project.root,
    env: { PATH: process.env.PATH },
  });
  onTestFinished(() => void child.kill());
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (output += data));
  const printed = () => stripVTControlCharacters(output);

  await eventually(printed).toContain('Waiting for file changes');
  expect(printed()).toContain('1 passed');
  project.write({ 'lib.m4': defining('VALUE', 'wrong') });
  await eventually(printed).toContain("expected 'wrong' to be 'right'");
});
