// Carries out the directive lines of a plain file. No other text of the file goes through the scanner.
import { type BlockText, chooseBranch } from '../builtins/standard/choose-branch.ts';
import type { Machine } from '../core/machine.ts';
import { COLLECTED_SHIFT } from '../core/text/budget.ts';
import { computedAt } from '../core/text/origins.ts';
import { Site } from '../core/text/sources.ts';
import { textToBinary } from '../core/text/utf8.ts';
import * as messages from '../diagnostics/messages.ts';
import { type Block, BlockFault, Blocks } from '../written/blocks.ts';
import { type Directive, directiveLinesIn, dividesBlock, type NearDirective } from '../written/directive-line.ts';
import { Lexer } from '../written/lexer.ts';
import type { SourceFile } from './source-file.ts';

const BYTE_ORDER_MARK = textToBinary('\ufeff');
const LINE_ENDS = /[\r\n]+/g;

export class PlainFile implements BlockText {
  /** A binary string. Its offsets count from `first`, which is past a byte-order mark. */
  private readonly text: string;
  private readonly first: number;

  constructor(
    private readonly m: Machine,
    private readonly source: SourceFile,
  ) {
    const { binary } = source;
    this.first = binary.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length : 0;
    this.text = binary.slice(this.first);
  }

  siteAt(offset: number): Site {
    return Site.at(this.source, this.first + offset);
  }

  conditionOf({ argument: { start, end } }: Directive): ReturnType<BlockText['conditionOf']> {
    return { text: this.text.slice(start, end), siteAt: (offset) => this.siteAt(start + offset) };
  }

  placeOf({ at, end }: Directive, next: Directive): ReturnType<BlockText['placeOf']> {
    const base = this.source.base + this.first;
    return this.m.tracksOrigins ? { at: base + at, start: base + end, end: base + next.start } : undefined;
  }

  isAsWritten(): boolean {
    return true;
  }

  /** Writes the file to the output. */
  expand(): void {
    const { m, text } = this;
    m.outerSite = this.siteAt(0);
    m.budget.spend(text.length >> COLLECTED_SHIFT);
    if (this.source.hadMark) m.output.main.write(BYTE_ORDER_MARK, computedAt(this.source.base));
    this.keep(-this.first, 0);
    /** All before this offset has been kept or dropped. */
    let done = 0;
    for (const [directive, block] of this.read()) {
      if (directive.start < done) continue;
      m.outerSite = this.siteAt(directive.at);
      let last = block?.at(-1) ?? directive;
      if (block === undefined) m.report(messages.userError(this.messageOf(directive)));
      else if (directive === block[0]) last = block[chooseBranch(m, block, this)] ?? last;
      this.keep(done, directive.start);
      this.drop(directive.start, (done = last.end));
    }
    this.keep(done, text.length);
  }

  /** Each directive with its block, which `m4_error` has not. Halts if the blocks are wrong. */
  private read(): [Directive, Block | undefined][] {
    const { m } = this;
    const blocks = new Blocks();
    const directives: [Directive, Block | undefined][] = [];
    const nearLines: [NearDirective, messages.Severity][] = [];
    let fault: BlockFault | undefined;
    try {
      for (const found of directiveLinesIn(this.text)) {
        if (!('meant' in found)) {
          directives.push([found, found.name === 'm4_error' ? undefined : blocks.add(found)]);
          continue;
        }
        // Nothing else would show that a branch has run into the one before it.
        const joinsBranches = dividesBlock(found.meant) && blocks.innermost !== undefined;
        if (joinsBranches || !found.isUnsure)
          nearLines.push([found, joinsBranches && !found.isUnsure ? 'error' : 'warning']);
      }
      blocks.end();
    } catch (error) {
      if (!(error instanceof BlockFault)) throw error;
      fault = error;
    }
    // A line that was meant to begin or end a block is the likely cause of a fault, and must be seen with it.
    const cause = fault && nearLines.findLast(([{ meant }]) => meant === 'm4_if' || meant === 'm4_endif')?.[0];
    for (const [near, severity] of nearLines) {
      m.report(messages.nearDirective(near === cause ? 'error' : severity, near), this.siteAt(near.at));
    }
    if (fault !== undefined) m.report(messages.badBlock(fault), this.siteAt(fault.at));
    return directives;
  }

  /** The text of `m4_error` as it is written, less m4's quotes if habit has put them around it. */
  private messageOf({ argument: { start, end } }: Directive): string {
    const text = this.text.slice(start, end).replace(/^[ \t]+/, '');
    const content = Lexer.of(this.m.settings.delimiters).contentOf(text, { start: 0, end: text.length });
    return text.slice(content?.start, content?.end) || 'm4_error was called';
  }

  private keep(start: number, end: number): void {
    const { bytes, base } = this.source;
    this.m.output.main.writeBytes(bytes.subarray(this.first + start, this.first + end), base + this.first + start);
  }

  /** Keeps only the line ends of some whole lines. */
  private drop(start: number, end: number): void {
    const base = this.source.base + this.first + start;
    for (const { 0: ends, index } of this.text.slice(start, end).matchAll(LINE_ENDS)) {
      this.m.output.main.write(ends, base + index);
    }
  }
}
