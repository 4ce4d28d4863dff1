import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { build, createBundleHandler, NoopLogger, resolveConfig } from '@farmfe/core';
import m4 from 'unplugin-m4/farm';
import { emptyOutcome, optionsOf } from '../harness/driver.ts';

const JSX = [
  createRequire(import.meta.url).resolve('@farmfe/plugin-react'),
  { refresh: false, runtime: 'classic', pragma: 'h' },
];

/** A config, with a logger that fills `log`. */
export async function configOf(job, log, compilation = {}) {
  const add = (list) => (message) => void log[list].push(stripVTControlCharacters(String(message)));
  return {
    root: job.root,
    clearScreen: false,
    logger: Object.assign(new NoopLogger(), { info: add('logs'), warn: add('warnings'), error: add('errors') }),
    plugins: [
      m4(await optionsOf(job)),
      JSX,
      ...(job.plugins ?? []),
      ...(job.entry.endsWith('sass.js') ? [(await import('@farmfe/js-plugin-sass')).default({ legacy: false })] : []),
    ],
    compilation: {
      input: { main: job.entry },
      output: { path: job.outDir, targetEnv: 'node-next', entryFilename: 'main.js', filename: '[resourceName].[ext]' },
      partialBundling: { enforceResources: [{ name: 'main', test: ['.+'] }] },
      resolve: { alias: { '@shared': join(job.root, 'shared') } },
      sourcemap: job.sourcemap,
      minify: false,
      presetEnv: false,
      progress: false,
      lazyCompilation: false,
      ...compilation,
      ...job.config,
    },
  } as any;
}

function take(job, log) {
  const outcome = { errors: log.errors.splice(0), warnings: log.warnings.splice(0), logs: log.logs.splice(0) };
  if (outcome.errors.length > 0) return outcome;
  const css = join(job.outDir, 'main.css');
  return { ...outcome, js: join(job.outDir, 'main.js'), ...(existsSync(css) && { css }) };
}

export default {
  name: 'Farm',
  lacks: {
    sourceMaps: 'its maps have one mapping for each line, also for plain files; ../farm.test.ts traces lines',
    sassImportDirectives: 'its Sass plugin reads a partial from the disk',
  },
  async build(job) {
    const log = emptyOutcome();
    await build(await configOf(job, log));
    return take(job, log);
  },
  async watch(job, onOutcome) {
    const log = emptyOutcome();
    const config = await configOf(job, log, { watch: true });
    const { logger } = config;
    // An update ends with one line in the log, good or bad.
    for (const level of ['info', 'error']) {
      const write = logger[level];
      logger[level] = (message) => {
        write(message);
        if (/^(?:Build completed|Compiler )/.test(message)) onOutcome(take(job, log));
      };
    }
    const resolved = await resolveConfig(config, 'development', logger, false);
    const watcher = (await createBundleHandler(resolved, logger))!;
    // The compiler has its copy. Left as it is, this would clear the terminal after every update.
    resolved.compilation!.output!.targetEnv = 'browser';
    const files = watcher.getInternalWatcher();
    await new Promise((resolve) => files.once('ready', resolve));
    return () => (watcher.close(), files.close());
  },
};
