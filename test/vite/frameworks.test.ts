import { svelte } from '@sveltejs/vite-plugin-svelte';
import vue from '@vitejs/plugin-vue';
import * as vite from 'vite';
import { describe, expect, it, onTestFinished } from 'vitest';
import { createProject } from '../bundlers/harness/project.ts';
import { chromiumPath } from '../support/browser.ts';
import { buildAndPreview, eventually, pageWith, serve, useBrowser } from './support.ts';

const FRAMEWORKS = {
  vue: {
    plugin: vue,
    main: (name) => `import { createApp } from 'vue'; import App from './${name}'; createApp(App).mount('#out');`,
    component: `m4_include(<~theme.m4~>)m4_dnl
<script setup lang="ts">
const word: string = \`WORD\`;
</script>
<template><b>{{ word }} SIZE</b></template>
<style scoped>b { color: #fff; margin-top: SIZE }</style>`,
  },
  svelte: {
    plugin: () => svelte({ configFile: false, prebundleSvelteLibraries: false }),
    main: (name) =>
      `import { mount } from 'svelte'; import App from './${name}'; mount(App, { target: document.querySelector('#out') });`,
    component: `m4_include(<~theme.m4~>)m4_dnl
<script lang="ts">
const word: string = \`WORD\`;
</script>
<b>{word} SIZE</b>
<style>b { color: #fff; margin-top: SIZE }</style>`,
  },
};

const theme = (word, size) => ({ 'src/theme.m4': `m4_define(<~WORD~>, ${word})m4_define(<~SIZE~>, ${size})m4_dnl\n` });

describe.skipIf(!chromiumPath)('components', () => {
  const open = useBrowser();

  describe.each([
    ['App.vue.m4', 'vue'],
    ['App.m4.vue', 'vue'],
    ['App.svelte.m4', 'svelte'],
    ['App.m4.svelte', 'svelte'],
  ])('%s', (name, framework) => {
    const { plugin, main, component } = FRAMEWORKS[framework];

    async function start(launch) {
      const project = createProject({
        'index.html': pageWith('<script type="module" src="/src/main.js"></script>'),
        'src/main.js': main(name),
        [`src/${name}`]: component,
        ...theme('first', '1px'),
      });
      project.install(framework);
      const site = await launch(vite, project, { options: { syntax: 'code' }, plugins: [plugin()] });
      const page = await open(site);
      onTestFinished(page.close);
      const shows = (...both) =>
        eventually(async () => [await page.text(), await page.style('margin-top', 'b')]).toEqual(both);
      return { project, site, page, shows };
    }

    it('builds', async () => {
      const { site, shows } = await start(buildAndPreview);
      onTestFinished(site.close);
      await shows('first 1px', '1px');
    });

    it('hot-updates its script, markup and style', async () => {
      const { project, page, shows } = await start(serve);
      await shows('first 1px', '1px');
      const { loads } = page.state;
      project.write(theme('second', '22px'));
      await shows('second 22px', '22px');
      project.write({
        [`src/${name}`]: component.replace('margin-top: SIZE', 'margin-top: 3px').replace('<b>', '<b>own '),
      });
      await shows('own second 22px', '3px');
      expect(page.state.loads).toBe(loads);
    });
  });
});
