// The time from a save to the hot update, in Vite's dev server and a real browser.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import m4ForVite from 'unplugin-m4/vite';
import * as vite from 'vite';
import * as inputs from './inputs.js';
import { inFolder, median, time } from './timing.js';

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
