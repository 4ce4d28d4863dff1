// Turns the branches that a machine has noted into places in files.
import { type Branch, noteBranch } from '../core/text/branches.ts';
import type { Place } from '../types.ts';
import { onlyReportsError } from '../written/error-branch.ts';
import { Lexer } from '../written/lexer.ts';
import type { SourceFile } from './source-file.ts';
import type { ApiWorld } from './world.ts';

/** One branch of an `m4_if` block that a run has reached. Its place is that of its `m4_if`, `m4_elif` or `m4_else`. */
export interface ReachedBranch extends Place {
  /** The source lines around the place, as a diagnostic has them. */
  frame: string;
  /** The text that it governs, as indexes into its file's text. */
  start: number;
  end: number;
  /** Whether the run took it at least once. */
  isTaken: boolean;
  /** Whether each time it was reached, only literals and the options' defines decided whether it was taken. */
  isOnDefinesAlone: boolean;
  /** Whether its text is only a call of `m4_error`, with comments and white space. */
  onlyReportsError: boolean;
}

/** In the order in which their blocks were first reached. */
export function listBranches({ machine, files }: ApiWorld): ReachedBranch[] {
  // A file that several searches have found has a range of positions for each.
  const written = new Map<string, Branch & { source: SourceFile }>();
  for (const branch of machine.branches.values()) {
    const source = files.sourceAt(branch.at);
    const isInFile = source.holds(branch.start) && source.holds(branch.end);
    if (isInFile) noteBranch(written, `${branch.at - source.base} ${source.path}`, { ...branch, source });
  }
  return Array.from(written.values(), ({ source, at, start, end, isTaken, isOnDefinesAlone }) => {
    const { base } = source;
    const place = source.placeAt(at - base);
    return {
      ...place,
      // Few frames are ever shown, and each costs as much as its lines are long.
      get frame() {
        return source.frameAt(place);
      },
      start: source.indexAt(start - base),
      end: source.indexAt(end - base),
      isTaken,
      isOnDefinesAlone,
      onlyReportsError: onlyReportsError(
        source.binary.slice(start - base, end - base),
        Lexer.of(machine.delimiters.set),
      ),
    };
  });
}
