import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { build, context, type BuildOptions } from 'esbuild';
import m4 from 'unplugin-m4/esbuild';
import { emptyOutcome, optionsOf } from '../harness/driver.ts';

const texts = (messages) => messages.map(({ text }) => text);

export async function configOf(job): Promise<BuildOptions> {
  return {
    absWorkingDir: job.root,
    entryPoints: { main: job.entry },
    outdir: job.outDir,
    bundle: true,
    platform: 'node',
    format: 'esm',
    sourcemap: job.sourcemap,
    alias: { '@shared': './shared' },
    logLevel: 'silent',
    plugins: [m4(await optionsOf(job))],
    ...job.config,
  };
}

function outcomeOf({ outDir }, { errors, warnings }) {
  const outcome = { ...emptyOutcome(), errors: texts(errors), warnings: texts(warnings) };
  const css = join(outDir, 'main.css');
  return errors.length > 0 ? outcome : { ...outcome, js: join(outDir, 'main.js'), ...(existsSync(css) && { css }) };
}

export default {
  name: 'esbuild',
  withSvg: { config: { loader: { '.svg': 'dataurl' } } },
  lacks: { sass: "it cannot pass one plugin's output to another" },
  build: async (job) => outcomeOf(job, await build(await configOf(job)).catch((failure) => failure)),
  async watch(job, onOutcome) {
    const config = await configOf(job);
    config.plugins!.push({
      name: 'outcomes',
      setup: (plugin) => plugin.onEnd((end) => void onOutcome(outcomeOf(job, end))),
    });
    const watcher = await context(config);
    await watcher.watch();
    return () => watcher.dispose();
  },
};
