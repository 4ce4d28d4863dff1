// Builds of 1,000 m4 modules beside the same project expanded beforehand, and the time from a save to the hot update.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import * as esbuild from 'esbuild';
import { expand } from 'm4-engine';
import { chromium } from 'playwright-core';
import m4ForEsbuild from 'unplugin-m4/esbuild';
import m4ForVite from 'unplugin-m4/vite';
import * as vite from 'vite';
import * as inputs from './inputs.js';
import { assertSame, inFolder, interleave, median, ratio, time } from './timing.js';
import { MODULES } from './workloads.js';

function writeProject(root, expanded, asPrelude) {
  const library = inputs.library();
  mkdirSync(root);
  writeFileSync(join(root, 'library.m4'), library);
  const names = Array.from({ length: MODULES }, (_, number) => {
    const body = inputs.moduleBody(number);
    const name = `module${number}.js${expanded ? '' : '.m4'}`;
    const include = asPrelude ? '' : "include(`library.m4')dnl\n";
    writeFileSync(join(root, name), expanded ? expand(library + body).output : include + body);
    return name;
  });
  const imports = names.map((name, number) => `import * as m${number} from './${name}';\n`).join('');
  writeFileSync(
    join(root, 'main.js'),
    `${imports}globalThis.all = [${names.map((_, number) => `m${number}`).join()}];\n`,
  );
  return root;
}

const BUILDS = {
  async Vite(root, options) {
    const { output } = await vite.build({
      root,
      configFile: false,
      logLevel: 'warn',
      plugins: options ? [m4ForVite(options)] : [],
      build: { chunkSizeWarningLimit: Infinity, rollupOptions: { input: join(root, 'main.js') } },
    });
    return output[0].code;
  },
  async esbuild(root, options) {
    const plugins = options ? [m4ForEsbuild(options)] : [];
    const { outputFiles } = await esbuild.build({
      absWorkingDir: root,
      entryPoints: ['main.js'],
      bundle: true,
      minify: true,
      write: false,
      plugins,
    });
    return outputFiles[0].text;
  },
};

/** What a bundle's modules compute. */
function results(code) {
  const context = {};
  runInNewContext(code, context);
  return JSON.stringify(context.all.map(({ id, step0 }) => [id, step0(1, { limit: 0 })]));
}

export const build = (bundler, library) =>
  inFolder(async (folder) => {
    const asPrelude = library === 'prelude';
    const plain = writeProject(join(folder, 'plain'), true);
    const macros = writeProject(join(folder, 'macros'), false, asPrelude);
    const builds = [
      () => BUILDS[bundler](plain),
      () => BUILDS[bundler](macros, asPrelude ? { prelude: ['library.m4'] } : {}),
    ];
    assertSame(results(await builds[0]()), results(await builds[1]()), bundler);
    const [before, ours] = await interleave(builds, 7, 1);
    return {
      bundler,
      library,
      'expanded beforehand ms': Math.round(median(before)),
      'with m4 ms': Math.round(median(ours)),
      ratio: Number(ratio(ours, before).toFixed(2)),
    };
  });

export const hotUpdate = () =>
  inFolder(async (root) => {
    const save = (value) => writeFileSync(join(root, 'value.m4'), `${inputs.library()}define(\`VALUE', ${value})dnl\n`);
    save(0);
    writeFileSync(join(root, 'index.html'), '<script type="module" src="./main.js.m4"></script>');
    writeFileSync(join(root, 'main.js.m4'), "include(`value.m4')window.report(VALUE);\nimport.meta.hot.accept();\n");
    const server = await vite.createServer({
      root,
      configFile: false,
      logLevel: 'warn',
      plugins: [m4ForVite()],
      server: { port: 0 },
    });
    const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium' });
    try {
      const page = await browser.newPage();
      let listener;
      const reported = (value) => new Promise((resolve) => (listener = (seen) => seen === value && resolve()));
      await page.exposeFunction('report', (value) => listener(value));
      await server.listen();
      await Promise.all([reported(0), page.goto(server.resolvedUrls.local[0])]);
      const times = [];
      for (let value = 1; value <= 21; value++) {
        // Vite's watcher drops a change that comes within 50 ms of the last.
        await new Promise((resolve) => setTimeout(resolve, 300));
        const update = reported(value);
        times.push(
          await time(() => {
            save(value);
            return update;
          }),
        );
      }
      return {
        'save to hot update, median ms': Math.round(median(times)),
        'slowest ms': Math.round(Math.max(...times)),
      };
    } finally {
      await Promise.all([browser.close(), server.close()]);
    }
  });
