/** Part of a text, in UTF-16 offsets. */
export interface Stretch {
  start: number;
  end: number;
}

/** How many offsets share a list. */
const BLOCK = 128;

/** Finds the items whose stretches hold an offset, without going through them all. The stretches may overlap. */
export class StretchIndex<T> {
  readonly #blocks: [Stretch, T][][] = [];

  add(stretch: Stretch, item: T): void {
    const entry: [Stretch, T] = [stretch, item];
    for (let block = Math.floor(stretch.start / BLOCK); block * BLOCK < stretch.end; block++) {
      (this.#blocks[block] ??= []).push(entry);
    }
  }

  /** In the order in which they were added. */
  at(offset: number): T[] {
    const near = this.#blocks[Math.floor(offset / BLOCK)] ?? [];
    return near.filter(([{ start, end }]) => start <= offset && offset < end).map(([, item]) => item);
  }
}
