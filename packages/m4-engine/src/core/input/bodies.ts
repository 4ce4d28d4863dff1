import type { Budget } from '../text/budget.ts';

const FLOOR = 0;
const TOP = 1;
const STRIDE = 2;
/** No `m4_if` fits in a shorter expansion, and many are. */
const SHORTEST_BODY = 'm4_if'.length;

/** The text that a name was written in: a file, or one expansion. */
export interface Body {
  /** How many bodies lie around it. The outermost file has none. */
  readonly depth: number;
  /** The height at which it ends. */
  readonly floor: number;
  /** The height up to which the bytes behind the read position are still as the body had them. */
  readonly intactTo: number;
  /** Whether the body begins there. If not, a call ended there. */
  readonly isIntactFromStart: boolean;
}

/**
 * Where each expansion that is still being read begins and ends, by heights. A block must close in the body that opened
 * it, and a body's first line begins where the body does. Segments cannot tell either, since many expansions share one.
 * Only an input in which `m4_if` may be called keeps this.
 */
export class Bodies {
  /** How many entries lie on that of the outermost file, which is the first. */
  private depth = 0;
  private ints: Int32Array = new Int32Array(8 * STRIDE);
  /** The floor of the last body that has been read to its end, unless another has begun since. */
  private lastLeft = -1;

  constructor(private readonly budget: Budget) {
    this.ints[FLOOR] = -1;
  }

  /** Is told of a call that has left the input at the height `top`, and had ended at `floor`. */
  add(floor: number, top: number): void {
    if (top - floor >= SHORTEST_BODY) this.push(floor, top);
    // A call such as `dnl` has only read on, and has left the text behind it as it was.
    else if (top >= floor) this.lastLeft = floor;
  }

  private push(floor: number, top: number): void {
    let { depth, ints } = this;
    while (ints[depth * STRIDE + FLOOR] >= floor) depth--;
    const at = (this.depth = depth + 1) * STRIDE;
    if (at === ints.length) ints = this.ints = this.budget.growInts(ints, at + STRIDE);
    ints[at + FLOOR] = floor;
    ints[at + TOP] = top;
    this.lastLeft = -1;
  }

  /** The body of the byte at a height, which must not lie before any that has been asked about or added. */
  at(height: number): Body {
    const { ints } = this;
    for (let floor; (floor = ints[this.depth * STRIDE + FLOOR]) >= height; this.depth--) {
      if (this.lastLeft < 0 || floor < this.lastLeft) this.lastLeft = floor;
    }
    const { depth, lastLeft } = this;
    const intactTo = lastLeft < 0 ? ints[depth * STRIDE + TOP] : lastLeft;
    return { depth, floor: Math.max(ints[depth * STRIDE + FLOOR], 0), intactTo, isIntactFromStart: lastLeft < 0 };
  }

  /** Raises by `distance` all that lies at or above `height`. */
  raise(height: number, distance: number): void {
    const { ints } = this;
    if (this.lastLeft >= height) this.lastLeft += distance;
    for (let at = this.depth * STRIDE; at >= 0; at -= STRIDE) {
      // A file may be longer than an integer counts, and nothing looks so far back.
      if (ints[at + TOP] >= height) ints[at + TOP] = Math.min(ints[at + TOP] + distance, 0x7fff_ffff);
      if (ints[at + FLOOR] < height) break;
      ints[at + FLOOR] += distance;
    }
  }
}
