/** For the tools that are handed one file at a time and name no root: Node, Jest, ESLint and the language server. */
import { dirname } from 'node:path';
import { cached } from 'm4-engine/internal';
import { hasM4Name } from '../base/ids.ts';
import { isInside } from '../base/paths.ts';
import { INSPECTOR, type Tool } from '../config/build.ts';
import { findRoot, rootFor } from '../config/roots.ts';
import { isDependency } from '../files/packages.ts';
import type { Options } from '../options/options.ts';
import { Project } from './project.ts';

export class Projects {
  /** The folders that the tool works in. An editor may have several, or none. */
  folders: string[];
  readonly #options: Options;
  readonly #tool: Tool;
  readonly #workingFolder = process.cwd();
  readonly #byRoot = new Map<string, Project>();
  /** By the folder of a file. */
  readonly #roots = new Map<string, string>();
  #home: Project | undefined;

  /** Takes options that have been validated. Nothing is loaded yet. */
  constructor(folder?: string, options: Options = {}, tool = INSPECTOR) {
    this.folders = folder === undefined ? [] : [folder];
    this.#options = options;
    this.#tool = tool;
  }

  /** The project of the first folder. */
  get home(): Project {
    const [folder] = this.folders;
    return (this.#home ??= this.#at(this.#options.root === undefined ? findRoot(folder) : folder));
  }

  /** A file's project, which may not have been loaded. */
  of(file: string): Project {
    if (this.#options.root !== undefined) return this.home;
    const root = cached(this.#roots, dirname(file), () => {
      const from = this.folders.findLast((each) => isInside(each, file)) ?? this.folders[0] ?? this.#workingFolder;
      return rootFor(file, from, this.#workingFolder);
    });
    return this.#at(root);
  }

  /** Says that a config file or a manifest may have come or gone. */
  forgetRoots(): void {
    this.#roots.clear();
  }

  /** Reads again each config file that has changed. */
  refresh(): void {
    this.forgetRoots();
    for (const project of new Set([this.home, ...this.#byRoot.values()])) project.loadSync();
  }

  /** The project that decides what becomes of any file, loaded. */
  loadedFor(file: string): Project {
    // Node asks about thousands of installed files, which are not worth a search each.
    const project = !hasM4Name(file) && isDependency(file, this.home.root) ? this.home : this.of(file);
    if (!project.isLoaded) project.loadSync();
    return project;
  }

  /** The project that expands a file, loaded, or undefined if the file is not for m4. */
  selecting(file: string): Project | undefined {
    const project = this.loadedFor(file);
    return (hasM4Name(file) ? project.mayMatch(file) : project.matches(file)) ? project : undefined;
  }

  #at(folder: string): Project {
    return cached(this.#byRoot, folder, () => new Project(this.#options, folder, this.#tool));
  }
}
