import { describe, test } from 'vitest';
import { chromiumPath, useBrowser } from '../harness/browser.ts';
import { useStack } from '../harness/stack.ts';
import { expectRefusal, ifFree, testThemedApp, useFacts } from '../harness/themed.ts';

const stack = useStack('nuxt');
useFacts(stack, 'shared');
const build = 'nuxt build --envName paid';
const page = (code) => `<script setup>\n${code}</script>\n<template><p /></template>`;

describe.skipIf(!chromiumPath)('Nuxt', () => {
  testThemedApp(stack, useBrowser(), {
    build,
    start: 'node .output/server/index.mjs',
    dev: 'nuxt dev --envName paid --host 127.0.0.1 --port $PORT',
    client: '.output/public',
    server: '.output/server',
    route: 'app/pages/plain.vue',
    more: { title: 'kept', 'main #auto': 'kept kept' },
    rendered: ['#secret'],
    islands: ['#island', '#late'],
    // Vite must not restart beside Nuxt.
    neverLogs: /server restarted|uncaughtException/,
  });
});

test('refuses files that Nuxt would pass over, and directives that it would not heed', () =>
  expectRefusal(stack, build, ['app/pages/about.vue.m4', 'app/layouts/wide.vue.m4', 'server/api/list.get.ts.m4'], {
    'app/pages/meta.vue': [page(`definePageMeta({\n${ifFree("alias: '/free',")}});`), 2, 'reads definePageMeta'],
    'app/pages/split.vue': [page(`definePageMeta({});\n${ifFree('if (1) {')}${ifFree('} }')}`), 7, 'whole statements'],
    'app/plugins/late.ts': [
      `export default defineNuxtPlugin({\n${ifFree("enforce: 'post',")}});`,
      3,
      "plugin's settings",
    ],
    'app/utils/hidden.ts': ["/* m4_if(PLAN == 'paid')\nexport const hidden = 1;\nm4_endif */", 2, 'in a comment'],
    'server/assets/mail.html': ['<!-- m4_if(DEBUG) -->\n<!-- m4_endif -->', 1, "server's assets"],
  }));
