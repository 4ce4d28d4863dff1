// `m4_if` reads its whole block as it is written, skips to the branch that it takes, and marks the end of that branch with
// a callback, which skips the rest. So the scanner never meets the block's other directives, and any that it does meet
// belong to no block.
import type { OpenBranch } from '../../core/input/input.ts';
import { isInBranch, type TextAround, windowsAround } from '../../core/input/text-around.ts';
import type { Builtin } from '../../core/macros/builtin.ts';
import type { Call } from '../../core/macros/calls.ts';
import type { Branch } from '../../core/text/branches.ts';
import { CHARACTER_BYTES, EXAMINED_SHIFT } from '../../core/text/budget.ts';
import { firstMarkAfter, LITERAL } from '../../core/text/marks.ts';
import type { Site } from '../../core/text/sources.ts';
import * as messages from '../../diagnostics/messages.ts';
import { takenBy, type Takes } from '../../written/arguments.ts';
import { BlockReader } from '../../written/block-reader.ts';
import { type Block, BlockFault, lacksIf } from '../../written/blocks.ts';
import { type Directive, readDirective } from '../../written/directive-line.ts';
import { Lexer, type Range } from '../../written/lexer.ts';
import { builtin, type BuiltinContext, type BuiltinSpec, MANY } from '../builtin.ts';
import { type BlockText, chooseBranch } from './choose-branch.ts';
import { type Expression, expressionOf } from './expressions.ts';
import { BadCall, standard } from './standard.ts';

const WINDOW_STEPS = 64;
/** What it costs to keep one block that has been read. */
const BLOCK_STEPS = 64;
const BLOCK_BYTES = 1024;
const CONDITION_START = 'm4_if('.length;

type Reading = Pick<OpenBranch, 'around' | 'blocks' | 'delimiters'>;

/** The text around a call of `m4_if` that has just been collected. What lies behind the read position is the call's. */
class TextOfCall implements BlockText {
  /** The offsets of the call's name, and of the read position. */
  readonly at: number;
  readonly pos: number;

  constructor(
    private readonly m: BuiltinContext,
    private readonly call: Call,
    private readonly around: TextAround,
  ) {
    this.pos = around.top - m.input.height;
    this.at = this.pos - lengthOf(call);
  }

  siteAt(offset: number): Site {
    return offset < this.pos ? this.call.site : this.m.input.siteAhead(offset - this.pos);
  }

  conditionOf({ at, argument: { start, end } }: Directive): Expression {
    if (at === this.at) return expressionOf(this.call);
    const { raw, marks } = this.around;
    const isLiteralAt = (offset: number): boolean => {
      const mark = marks.at(firstMarkAfter(marks, start + offset));
      return mark?.kind === LITERAL && mark.address <= start + offset;
    };
    return { text: raw.slice(start, end), isLiteralAt, siteAt: (offset) => this.siteAt(start + offset) };
  }

  private originAt(offset: number): number {
    const { call, at, pos } = this;
    if (offset >= pos) return this.m.input.originAhead(offset - pos);
    if (offset === pos - 1) return call.closerOrigin;
    if (offset < at + CONDITION_START) return call.origin + offset - at;
    return call.tape.runs!.originAt(call.start(1) + offset - at - CONDITION_START);
  }

  placeOf(directive: Directive, next: Directive): Pick<Branch, 'at' | 'start' | 'end'> | undefined {
    if (!this.m.tracksOrigins) return undefined;
    const [at, last, end] = [directive.at, directive.end - 1, next.start].map((offset) => this.originAt(offset));
    return at > 0 && last > at && end > last ? { at, start: last + 1, end } : undefined;
  }

  isAsWritten({ start, end }: Range): boolean {
    if (!this.m.tracksOrigins) return false;
    const first = this.originAt(start);
    for (let offset = start; offset < end; offset++) if (this.originAt(offset) !== first + offset - start) return false;
    return true;
  }
}

const lengthOf = (call: Call): number => CONDITION_START + call.length(1) + 1;

function takes({ symbols }: BuiltinContext, word: string): Takes | undefined {
  const definition = symbols.named(word);
  return definition && (takenBy(definition.builtin) ?? 'divided');
}

