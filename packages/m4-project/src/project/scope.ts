/** Expands the modules that share one set of options, and keeps the results that are worth keeping. */
import type { Diagnostic, MacroFunction, Options as EngineOptions, Origin } from 'm4-engine';
import type { ModuleResult, ReachedBranch } from 'm4-engine/internal';
import { engine } from '../base/lazy.ts';
import { toArray } from '../options/options.ts';
import { fileError, fileWarning } from '../base/report.ts';
import { createSourceMap, type SourceMap } from '../maps/source-map.ts';
import { Access, type Module } from './access.ts';
import { isCurrent, type Overlay, readIfPresent, type Snapshot, stateOf } from '../files/contents.ts';
import { uncoveredDirective } from './directives.ts';
import { type ConfigOfLibrary, foreignLibrariesOf, reviewLibraries } from './libraries.ts';
import { FATAL_WARNINGS, type Settings } from './settings.ts';

export interface CompileOptions {
  /** The file's content, where the caller has it already. */
  source?: string | Uint8Array;
  /** Asked for each file, by its canonical path, before the disk. */
  overlay?: Overlay;
  /** Track origins, which `map` needs. */
  sourceMap?: boolean;
  /** Track origins, for `origins` and `branches`, but make no map. */
  origins?: boolean;
  /** Note `usedDefines`. */
  notesDefines?: boolean;
  /** Keep the result, and give it again while every file it read or missed is the same. For watchers. */
  reuse?: boolean;
  /** Expand a bare `name.m4` too, where the caller needs no language. */
  anyName?: boolean;
}

export interface Compiled {
  /** Undefined when the diagnostics hold an error. */
  code: string | undefined;
  /** With the `sourceMap` option. */
  map: SourceMap | undefined;
  /** With the `sourceMap` option: what the map is built from. */
  origins?: Origin[];
  /** With the `sourceMap` option: the branches of the `m4_if` blocks that were reached. */
  branches?: ReachedBranch[];
  /** With `notesDefines`, unless there was an error: the defines whose values may have mattered. */
  usedDefines?: string[];
  /** The module, its includes, the prelude, config files with their imports, and manifests. Absolute paths. */
  dependencies: string[];
  /** Paths where a new file would change the result. Their folders may be missing too. */
  missingDependencies: string[];
  /** Both of those, with what each held when it was read. */
  snapshot: Snapshot;
  diagnostics: Diagnostic[];
  /**
   * A function define was called, a command was run, another package's config file gave the options, or a link's target
   * mattered. The fingerprint and the dependencies' contents then do not determine the code, which no bundler's cache may
   * keep beyond the process.
   */
  volatile: boolean;
}

/** What it takes to run the engine on one module. */
export interface Prepared {
  options: EngineOptions;
  /** The files of the options, and what the engine reads once it is run. */
  snapshot: Snapshot;
  /** Words and grades the engine's diagnostics as a build does. */
  review: (diagnostics: Diagnostic[]) => Diagnostic[];
}

interface Outcome {
  /** Undefined after an error. */
  result?: ModuleResult;
  diagnostics: Diagnostic[];
  snapshot: Snapshot;
  volatile?: boolean;
}

const isCurrentUnder = (overlay: Overlay | undefined, { snapshot }: { snapshot: Snapshot }) =>
  isCurrent(snapshot, (path) => stateOf(path, (real) => overlay?.(real) ?? readIfPresent(real)));

const isError = ({ severity }: Diagnostic) => severity === 'error';
const isOtherSyntax = ({ code }: Diagnostic) => code === 'hazard-syntax';
const isOverLimit = ({ code }: Diagnostic) => code.startsWith('limit-');

const harden = (diagnostic: Diagnostic): Diagnostic =>
  FATAL_WARNINGS.includes(diagnostic.code) ? { ...diagnostic, severity: 'error' } : diagnostic;

/** A module that seems written for another syntax has mostly missed its config file, so say which one it got. */
function explainSyntax(diagnostics: Diagnostic[], { source }: Settings): Diagnostic[] {
  if (!diagnostics.some(isOtherSyntax)) return diagnostics;
  return diagnostics.map((diagnostic) =>
    isOtherSyntax(diagnostic) || isError(diagnostic)
      ? { ...diagnostic, message: `${diagnostic.message}; ${source}` }
      : diagnostic,
  );
}

function warnOfIgnoredConfig({ file, ignoredConfig }: Module, { source }: Settings): Diagnostic[] {
  if (ignoredConfig === undefined) return [];
  const message =
    `${ignoredConfig} is ignored: ${source}. Move its options to the config file at the project's root, or put a ` +
    `package.json beside it. The root's defines would then still win by name`;
  return [fileWarning(file, 'ignored-config', message)];
}

/** Whether a limit was reached before the module had a say. Text from `m4wrap` runs after it, and so may be its fault. */
function isPreludeRunaway(file: string, { diagnostics, snapshot }: Outcome): boolean {
  const error = diagnostics.find(isOverLimit);
  if (!error || [error, ...error.notes].some((place) => place.file === file)) return false;
  return ![...snapshot.values()].some((bytes) => bytes && Buffer.from(bytes).includes('m4wrap'));
}

export class Scope {
  readonly settings: Settings;
  /** The files that the options come from. */
  readonly #configFiles: Snapshot;
  readonly #isVolatile: boolean;
  readonly #configOfLibrary: ConfigOfLibrary;
  readonly #kept = new Map<string, Compiled>();
  #runawayPrelude: Outcome | undefined;
  #functionCalls = 0;

