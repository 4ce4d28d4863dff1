// Inside the engine all text is bytes. Where a string is handier it is a "binary string": one character for each byte.

export const TAB = 0x09;
export const NEWLINE = 0x0a;
export const CARRIAGE_RETURN = 0x0d;
export const SPACE = 0x20;
export const HASH = 0x23;
export const DOLLAR = 0x24;
export const AMPERSAND = 0x26;
export const OPEN_PAREN = 0x28;
export const CLOSE_PAREN = 0x29;
export const ASTERISK = 0x2a;
export const PLUS = 0x2b;
export const COMMA = 0x2c;
export const MINUS = 0x2d;
export const ZERO = 0x30;
export const AT_SIGN = 0x40;
export const BACKSLASH = 0x5c;
export const UNDERSCORE = 0x5f;
export const FIRST_NON_ASCII = 0x80;

/** A byte times this is a 32-bit word that holds it four times. */
export const EACH_BYTE = 0x01010101;

/** The high bit of each byte, and all the others. */
export const HIGH_BITS: number = 0x80808080 | 0;
const LOW_BITS = 0x7f7f7f7f;

/** A word with 1 in each byte where `word` has anything but 0. */
export const nonZeroBytes = (word: number): number => ((((word & LOW_BITS) + LOW_BITS) | word) >>> 7) & EACH_BYTE;

/** A word that is 0 unless `word` has a zero byte. Its lowest bit that is set is the high bit of the first such byte. */
export const zeroBytes = (word: number): number => (word - EACH_BYTE) & ~word & HIGH_BITS;

/** Which byte of a word, from 0, holds its lowest bit that is set. */
export const firstFlaggedByte = (flags: number): number => (31 - Math.clz32(flags & ~((flags - 1) | 0))) >> 3;

export const isDigit = (byte: number): boolean => byte >= ZERO && byte <= ZERO + 9;
export const isLetter = (byte: number): boolean => (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a;
export const isBlank = (byte: number): boolean => byte === SPACE || byte === NEWLINE || byte === TAB;
export const isSpace = (byte: number): boolean => byte === SPACE || (byte >= TAB && byte <= CARRIAGE_RETURN);

/** Memory with the two views that the engine reads it by. */
export class Block {
  readonly buffer: ArrayBuffer;
  readonly bytes: Uint8Array;
  readonly view: DataView;

  /** `view` reaches `slack` bytes further than `bytes`. */
  constructor(size: number, slack = 0) {
    this.buffer = new ArrayBuffer(size + slack);
    this.bytes = new Uint8Array(this.buffer, 0, size);
    this.view = new DataView(this.buffer);
  }
}

/** Up to this length, a loop beats making the view that a native copy needs. */
const LONGEST_LOOPED_COPY = 128;

/** Copies between two different blocks. */
export function copyBytes(from: Block, start: number, end: number, to: Block, at: number): void {
  const length = end - start;
  if (length < 4) {
    const source = from.bytes;
    const target = to.bytes;
    for (let i = 0; i < length; i++) target[at + i] = source[start + i];
  } else if (length <= LONGEST_LOOPED_COPY) {
    const source = from.view;
    const target = to.view;
    const last = length - 4;
    for (let i = 0; i < last; i += 4) target.setInt32(at + i, source.getInt32(start + i, true), true);
    target.setInt32(at + last, source.getInt32(start + last, true), true);
  } else {
    to.bytes.set(new Uint8Array(from.buffer, start, length), at);
  }
}

export function sameBytes(a: Uint8Array, aStart: number, b: Uint8Array, bStart: number, length: number): boolean {
  for (let i = 0; i < length; i++) if (a[aStart + i] !== b[bStart + i]) return false;
  return true;
}

/** More arguments than this could overflow the stack in `String.fromCharCode`. */
const CHARACTERS_AT_ONCE = 8192;

export function toBinary(bytes: Uint8Array, start = 0, end: number = bytes.length): string {
  let text = '';
  if (end - start <= 12) {
    for (let at = start; at < end; at++) text += String.fromCharCode(bytes[at]);
    return text;
  }
  for (let at = start; at < end; at += CHARACTERS_AT_ONCE) {
    text += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, Math.min(end, at + CHARACTERS_AT_ONCE)));
  }
  return text;
}

export function fromBinary(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}
