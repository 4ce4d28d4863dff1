import { setTimeout as sleep } from 'node:timers/promises';

/** A Rollup plugin that stands for a large project: once the modules are loaded it calls `save`, then takes its time. */
export function savingInSlowFirstBuild(save) {
  let isFirst = true;
  return {
    name: 'slow',
    async buildEnd() {
      if (!isFirst) return;
      isFirst = false;
      save();
      await sleep(600);
    },
  };
}
