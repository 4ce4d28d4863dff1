// A loop writes one round at a time to the input: its body, and beneath that a callback, which the scanner runs when it
// has read the body. The callback gives the variables their next values and writes the next round. So a loop takes no
// more room than its body, however often it goes round, and the body keeps the origins that it was written with.
import type { Call } from '../../core/macros/calls.ts';
import type { Definition, Holds } from '../../core/macros/definitions.ts';
import { WRITTEN_SHIFT } from '../../core/text/budget.ts';
import { fromBinary, isDigit } from '../../core/text/bytes.ts';
import type { Site } from '../../core/text/sources.ts';
import type { Tape } from '../../core/text/tape.ts';
import type { BuiltinContext } from '../builtin.ts';
import { BadCall, shown } from './standard.ts';

/** Writes the value that a variable, counted from 0, has in a round. Marks must cover all of it. It may say what that is. */
export type WriteValue = (to: Tape, round: number, variable: number) => Holds | void;

const ROUND_STEPS = 32;
/** What a loop under way is taken to cost in memory, besides its text. */
const LOOP_BYTES = 2048;
/** A body may call no macro, and then nothing else would pass the output on. */
const ROUNDS_BETWEEN_FLUSHES = 4096;

function variableName(m: BuiltinContext, call: Call, index: number): string {
  const name = call.text(index).replace(/[ \t\r\n]+$/, '');
  const isWord = fromBinary(name).every((byte) => byte >= 0x80 || m.delimiters.continuesName(byte));
  // Marked text is a value, such as that of an outer loop's variable with the same name.
  const isValue = call.tape.hasMarks(call.start(index), call.end(index));
  if (name !== '' && isWord && !isDigit(name.charCodeAt(0)) && !isValue) return name;
  throw new BadCall(
    'bad-arguments',
    `${shown(name)} cannot name a variable; if that is a macro's value, quote the name`,
  );
}

export class Loop {
  readonly site: Site;
  private readonly origin: number;
  private readonly names: string[];
  private readonly body: Definition;
  private readonly separator: Definition;

  /** The call's first arguments name the variables, and its separator follows its body. */
  constructor(
    private readonly m: BuiltinContext,
    call: Call,
    variables: number,
    bodyIndex: number,
  ) {
    this.site = call.site;
    this.origin = call.origin;
    this.names = Array.from({ length: variables }, (_, index) => variableName(m, call, index + 1));
    if (this.names[0] === this.names[1]) throw new BadCall('bad-arguments', 'KEY and VALUE have the same name');
    const keep = (index: number): Definition =>
      m.store.create(call.tape, call.start(index), call.end(index), undefined);
    this.body = keep(bodyIndex);
    this.separator = keep(bodyIndex + 1);
  }

  /** Says that what is written to the input from now on is this loop's expansion. */
  beginExpansion(): void {
    this.m.input.beginExpansion(this.site);
    this.m.input.beginOrigins(this.origin);
  }

  /** Begins the first of `count` rounds. `valueBytes` is the memory that `write` keeps alive. */
  run(count: number, valueBytes: number, write: WriteValue): void {
    if (count <= 0) return;
    const { m, names, body, separator } = this;
    const { input, budget, symbols } = m;
    const before = names.map((name) => symbols.named(name));
    const held = LOOP_BYTES + body.size + separator.size + valueBytes;
    budget.hold(held);
    m.openLoops++;

    let round = 0;
    const next = (): void => {
      if (round === count) {
        for (const [index, name] of names.entries()) this.restore(name, before[index]);
        m.openLoops--;
        return budget.release(held);
      }
      this.beginExpansion();
      budget.spend(ROUND_STEPS + ((body.size + separator.size) >> WRITTEN_SHIFT));
      for (const [index, name] of names.entries()) {
        const value = m.scratch();
        const holds = write(value, round, index);
        const definition = m.store.create(value, 0, value.length, before[index]);
        definition.takesArguments = false;
        if (holds !== undefined) definition.holds = holds;
        symbols.set(this.restore(name, before[index]), definition);
      }
      input.prependCallback(next);
      input.prepend(body.tape, body.start, body.end);
      if (round > 0 && separator.start < separator.end) {
        input.prependLineEnd();
        input.prepend(separator.tape, separator.start, separator.end);
      }
      if (++round % ROUNDS_BETWEEN_FLUSHES === 0) m.world.flush();
    };
    next();
  }

  /** Gives a name the definitions that it had before the loop, whatever the body has done to it. Returns its symbol. */
  private restore(name: string, before: Definition | undefined): number {
    const { symbols, budget } = this.m;
    const symbol = symbols.internName(name);
    while (symbols.definitions[symbol] !== undefined && symbols.definitions[symbol] !== before) symbols.pop(symbol);
    if (symbols.definitions[symbol] === before) return symbol;
    const stack: Definition[] = [];
    for (let definition = before; definition !== undefined; definition = definition.below) stack.push(definition);
    budget.spend(stack.length);
    for (const definition of stack.reverse()) symbols.set(symbol, definition);
    return symbol;
  }
}
