/**
 * Which plain files get our loader: only those that have a directive. Looking at a file's text costs far
 * less than a loader does, and leaves the chain of every other file as its user wrote it.
 */
import { readFileSync } from 'node:fs';
import { hasDirective, isDependency, isSourceFile, orUndefined, type Project } from 'm4-project';
import type { Compiler } from 'webpack';
import { NAME } from './context.ts';

export class PlainFiles {
  readonly #compiler: Compiler;
  readonly #project: Project;
  /** Whether each file had a directive when it was last read. */
  #known = new Map<string, boolean>();

  constructor(compiler: Compiler, project: Project) {
    this.#compiler = compiler;
    this.#project = project;
    compiler.hooks.afterDone.tap(NAME, () => {
      if (!compiler.watchMode) this.#known.clear();
    });
    compiler.hooks.watchRun.tap(NAME, ({ modifiedFiles }) => {
      for (const file of modifiedFiles ?? this.#known.keys()) this.#known.delete(file);
    });
  }

  /** A source file gets the loader even while it is not covered, so that it depends on the config file that may cover it. */
  needsLoader(file: string): boolean {
    const project = this.#project;
    // Only the app's own option can cover an installed file, so its path mostly settles the matter.
    if (isDependency(file, project.home)) return project.coversDirectives(file) && this.#read(file);
    return this.#read(file) && (isSourceFile(file) || project.coversDirectives(file));
  }

  /** Those of a build's files that have a directive. Any other file is forgotten, since no watcher follows it. */
  withDirectives(files: string[]): string[] {
    const before = this.#known;
    this.#known = new Map(files.map((file) => [file, before.get(file) ?? this.#read(file)]));
    return files.filter((file) => this.#known.get(file));
  }

  #read(file: string): boolean {
    // webpack's file system may be a virtual one, and keeps the bytes for webpack's own read. Rspack reads the disk.
    const { inputFileSystem: system } = this.#compiler;
    const isOwn = !('rspack' in this.#compiler) && system?.readFileSync;
    const source = orUndefined(() => (isOwn ? system.readFileSync!(file) : readFileSync(file)));
    const has = source !== undefined && hasDirective(source);
    this.#known.set(file, has);
    return has;
  }
}
