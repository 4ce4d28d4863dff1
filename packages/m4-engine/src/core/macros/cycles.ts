// Finds the cycle that a run is caught in, so that the error at its limit can name it. Nothing here stops a run.
//
// Now and then the machine shows a search some consecutive calls. A macro that keeps being called within its own
// expansion, with the same arguments, is in a cycle. A walk over data whose references form a ring is such a macro.
import type { Cycle } from '../../diagnostics/messages.ts';
import type { Call } from './calls.ts';

/** A cycle that takes more calls than this, or has longer arguments, is not found. */
const CALLS_WATCHED = 2000;
const LONGEST_CALL = 200;

/** A call whose expansion has not been read to its end. */
interface OpenCall {
  readonly text: string;
  /** The input's `progress` at the end of the expansion. */
  readonly end: number;
  readonly depth: number;
  /** How many calls before it may have changed the machine's state. */
  readonly effects: number;
}

export class CycleSearch {
  found: Cycle | undefined = undefined;
  private readonly open: OpenCall[] = [];
  private calls = 0;
  private effects = 0;

  get isOver(): boolean {
    return this.found !== undefined || this.calls >= CALLS_WATCHED;
  }

  /** Is told that the input has been read up to a `progress`. */
  reached(progress: number, depth = Infinity): void {
    const { open } = this;
    while (open.length > 0 && (open.at(-1)!.end < progress || open.at(-1)!.depth > depth)) open.pop();
  }

  /** Takes the next call, which has just written an expansion that ends at the `progress` given. */
  add(call: Call, end: number): void {
    const { open } = this;
    const { builtin } = call.definition;
    this.calls++;
    this.reached(end, call.depth);
    // `indir` and `builtin` shift their arguments, and may have called anything.
    if (builtin?.hasEffect || builtin?.isUsers || call.base !== call.firstBase) this.effects++;
    if (builtin !== undefined || call.slice !== undefined) return;
    const [start, stop] = [call.start(0), call.end(call.count)];
    if (stop - start > LONGEST_CALL || call.tape.hasLists(start, stop)) return;

    const text = call.count === 0 ? call.text(0) : `${call.text(0)}(${call.texts().join(', ')})`;
    const earlier = open.filter((one) => one.text === text);
    if (earlier.length === 2) {
      const steps = open.slice(open.indexOf(earlier[1])).map((one) => one.text);
      // A macro with no arguments can only be steered from outside, as by a loop's variable.
      this.found = { verb: 'calls', steps, mayEnd: call.count === 0 || this.effects > earlier[0].effects };
    }
    open.push({ text, end, depth: call.depth, effects: this.effects });
  }
}

/** A template may include itself a few times on purpose, and meet a limit for some other reason. */
const MOST_NESTED_ON_PURPOSE = 16;

/** `files` are the included files that are being read, from the outermost. `areTooDeep` says that they met the limit. */
export function findIncludeCycle(files: readonly string[], areTooDeep: boolean): Cycle | undefined {
  const innermost = files.at(-1)!;
  const times = files.filter((file) => file === innermost).length;
  if (times <= (areTooDeep ? 2 : MOST_NESTED_ON_PURPOSE)) return undefined;
  return { verb: 'includes', steps: files.slice(files.lastIndexOf(innermost, -2), -1), mayEnd: false };
}
