import { lastAtOrBefore } from '../text/binary-search.ts';
import type { Budget } from '../text/budget.ts';
import { Site } from '../text/sources.ts';

/** The expansion of the call at the segment's site. */
export const EXPANSION = 0;
/** An included file. The segment's site is the end of its text. */
export const INCLUDE = 1;
/** A piece of the outermost file, with a site as for an include. */
export const CHUNK = 2;

const FLOOR = 0;
const KIND = 1;
const STRIDE = 2;
/**
 * What one of a segment's integers is taken to cost in memory. It is high because the segment may be all that keeps its
 * site alive.
 */
const BYTES_PER_INT = 96;

/**
 * Which stretch of the input came from where: a stack, with the text to be read next on top. A segment's floor is the
 * number of bytes beneath it. Segments are dropped only when somebody asks what is on top, never while scanning.
 */
export class Segments {
  /** The top segment's floor, kind and site. The floor is -1 when there is none. */
  floor = -1;
  kind: number = CHUNK;
  site: Site | undefined = undefined;
  /** How many of the segments are included files. */
  includes = 0;
  /**
   * Told of each included file that has been read to its end, and where reading goes on, if anywhere. It is no closure,
   * because V8 takes one that is assigned to a property to be long-lived, and would keep every finished machine with it.
   */
  listener: { leaveFile(end: Site, resumed: Site | undefined): void } | undefined = undefined;
  private count = 0;
  private ints: Int32Array = new Int32Array(8 * STRIDE);
  private readonly sites: (Site | undefined)[] = [];

  constructor(private readonly budget: Budget) {}

  push(floor: number, kind: number, site: Site): void {
    const index = this.count++;
    const at = index * STRIDE;
    if (at + STRIDE > this.ints.length) this.ints = this.budget.growInts(this.ints, at + STRIDE, BYTES_PER_INT);
    this.ints[at + FLOOR] = this.floor;
    this.ints[at + KIND] = this.kind;
    this.sites[index] = this.site;
    this.floor = floor;
    this.kind = kind;
    this.site = site;
    if (kind === INCLUDE) this.includes++;
  }

  pop(): void {
    const left = this.kind === INCLUDE ? this.site : undefined;
    const { floor } = this;
    const index = --this.count;
    this.floor = this.ints[index * STRIDE + FLOOR];
    this.kind = this.ints[index * STRIDE + KIND];
    this.site = this.sites[index];
    if (left !== undefined) this.leave(left, floor);
  }

  private leave(end: Site, height: number): void {
    this.includes--;
    while (this.kind === EXPANSION && this.floor === height) this.pop();
    const { site, kind, floor } = this;
    // GNU m4 takes the place in a file to be that of the last byte that it has read.
    const resumed = site && kind !== EXPANSION ? Site.at(site.source, site.offset - (height - floor) - 1) : site;
    this.listener?.leaveFile(end, resumed);
  }

  /** The names of the included files that are being read, from the outermost. */
  includedFiles(): string[] {
    const sites = this.sites.slice(0, this.count).filter((_, index) => this.ints[index * STRIDE + KIND] === INCLUDE);
    if (this.kind === INCLUDE) sites.push(this.site);
    return sites.map((site) => site!.source.name);
  }

  /** The segment of the byte at a height. */
  at(height: number): { floor: number; kind: number; site: Site } {
    if (this.floor < height) return { floor: this.floor, kind: this.kind, site: this.site! };
    const { ints } = this;
    const index = lastAtOrBefore(ints, STRIDE, 0, this.count - 1, height - 1);
    return { floor: ints[index * STRIDE + FLOOR], kind: ints[index * STRIDE + KIND], site: this.sites[index]! };
  }

  /** Drops the segments that end at or above `height`. */
  dropTo(height: number): void {
    while (this.floor >= height) this.pop();
  }

  /** Raises by `distance` the segments that end at or above `height`. */
  raise(height: number, distance: number): void {
    if (this.floor < height) return;
    this.floor += distance;
    for (let at = (this.count - 1) * STRIDE; this.ints[at + FLOOR] >= height; at -= STRIDE) {
      this.ints[at + FLOOR] += distance;
    }
  }

  /**
   * The height at which the piece of the outermost file ends and other text lies on it. It is Infinity if nothing does,
   * and 0 if there is no such piece.
   */
  get chunkHeight(): number {
    if (this.count === 1) return this.kind === CHUNK ? Infinity : 0;
    if (this.count === 0 || this.ints[STRIDE + KIND] !== CHUNK) return 0;
    return this.count === 2 ? this.floor : this.ints[2 * STRIDE + FLOOR];
  }

  /** Cuts `count` bytes off the end of the bottom chunk. */
  shortenChunk(count: number): void {
    if (count === 0) return;
    this.raise(count, -count);
    const { source, offset } = this.count === 1 ? this.site! : this.sites[1]!;
    if (this.count === 1) this.site = Site.at(source, offset - count);
    else this.sites[1] = Site.at(source, offset - count);
  }

  /** Adds a chunk beneath all other segments. */
  pushUnder(site: Site): void {
    if (this.count === 0) return this.push(0, CHUNK, site);
    // The first saved entry is the "no segment" that lies beneath everything; the chunk goes just above it.
    const { floor, kind, site: top } = this;
    this.push(floor, EXPANSION, top!);
    this.kind = kind;
    this.ints.copyWithin(2 * STRIDE, STRIDE, (this.count - 1) * STRIDE);
    this.sites.copyWithin(2, 1, this.count - 1);
    this.ints[STRIDE + FLOOR] = 0;
    this.ints[STRIDE + KIND] = CHUNK;
    this.sites[1] = site;
  }
}
