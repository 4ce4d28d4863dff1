// Runs in Bun: see ../bun.test.ts.
import m4 from 'unplugin-m4/bun';
import { emptyOutcome, optionsOf } from '../harness/driver.ts';

declare const Bun: any;

export default {
  async build(job) {
    const { success, logs, outputs } = await Bun.build({
      entrypoints: [job.entry],
      outdir: job.outDir,
      target: 'node',
      sourcemap: job.sourcemap ? 'linked' : 'none',
      throw: false,
      plugins: [m4(await optionsOf(job))],
      ...job.config,
    });
    const messages = (...levels) => logs.filter(({ level }) => levels.includes(level)).map(({ message }) => message);
    const output = (ending) => outputs.find(({ path }) => path.endsWith(ending))?.path;
    const outcome = { ...emptyOutcome(), errors: messages('error'), warnings: messages('warn', 'warning') };
    return success ? { ...outcome, js: output('.js'), css: output('.css') } : outcome;
  },
};
