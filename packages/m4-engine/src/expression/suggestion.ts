import { suggest } from '../option-rules.ts';
import type { Meter } from './error.ts';

/** No longer word is compared, since a comparison takes the product of two lengths. */
const LONGEST_GUESSED = 64;
const NAME_STEPS = 16;

/** A question that offers the nearest of some names, or else the empty string. */
export function didYouMean(meter: Meter, word: string, names: readonly string[]): string {
  if (word.length > LONGEST_GUESSED) return '';
  const short = names.filter((name) => name.length <= LONGEST_GUESSED);
  meter.spend(short.reduce((steps, name) => steps + NAME_STEPS + name.length * word.length, names.length));
  const nearest = suggest(word, short);
  return nearest === undefined ? '' : `did you mean \`${nearest}'?`;
}
