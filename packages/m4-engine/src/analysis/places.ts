import type { Files } from '../api/files.ts';
import type { SourceFile } from '../api/source-file.ts';
import { positionOf } from '../core/text/origins.ts';
import type { Point, Span } from './facts.ts';
import type { Repairs } from './repairs.ts';

/** Turns the engine's positions, which count the bytes that were read, into places in the text as the user has it. */
export class Places {
  /** The source that was last asked about, and its name. */
  private source: SourceFile | undefined = undefined;
  private file = '';

  constructor(
    private readonly files: Files,
    private readonly fileOf: (path: string) => string,
    private readonly repairs: Repairs,
  ) {}

  /** Also sets `source` and `file`. */
  private offsetAt(position: number): number {
    if (!this.source?.holds(position)) {
      this.source = this.files.sourceAt(position);
      this.file = this.fileOf(this.source.path);
    }
    return this.repairs.originalOffset(this.file, this.source.indexAt(position - this.source.base));
  }

  /** Where text was copied from, or the name of the call that computed it. */
  pointAt(origin: number): Point {
    const offset = this.offsetAt(Math.max(positionOf(origin), 1));
    return { file: this.file, offset };
  }

  /** Where `length` bytes were copied from. Computed text gives an empty span. */
  spanAt(origin: number, length: number): Span {
    const start = this.offsetAt(Math.max(positionOf(origin), 1));
    return { file: this.file, start, end: origin > 0 ? this.offsetAt(origin + length) : start };
  }
}
