import { existsSync } from 'node:fs';
import { join } from 'node:path';
import m4 from 'unplugin-m4/vite';
import { isAboutSpeed } from '../../support/warnings.ts';
import { emptyOutcome, optionsOf } from '../harness/driver.ts';

/** A Vite logger that writes into whatever `current` gives. */
export function loggerFor(current) {
  const warn = (message) => void current()[isAboutSpeed(message) ? 'logs' : 'warnings'].push(message);
  return {
    info: (message) => void current().logs.push(message),
    warn,
    warnOnce: warn,
    error: (message) => void current().logs.push(message),
    clearScreen() {},
    hasErrorLogged: () => false,
    hasWarned: false,
  };
}

export function viteDriver(name, { build }) {
  async function prepare(job, watch?) {
    const { root, outDir, entry, sourcemap } = job;
    let outcome = emptyOutcome();
    return {
      config: {
        root,
        configFile: false,
        customLogger: loggerFor(() => outcome),
        plugins: [m4(await optionsOf(job))],
        resolve: { alias: { '@shared': join(root, 'shared') } },
        build: {
          outDir,
          sourcemap,
          watch,
          minify: false,
          reportCompressedSize: false,
          lib: { entry, formats: ['es'], fileName: () => 'main.js', cssFileName: 'main' },
        },
      },
      finish: (error?) => {
        const css = join(outDir, 'main.css');
        const files = { js: join(outDir, 'main.js'), css: existsSync(css) ? css : undefined };
        const done = error ? { ...outcome, errors: [error.message] } : { ...outcome, ...files };
        outcome = emptyOutcome();
        return done;
      },
    };
  }
  return {
    name,
    lacks: { cssSourceMaps: 'vite build writes no maps for CSS' },
    async build(job) {
      const { config, finish } = await prepare(job);
      return build(config).then(() => finish(), finish);
    },
    async watch(job, onOutcome) {
      const { config, finish } = await prepare(job, {});
      const watcher = await build(config);
      watcher.on('event', ({ code, error }) => {
        if (code === 'BUNDLE_END' || code === 'ERROR') onOutcome(finish(error));
      });
      return () => watcher.close();
    },
  };
}
