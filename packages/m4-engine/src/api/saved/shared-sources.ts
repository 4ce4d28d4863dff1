// An included file that has not changed is the same source, with the same positions, in run after run. So the origins in a
// saved definition hold in every run that includes its file, and the file is decoded and its lines are found only once.
import type { Site } from '../../core/text/sources.ts';
import { LONGEST_REMEMBERED } from '../contents.ts';
import { decode } from '../encoding.ts';
import type { Found } from '../files.ts';
import { SourceFile } from '../source-file.ts';
import { ApiWorld } from '../world.ts';

// Shared sources get their positions from this range, far above those of a run's own sources, and still among the
// integers that every JavaScript engine holds without a box.
export const FIRST_SHARED = 1 << 29;
const LAST_SHARED = (1 << 30) - 1;
let nextBase = FIRST_SHARED;

/** A run that reaches one file by several searches needs as many sources for it. */
const MOST_COPIES = 16;

interface Copy {
  readonly source: SourceFile;
  readonly encoding: string;
}

const copiesOf = new WeakMap<Uint8Array, Copy[]>();
const shared = new WeakSet<SourceFile>();

export const isShared = (source: SourceFile): boolean => shared.has(source);

/** When the range is used up it is begun again. That is safe because a run takes only a source whose positions it has free. */
function takeBase(length: number): number {
  if (nextBase + length > LAST_SHARED) nextBase = FIRST_SHARED;
  const base = nextBase;
  nextBase += length + 1;
  return base;
}

/** A world whose included files are shared sources, where they can be. */
export class SharingWorld extends ApiWorld {
  protected override openFound(found: Found, site: Site | undefined, key: string): SourceFile {
    const source = this.findShared(found);
    if (source === undefined) return super.openFound(found, site, key);
    if (site) this.includers.set(source, site);
    return this.files.add(source);
  }

  private findShared({ file, path, raw }: Found): SourceFile | undefined {
    const { encoding } = this.config;
    const { positions } = this.files;
    const isFree = ({ base, bytes }: SourceFile): boolean => positions.isFree(base, bytes.length);
    const copies = copiesOf.get(raw) ?? [];
    for (const copy of copies) {
      if (copy.encoding === encoding && copy.source.file === file && isFree(copy.source)) return copy.source;
    }
    if (copies.length === MOST_COPIES || raw.length > LONGEST_REMEMBERED) return undefined;
    const decoded = decode(raw, encoding);
    if (decoded.fault) return undefined;
    const source = new SourceFile(file, path, decoded, takeBase(decoded.bytes.length));
    shared.add(source);
    copiesOf.set(raw, [...copies, { source, encoding }]);
    return isFree(source) ? source : undefined;
  }
}
