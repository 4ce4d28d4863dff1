// All unread text is one contiguous stretch, from `pos` to the end of a block. An expansion is written just in front of
// `pos`, so a token that begins in an expansion and ends in the text after it needs no special case.
//
// Whatever is kept beside the text (segments, runs, marks) is keyed by height: the number of bytes beneath it. Heights
// stay the same when the block is replaced by a larger one.
import type { Block as WrittenBlock } from '../../written/blocks.ts';
import type { Budget } from '../text/budget.ts';
import { Block, COMMA, copyBytes, MINUS, NEWLINE, ZERO } from '../text/bytes.ts';
import type { ListSlice } from '../text/list-slice.ts';
import { CALLBACK, LINE_END, LIST, LITERAL, Mark, MARK_BYTES, marksWithin, newMarks } from '../text/marks.ts';
import { advance, computedAt, NO_ORIGIN, Runs } from '../text/origins.ts';
import { Site, type Source } from '../text/sources.ts';
import type { Tape } from '../text/tape.ts';
import { Bodies } from './bodies.ts';
import type { Delimiters } from './delimiters.ts';
import { EXPANSION, INCLUDE, Segments } from './segments.ts';
import type { TextAround } from './text-around.ts';

const WRITTEN_MARK_STEPS = 48;
/** Reading more of the file keeps this many of the bytes that have been read, so that a directive can see its own line. */
export const KEPT_BEHIND = 16_384;

/** The taken branch of an `m4_if`, whose end has not been read yet. */
export interface OpenBranch {
  /** The text that its block was found in, with the blocks that were found there, and by which delimiters. */
  readonly around: TextAround;
  readonly blocks: ReadonlyMap<number, WrittenBlock>;
  readonly delimiters: Delimiters;
}

export interface Chunk {
  source: Source;
  start: number;
  end: number;
}

/** Gives the next piece of the outermost file, never an empty one. */
export type Feed = () => Chunk | undefined;

export class Input {
  /** Where the next byte to be read lies in the block. */
  pos: number;
  /** Where scanning must stop: at the next mark, or at the end of what has been read. */
  limit: number;
  feed: Feed | undefined = undefined;
  /** The origin of text that the call being expanded computes. */
  computed: number = NO_ORIGIN;
  /** Whether a look ahead has reached the end of the input, so that more text there might have changed its answer. */
  wasTooShort = false;
  readonly segments: Segments;
  /** They are kept only while `m4_if` may be called. */
  bodies: Bodies | undefined = undefined;
  /** The innermost branch that is being read. */
  branch: OpenBranch | undefined = undefined;
  /** How many bytes the feed has given. Reading more of the file raises every height by as much as this. */
  fed = 0;
  private capacity: number;
  private readonly runs: Runs | undefined;
  /** A stack: the mark that the scanner will meet next is the last. */
  private readonly marks: Mark[] = newMarks();

  constructor(
    private readonly budget: Budget,
    tracksOrigins: boolean,
    public block: Block,
  ) {
    this.pos = this.limit = this.capacity = block.bytes.length;
    this.segments = new Segments(budget);
    this.runs = tracksOrigins ? new Runs(budget) : undefined;
  }

  /** The number of unread bytes. */
  get height(): number {
    return this.capacity - this.pos;
  }

  /** Rises by one with each byte that is read, and falls with each that an expansion puts back. Refilling leaves it be. */
  get progress(): number {
    return this.fed - this.height;
  }

  /** Begins an outermost file. */
  open(feed: Feed, keepsBodies: boolean): void {
    this.feed = feed;
    this.bodies = keepsBodies ? new Bodies(this.budget) : undefined;
  }

  // Reading

  /** The mark at `limit`, if that is what stops the scanner. */
  get mark(): Mark | undefined {
    return this.marks.length === 0 ? undefined : this.marks[this.marks.length - 1];
  }

  /** Moves the next `count` bytes, which must lie before `limit`, to a tape. */
  moveTo(tape: Tape, count: number): void {
    if (count === 0) return;
    const start = this.pos;
    const at = tape.extend(count);
    copyBytes(this.block, start, start + count, tape.block, at);
    if (this.runs !== undefined) this.copyOrigins(start, start + count, tape, at);
    this.pos = start + count;
  }

  /** Gives a tape the origins of [start, end), which is not empty and has been copied to `at`. All before `start` must have been read. */
  copyOrigins(start: number, end: number, tape: Tape, at: number): void {
    tape.runs!.copyFromStack(this.runs!, this.capacity - start, end - start, at);
  }

