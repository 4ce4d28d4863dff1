import type { Diagnostic } from 'm4-engine';
import { cached, canonical } from 'm4-project';
import { type Choice, nameBuilds } from './builds.ts';

const compareText = (a: string, b: string) => Number(a > b) - Number(a < b);

/** Each problem once, with the builds that have it. */
export class Problems {
  readonly #found = new Map<string, { diagnostic: Diagnostic; builds: Set<Choice> }>();

  /** What a file merely printed is no problem. A problem that is not any one build's takes no build. */
  add(diagnostics: Diagnostic[], build?: Choice): void {
    for (const diagnostic of diagnostics) {
      const { severity, file, line, column, code, message } = diagnostic;
      if (severity === 'info') continue;
      // The calls that led to a place do not make it another problem.
      const key = JSON.stringify([canonical(file), line, column, code, message]);
      const { builds } = cached(this.#found, key, () => ({ diagnostic, builds: new Set<Choice>() }));
      if (build) builds.add(build);
    }
  }

  /** In the order of their places. `builds` names those that have the problem, and is empty if it has none. */
  list(modes: readonly string[]): { diagnostic: Diagnostic; builds: string }[] {
    return [...this.#found.values()]
      .map(({ diagnostic, builds }) => ({ diagnostic, builds: nameBuilds([...builds], modes) }))
      .sort(
        ({ diagnostic: a }, { diagnostic: b }) =>
          compareText(a.file, b.file) || a.line - b.line || a.column - b.column || compareText(a.message, b.message),
      );
  }
}
