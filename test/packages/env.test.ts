import { compile } from 'unplugin-m4';
import { loadEnv } from 'vite';
import { expect, test } from 'vitest';
import { scratchForTest } from '../support/scratch-for-test.js';

test("a config function's env is what Vite reads from the same files", () => {
  const { root, path } = scratchForTest({
    'package.json': '{ "type": "module" }',
    'm4.config.js': `export default ({ env }) =>
      ({ defines: { ALL: Object.fromEntries(Object.entries(env).filter(([name]) => name.startsWith('T_'))) } });`,
    'a.json.m4': 'ALL',
    '.env': [
      '# A comment',
      'export T_EXPORTED = spaced  # and another',
      `T_QUOTED="two\\nlines # kept"`,
      `T_SINGLE='é "inner"'`,
      'T_LONG="first',
      'second"',
      'T_EMPTY=',
      'T_EARLY=${T_LATE}/x',
      'T_LATE=base',
      'T_DEFAULT=${T_UNSET:-fallback}',
      'T_ESCAPED=\\$T_LATE',
      'T_SELF=x$T_SELF',
      'T_PROCESS=$PATH',
    ].join('\r\n'),
    '.env.beta': 'T_LATE=beta\n',
  });
  const env = JSON.parse(compile(path('a.json.m4'), { mode: 'beta' }).code);
  expect(env).toEqual(loadEnv('beta', root, 'T_'));
  expect(env).toMatchObject({ T_EARLY: 'beta/x', T_DEFAULT: 'fallback', T_ESCAPED: '$T_LATE' });
});
