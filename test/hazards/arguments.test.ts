// The long mode prints the figures of docs/hazards.md: M4_CASES=100000 npx vitest run hazards/arguments
import { expand } from 'm4-engine';
import { describe, expect, test } from 'vitest';
import { MACROS, outcomeOf, publishedLists } from './argument-lists.ts';

const lists = publishedLists(Number(process.env.M4_CASES ?? 3000), Number(process.env.M4_SEED ?? 1));

function measure(macro, options) {
  const outcomes = { whole: [], needless: [], warned: [], failed: [], silent: [], misled: [] };
  for (const list of lists) outcomes[outcomeOf(expand, list, macro, options)].push(list.join(','));
  const counts = Object.entries(outcomes).map(([name, { length }]) => `${length} ${name}`);
  if (process.env.M4_CASES) console.info(`${expect.getState().currentTestName}: ${counts.join(', ')}`);
  return outcomes;
}

describe.each(Object.entries(MACROS))(
  'published argument lists, in a macro that %s',
  { timeout: 600_000 },
  (_, macro) => {
    test('pass whole with wholeArguments', () => {
      const { whole, needless, silent } = measure(macro, { syntax: 'code', wholeArguments: true });
      expect(silent).toEqual([]);
      expect(whole.length / lists.length).toBeGreaterThanOrEqual(0.999);
      expect(needless.length / lists.length).toBeLessThan(0.002);
    });

    test('never change in silence without it, and pass whole once fixed', () => {
      const { warned, needless, silent, misled } = measure(macro, { syntax: 'code' });
      expect(silent).toEqual([]);
      expect(misled).toEqual([]);
      expect(warned.length / lists.length).toBeGreaterThan(0.02);
      expect(needless.length / lists.length).toBeLessThan(0.002);
    });
  },
);
