// A character's code is its byte, or in UTF-8 its code point. There, an invalid byte is INVALID_BYTE plus the byte.
import { isContinuation } from '../core/text/utf8.ts';

const INVALID_BYTE = 0x110000;
export const NEWLINE = 0x0a;
export const FIRST_NON_ASCII = 0x80;

/** The number of bytes that a character takes in UTF-8. */
export function widthOf(code: number): number {
  if (code < FIRST_NON_ASCII || code >= INVALID_BYTE) return 1;
  return code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
}

/** The UTF-8 character that begins at `at`. It checks as it decodes: a pass for each slows a search by a tenth. */
export function decodeAt(bytes: Uint8Array, at: number, end: number): number {
  const lead = bytes[at];
  if (lead < FIRST_NON_ASCII) return lead;
  const width = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  if (lead < 0xc2 || lead > 0xf4 || at + width > end) return INVALID_BYTE + lead;
  let code = lead & (0x7f >> width);
  for (let i = at + 1; i < at + width; i++) {
    if (!isContinuation(bytes[i])) return INVALID_BYTE + lead;
    code = (code << 6) | (bytes[i] & 0x3f);
  }
  const isSurrogate = code >= 0xd800 && code <= 0xdfff;
  return widthOf(code) === width && !isSurrogate ? code : INVALID_BYTE + lead;
}

/** The UTF-8 character that ends at `at`. */
export function decodeBefore(bytes: Uint8Array, start: number, at: number): number {
  const last = bytes[at - 1];
  if (last < FIRST_NON_ASCII) return last;
  const lead = leadOf(bytes, start, at - 1);
  const code = decodeAt(bytes, lead, at);
  return lead + widthOf(code) === at ? code : INVALID_BYTE + last;
}

/** The first boundary between UTF-8 characters at or after `at`. */
export function boundaryFrom(bytes: Uint8Array, start: number, end: number, at: number): number {
  if (at >= end || !isContinuation(bytes[at])) return at;
  const lead = leadOf(bytes, start, at);
  return Math.max(at, lead + widthOf(decodeAt(bytes, lead, end)));
}

function leadOf(bytes: Uint8Array, start: number, at: number): number {
  let lead = at;
  while (lead > start && at - lead < 3 && isContinuation(bytes[lead])) lead--;
  return lead;
}

/** A POSIX class: its members in the C locale, and those that Unicode adds. */
export class NamedClass {
  readonly #ascii: RegExp;
  #asciiMembers: boolean[] | undefined;
  readonly #beyond: string | undefined;
  #compiled: RegExp | undefined;

  /** `beyond` is RegExp source, because Unicode properties are slow to load and most runs never need them. */
  constructor(ascii: RegExp, beyond?: string) {
    this.#ascii = ascii;
    this.#beyond = beyond;
  }

  has(code: number, unicode: boolean): boolean {
    if (code < FIRST_NON_ASCII) {
      this.#asciiMembers ??= Array.from({ length: FIRST_NON_ASCII }, (_, i) =>
        this.#ascii.test(String.fromCharCode(i)),
      );
      return this.#asciiMembers[code];
    }
    if (!unicode || code >= INVALID_BYTE || !this.#beyond) return false;
    return (this.#compiled ??= new RegExp(this.#beyond, 'u')).test(String.fromCodePoint(code));
  }
}

export const WORD_CLASS = new NamedClass(/\w/, '[\\p{Alphabetic}\\p{M}\\p{Nd}]');
export const SPACE_CLASS = new NamedClass(/\s/, '\\p{White_Space}');

export const NAMED_CLASSES = new Map([
  ['alnum', new NamedClass(/[A-Za-z\d]/, '[\\p{Alphabetic}\\p{Nd}]')],
  ['alpha', new NamedClass(/[A-Za-z]/, '\\p{Alphabetic}')],
  ['blank', new NamedClass(/[ \t]/, '\\p{Zs}')],
  ['cntrl', new NamedClass(/[^ -~]/, '\\p{Cc}')],
  ['digit', new NamedClass(/\d/)],
  ['graph', new NamedClass(/[!-~]/, '[^\\p{White_Space}\\p{Cc}\\p{Cn}]')],
  ['lower', new NamedClass(/[a-z]/, '\\p{Lowercase}')],
  ['print', new NamedClass(/[ -~]/, '[^\\p{Zl}\\p{Zp}\\p{Cc}\\p{Cn}]')],
  ['punct', new NamedClass(/[!-/:-@[-`{-~]/, '[\\p{P}\\p{S}]')],
  ['space', SPACE_CLASS],
  ['upper', new NamedClass(/[A-Z]/, '\\p{Uppercase}')],
  ['xdigit', new NamedClass(/[\dA-Fa-f]/)],
]);

export interface CharacterSet {
  readonly negated: boolean;
  /** Pairs of first and last code, in order and apart. */
  readonly ranges: readonly number[];
  readonly classes: readonly NamedClass[];
}

export function setHas({ negated, ranges, classes }: CharacterSet, code: number, unicode: boolean): boolean {
  for (let low = 0, high = ranges.length >> 1; low < high;) {
    const middle = (low + high) >> 1;
    if (code < ranges[2 * middle]) high = middle;
    else if (code > ranges[2 * middle + 1]) low = middle + 1;
    else return !negated;
  }
  for (const named of classes) if (named.has(code, unicode)) return !negated;
  return negated;
}
