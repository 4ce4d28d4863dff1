import type { Input } from '../input/input.ts';
import { findEither } from '../input/quotes.ts';
import { EXPANSION } from '../input/segments.ts';
import { UNMETERED } from '../text/budget.ts';
import { EACH_BYTE, firstFlaggedByte, isDigit, isLetter, NEWLINE, UNDERSCORE, zeroBytes } from '../text/bytes.ts';
import { INPUT_BLOCK, INPUT_WORDS } from '../text/fixed-buffers.ts';
import type { Site } from '../text/sources.ts';
import { Tape } from '../text/tape.ts';

const LONGEST_DIRECTIVE = 32;
const WORD = 4;

/** Writes a `#line` directive wherever an output line is not the one after the last in the same file. Only the command has one, so there are no origins. */
export class SyncLines {
  private atLineStart = true;
  /** The line that a reader of the output believes it is on, or -1 when not even the file is known. */
  private line = -1;
  /** The site at which the last usual line began, and the last directive without a file's name. */
  private lastSite: Site | undefined = undefined;
  private lastSitesLine = 0;
  private readonly directive = new Tape(UNMETERED, LONGEST_DIRECTIVE, false);
  private directivesLine = 0;

  /** Says that the next directive must name its file. */
  forget(): void {
    this.line = -1;
  }

  /** Is told that the last text on a tape has been taken back, which may have been all that its line had. */
  tookBack({ block, length }: Tape): void {
    this.atLineStart = length === 0 || block.bytes[length - 1] === NEWLINE;
    if (this.atLineStart) this.line--;
  }

  /** Outputs text from the input, in which any line may get a directive. */
  writeText(input: Input, count: number, to: Tape): void {
    for (let left = count; left > 0;) {
      if (this.atLineStart) {
        if (this.staysInFile(input, left)) this.beginUsualLine(input, to);
        else this.beginLine(input.siteOf(1), input.siteOf(tokenLength(input, left)), to);
      }
      left -= this.moveLine(input, left, to);
    }
  }

  /**
   * Outputs a quoted string or comment of `count` bytes that lies whole in the input, less the quotes at its two ends.
   * Returns false, having done nothing, if it needs `writeToken`.
   */
  writeUsualToken(input: Input, count: number, openLength: number, closeLength: number, to: Tape): boolean {
    if (!this.staysInFile(input, count)) return false;
    if (this.atLineStart) this.beginUsualLine(input, to);
    this.atLineStart = false;
    input.pos += openLength;
    for (let left = count - openLength - closeLength; left > 0;) {
      if (this.atLineStart) this.line++;
      left -= this.moveLine(input, left, to);
    }
    input.pos += closeLength;
    return true;
  }

  /** Whether the file is known, and is sure to be the same for the next `count` bytes. */
  private staysInFile(input: Input, count: number): boolean {
    const { segments, height } = input;
    segments.dropTo(height);
    return this.line >= 0 && (segments.includes === 0 || segments.floor <= height - count);
  }

  /** Moves text through the next newline, but at most `most` bytes, and returns how many it was. */
  private moveLine(input: Input, most: number, to: Tape): number {
    const { block, pos } = input;
    let length;
    if (block === INPUT_BLOCK && most + WORD < to.room) {
      length = copyLine(pos, most, to.block.view, to.length);
      to.length += length;
      input.pos = pos + length;
    } else {
      length = Math.min(findEither(block, pos, pos + most, NEWLINE, NEWLINE) + 1 - pos, most);
      input.moveTo(to, length);
    }
    this.atLineStart = block.bytes[pos + length - 1] === NEWLINE;
    return length;
  }

  /** As `beginLine`, where the directive need not name the file. Every line of one expansion has the same directive. */
  private beginUsualLine(input: Input, to: Tape): void {
    const site = input.segments.kind === EXPANSION ? input.segments.site! : input.siteOf(1);
    if (site !== this.lastSite) {
      this.lastSite = site;
      this.lastSitesLine = site.line;
    }
    const line = this.lastSitesLine;
    if (++this.line === line) return;
    const { directive } = this;
    if (line !== this.directivesLine) {
      this.directivesLine = line;
      directive.truncate(0);
      directive.write(`#line ${line}\n`);
    }
    to.appendUnmarked(directive, 0, directive.length);
    this.line = line;
  }

  /** Outputs a quoted string or comment, which a directive must not split. `site` and `end` are its two ends. */
  writeToken(from: Tape, start: number, site: Site, end: Site, to: Tape): void {
    if (this.atLineStart) this.beginLine(site, end, to);
    this.atLineStart = false;
    const { bytes } = from.block;
    for (let at = start; at < from.length; at++) {
      if (this.atLineStart) this.line++;
      this.atLineStart = bytes[at] === NEWLINE;
    }
    to.appendUnmarked(from, start, from.length);
  }

  /** GNU m4 gives the line in which the first token begins, and the file in which it ends. */
  private beginLine(site: Site, end: Site, to: Tape): void {
    const { line } = site;
    if (++this.line === line) return;
    const file = this.line < 1 && end.source.name !== '' ? ` "${end.source.name}"` : '';
    to.write(`#line ${line}${file}\n`);
    this.line = line;
  }
}

/**
 * Copies from the fixed input buffer through the next newline, but at most `most` bytes, and returns how many it was. It
 * goes a word at a time, and so may read and write three bytes too many.
 */
function copyLine(start: number, most: number, target: DataView, at: number): number {
  const source = INPUT_WORDS;
  for (let length = 0; length < most; length = (length + WORD) | 0) {
    const word = source.getInt32((start + length) | 0, true);
    target.setInt32((at + length) | 0, word, true);
    const newlines = zeroBytes(word ^ (NEWLINE * EACH_BYTE));
    if (newlines !== 0) return Math.min(length + firstFlaggedByte(newlines) + 1, most);
  }
  return most;
}

/** The length, up to `most`, of the word or single byte at the read position. */
function tokenLength({ block: { bytes }, pos }: Input, most: number): number {
  const beginsName = (byte: number): boolean => isLetter(byte) || byte === UNDERSCORE;
  let length = 1;
  if (!beginsName(bytes[pos])) return length;
  while (length < most && (beginsName(bytes[pos + length]) || isDigit(bytes[pos + length]))) length++;
  return length;
}
