import { type Budget, CHARACTER_BYTES, COLLECTED_SHIFT } from '../core/text/budget.ts';
import type { Meter } from './error.ts';

/** What an item of an array or an object is taken to cost, with the small string or number that it may be. */
const ITEM_STEPS = 2;
const ITEM_BYTES = 48;

/** A meter whose memory adds up, and is all free again once its work is done. */
export function meterOn(budget: Budget): Meter & { readonly allocated: number } {
  const meter = {
    allocated: 0,
    spend: (steps: number) => budget.spend(steps),
    allocate: (bytes: number) => budget.check((meter.allocated += bytes)),
  };
  return meter;
}

/** A length may be far beyond 32 bits, and so cannot be shifted. */
export const payToRead = (meter: Meter, characters: number): void =>
  meter.spend(Math.floor(characters / 2 ** COLLECTED_SHIFT));

export function payForText(meter: Meter, characters: number): void {
  meter.allocate(characters * CHARACTER_BYTES);
  payToRead(meter, characters);
}

export function payForItems(meter: Meter, count: number): void {
  meter.allocate(count * ITEM_BYTES);
  meter.spend(count * ITEM_STEPS);
}

export function joinTexts(meter: Meter, texts: readonly string[], separator = ''): string {
  payForText(
    meter,
    texts.reduce((sum, text) => sum + text.length + separator.length, 0),
  );
  return texts.join(separator);
}
