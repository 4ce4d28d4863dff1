import { Source } from '../core/text/sources.ts';
import { decodeUtf8, isContinuation, textToBinary } from '../core/text/utf8.ts';
import { drawFrame } from '../diagnostics/format.ts';
import type { Place } from '../types.ts';
import type { Decoded } from './encoding.ts';

/** The number of UTF-16 code units in some UTF-8. */
export function countUnits(bytes: Uint8Array, start: number, end: number): number {
  let units = 0;
  for (let at = start; at < end; at++) if (!isContinuation(bytes[at])) units += bytes[at] >= 0xf0 ? 2 : 1;
  return units;
}

/** A code-unit offset is kept for every so many bytes, as a power of two. */
const STRIDE_SHIFT = 6;

/** A source that can give places as JavaScript counts them, in UTF-16 code units. */
export class SourceFile extends Source {
  /** Whether the file begins with a byte-order mark, which `bytes` lack. */
  readonly hadMark: boolean;
  private isAscii: boolean | undefined = undefined;
  private strides: Int32Array | undefined = undefined;

  constructor(
    readonly file: string,
    /** The file's absolute path. `file` is the name that it was found by. */
    readonly path: string,
    { bytes, text, hadMark = false }: Decoded,
    base: number,
  ) {
    super(textToBinary(file), bytes, base);
    this.decoded = text;
    this.hadMark = hadMark;
  }

  holds(position: number): boolean {
    return position >= this.base && position <= this.base + this.bytes.length;
  }

  /** A byte offset as an index into `text`. */
  indexAt(offset: number): number {
    const { bytes } = this;
    if ((this.isAscii ??= this.text.length === bytes.length)) return offset;
    if (this.strides === undefined) {
      const strides = (this.strides = new Int32Array((bytes.length >> STRIDE_SHIFT) + 1));
      for (let i = 1; i < strides.length; i++) {
        strides[i] = strides[i - 1] + countUnits(bytes, (i - 1) << STRIDE_SHIFT, i << STRIDE_SHIFT);
      }
    }
    const stride = offset >> STRIDE_SHIFT;
    return this.strides[stride] + countUnits(bytes, stride << STRIDE_SHIFT, offset);
  }

  placeAt(offset: number): Place {
    const line = this.lineAt(offset);
    return { file: this.file, line, column: this.indexAt(offset) - this.indexAt(this.lineStart(line)!) };
  }

  frameAt({ line, column }: Place): string {
    const lineText = (number: number): string | undefined => {
      const start = this.lineStart(number);
      if (start === undefined || start === this.bytes.length) return undefined;
      return decodeUtf8(this.bytes.subarray(start, this.lineStart(number + 1))).replace(/\r?\n$/, '');
    };
    return drawFrame(lineText, line, column);
  }
}
