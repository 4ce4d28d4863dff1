import { encodeUtf8, findInvalidUtf8 } from '../core/text/utf8.ts';

export interface Decoded {
  bytes: Uint8Array;
  /** The same as a string, if that is at hand. */
  text?: string;
  /** Whether UTF-8's byte-order mark has been taken off. */
  hadMark?: boolean;
  /** What is wrong with the encoding, and where in `bytes` it shows. */
  fault?: { offset: number; reason: string };
}

const strict = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
const BOM = '\ufeff';
const SNIFFED_BYTES = 512;

/** Undefined if the bytes are not UTF-8. */
export function tryDecodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return strict.decode(bytes);
  } catch {
    return undefined;
  }
}

/** Turns a file as somebody saved it into UTF-8 without a byte-order mark. What is in no known encoding stays as it is. */
export function decode(raw: string | Uint8Array, encoding: 'auto' | 'bytes'): Decoded {
  if (typeof raw === 'string') {
    const text = encoding === 'auto' && raw.startsWith(BOM) ? raw.slice(1) : raw;
    return { bytes: encodeUtf8(text), text, hadMark: text.length < raw.length };
  }
  if (encoding === 'bytes') return { bytes: raw };
  // The marks of UTF-16 and UTF-32 are not UTF-8, so most files need no closer look.
  const plain = tryDecodeUtf8(raw);
  if (plain !== undefined && !plain.startsWith(BOM) && !plain.includes('\0')) return { bytes: raw, text: plain };
  if (startsWith(raw, 0xff, 0xfe, 0, 0) || startsWith(raw, 0, 0, 0xfe, 0xff)) {
    return { bytes: raw, fault: { offset: 0, reason: 'the file is in UTF-32' } };
  }
  const wide = sniffUtf16(raw);
  if (wide !== undefined) {
    try {
      return decode(new TextDecoder(wide, { fatal: true }).decode(raw), encoding);
    } catch {
      return { bytes: raw, fault: { offset: 0, reason: 'the file begins as UTF-16 but is not valid UTF-16' } };
    }
  }
  const bytes = startsWith(raw, 0xef, 0xbb, 0xbf) ? raw.subarray(3) : raw;
  const hadMark = bytes !== raw;
  if (plain !== undefined) return { bytes, text: hadMark ? plain.slice(BOM.length) : plain, hadMark };
  const offset = findInvalidUtf8(bytes);
  const reason = `byte 0x${bytes[offset].toString(16)} is not UTF-8, so the file may be in a legacy code page such as Windows-1252`;
  return { bytes, hadMark, fault: { offset, reason } };
}

const startsWith = (bytes: Uint8Array, ...start: number[]): boolean => start.every((byte, at) => bytes[at] === byte);

/** Without a byte-order mark, UTF-16 shows as text in which most characters have a zero byte on the same side. */
function sniffUtf16(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, 0xff, 0xfe)) return 'utf-16le';
  if (startsWith(bytes, 0xfe, 0xff)) return 'utf-16be';
  const length = Math.min(bytes.length, SNIFFED_BYTES);
  if (bytes.length < 8 || bytes.length % 2 !== 0 || !bytes.subarray(0, length).includes(0)) return undefined;
  let littleEndian = 0;
  let bigEndian = 0;
  for (let at = 0; at < length; at += 2) {
    if (bytes[at] === 0 && bytes[at + 1] === 0) return undefined;
    if (bytes[at + 1] === 0) littleEndian++;
    if (bytes[at] === 0) bigEndian++;
  }
  if (Math.max(littleEndian, bigEndian) <= length / 4) return undefined;
  return littleEndian > bigEndian ? 'utf-16le' : 'utf-16be';
}