  /** Removes the mark at `pos` and returns it, so that the bytes under it can be read. */
  takeMark(): Mark {
    const mark = this.marks.pop()!;
    this.findLimit();
    return mark;
  }

  /** Passes over the next `count` bytes, which must not end within a mark. */
  skip(count: number): void {
    const { marks } = this;
    this.pos += count;
    while (marks.length > 0 && marks[marks.length - 1].address >= this.height) marks.pop();
    this.findLimit();
  }

  /** Has a function called in place of reading the plain byte `offset` ahead. */
  markCallback(offset: number, callback: () => void): void {
    const { marks } = this;
    const address = this.height - offset - 1;
    const index = marks.findLastIndex((mark) => mark.address < address) + 1;
    marks.splice(index, 0, new Mark(CALLBACK, address, 1, undefined, callback));
    this.budget.fuel -= WRITTEN_MARK_STEPS + marks.length - index;
    this.findLimit();
  }

  /** The plain byte that follows the mark at `pos`, or -1. */
  byteAfterMark(): number {
    const { marks } = this;
    const { address } = marks[marks.length - 1];
    const beneath = marks.length > 1 ? marks[marks.length - 2] : undefined;
    const next = beneath === undefined ? 0 : beneath.address + beneath.length;
    return next === address ? -1 : this.block.bytes[this.capacity - address];
  }

  /** The marks among the next `count` bytes, cut to them, with addresses that count from `pos`. */
  marksAhead(count: number): Mark[] {
    const found: Mark[] = [];
    for (let index = this.marks.length - 1; index >= 0; index--) {
      const { kind, address, length } = this.marks[index];
      const offset = this.height - address - length;
      if (offset >= count) break;
      found.push(new Mark(kind, offset, Math.min(length, count - offset)));
    }
    return found;
  }

  private findLimit(): void {
    const { mark } = this;
    this.limit = mark === undefined ? this.capacity : this.capacity - mark.address - mark.length;
  }

  /** Whether `text` stands `offset` bytes ahead. Reads on, or writes out a list, only while it might. */
  matches(text: Uint8Array, offset = 0): boolean {
    for (let i = 0; i < text.length; i++) {
      if (this.pos + offset + i === this.limit && !this.reveal()) return false;
      if (this.block.bytes[this.pos + offset + i] !== text[i]) return false;
    }
    return true;
  }

  /**
   * Tries to put more plain text at `limit`, by writing out the list that stands there or by reading more of the file.
   * Returns whether it did.
   */
  reveal(): boolean {
    const { mark } = this;
    if (mark?.kind !== LIST) return this.refill();
    const { tape, start, end } = mark.slice!;
    if (this.pos === this.limit) {
      this.segments.dropTo(this.height);
      this.takeMark();
      this.pos++;
      this.runs?.truncate(this.height);
      this.prepend(tape, start, end);
    } else {
      // The text takes the place, and so the origin, of the byte that stood for it.
      const at = this.widen(end - start - 1);
      copyBytes(tape.block, start, end, this.block, at);
      this.takeMark();
      if (tape.marks.length > 0) this.prependMarks(marksWithin(tape.marks, start, end), this.capacity - at);
    }
    return true;
  }

  /** Reads more of the outermost file, if that is what lies at `limit`. */
  refill(): boolean {
    if (this.marks.length > 0 || this.feed === undefined) return false;
    this.segments.dropTo(this.height);
    this.runs?.truncate(this.height);
    const chunk = this.feed();
    if (chunk === undefined) {
      this.feed = undefined;
      return false;
    }
    const { source, start, end } = chunk;
    const kept = Math.min(this.pos, this.fed, KEPT_BEHIND);
    this.pos -= kept;
    const at = this.widen(end - start);
    this.pos += kept;
    this.fed += end - start;
    this.block.bytes.set(source.bytes.subarray(start, end), at);
    this.segments.pushUnder(Site.at(source, end));
    this.runs?.unshift(0, source.base + end);
    return true;
  }

  /** Opens a gap just before `limit`, and returns where it begins. */
  private widen(count: number): number {
    const height = this.capacity - this.limit;
    const at = this.reserve(count);
    this.block.bytes.copyWithin(at, at + count, this.limit);
    this.segments.raise(height, count);
    this.runs?.shift(height, count);
    this.bodies?.raise(height, count);
    return this.limit - count;
  }

