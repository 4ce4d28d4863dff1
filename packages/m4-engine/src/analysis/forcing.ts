// A run can be made to take branches that its conditions would drop, to find out what the text in them does.
import type { Call } from '../core/macros/calls.ts';
import { forEachStretch } from '../core/text/stretches.ts';
import { cached } from '../memoize.ts';
import type { Point, Span } from './facts.ts';
import type { Places } from './places.ts';
import { countWhile } from '../core/text/binary-search.ts';

/** Gives branches their ids. */
export class BranchIds {
  private readonly lineStarts = new Map<string, number[]>();

  constructor(private readonly texts: ReadonlyMap<string, string>) {}

  /**
   * The id of the branch whose text begins at a point. It is made of the line and of the number of parentheses and
   * commas before the point on that line, so that it stays the same when something in the file is renamed.
   */
  at({ file, offset }: Point): string {
    const text = this.texts.get(file) ?? '';
    const findStarts = (): number[] => [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
    const starts = cached(this.lineStarts, file, findStarts);
    const line = countWhile(starts, (start) => start <= offset);
    return `${file}:${line}:${text.slice(starts[line - 1], offset).replace(/[^(,]+/g, '').length}`;
  }
}

export class Forcing {
  private readonly isWanted = new Map<number, boolean>();
  /** A conditional is forced to take a text only once, or a recursion that it ends might never end. */
  private readonly done = new Set<string>();

  constructor(
    private readonly ids: ReadonlySet<string>,
    private readonly places: Places,
    private readonly branchIds: BranchIds,
  ) {}

  /** Whether any of some dropped texts is to be taken. */
  wantsAny(dropped: Iterable<Span>): boolean {
    return [...dropped].some(({ file, start }) => this.ids.has(this.branchIds.at({ file, offset: start })));
  }

  /** Whether a conditional must expand to one of its arguments. */
  demands(call: Call, index: number): boolean {
    let demanded = false;
    forEachStretch(call.tape, call.start(index), call.end(index), (origin) => {
      if (origin <= 0) return;
      const isWanted = cached(this.isWanted, origin, () =>
        this.ids.has(this.branchIds.at(this.places.pointAt(origin))),
      );
      if (!isWanted || this.done.has(`${call.origin} ${origin}`)) return;
      this.done.add(`${call.origin} ${origin}`);
      demanded = true;
    });
    return demanded;
  }
}
