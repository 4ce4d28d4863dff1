// A run can be made to take branches that its conditions would drop, to find out what the text in them does.
import type { Call } from '../core/macros/calls.ts';
import { forEachStretch } from '../core/text/stretches.ts';
import { cached } from '../memoize.ts';
import type { Facts, Point } from './facts.ts';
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
  at(point: Point): string {
    const [line, before] = this.lineBefore(point);
    return `${line}:${before.replace(/[^(,]+/g, '').length}`;
  }

  /** The same for a branch of an `m4_if` block, by the place of its directive and the directives before that. */
  ofDirective(point: Point): string {
    const [line, before] = this.lineBefore(point);
    return `${line}:m4_if:${before.split(/m4_(?:if|elif|else)\b/).length}`;
  }

  /** A name for the line of a point, and its text up to there. */
  private lineBefore({ file, offset }: Point): [line: string, before: string] {
    const text = this.texts.get(file) ?? '';
    const findStarts = (): number[] => [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
    const starts = cached(this.lineStarts, file, findStarts);
    const line = countWhile(starts, (start) => start <= offset);
    return [`${file}:${line}`, text.slice(starts[line - 1], offset)];
  }
}

export class Forcing {
  /** By the origin of an argument's text, or by the negative of a directive's. */
  private readonly isWanted = new Map<number, boolean>();
  /** A conditional is forced to take a text only once, or a recursion that it ends might never end. */
  private readonly done = new Set<string>();

  constructor(
    private readonly ids: ReadonlySet<string>,
    private readonly places: Places,
    private readonly branchIds: BranchIds,
  ) {}

  /** Whether any branch that a run has come to is to be taken. */
  wantsAny({ dropped, blockBranches }: Facts): boolean {
    const { ids, branchIds } = this;
    return (
      [...dropped.values()].some(({ file, start }) => ids.has(branchIds.at({ file, offset: start }))) ||
      [...blockBranches.values()].some(({ directive }) => ids.has(branchIds.ofDirective(directive)))
    );
  }

  /** Whether an `m4_if` must take the branch whose directive stands at a position. */
  demandsBlockBranch(at: number): boolean {
    const { done, ids, branchIds, places } = this;
    const isWanted = cached(this.isWanted, -at, () => ids.has(branchIds.ofDirective(places.pointAt(at))));
    return isWanted && done.size !== done.add(String(at)).size;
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
