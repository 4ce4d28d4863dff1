// Directives in Vue and Svelte, whose plugins keep their own parse of a component and read it again from the disk.
import { svelte } from '@sveltejs/vite-plugin-svelte';
import vue from '@vitejs/plugin-vue';
import * as vite from 'vite';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { createProject } from '../bundlers/harness/project.ts';
import { BLOCK_COMMENT, choosing, HTML_COMMENT } from '../bundlers/harness/sources.ts';
import { chromiumPath } from '../support/browser.ts';
import { buildAndPreview, configFor, eventually, pageWith, serve, useBrowser, written } from './support.ts';

const CONFIG = `export default ({ env, ssr }) => ({ directives: 'src/**', defines: { PAID: env.M4_TEST_PAID, SERVER: ssr } });`;
const IS_ON = 'PAID && !SERVER';
const SCRIPT = choosing(IS_ON, `const word: string = 'paid';`, `const word: string = 'free';`);
const MARKUP = choosing(IS_ON, '<i>on</i>', '<i>off</i>', HTML_COMMENT);
const STYLE = `b {\n${choosing(IS_ON, 'margin-top: 1px;', 'margin-top: 2px;', BLOCK_COMMENT)}}`;

const FRAMEWORKS = {
  vue: {
    plugin: vue,
    main: `import { createApp } from 'vue'; import App from './App.vue'; createApp(App).mount('#out');`,
    component: `<script setup lang="ts">\n${SCRIPT}</script>
<template><b>{{ word }}</b>\n${MARKUP}</template>\n<style scoped>\n${STYLE}\n</style>`,
  },
  svelte: {
    plugin: () => svelte({ configFile: false, prebundleSvelteLibraries: false }),
    main: `import { mount } from 'svelte'; import App from './App.svelte'; mount(App, { target: document.querySelector('#out') });`,
    component: `<script lang="ts">\n${SCRIPT}</script>\n<b>{word}</b>\n${MARKUP}<style>\n${STYLE}\n</style>`,
  },
};

function create(framework, files = {}) {
  const { plugin, main, component } = FRAMEWORKS[framework];
  const project = createProject({
    'm4.config.js': CONFIG,
    '.env.own': 'M4_TEST_PAID=true',
    'index.html': pageWith('<script type="module" src="/src/main.js"></script>'),
    'src/main.js': main,
    [`src/App.${framework}`]: component,
    ...files,
  });
  project.install(framework);
  return { project, settings: (rest = {}) => ({ options: { mode: 'own' }, plugins: [plugin()], ...rest }) };
}

describe.skipIf(!chromiumPath).each(Object.keys(FRAMEWORKS))('App.%s', (framework) => {
  const open = useBrowser();
  const name = `src/App.${framework}`;

  async function start(launch) {
    const { project, settings } = create(framework);
    const site = await launch(vite, project, settings());
    const page = await open(site);
    onTestFinished(page.close);
    const seen = async () => [(await page.text())?.replace(/\s/g, ''), await page.style('margin-top', 'b')];
    return { project, site, page, shows: (...both) => eventually(seen).toEqual(both) };
  }

  it('builds', async () => {
    const { site, shows } = await start(buildAndPreview);
    onTestFinished(site.close);
    await shows('paidon', '1px');
  });

  it('hot-updates each block, follows .env, and recovers from an error', async () => {
    const { project, site, page, shows } = await start(serve);
    const edit = (from, to) => project.write({ [name]: project.read(name).replace(from, to) });
    const onServer = async () => (await site.server.environments.ssr.transformRequest(`/${name}`)).code;
    await shows('paidon', '1px');
    const { loads } = page.state;
    expect(await onServer()).not.toContain('paid');
    edit('1px', '3px');
    await shows('paidon', '3px');
    edit('<i>on', '<i>lit');
    await shows('paidlit', '3px');
    edit(`'paid'`, `'bought'`);
    await shows('boughtlit', '3px');
    edit(`'free'`, `'gratis'`);
    await eventually(onServer).toContain('gratis');
    project.write({ '.env.own': 'M4_TEST_PAID=false' });
    await shows('gratisoff', '2px');
    expect(page.state.loads).toBe(loads);

    edit('PAID', 'PAYD');
    await eventually(page.overlay).toMatch(/App\.\w+:2:\d.*PAYD/s);
    edit('PAYD', 'PAID');
    await eventually(page.overlay).toBe('');
    await shows('gratisoff', '2px');
  });
});

describe('Vue', () => {
  it("gives the client its own style after the server's parse", async () => {
    const { project, settings } = create('vue');
    const { client, ssr } = (await serve(vite, project, settings({ server: { preTransformRequests: false } }))).server
      .environments;
    const [style] = /\/src\/App\.vue\?vue&type=style[^"]*/.exec((await client.transformRequest('/src/App.vue')).code)!;
    await ssr.transformRequest('/src/App.vue');
    expect((await client.transformRequest(style)).code.match(/margin-top: \w+/g)).toEqual(['margin-top: 1px']);
  });

  it('takes one branch of a block that a build asks for before its component', async () => {
    const { project, settings } = create('vue', {
      'm4.config.js': `export default { directives: 'src/**', defines: { PAID: true, SERVER: false } };`,
      'src/main.js': `import css from './App.vue?vue&type=style&index=0&inline&lang.css'; console.log(css);`,
    });
    await vite.build(configFor(project, settings({ build: { minify: false } })).config);
    expect(written(project).match(/margin-top: \w+/g)).toEqual(['margin-top: 1px']);
  });

  it("scopes the server's HTML as the client's styles", async () => {
    vi.stubEnv('NODE_ENV', 'production');
    onTestFinished(() => void vi.unstubAllEnvs());
    const { project, settings } = create('vue');
    const scopes: string[] = [];
    for (const ssr of [false, 'src/App.vue']) {
      await vite.build(configFor(project, settings({ build: { ssr } })).config);
      scopes.push(/data-v-[\da-f]{8}/.exec(written(project))![0]);
    }
    expect(scopes[0]).toBe(scopes[1]);
  });

  it('takes props from one branch of an imported type, in one build after another and in dev', async () => {
    const { project, settings } = create('vue', {
      'src/App.vue': `<script setup lang="ts">import type { Props } from './props'; defineProps<Props>();</script>`,
      'src/props.ts': `export interface Props {\n${choosing('PAID', 'prop_paid: string;', 'prop_free: string;')}}`,
    });
    for (const [isPaid, prop] of [
      [true, 'prop_paid'],
      [false, 'prop_free'],
    ]) {
      project.write({ '.env.own': `M4_TEST_PAID=${isPaid}` });
      await vite.build(configFor(project, settings()).config);
      expect(written(project).match(/prop_\w+/g)).toEqual([prop]);
    }
    const { server } = await serve(vite, project, settings());
    const props = async () => (await server.transformRequest('/src/App.vue')).code.match(/prop_\w+/g);
    expect(await props()).toEqual(['prop_free']);
    project.write({ '.env.own': 'M4_TEST_PAID=true' });
    await eventually(props).toEqual(['prop_paid']);
  });
});
