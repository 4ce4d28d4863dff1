import { FIRST_NON_ASCII, fromBinary, toBinary } from './bytes.ts';

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
const NON_ASCII = /[\u0080-\uffff]/;

export const encodeUtf8 = (text: string): Uint8Array => encoder.encode(text);
export const decodeUtf8 = (bytes: Uint8Array): string => decoder.decode(bytes);

export const textToBinary = (text: string): string => (NON_ASCII.test(text) ? toBinary(encodeUtf8(text)) : text);
export const binaryToText = (text: string): string => (NON_ASCII.test(text) ? decodeUtf8(fromBinary(text)) : text);

export const isContinuation = (byte: number): boolean => (byte & 0xc0) === 0x80;

/** The length in bytes of the character at `at`. A byte that starts no valid character is a character by itself. */
export function characterLength(bytes: Uint8Array, at: number, end: number): number {
  const lead = bytes[at];
  if (lead < 0xc2 || lead > 0xf4) return 1;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  if (at + length > end) return 1;
  // The second byte rules out overlong forms, surrogates and what lies beyond U+10FFFF.
  const second = bytes[at + 1];
  if (second < (lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80)) return 1;
  if (second > (lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf)) return 1;
  for (let i = 2; i < length; i++) if (!isContinuation(bytes[at + i])) return 1;
  return length;
}

/** Stray bytes get the code points of lone surrogates, which no valid character has. */
const STRAY_BYTES = 0xdc00;

export function codePointAt(bytes: Uint8Array, at: number, length: number): number {
  if (length === 1) return bytes[at] < FIRST_NON_ASCII ? bytes[at] : STRAY_BYTES + bytes[at];
  let code = bytes[at] & (0x7f >> length);
  for (let i = 1; i < length; i++) code = (code << 6) | (bytes[at + i] & 0x3f);
  return code;
}

/** The inverse of `codePointAt`, as a binary string. */
export function codePointToBinary(code: number): string {
  const stray = code >= STRAY_BYTES + FIRST_NON_ASCII && code <= STRAY_BYTES + 0xff;
  return stray ? String.fromCharCode(code - STRAY_BYTES) : textToBinary(String.fromCodePoint(code));
}

export function countCharacters(bytes: Uint8Array, start: number, end: number): number {
  let count = 0;
  for (let at = start; at < end; at += characterLength(bytes, at, end)) count++;
  return count;
}

/** The offset `count` characters after `start`, or `end`. */
export function skipCharacters(bytes: Uint8Array, start: number, end: number, count: number): number {
  let at = start;
  for (let i = 0; i < count && at < end; i++) at += characterLength(bytes, at, end);
  return at;
}

/** The offset of the first byte that belongs to no character, or -1. */
export function findInvalidUtf8(bytes: Uint8Array): number {
  for (let at = 0; at < bytes.length;) {
    const length = characterLength(bytes, at, bytes.length);
    if (length === 1 && bytes[at] >= FIRST_NON_ASCII) return at;
    at += length;
  }
  return -1;
}
