import { lastAtOrBefore } from '../core/text/binary-search.ts';
import { newInts } from '../core/text/pool.ts';
import type { SourceFile } from './source-file.ts';

const FIRST_CAPACITY = 8;

/** One position more than a source has bytes belongs to it, for its end. */
const endOf = ({ base, bytes }: SourceFile): number => base + bytes.length + 1;

/** Which source each position of one run belongs to. No two of the sources overlap. */
export class Positions {
  /** By rising `base`, which `bases` repeats for searching. */
  private readonly sources: SourceFile[] = [];
  private bases: Int32Array = newInts(FIRST_CAPACITY);
  /** Where the unbroken row of sources that begins at 1 ends. */
  private rowEnd = 1;

  /** The source that holds a position, or else the last before it, or else the first. */
  sourceAt(position: number): SourceFile {
    return this.sources[this.indexAt(position)];
  }

  private indexAt(position: number): number {
    return lastAtOrBefore(this.bases, 1, 0, this.sources.length - 1, position);
  }

  /** Whether a source of `length` bytes could begin at `base`. */
  isFree(base: number, length: number): boolean {
    if (this.sources.length === 0) return true;
    const nearest = this.sourceAt(base + length);
    return nearest.base > base + length || endOf(nearest) <= base;
  }

  /** A base for a new source. */
  findRoom(length: number): number {
    return this.isFree(this.rowEnd, length) ? this.rowEnd : endOf(this.sources.at(-1)!);
  }

  /** Does nothing if the source is there already. */
  add(source: SourceFile): void {
    const { sources } = this;
    let index = this.indexAt(source.base);
    if (index < sources.length && sources[index] === source) return;
    if (index < sources.length && sources[index].base < source.base) index++;
    if (sources.length === this.bases.length) {
      const larger = newInts(2 * sources.length);
      larger.set(this.bases);
      this.bases = larger;
    }
    if (index < sources.length) this.bases.copyWithin(index + 1, index, sources.length);
    this.bases[index] = source.base;
    sources.splice(index, 0, source);
    if (source.base === this.rowEnd) this.rowEnd = endOf(source);
  }
}
