import { canonical, type Compiled, type OriginMap, originMapOf, type Project, trace, type Traced } from 'm4-project';

const CONDITIONAL = /^(?:(?:m4_)?(?:ifdef|ifelse|iftrue)|m4_if)$/;

/** One module as ESLint has it. Only a rule's report needs the analysis, which takes another run. */
export class Expansion {
  readonly file: string;
  /** With no byte-order mark, as both ESLint's offsets and the engine's are. */
  readonly source: string;
  readonly compiled: Compiled;
  readonly #project: Project;
  #map: OriginMap | undefined;
  #traced: Traced | undefined;

  constructor(project: Project, file: string, text: string) {
    this.#project = project;
    this.file = canonical(file);
    this.source = text.replace(/^\uFEFF/, '');
    // ESLint reads every file as UTF-8, which fills one in UTF-16 with NULs. The engine reads that from the disk.
    this.compiled = project.compile(file, { source: text.includes('\0') ? undefined : text, sourceMap: true });
  }

  /** What the module would expand to if it had another text. */
  expand(source: string): string | undefined {
    return this.#project.compile(this.file, { source }).code;
  }

  get #trace(): Traced {
    return (this.#traced ??= trace(this.#project, this.file, this.source));
  }

  get map(): OriginMap {
    return (this.#map ??= originMapOf(this.compiled, this.#trace));
  }

  /** Whether other options might bring in text that this expansion lacks. An analysis that failed may have missed some. */
  get hasBranches(): boolean {
    const { calls, diagnostics } = this.#trace;
    return (
      calls.some(({ macro }) => CONDITIONAL.test(macro.name)) ||
      diagnostics.some(({ severity }) => severity === 'error')
    );
  }
}
