import type { Input } from '../input/input.ts';
import { findEither } from '../input/quotes.ts';
import { isDigit, isLetter, NEWLINE, UNDERSCORE } from '../text/bytes.ts';
import { computedAt } from '../text/origins.ts';
import type { Site } from '../text/sources.ts';
import type { Tape } from '../text/tape.ts';

/** Writes a `#line` directive wherever an output line is not the one after the last in the same file. */
export class SyncLines {
  private atLineStart = true;
  /** The line that a reader of the output believes it is on, or -1 when not even the file is known. */
  private line = -1;

  /** Says that the next directive must name its file. */
  forget(): void {
    this.line = -1;
  }

  /** Outputs text from the input, in which any line may get a directive. */
  writeText(input: Input, count: number, to: Tape): void {
    for (let left = count; left > 0;) {
      const { block, pos } = input;
      const length = Math.min(findEither(block, pos, pos + left, NEWLINE, NEWLINE) + 1 - pos, left);
      if (this.atLineStart) this.beginLine(input.siteOf(1), input.siteOf(tokenLength(input, length)), to);
      input.moveTo(to, length);
      this.atLineStart = input.block.bytes[input.pos - 1] === NEWLINE;
      left -= length;
    }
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
    to.write(`#line ${line}${file}\n`, computedAt(site.origin));
    this.line = line;
  }
}

/** The length, up to `most`, of the word or single byte at the read position. */
function tokenLength({ block: { bytes }, pos }: Input, most: number): number {
  const beginsName = (byte: number): boolean => isLetter(byte) || byte === UNDERSCORE;
  let length = 1;
  if (!beginsName(bytes[pos])) return length;
  while (length < most && (beginsName(bytes[pos + length]) || isDigit(bytes[pos + length]))) length++;
  return length;
}
