/** Expands a project's modules, build by build. */
import { setImmediate } from 'node:timers/promises';
import type { Diagnostic } from 'm4-engine';
import { isLibraryName } from 'm4-engine/internal';
import {
  cached,
  canonical,
  type Compiled,
  extensionOf,
  isScript,
  isSourceFile,
  type Project,
  type Snapshot,
} from 'm4-project';
import { checkJson } from './json.ts';
import { holdsFor } from './repeats.ts';
import type { Sources } from './sources.ts';

export interface Expansion {
  /** Canonical. */
  file: string;
  project: Project;
  /** It is a plain file with directives. */
  isPlain: boolean;
  compiled: Compiled;
  /** The compilation's, with no byte-order mark. */
  code: string | undefined;
  /** The compilation's, and those of JSON. */
  diagnostics: Diagnostic[];
}

export const hasFailed = ({ diagnostics }: Expansion): boolean =>
  diagnostics.some(({ severity }) => severity === 'error');

/** One build's, by the paths that the files were found under. */
export type Expansions = Map<string, Expansion>;

/** Expansion is synchronous. It pauses this often, for a compiler that has finished and for Ctrl-C. */
const PAUSE_EVERY_MS = 10;

export class Expander {
  readonly #sources: Sources;
  /** Each file's, from the builds so far. */
  readonly #known = new Map<string, Expansion[]>();
  /** Each file is read once, so that all builds are of the same text. */
  readonly #contents: Snapshot = new Map();

  constructor(sources: Sources) {
    this.#sources = sources;
  }

  async expand(project: Project, signal: AbortSignal): Promise<Expansions> {
    const expansions: Expansions = new Map();
    let pausedAt = performance.now();
    for (const path of this.#sources.files) {
      const earlier = this.#known.get(path)?.find((each) => holdsFor(project, each));
      const expansion = earlier ?? (await this.#expand(project, path));
      if (expansion) expansions.set(path, expansion);
      if (expansion && !earlier) cached(this.#known, path, () => []).push(expansion);
      if (performance.now() - pausedAt < PAUSE_EVERY_MS) continue;
      await setImmediate(undefined, { signal });
      pausedAt = performance.now();
    }
    return expansions;
  }

  async #compile(project: Project, path: string, isPlain: boolean): Promise<Compiled | undefined> {
    const options = { origins: true, notesDefines: true, overlay: (real: string) => this.#contents.get(real) };
    if (!isPlain) return extensionOf(path) === undefined ? undefined : project.compileAsync(path, options);
    const mayHaveDirective = isSourceFile(path) || project.coversDirectives(path);
    return mayHaveDirective && this.#sources.hasDirective(path) ? project.compilePlainAsync(path, options) : undefined;
  }

  async #expand(project: Project, path: string): Promise<Expansion | undefined> {
    if (isLibraryName(path)) return undefined;
    const isPlain = !project.matches(path);
    const compiled = await this.#compile(project, path, isPlain);
    if (!compiled) return undefined;
    const { diagnostics, snapshot } = compiled;
    for (const [read, content] of snapshot) this.#contents.set(read, content);
    const code = compiled.code?.replace(/^\uFEFF/, '');
    const expansion = {
      file: this.#known.get(path)?.[0].file ?? canonical(path),
      project,
      isPlain,
      compiled,
      code,
      diagnostics,
    };
    if (code === undefined || (isPlain && !project.coversDirectives(path))) return expansion;
    if (isScript(path) && !isPlain) this.#sources.addImports(path, code);
    if (extensionOf(path) === 'json') expansion.diagnostics = [...diagnostics, ...checkJson(expansion)];
    return expansion;
  }
}
