import { describe, expect, test } from 'vitest';
import { chromiumPath, useBrowser } from '../harness/browser.ts';
import { useStack } from '../harness/stack.ts';
import { expectRefusal, ifFree, testThemedApp, useFacts } from '../harness/themed.ts';

const stack = useStack('sveltekit');
useFacts(stack, 'src/lib');
const build = 'vite build --mode paid';
const dev = 'vite dev --mode paid --host 127.0.0.1 --port $PORT';

describe.skipIf(!chromiumPath)('SvelteKit', () => {
  testThemedApp(stack, useBrowser(), {
    build,
    start: 'node build',
    dev,
    client: 'build/client',
    server: 'build/server',
    route: 'src/routes/plain/+page.svelte',
  });
});

describe.each([
  ['first', {}],
  ['last', { M4_LAST: '1' }],
])('with our plugin %s', (_, env) => {
  const leak = () =>
    stack.write({
      'src/routes/+page.svelte': "<script>import { key } from '../lib/server/key.ts.m4';</script>{key}",
    });

  test('the build refuses a server-only module in a page', async () => {
    leak();
    const { ok, output } = await stack.attempt(build, { env });
    expect(output).toMatch(/Cannot import .*server\/key\.ts\.m4.* into code that runs in the browser/);
    expect(ok).toBe(false);
  });

  test('the dev server keeps it from the browser', async () => {
    leak();
    const { url } = await stack.serve(dev, { env });
    await fetch(url);
    for (const path of ['key.ts.m4', 'key.ts.m4.ts', 'key.ts.m4?import', 'key.ts.m4?import&raw']) {
      const response = await fetch(`${url}src/lib/server/${path}`);
      expect([path, response.ok]).toEqual([path, false]);
    }
  });
});

test('keeps the body of a remote function on the server', async () => {
  stack.edit('vite.config.js', 'adapter: adapter()', 'adapter: adapter(), experimental: { remoteFunctions: true }');
  stack.write({
    'src/lib/key.remote.ts.m4': `import { query } from '$app/server';
      export const getKey = query(() => 'private-m4_incr(1)');`,
    'src/routes/+page.svelte': "<script>import { getKey } from '../lib/key.remote.ts.m4';</script>{getKey().current}",
  });
  await stack.run(build);
  expect(stack.readAll('build/client')).not.toContain('private-');
  expect(stack.readAll('build/server')).toContain('private-2');
});

test('syncs with no mode', () => stack.run('svelte-kit sync'));

test('refuses files that SvelteKit would pass over, and directives that it would not heed', () =>
  expectRefusal(
    stack,
    build,
    ['src/routes/about/+page.server.ts.m4', 'src/routes/about/+page.svelte.m4', 'src/hooks.server.ts.m4'],
    {
      'src/app.html': [
        `<!-- m4_if(DEBUG) -->\n<!-- m4_endif -->\n${stack.read('src/app.html')}`,
        1,
        'reads its templates',
      ],
      'src/routes/spa/+page.ts': [ifFree('export const ssr = false;'), 2, 'page options ssr and csr'],
      'src/routes/still/+page.ts': [ifFree('const on = true;') + 'export { on as prerender };', 2, 'turns ssr off'],
      'src/routes/late/+page.ts': ['// m4_if(!SERVER)\nexport function load() {}\n// m4_endif', 2, 'load function'],
      'src/env.ts': [`${ifFree('')}import './lib/names.ts';\nexport const variables = {};`, 1, 'without plugins'],
      'src/lib/names.ts': [ifFree(''), 1, 'without plugins'],
    },
  ));
