// Turns the branches that a machine has noted into places in files.
import { type Branch, noteBranch } from '../core/text/branches.ts';
import type { Place } from '../types.ts';
import { onlyReportsError } from '../written/error-branch.ts';
import { Lexer } from '../written/lexer.ts';
import type { SourceFile } from './source-file.ts';
import type { ApiWorld } from './world.ts';

/** One branch of an `m4_if` block that a run has reached. Its place is that of its `m4_if`, `m4_elif` or `m4_else`. */
export class ReachedBranch implements Place {
  readonly file: Place['file'];
  readonly line: number;
  readonly column: number;
  /** The text that it governs, as indexes into its file's text. */
  readonly start: number;
  readonly end: number;
  /** Whether the run took it at least once. */
  readonly isTaken: boolean;
  /** Whether each time it was reached, only literals and the options' defines decided whether it was taken. */
  readonly isOnDefinesAlone: boolean;
  readonly #source: SourceFile;
  readonly #binary: string;
  readonly #lexer: Lexer;

  constructor({ at, start, end, isTaken, isOnDefinesAlone }: Branch, source: SourceFile, lexer: Lexer) {
    const { base } = source;
    ({ file: this.file, line: this.line, column: this.column } = source.placeAt(at - base));
    this.start = source.indexAt(start - base);
    this.end = source.indexAt(end - base);
    this.isTaken = isTaken;
    this.isOnDefinesAlone = isOnDefinesAlone;
    this.#source = source;
    this.#binary = source.binary.slice(start - base, end - base);
    this.#lexer = lexer;
  }

  /** The source lines around the place, as a diagnostic has them. Few are ever shown. */
  get frame(): string {
    return this.#source.frameAt(this);
  }

  /** Whether its text is only a call of `m4_error`, with comments and white space. */
  get onlyReportsError(): boolean {
    return onlyReportsError(this.#binary, this.#lexer);
  }
}

/** In the order in which their blocks were first reached. */
export function listBranches({ machine, files }: ApiWorld): ReachedBranch[] {
  // A file that several searches have found has a range of positions for each.
  const written = new Map<string, Branch>();
  for (const branch of machine.branches.values()) {
    const source = files.sourceAt(branch.at);
    const isInFile = source.holds(branch.start) && source.holds(branch.end);
    if (isInFile) noteBranch(written, `${branch.at - source.base} ${source.path}`, branch);
  }
  const { delimiters } = machine;
  return Array.from(
    written.values(),
    (branch) => new ReachedBranch(branch, files.sourceAt(branch.at), Lexer.of(delimiters.set)),
  );
}
