import { lastAtOrBefore } from './binary-search.ts';
import { EACH_BYTE, NEWLINE, nonZeroBytes, toBinary } from './bytes.ts';
import { NO_ORIGIN } from './origins.ts';
import { newInts } from './pool.ts';
import { decodeUtf8 } from './utf8.ts';

/** A search for a line first tries this many after the one that was last found. */
const NEARBY = 7;

/** The text of a file, or of one piece of a file that is read as a stream. It never changes. */
export class Source {
  protected decoded: string | undefined = undefined;
  private binaryText: string | undefined = undefined;
  private lineStarts: Int32Array | undefined = undefined;
  /** The index of the line last asked for. */
  private lastLine = 0;

  constructor(
    /** The name that the file was opened by, as a binary string. */
    readonly name: string,
    readonly bytes: Uint8Array,
    /** The position of the first byte, where origins are tracked. */
    readonly base = 0,
    private readonly firstLine = 1,
  ) {}

  get text(): string {
    return (this.decoded ??= decodeUtf8(this.bytes));
  }

  /** The bytes as a binary string. ASCII is its own, and that is usually at hand. */
  get binary(): string {
    const { bytes, text } = this;
    return (this.binaryText ??= text.length === bytes.length && !text.includes('\ufffd') ? text : toBinary(bytes));
  }

  /** The line, from 1, that holds the byte at `offset`. */
  lineAt(offset: number): number {
    const starts = (this.lineStarts ??= findLineStarts(this.bytes));
    let low = this.lastLine;
    let high = starts.length - 1;
    // Most questions are about the line last asked for, or one of the next few.
    if (starts[low] > offset) low = 0;
    else if (low + NEARBY < high && starts[low + NEARBY] > offset) high = low + NEARBY;
    if (low < high && starts[low + 1] > offset) high = low;
    return this.firstLine + (this.lastLine = lastAtOrBefore(starts, 1, low, high, offset));
  }

  /** As `lineAt`, but quicker for a text that is asked only once, since it notes nothing. */
  countLinesTo(offset: number): number {
    if (this.lineStarts !== undefined) return this.lineAt(offset);
    const { bytes } = this;
    const view = new DataView(bytes.buffer, bytes.byteOffset, offset);
    let line = this.firstLine;
    let at = 0;
    for (; at + 4 <= offset; at += 4) {
      line += 4 - (Math.imul(nonZeroBytes(view.getInt32(at, true) ^ (NEWLINE * EACH_BYTE)), EACH_BYTE) >> 24);
    }
    for (; at < offset; at++) if (bytes[at] === NEWLINE) line++;
    return line;
  }

  /** The offset at which a line begins, if there is such a line. */
  lineStart(line: number): number | undefined {
    return (this.lineStarts ??= findLineStarts(this.bytes))[line - this.firstLine];
  }
}

/** A guess at the bytes in a line, on the low side. */
const USUAL_LINE = 24;

/** The search is left to `indexOf`, which is quick before V8 has optimised anything. */
function findLineStarts(bytes: Uint8Array): Int32Array {
  let starts = newInts(Math.ceil(bytes.length / USUAL_LINE) + 1);
  let count = 1;
  for (let at = bytes.indexOf(NEWLINE); at >= 0; at = bytes.indexOf(NEWLINE, at + 1)) {
    if (count === starts.length) {
      const larger = newInts(2 * starts.length);
      larger.set(starts);
      starts = larger;
    }
    starts[count++] = at + 1;
  }
  return starts.subarray(0, count);
}

/** A chain of sites is cut when it is this long, since a loop would otherwise keep every round of itself alive. */
const LONGEST_CHAIN = 48;
const OUTERMOST_KEPT = 6;
const INNERMOST_KEPT = 6;

/**
 * Where something was read, and what led there. `source` and `offset` are the place that m4 itself reports: for text from
 * an expansion, the call in a file that began it. Where origins are tracked a call has a site of its own, whose
 * `origin` is where its name was written. Otherwise all that comes of one call in a file shares that call's site.
 */
export class Site {
  readonly parent: Site | undefined;
  private readonly depth: number;

  constructor(
    readonly source: Source,
    readonly offset: number,
    readonly origin: number,
    /** The macro called here, as a binary string, or nothing for a site that is no call. */
    readonly macro: string,
    /** Whether the text was read straight from `source`, so that `parent` is what included it. */
    readonly inFile: boolean,
    parent?: Site,
  ) {
    this.parent = parent === undefined || parent.depth < LONGEST_CHAIN ? parent : parent.shortened();
    this.depth = this.parent === undefined ? 0 : this.parent.depth + 1;
  }

  static at(source: Source, offset: number, includedBy?: Site): Site {
    return new Site(source, offset, NO_ORIGIN, '', true, includedBy);
  }

  get line(): number {
    return this.source.lineAt(this.offset);
  }

  /** A copy whose chain has lost its middle. */
  private shortened(kept = INNERMOST_KEPT): Site {
    let parent = this.parent!;
    if (kept > 1) parent = parent.shortened(kept - 1);
    else while (parent.depth >= OUTERMOST_KEPT) parent = parent.parent!;
    return new Site(this.source, this.offset, this.origin, this.macro, this.inFile, parent);
  }
}
