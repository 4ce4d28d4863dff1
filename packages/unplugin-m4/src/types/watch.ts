import { sep } from 'node:path';
import { Lookout } from '../core/lookout.ts';
import type { Project } from '../core/project.ts';
import { writeTypes, type Written } from './write.ts';

/** Writes the types, and again whenever a module, an include, the config file or a folder's listing changes. */
export class TypesWatch {
  readonly #project: Project;
  readonly #onWritten: (written: Written) => void;
  readonly #lookout = new Lookout(() => this.#schedule());
  #watched = new Set<string>();
  #lastReport: string | undefined;
  #timer: NodeJS.Timeout | undefined;
  #isClosed = false;

  /** `onWritten` is called only when there is news. */
  constructor(project: Project, onWritten: (written: Written) => void) {
    this.#project = project;
    this.#onWritten = onWritten;
  }

  async update(): Promise<void> {
    await this.#project.load();
    if (this.#isClosed) return;
    const watched = new Set<string>();
    const watch = (path: string, exists: boolean) => {
      watched.add(path);
      this.#lookout.watch(path, { exists, shared: false });
    };
    for (const [file, exists] of this.#project.configFiles) watch(file, exists);
    const written = writeTypes(this.#project, {
      onFolder: (folder) => watch(folder + sep, true),
      onModule({ dependencies, missingDependencies }) {
        for (const file of dependencies) watch(file, true);
        for (const file of missingDependencies) watch(file, false);
      },
    });
    for (const path of this.#watched) if (!watched.has(path)) this.#lookout.forget(path);
    // A file is first watched after it was read, so one more pass is needed to catch an edit in between.
    if ([...watched].some((path) => !this.#watched.has(path))) this.#schedule();
    this.#watched = watched;

    const report = JSON.stringify(written.diagnostics);
    if (written.changed || report !== this.#lastReport) this.#onWritten(written);
    this.#lastReport = report;
  }

  close(): void {
    this.#isClosed = true;
    clearTimeout(this.#timer);
    this.#lookout.clear();
  }

  #schedule(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.update()).unref();
  }
}