  constructor(settings: Settings, configFiles: Snapshot, isVolatile: boolean, configOfLibrary: ConfigOfLibrary) {
    this.#configOfLibrary = configOfLibrary;
    const defines = { ...settings.engine.defines };
    const functions = Object.entries(defines).filter(([, value]) => typeof value === 'function');
    for (const [name, macro] of functions) {
      defines[name] = (...args: string[]) => {
        this.#functionCalls++;
        return (macro as MacroFunction)(...args);
      };
    }
    this.settings = { ...settings, engine: { ...settings.engine, defines } };
    this.#configFiles = configFiles;
    // The engine may start from a saved state, which hides the calls that the prelude made.
    this.#isVolatile = isVolatile || (functions.length > 0 && toArray(settings.engine.prelude).length > 0);
  }

  /** Whatever goes wrong becomes a diagnostic, so that what was read can be watched. */
  compile(module: Module, options: CompileOptions): Compiled {
    const { source, overlay: others, sourceMap = false, origins = sourceMap, reuse = false } = options;
    const { file } = module;
    const overlay = source === undefined ? others : (path: string) => (path === file ? source : others?.(path));
    const kept = this.#kept.get(file);
    const suits = kept && (kept.code === undefined || (reuse && (kept.map || !origins)));
    if (suits && isCurrentUnder(overlay, kept)) return kept;

    const outcome = this.#expand(module, overlay, origins, options.notesDefines);
    const compiled = this.#toCompiled(file, outcome, sourceMap);
    // A runaway takes seconds each time. Any other failure is cheap, and may have a cause that is not tracked.
    if (outcome.result ? reuse : outcome.diagnostics.some(isOverLimit)) this.#kept.set(file, compiled);
    else if (reuse) this.#kept.delete(file);
    return compiled;
  }

  refuse({ file }: Module, error: Diagnostic): Compiled {
    const access = new Access(this.settings, { file, named: file, folder: file });
    this.#read(file, access);
    return this.#toCompiled(file, { diagnostics: [error], snapshot: access.snapshot });
  }

  /** A plain file that stays as it is, with a warning. It is stale once an option changes. */
  leave({ file }: Module, text: string): Compiled {
    const diagnostics = uncoveredDirective(file, text, this.settings);
    return { ...this.#toCompiled(file, { diagnostics, snapshot: new Map() }), code: text };
  }

  /** For a caller that runs the engine itself. The snapshot fills as it does. */
  setUp(module: Module, overlay: Overlay | undefined): Prepared {
    const access = new Access(this.settings, module, overlay);
    for (const [path, content] of this.#configFiles) access.snapshot.set(path, content);
    return {
      options: access.engineOptions(true),
      snapshot: access.snapshot,
      review: (all) => this.#review(all, module, access),
    };
  }

  #review(found: Diagnostic[], module: Module, access: Access): Diagnostic[] {
    const { settings } = this;
    const isIgnored = settings.engine.ignoreWarnings?.includes('ignored-config');
    const libraries = isIgnored ? [] : foreignLibrariesOf(module, access, this.#configOfLibrary);
    const diagnostics = reviewLibraries(found.map(harden), libraries, module, settings.engine);
    return [...(isIgnored ? [] : warnOfIgnoredConfig(module, settings)), ...explainSyntax(diagnostics, settings)];
  }

  #read(file: string, access: Access): string | Uint8Array | Diagnostic {
    try {
      return access.readModule();
    } catch (error) {
      return fileError(file, 'unreadable', `cannot read it: ${(error as Error).message}`);
    }
  }

  #expand(module: Module, overlay: Overlay | undefined, origins: boolean, notesDefines?: boolean): Outcome {
    const { file } = module;
    const access = new Access(this.settings, module, overlay);
    const { snapshot } = access;
    const source = this.#read(file, access);
    if (typeof source === 'object' && 'severity' in source) return { diagnostics: [source], snapshot };
    const runaway = this.#runawayPrelude;
    if (runaway && isCurrentUnder(overlay, runaway)) {
      return { ...runaway, snapshot: new Map([...snapshot, ...runaway.snapshot]) };
    }

    const callsBefore = this.#functionCalls;
    const { expandModule, M4Error } = engine();
    let result: ModuleResult | undefined;
    let diagnostics: Diagnostic[];
    try {
      result = expandModule(source, access.engineOptions(origins), { directivesOnly: module.isPlain, notesDefines });
      diagnostics = result.diagnostics;
    } catch (error) {
      diagnostics =
        error instanceof M4Error ? error.diagnostics : [fileError(file, 'failed', (error as Error).message)];
    }
    diagnostics = this.#review(diagnostics, module, access);
    const volatile = access.ranCommand || access.followedLink || this.#functionCalls !== callsBefore;
    if (!diagnostics.some(isError)) return { result, diagnostics, snapshot, volatile };

    const failure = { diagnostics, snapshot, volatile };
    const others = new Map([...snapshot].filter(([path]) => path !== file));
    const hasPrelude = toArray(this.settings.engine.prelude).length > 0;
    if (hasPrelude && isPreludeRunaway(file, failure)) this.#runawayPrelude = { ...failure, snapshot: others };
    return failure;
  }

  #toCompiled(file: string, { result, diagnostics, snapshot, volatile = false }: Outcome, hasMap = false): Compiled {
    const dependencies: string[] = [];
    const missingDependencies: string[] = [];
    for (const [path, content] of this.#configFiles) snapshot.set(path, content);
    for (const [path, content] of snapshot) (content ? dependencies : missingDependencies).push(path);
    return {
      code: result?.output,
      map: hasMap ? result && createSourceMap(file, result, this.settings.app.hidesUntaken) : undefined,
      origins: result?.origins,
      branches: result?.branches,
      usedDefines: result?.usedDefines,
      dependencies,
      missingDependencies,
      snapshot,
      diagnostics,
      volatile: volatile || this.#isVolatile,
    };
  }
}
