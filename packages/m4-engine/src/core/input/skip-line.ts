import { NEWLINE } from '../text/bytes.ts';
import { CALLBACK, LINE_END } from '../text/marks.ts';
import type { Input } from './input.ts';
import { findEither } from './quotes.ts';

/** Discards input through the next newline. Returns false if the input ended first. */
export function skipLine(input: Input): boolean {
  for (;;) {
    input.pos = findEither(input.block, input.pos, input.limit, NEWLINE, NEWLINE);
    if (input.pos < input.limit) {
      input.pos++;
      return true;
    }
    if (input.reveal()) continue;
    if (input.mark === undefined) return false;
    if (input.mark.kind === CALLBACK) return true;
    const { kind, length } = input.takeMark();
    input.pos += length;
    if (kind === LINE_END) return true;
  }
}
