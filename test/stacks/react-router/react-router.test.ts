import { describe, expect, test } from 'vitest';
import { chromiumPath, useBrowser } from '../harness/browser.ts';
import { useStack } from '../harness/stack.ts';
import { expectRefusal, ifFree, testThemedApp, useFacts } from '../harness/themed.ts';

const stack = useStack('react-router');
useFacts(stack, 'app/lib');
const build = 'react-router build --mode paid';

describe.skipIf(!chromiumPath)('React Router', () => {
  testThemedApp(stack, useBrowser(), {
    build,
    start: 'react-router-serve build/server/index.js',
    dev: 'react-router dev --mode paid --host 127.0.0.1 --port $PORT',
    client: 'build/client',
    server: 'build/server',
    route: 'app/routes/plain.tsx',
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

test('generates types with no mode', () => stack.run('react-router typegen'));

test('refuses routes that the conventions would pass over, and directives that would not be heeded', () =>
  expectRefusal(stack, build, ['app/routes/about.tsx.m4', 'app/routes/team/route.tsx.m4'], {
    'app/routes.ts': [ifFree('') + stack.read('app/routes.ts'), 1, 'without plugins'],
    'app/routes/late.tsx': ['// m4_if(!SERVER)\nexport async function clientLoader() {}\n// m4_endif', 2, 'both sides'],
  }));

test.each(['about.tsx.m4', 'about.m4.tsx'])('refuses %s as a listed route', (name) => {
  stack.write({ 'app/routes.ts': `export default [{ path: 'about', file: '${name}' }];` });
  return expectRefusal(stack, build, [`app/${name}`]);
});
