import { textToBinary } from '../core/text/utf8.ts';
import { codeOf, fileError, systemFailure } from '../hosts/failures.ts';
import { candidatePaths } from '../hosts/search.ts';
import { type Read, readAgain } from './contents.ts';
import type { Decoded } from './encoding.ts';
import type { Config } from './options.ts';
import { SourceFile } from './source-file.ts';

/** The code of a host's error that refuses access. */
export const DENIED = 'M4_DENIED';

const FIRST_INCLUDED = 1 << 28;

/** A file as the host gave it. */
export interface Found {
  readonly file: string;
  readonly path: string;
  readonly raw: Uint8Array;
}

/** Finds files for one expansion, and keeps account of them. */
export class Files {
  readonly dependencies: Set<string> = new Set();
  readonly missing: Set<string> = new Set();
  /** By rising `base`. */
  sources: SourceFile[] = [];
  hasFixedPositions = false;
  private leastBase = 1;
  private readonly config: Config;

  constructor(config: Config) {
    this.config = config;
  }

  /** Throws SystemFailure, or the host's refusal. */
  search(name: string, from: string | undefined): Found {
    const { searchPaths, includePaths, settings } = this.config;
    const folders = settings.dialect.searchesIncludePaths ? includePaths : [];
    return this.readFirst(name === '' ? [] : (searchPaths?.(name, from) ?? candidatePaths(name, folders)), readAgain);
  }

  readFirst(candidates: Iterable<string>, read: Read): Found {
    const { host } = this.config;
    const tried: string[] = [];
    let firstError: unknown;
    for (const file of candidates) {
      const path = host.resolve(file);
      if (tried.includes(path)) continue;
      tried.push(path);
      try {
        const raw = read(host, path);
        this.dependencies.add(path);
        this.missing.delete(path);
        return { file, path, raw };
      } catch (error) {
        const code = codeOf(error);
        if (code === DENIED) throw error;
        if (code === 'ENOENT' || code === 'ENOTDIR') this.missing.add(path);
        else {
          // It is there, and mending it should bring another try.
          if (code === 'EACCES') this.dependencies.add(path);
          firstError ??= error;
        }
      }
    }
    const detail = tried.length === 0 ? undefined : textToBinary(`looked for ${tried.join(', ')}`);
    throw systemFailure(firstError ?? fileError('ENOENT', ''), detail);
  }

  /** Gives the files that are read from now on positions that do not depend on the length of the outermost one. */
  beginIncludes(): void {
    this.hasFixedPositions = this.nextBase() <= FIRST_INCLUDED;
    this.leastBase = FIRST_INCLUDED;
  }

  private nextBase(): number {
    const last = this.sources.at(-1);
    return Math.max(last === undefined ? 1 : last.base + last.bytes.length + 1, this.leastBase);
  }

  /** Gives a text its own range of positions. */
  add(file: string, path: string, decoded: Decoded): SourceFile {
    const source = new SourceFile(file, path, decoded, this.nextBase());
    this.sources.push(source);
    return source;
  }

  /** The source that holds a position. */
  sourceAt(position: number): SourceFile {
    const { sources } = this;
    let low = 0;
    let high = sources.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (sources[middle].base <= position) low = middle;
      else high = middle - 1;
    }
    return sources[low];
  }
}
