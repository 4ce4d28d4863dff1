import { describe, test } from 'vitest';
import { chromiumPath, useBrowser } from '../harness/browser.ts';
import { useStack } from '../harness/stack.ts';
import { expectRefusal, testThemedApp } from '../harness/themed.ts';

const stack = useStack('nuxt');
const build = 'nuxt build';

describe.skipIf(!chromiumPath)('Nuxt', () => {
  testThemedApp(stack, useBrowser(), {
    build,
    start: 'node .output/server/index.mjs',
    dev: 'nuxt dev --host 127.0.0.1 --port $PORT',
    client: '.output/public',
    rendered: ['#secret'],
    islands: ['#island', '#late'],
  });
});

test('refuses pages, layouts and handlers that Nuxt would pass over', () =>
  expectRefusal(stack, build, ['app/pages/about.vue.m4', 'app/layouts/wide.vue.m4', 'server/api/list.get.ts.m4']));
