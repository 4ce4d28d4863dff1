import { resolve } from 'node:path';
import type { Diagnostic, MacroFunction, Origin } from 'm4-engine';
import { loadConfig, type LoadedConfig } from './config.ts';
import { expandModule } from './expand.ts';
import { createFilter } from './filter.ts';
import { fingerprint } from './fingerprint.ts';
import { languageOf } from './ids.ts';
import { Includes } from './includes.ts';
import { type Config, mergeOptions, type Options, toArray } from './options.ts';
import { resolveFrom } from './paths.ts';
import { fileError, libraryImported } from './report.ts';
import { resolveSettings, type Settings } from './settings.ts';
import { isCurrent, type Snapshot } from './snapshot.ts';
import { createSourceMap, type SourceMap } from './source-map.ts';

export interface CompileOptions {
  /** The file's content, where the bundler has read it already. */
  source?: string | Uint8Array;
  /** Track origins, which `map` needs. */
  sourceMap?: boolean;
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
  /** The module, its includes, the prelude, and the config file with its imports. Absolute paths. */
  dependencies: string[];
  /** Paths where a new file would change the result. Their folders may be missing too. */
  missingDependencies: string[];
  diagnostics: Diagnostic[];
  /**
   * A function define was called or a command was run. The fingerprint and the dependencies then do not determine
   * the code, which must not be taken from a cache that outlives the process.
   */
  volatile: boolean;
}

/** The options and config file of one root, and the one way from an m4 file to code. It knows no bundler. */
export class Project {
  readonly root: string;
  readonly #inline: Config;
  #loaded: LoadedConfig = { config: {}, snapshot: new Map() };
  #loading: Promise<boolean> | undefined;
  #options!: Config;
  #settings!: Settings;
  #counting!: Settings;
  #filter!: (file: string) => boolean;
  #fingerprint: string | undefined;
  #functionCalls = 0;
  readonly #kept = new Map<string, { compiled: Compiled; snapshot: Snapshot; sourceMap: boolean }>();
  readonly #includes = new Includes();

  /** Takes options that have been validated. Until `load()` is done, they are all that counts. */
  constructor({ root = '.', ...inline }: Options, bundlerRoot: string = process.cwd()) {
    this.root = resolve(bundlerRoot, root);
    this.#inline = inline;
    this.#configure();
  }

  /**
   * Reads the config file, or reads it again if it has changed, and tells whether it had to. Call it before each
   * build. It never throws: with a broken config file, every `compile` gives that error.
   */
  load(): Promise<boolean> {
    this.#loading ??= this.#reload().finally(() => (this.#loading = undefined));
    return this.#loading;
  }

  /** The inline options over the config file's. */
  get options(): Config {
    return this.#options;
  }

  /** Why the config file cannot be used, if it cannot. */
  get configError(): Diagnostic | undefined {
    const { failure } = this.#loaded;
    return failure && fileError(failure.file, 'config', failure.message);
  }

  /** The config file and its imports, and the names that it could have had, each with whether it exists. */
  get configFiles(): [file: string, exists: boolean][] {
    return [...this.#loaded.snapshot].map(([file, bytes]) => [file, bytes !== undefined]);
  }

  /** The key for persistent caches: it changes with any option that output depends on, and with our versions. */
  get fingerprint(): string {
    return (this.#fingerprint ??= fingerprint(this.#settings));
  }

  /** There is no `include` option, so only a file with `.m4` in its name can match. */
  get selectsByName(): boolean {
    return this.#options.include === undefined;
  }

  /** Text that changes whenever `include` or `exclude` does. */
  get selection(): string {
    const lists = [this.#options.include, this.#options.exclude];
    return JSON.stringify(
      lists.map((list) => list && toArray(list).map((pattern) => [typeof pattern, String(pattern)])),
    );
  }

  /** Whether `include` and `exclude` select a file. Takes the absolute path on disk, with no alias or query. */
  matches(file: string): boolean {
    return this.#filter(file);
  }

  /** Like `matches`, but a broken config file may have selected any file, and `compile` is there to report it. */
  mayMatch(file: string): boolean {
    return this.matches(file) || this.configError !== undefined;
  }

  /** Never throws. Register the dependencies, the missing ones too, before reporting the diagnostics. */
  compile(path: string, { source, sourceMap = false, reuse = false, anyName = false }: CompileOptions = {}): Compiled {
    const file = resolveFrom(this.root, path);
    if (this.configError) return this.#refuse(file, this.configError);
    if (!anyName && languageOf(file) === undefined) return this.#refuse(file, libraryImported(file));

    const keep = reuse && source === undefined;
    const kept = keep ? this.#kept.get(file) : undefined;
    if (kept && (kept.sourceMap || !sourceMap) && isCurrent(kept.snapshot)) return kept.compiled;

    const callsBefore = this.#functionCalls;
    const { result, diagnostics, snapshot, ranCommand } = expandModule(
      file,
      source,
      this.#counting,
      this.#includes,
      sourceMap,
    );
    // The engine may start from a saved state, which hides the calls that the prelude made.
    const preludeMayCall = this.#counting !== this.#settings && toArray(this.#options.prelude).length > 0;
    const { dependencies, missingDependencies } = this.#dependencies(file, snapshot);
    const compiled: Compiled = {
      code: result?.output,
      map: result && sourceMap ? createSourceMap(file, result) : undefined,
      origins: result?.origins,
      dependencies,
      missingDependencies,
      diagnostics,
      volatile: ranCommand || preludeMayCall || this.#functionCalls !== callsBefore,
    };
    if (keep && result) this.#kept.set(file, { compiled, snapshot, sourceMap });
    else if (keep) this.#kept.delete(file);
    return compiled;
  }

  async #reload(): Promise<boolean> {
    const { snapshot, failure } = this.#loaded;
    const isFirst = snapshot.size === 0;
    // A failure may lie in something that is not tracked, such as a package that was not installed yet.
    if (!isFirst && !failure && isCurrent(snapshot)) return false;
    this.#loaded = await loadConfig(this.root);
    this.#configure();
    return true;
  }

  #configure(): void {
    this.#options = mergeOptions(this.#loaded.config, this.#inline);
    this.#settings = resolveSettings(this.#options, this.root);
    this.#counting = this.#countCalls(this.#settings);
    this.#filter = createFilter(this.#options, this.root);
    this.#fingerprint = undefined;
    this.#kept.clear();
  }

  /** The same settings, with each function define counting its calls. */
  #countCalls(settings: Settings): Settings {
    const defines = { ...settings.engine.defines };
    const functions = Object.entries(defines).filter(([, value]) => typeof value === 'function');
    for (const [name, macro] of functions) {
      defines[name] = (...args: string[]) => {
        this.#functionCalls++;
        return (macro as MacroFunction)(...args);
      };
    }
    return functions.length > 0 ? { ...settings, engine: { ...settings.engine, defines } } : settings;
  }

  #dependencies(file: string, snapshot: Snapshot): Pick<Compiled, 'dependencies' | 'missingDependencies'> {
    const found = new Set(snapshot.has(file) ? [] : [file]);
    const missing = new Set<string>();
    for (const files of [snapshot, this.#loaded.snapshot]) {
      for (const [path, bytes] of files) (bytes ? found : missing).add(path);
    }
    return { dependencies: [...found], missingDependencies: [...missing] };
  }

  #refuse(file: string, error: Diagnostic): Compiled {
    const dependencies = this.#dependencies(file, new Map());
    return { code: undefined, map: undefined, ...dependencies, diagnostics: [error], volatile: false };
  }
}
