import { join } from 'node:path';
import alias from '@rollup/plugin-alias';
import json from '@rollup/plugin-json';
import esbuild from 'rollup-plugin-esbuild';
import m4 from 'unplugin-m4/rollup';
import { isAboutSpeed } from '../../support/warnings.ts';
import { emptyOutcome, optionsOf } from '../harness/driver.ts';

const NO_CSS = 'it does not bundle CSS';
export const lacks = { css: NO_CSS, cssModules: NO_CSS, cssImport: NO_CSS, sass: NO_CSS };

/** A driver for anything with Rollup's API. `configure` gives the input options that differ. */
export function rollupLike(name, { bundle, watch }, configure) {
  async function prepare(job) {
    const js = join(job.outDir, 'main.js');
    let outcome = emptyOutcome();
    return {
      input: {
        input: job.entry,
        onLog: (level, { message }) =>
          void outcome[level === 'warn' && !isAboutSpeed(message) ? 'warnings' : 'logs'].push(message),
        ...configure(job, await optionsOf(job)),
      },
      output: { dir: job.outDir, entryFileNames: 'main.js', format: 'es', sourcemap: job.sourcemap },
      finish: (error?) => {
        const done = error ? { ...outcome, errors: [error.message] } : { ...outcome, js };
        outcome = emptyOutcome();
        return done;
      },
    };
  }
  return {
    name,
    lacks,
    async build(job) {
      const { input, output, finish } = await prepare(job);
      try {
        const built = await bundle(input);
        await built.write(output);
        await built.close();
        return finish();
      } catch (error) {
        return finish(error);
      }
    },
    async watch(job, onOutcome) {
      const { input, output, finish } = await prepare(job);
      const watcher = watch({ ...input, output });
      watcher.on('event', async ({ code, error, result }) => {
        if (code !== 'BUNDLE_END' && code !== 'ERROR') return;
        onOutcome(finish(error));
        await result?.close();
      });
      return () => watcher.close();
    },
  };
}

export function rollupDriver(name, { rollup, watch }) {
  return rollupLike(name, { bundle: rollup, watch }, ({ root }, options) => ({
    plugins: [
      alias({ entries: { '@shared': join(root, 'shared') } }),
      // Rollup's only root is the working directory, which the tests share.
      m4({ root, ...options }),
      json({ include: /\.json$/ }),
      esbuild({ target: 'es2022' }),
    ],
  }));
}
