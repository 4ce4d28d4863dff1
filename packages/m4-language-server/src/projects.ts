// The one file that knows the plugin's workspace, from which a file gets the options that the build gives it.
import { dirname } from 'node:path';
import { hasM4Name, languageOf } from '../../unplugin-m4/src/core/ids.ts';
import { Project } from '../../unplugin-m4/src/core/project.ts';
import { findRoot } from '../../unplugin-m4/src/core/root.ts';
import type { Expansion } from './expansion.ts';

export { hasM4Name, languageOf };

export class Projects {
  readonly #byRoot = new Map<string, Project>();

  #projectOf(file: string): Project {
    const root = findRoot(dirname(file));
    if (!this.#byRoot.has(root)) this.#byRoot.set(root, new Project({ allowCommands: false }, root));
    return this.#byRoot.get(root)!;
  }

  /** Reads the config file that a file takes its options from. */
  async load(file: string): Promise<void> {
    await this.#projectOf(file).load();
  }

  selects(file: string): boolean {
    return this.#projectOf(file).matches(file);
  }

  /** Returns the expansion, and every path that has a say in it. */
  expand(file: string, textOf: (file: string) => string): [Expansion, string[]] {
    const compiled = this.#projectOf(file).compile(file, { source: textOf(file), sourceMap: true, anyName: true });
    const { code, origins = [], dependencies, missingDependencies, diagnostics } = compiled;
    const pieces = origins.map(({ start, end, copied, file, offset }) => ({
      start,
      end,
      copied,
      source: { file, start: offset, end: offset + (copied ? end - start : 0) },
    }));
    const named = new Set([file, ...origins.map((origin) => origin.file)]);
    const expansion = {
      file,
      language: languageOf(file),
      output: code ?? '',
      pieces,
      sources: new Map([...named].map((path) => [path, textOf(path)])),
      dependencies,
      diagnostics,
      recovered: code === undefined,
    };
    return [expansion, [...dependencies, ...missingDependencies]];
  }
}
