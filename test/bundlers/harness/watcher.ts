import { expect, onTestFinished, vi } from 'vitest';
import { run } from './driver.ts';

export const PATIENCE = { timeout: 30_000, interval: 25 };

/** Starts a driver's watcher for the rest of the test. */
export async function startWatcher(driver, job) {
  const outcomes: any[] = [];
  const stop = await driver.watch(job, (outcome) => outcomes.push(outcome));
  onTestFinished(() => stop());

  /** Waits until the latest build passes a check, and gives that build. */
  async function until(check) {
    let failed;
    let reason = new Error('Nothing has been built');
    return vi.waitFor(async () => {
      const outcome = outcomes.at(-1);
      // Running a bundle is slow, and one that has been seen is worth no second look.
      if (outcome === failed) throw reason;
      try {
        await check(outcome);
        return outcome;
      } catch (error) {
        failed = outcome;
        throw (reason = error as Error);
      }
    }, PATIENCE);
  }

  return {
    outcomes,
    until,
    prints: (value) => until(async (outcome) => expect(await run(outcome)).toEqual(value)),
    fails: (text) => until((outcome) => expect(outcome.errors.join('\n')).toMatch(text)),
  };
}