/** Reads the block of the call, with those within it. Halts if they are wrong. */
function readBlocks(m: BuiltinContext, call: Call): Reading {
  const { input, delimiters, budget } = m;
  const lexer = Lexer.of(delimiters.set);
  for (const windows = windowsAround(input, lengthOf(call)); ;) {
    const around = windows.next().value;
    const { text, isWhole } = around;
    budget.check(2 * CHARACTER_BYTES * text.length);
    const written = new TextOfCall(m, call, around);
    const first = text.startsWith('m4_if(', written.at) ? readDirective(text, written.at, 'm4_if', lexer) : undefined;
    const reader = new BlockReader(text, { lexer, isWhole, takes: (word) => takes(m, word) });
    try {
      if (first?.argument.end !== written.pos - 1) {
        throw new BlockFault('bad-directive', written.at, 'm4_if works only where it is written out, by its own name');
      }
      const isRead = reader.read(first);
      const blocks = reader.blocks.all;
      budget.spend(WINDOW_STEPS + (Math.max(reader.effort, text.length) >> EXAMINED_SHIFT) + BLOCK_STEPS * blocks.size);
      budget.check(BLOCK_BYTES * blocks.size);
      if (!isRead) continue;
      for (const { at, problem } of reader.doubts) m.report(messages.doubtfulDirective(problem), written.siteAt(at));
      return { around, blocks, delimiters };
    } catch (error) {
      if (!(error instanceof BlockFault)) throw error;
      m.report(messages.badBlock(error), written.siteAt(error.at));
    }
  }
}

/** The block of the call. One that stands in a branch has been read with that branch's block, which keeps nesting linear. */
function findBlock(m: BuiltinContext, call: Call): [Block, Reading] {
  const { input } = m;
  const blockIn = ({ around, blocks }: Reading): Block | undefined => blocks.get(around.top - input.height - 1);
  const outer = input.branch;
  const isInOuter = outer?.delimiters === m.delimiters && isInBranch(input, input.height + lengthOf(call));
  const reading = isInOuter && blockIn(outer) !== undefined ? outer : readBlocks(m, call);
  return [blockIn(reading)!, reading];
}

/** Takes back the start of a directive's line, which has been passed on as text. */
function takeBack({ calls, output, syncLines }: BuiltinContext, call: Call, count: number): void {
  if (call.parent !== undefined) return calls.takeBackBefore(call, count);
  const tape = output.current;
  if (tape === undefined || count === 0) return;
  tape.truncate(Math.max(tape.length - count, 0));
  syncLines?.tookBack(tape);
}

function openBlock(m: BuiltinContext, call: Call): void {
  const { input } = m;
  if (input.bodies === undefined) throw new BadCall('bad-arguments', 'it works only by its own name');
  const [block, { around, blocks, delimiters }] = findBlock(m, call);
  const text = new TextOfCall(m, call, around);
  const chosen = chooseBranch(m, block, text);
  const endif = block.at(-1)!;
  takeBack(m, call, block[0].at - block[0].start);
  input.skip((block[chosen] ?? endif).end - text.pos);
  if (chosen < 0) return;

  const { start } = block[chosen + 1];
  const outer = input.branch;
  const held = CHARACTER_BYTES * (outer?.around === around ? 0 : around.text.length) + BLOCK_BYTES;
  m.budget.hold(held);
  input.branch = { around, blocks, delimiters };
  input.markCallback(start - block[chosen].end, () => {
    input.skip(endif.end - start - 1);
    input.branch = outer;
    m.budget.release(held);
  });
}

/** A directive that the scanner meets only where it belongs to no block. */
const stray = (spec: Pick<BuiltinSpec, 'name' | 'parameters' | 'description'>): Builtin =>
  builtin({
    ...spec,
    arity: spec.parameters ? undefined : [0, MANY],
    dialects: ['std'],
    continuesBlock: true,
    run: (m) => m.report({ ...messages.badBlock(lacksIf(spec.name, 0)), severity: 'error' }),
  });

export const conditionMacros: Builtin[] = [
  standard({
    name: 'm4_if',
    parameters: { CONDITION: 'expression' },
    description: 'Keeps the text up to the next m4_elif, m4_else or m4_endif if CONDITION is true.',
    run: openBlock,
  }),
  stray({
    name: 'm4_elif',
    parameters: { CONDITION: 'expression' },
    description: 'Keeps the text after it if CONDITION is the first of its block to be true.',
  }),
  stray({ name: 'm4_else', description: 'Keeps the text after it if no condition of its block is true.' }),
  stray({ name: 'm4_endif', description: 'Ends the block of an m4_if.' }),
];