  /** Forgets the unread part of the outermost file's chunk, and returns its length, so that another can read it. */
  unreadChunk(): number {
    // The rest of a block is as good as read.
    const count = this.branch === undefined ? Math.min(this.height, this.segments.chunkHeight) : 0;
    this.block.bytes.copyWithin(this.pos + count, this.pos, this.capacity - count);
    this.pos += count;
    this.fed -= count;
    this.segments.shortenChunk(count);
    this.bodies?.raise(count, -count);
    for (const mark of this.marks) mark.address -= count;
    this.findLimit();
    return count;
  }

  // Places

  /** Where the text that is known to be of the expansion of the call at `site` ends. It is 0 if none is. */
  endOf(site: Site): number {
    const { segments } = this;
    return segments.site === site ? this.capacity - segments.floor : 0;
  }

  /** The origin of the byte `offset` ahead. */
  originAt(offset: number): number {
    return this.runs === undefined ? NO_ORIGIN : this.runs.originOnStack(this.capacity - this.pos - offset);
  }

  /** As `originAt`, for a byte that may lie many runs ahead. Origins must be tracked. */
  originAhead(offset: number): number {
    const runs = this.runs!;
    const height = this.height - offset;
    const index = runs.find(height - 1);
    return advance(runs.origin(index), runs.address(index) - height);
  }

  /** The site of the byte `offset` ahead. Unlike `siteOf`, this leaves the text before it to be read. */
  siteAhead(offset: number): Site {
    const height = this.height - offset;
    const { floor, kind, site } = this.segments.at(height);
    const origin = this.runs === undefined ? NO_ORIGIN : this.originAhead(offset);
    if (kind !== EXPANSION) return new Site(site.source, site.offset - (height - floor), origin, '', true, site.parent);
    return this.runs === undefined ? site : new Site(site.source, site.offset, origin, '', false, site);
  }

  /** The site of the `length` bytes at `pos`, which is that of their last byte. `macro` is their text, for a call. */
  siteOf(length: number, macro = ''): Site {
    const { segments } = this;
    let start = this.height;
    const last = start - length + 1;
    while (segments.floor >= last) {
      start = Math.min(start, segments.floor);
      segments.pop();
    }
    const site = segments.site!;
    if (segments.kind !== EXPANSION) {
      return new Site(site.source, site.offset - (start - segments.floor), this.originAt(0), macro, true, site.parent);
    }
    return this.runs === undefined ? site : new Site(site.source, site.offset, this.originAt(0), macro, false, site);
  }

  // Writing. Each piece goes in front of the one before, so a text of several pieces is written last piece first.

  /** Says that what is written from now on is the expansion of the call at `site`. */
  beginExpansion(site: Site): void {
    const { segments, height } = this;
    // A file that has been read to its last byte stays until reading goes past it, as in GNU m4.
    while (segments.floor > height || (segments.floor === height && segments.kind === EXPANSION)) segments.pop();
    if (segments.site !== site) segments.push(height, EXPANSION, site);
  }

  /** Says where the name of that call was written. Text that the call computes, and does not copy, gets this origin. */
  beginOrigins(origin: number): void {
    this.runs?.truncate(this.height);
    this.computed = computedAt(origin);
  }

  /** Moves `pos` back by `count` bytes, for the caller to fill in, and returns it. May replace `block`. */
  private reserve(count: number): number {
    if (count > this.pos) this.grow(count);
    return (this.pos -= count);
  }

  private grow(count: number): void {
    const { height } = this;
    const capacity = this.budget.grow(this.capacity, height + count);
    const larger = new Block(capacity);
    copyBytes(this.block, this.pos, this.capacity, larger, capacity - height);
    this.block = larger;
    this.pos = capacity - height;
    this.limit += capacity - this.capacity;
    this.capacity = capacity;
  }

  private reserveComputed(count: number): number {
    const { runs } = this;
    if (runs !== undefined && (runs.count === 0 || runs.origin(runs.count - 1) !== this.computed)) {
      runs.push(this.height, this.computed);
    }
    return this.reserve(count);
  }

  /** Writes part of a tape, with its marks. If the tape has no origins, the text counts as computed. */
  prepend(tape: Tape, start: number, end: number): void {
    const at = this.pos - (end - start);
    if (at < 0 || this.runs !== undefined || tape.marks.length > 0) return this.prependFully(tape, start, end);
    copyBytes(tape.block, start, end, this.block, (this.pos = at));
  }

