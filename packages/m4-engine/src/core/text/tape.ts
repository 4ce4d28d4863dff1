import type { Budget } from './budget.ts';
import { Block, copyBytes, toBinary } from './bytes.ts';
import { firstMarkAfter, LIST, LITERAL, Mark, MARK_BYTES, marksWithin, newMarks } from './marks.ts';
import { NO_ORIGIN, Runs } from './origins.ts';

/** Text that grows at its end. If it has runs, they cover every byte. Its marks are in order and do not overlap. */
export class Tape {
  block: Block;
  length = 0;
  readonly runs: Runs | undefined;
  readonly marks: Mark[] = newMarks();
  private capacity: number;

  /** `room` is a capacity, or a block to use. */
  constructor(
    private readonly budget: Budget,
    room: number | Block,
    tracksOrigins: boolean,
  ) {
    this.block = typeof room === 'number' ? new Block(room) : room;
    this.capacity = this.block.bytes.length;
    this.runs = tracksOrigins ? new Runs(budget) : undefined;
  }

  get room(): number {
    return this.capacity - this.length;
  }

  /** Adds `count` bytes for the caller to fill in, and returns where they begin. May replace `block`. */
  extend(count: number): number {
    const at = this.length;
    if (count > this.capacity - at) this.grow(at + count);
    this.length = at + count;
    return at;
  }

  /** Makes room for `count` more bytes. May replace `block`. */
  reserve(count: number): void {
    if (count > this.room) this.grow(this.length + count);
  }

  private grow(needed: number): void {
    this.capacity = this.budget.grow(this.capacity, needed);
    const larger = new Block(this.capacity);
    copyBytes(this.block, 0, this.length, larger, 0);
    this.block = larger;
  }

  /** Appends part of another tape, with its origins and marks. */
  append(from: Tape, start: number, end: number): void {
    const at = this.length;
    this.appendUnmarked(from, start, end);
    if (from.marks.length === 0 || start === end) return;
    for (const mark of marksWithin(from.marks, start, end)) {
      mark.address += at;
      this.addMark(mark);
    }
  }

  appendUnmarked(from: Tape, start: number, end: number): void {
    if (start === end) return;
    const at = this.extend(end - start);
    copyBytes(from.block, start, end, this.block, at);
    if (this.runs === undefined) return;
    if (from.runs === undefined) this.runs.add(at, NO_ORIGIN);
    else this.runs.copy(from.runs, start, end, at);
  }

  writeBytes(bytes: Uint8Array, origin: number = NO_ORIGIN): void {
    if (bytes.length === 0) return;
    const at = this.extend(bytes.length);
    this.block.bytes.set(bytes, at);
    this.runs?.add(at, origin);
  }

  /** Appends a binary string. */
  write(text: string, origin: number = NO_ORIGIN): void {
    if (text === '') return;
    const at = this.extend(text.length);
    const { bytes } = this.block;
    for (let i = 0; i < text.length; i++) bytes[at + i] = text.charCodeAt(i);
    this.runs?.add(at, origin);
  }

  repeat(byte: number, count: number): void {
    if (count <= 0) return;
    const at = this.extend(count);
    this.block.bytes.fill(byte, at, at + count);
    this.runs?.add(at, NO_ORIGIN);
  }

  addMark(mark: Mark): void {
    this.budget.check(this.marks.push(mark) * MARK_BYTES);
  }

  /** Makes the text from `start` to the end literal. It must have no marks yet. */
  markLiteral(start: number, isString = false): void {
    if (start >= this.length) return;
    const mark = new Mark(LITERAL, start, this.length - start);
    mark.isString = isString;
    this.addMark(mark);
  }

  hasMarks(start: number, end: number): boolean {
    const { marks } = this;
    if (marks.length === 0) return false;
    const index = firstMarkAfter(marks, start);
    return index < marks.length && marks[index].address < end;
  }

  /** Whether part of the text holds a list by reference. */
  hasLists(start: number, end: number): boolean {
    const { marks } = this;
    for (let index = firstMarkAfter(marks, start); index < marks.length && marks[index].address < end; index++) {
      if (marks[index].kind === LIST) return true;
    }
    return false;
  }

  /** `length` must not fall inside a mark. */
  truncate(length: number): void {
    this.length = length;
    this.runs?.truncate(length);
    const { marks } = this;
    while (marks.length > 0 && marks[marks.length - 1].address >= length) marks.pop();
  }

  /** Part of the text as a binary string. */
  text(start = 0, end: number = this.length): string {
    return toBinary(this.block.bytes, start, end);
  }

  /** A view that is good until the tape next changes. */
  bytes(start = 0, end: number = this.length): Uint8Array {
    return new Uint8Array(this.block.buffer, start, end - start);
  }
}
