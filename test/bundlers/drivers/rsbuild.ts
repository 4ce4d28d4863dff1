import { join } from 'node:path';
import { createLogger, createRsbuild } from '@rsbuild/core';
import { pluginSass } from '@rsbuild/plugin-sass';
import m4 from 'unplugin-m4/rsbuild';
import { optionsOf } from '../harness/driver.ts';
import { LACKS, outcomeOf } from './webpack.ts';

/** A job may add any more `config`. */
async function prepare(job, onOutcome) {
  const logs: string[] = [];
  const customLogger = createLogger({ level: 'silent' });
  customLogger.override({ info: (message) => void logs.push(String(message)) });
  const rsbuild = await createRsbuild({
    cwd: job.root,
    config: {
      mode: 'production',
      customLogger,
      plugins: [m4(await optionsOf(job)), pluginSass()],
      source: { entry: { main: job.entry } },
      resolve: { alias: { '@shared': join(job.root, 'shared') } },
      tools: { swc: { jsc: { transform: { react: { runtime: 'classic' } } } } },
      output: {
        target: 'node',
        module: false,
        emitCss: true,
        minify: false,
        sourceMap: job.sourcemap && { js: 'source-map', css: true },
        distPath: { root: job.outDir, css: '' },
        filename: { js: '[name].cjs', css: '[name].css' },
      },
      ...job.config,
    },
  });
  rsbuild.onAfterEnvironmentCompile(({ stats }) => onOutcome({ ...outcomeOf(job, stats), logs: logs.splice(0) }));
  return rsbuild;
}

export const rsbuildDriver = {
  name: 'Rsbuild',
  lacks: LACKS,
  async build(job) {
    let outcome;
    const rsbuild = await prepare(job, (last) => (outcome = last));
    try {
      await (await rsbuild.build()).close();
    } catch (error) {
      if (!outcome) throw error;
    }
    return outcome;
  },
  async watch(job, onOutcome) {
    const rsbuild = await prepare(job, onOutcome);
    const built = await rsbuild.build({ watch: true });
    return () => built.close();
  },
};
