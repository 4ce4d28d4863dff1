// UTF-8 in binary strings.
import { codePointToBinary, isContinuation } from '../core/text/utf8.ts';

/** Where the character at `start` ends. A byte that is out of place counts as a character. */
export function characterEnd(text: string, start: number): number {
  const lead = text.charCodeAt(start);
  const limit = start + (lead < 0xc0 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4);
  let end = start + 1;
  while (end < limit && isContinuation(text.charCodeAt(end))) end++;
  return end;
}

/** Undefined for a surrogate, or a number outside Unicode. */
export function encodeCharacter(code: number): string | undefined {
  if (code < 0 || code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)) return undefined;
  return codePointToBinary(code);
}
