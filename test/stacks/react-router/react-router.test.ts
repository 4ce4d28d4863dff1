import { describe, expect, test } from 'vitest';
import { chromiumPath, useBrowser } from '../harness/browser.ts';
import { useStack } from '../harness/stack.ts';
import { expectRefusal, testThemedApp } from '../harness/themed.ts';

const stack = useStack('react-router');
const build = 'react-router build';

describe.skipIf(!chromiumPath)('React Router', () => {
  testThemedApp(stack, useBrowser(), {
    build,
    start: 'react-router-serve build/server/index.js',
    dev: 'react-router dev --host 127.0.0.1 --port $PORT',
    client: 'build/client',
  });
});

test.each([
  ['first', {}],
  ['last', { M4_LAST: '1' }],
])('refuses a server-only module in a component, with our plugin %s', async (_, env) => {
  stack.edit('app/routes/_index.tsx', '{loaderData}', '{key}');
  const { ok, output } = await stack.attempt(build, { env });
  expect(output).toContain('Server-only module referenced by client');
  expect(ok).toBe(false);
});

test('refuses a route that the file conventions would pass over', () =>
  expectRefusal(stack, build, ['app/routes/about.tsx.m4', 'app/routes/team/route.tsx.m4']));

test.each(['about.tsx.m4', 'about.m4.tsx'])('refuses %s as a listed route', (name) => {
  stack.write({ 'app/routes.ts': `export default [{ path: 'about', file: '${name}' }];` });
  return expectRefusal(stack, build, [`app/${name}`]);
});