  private prependFully(tape: Tape, start: number, end: number): void {
    if (start === end) return;
    const at = this.reserve(end - start);
    copyBytes(tape.block, start, end, this.block, at);
    if (this.runs !== undefined) this.prependOrigins(tape, start, end, at + end - start);
    if (tape.marks.length > 0) this.prependMarks(marksWithin(tape.marks, start, end));
  }

  /** Takes the origins of part of a tape, which has been copied to just in front of `pos`. */
  prependOrigins(tape: Tape, start: number, end: number, pos: number): void {
    if (start === end) return;
    const floor = this.capacity - pos;
    if (tape.runs === undefined) this.runs!.push(floor, this.computed);
    else this.runs!.copyToStack(tape.runs, start, end, floor, this.computed);
  }

  /** `marks` lie in the text just written, and their addresses count from its start, which is at `height`. */
  private prependMarks(marks: Mark[], height: number = this.height): void {
    for (let index = marks.length - 1; index >= 0; index--) {
      const mark = marks[index];
      mark.address = height - mark.address - mark.length;
      this.marks.push(mark);
    }
    this.budget.fuel -= WRITTEN_MARK_STEPS * marks.length;
    this.budget.check(this.marks.length * MARK_BYTES);
    this.findLimit();
  }

  prependBytes(text: Uint8Array): void {
    if (text.length === 0) return;
    const at = this.reserveComputed(text.length);
    const { bytes } = this.block;
    for (let i = 0; i < text.length; i++) bytes[at + i] = text[i];
  }

  /** Writes part of a tape in quotes, and a comma in front if asked. */
  prependQuoted(tape: Tape, start: number, end: number, quotes: Delimiters, comma: boolean): void {
    const { openQuote, closeQuote } = quotes;
    if (openQuote.length !== 1 || closeQuote.length !== 1) {
      this.prependBytes(closeQuote);
      this.prepend(tape, start, end);
      this.prependBytes(openQuote);
      if (comma) this.prependByte(COMMA);
      return;
    }
    this.prependByte(closeQuote[0]);
    this.prepend(tape, start, end);
    const at = this.reserveComputed(comma ? 2 : 1);
    const { bytes } = this.block;
    bytes[at] = COMMA;
    bytes[comma ? at + 1 : at] = openQuote[0];
  }

  prependByte(byte: number): void {
    const at = this.reserveComputed(1);
    this.block.bytes[at] = byte;
  }

  /** Writes a 32-bit integer in decimal. */
  prependInteger(value: number): void {
    if (value >= 0 && value < 10) return this.prependByte(ZERO + value);
    const size = Math.abs(value) >>> 0;
    let digits = 1;
    for (let power = 10; power <= size; power *= 10) digits++;
    const at = this.reserveComputed(digits);
    const { bytes } = this.block;
    for (let i = digits - 1, rest = value; i >= 0; i--) {
      const next = (rest / 10) | 0;
      bytes[at + i] = ZERO + Math.abs(rest - next * 10);
      rest = next;
    }
    if (value < 0) this.prependByte(MINUS);
  }

  prependList(slice: ListSlice): void {
    this.prependByte(0);
    this.prependMarks([new Mark(LIST, 0, 1, slice)]);
  }

  /** Writes the stand-in for a file's missing final newline. */
  prependLineEnd(): void {
    this.prependByte(NEWLINE);
    this.prependMarks([new Mark(LINE_END, 0, 1)]);
  }

  /** Has a function called when all that is written after this has been read. */
  prependCallback(callback: () => void): void {
    this.prependByte(NEWLINE);
    this.prependMarks([new Mark(CALLBACK, 0, 1, undefined, callback)]);
  }

  prependFile(source: Source, includedBy: Site): void {
    this.segments.push(this.height, INCLUDE, Site.at(source, source.bytes.length, includedBy));
    this.prependSource(source);
  }

  prependLiteralFile(source: Source): void {
    this.prependSource(source);
    if (source.bytes.length > 0) this.prependMarks([new Mark(LITERAL, 0, source.bytes.length)]);
  }

  private prependSource({ bytes, base }: Source): void {
    if (bytes.length === 0) return;
    this.runs?.push(this.height, base + bytes.length);
    const at = this.reserve(bytes.length);
    this.block.bytes.set(bytes, at);
  }
}
