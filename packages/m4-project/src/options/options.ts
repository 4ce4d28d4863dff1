import type { Options as EngineOptions } from 'm4-engine';

/** Globs, which start at the root, or regular expressions, which see an absolute path with forward slashes. */
export type FilePattern = string | RegExp | readonly (string | RegExp)[];

/** What `m4.config.js` may hold. Relative paths start at its folder. */
export interface Config extends Pick<
  EngineOptions,
  | 'defines'
  | 'prelude'
  | 'dialect'
  | 'gnuMode'
  | 'syntax'
  | 'wholeArguments'
  | 'std'
  | 'unicode'
  | 'encoding'
  | 'ignoreWarnings'
  | 'allowCommands'
  | 'limits'
> {
  /** The files to expand. Default: those named `name.<ext>.m4` or `name.m4.<ext>`. */
  include?: FilePattern;
  /** Plain files in which lines such as `// m4_if(DEBUG)` are carried out. The rest of such a file is not m4. */
  directives?: FilePattern;
  /** Files to leave alone, although `include` or `directives` matches them. */
  exclude?: FilePattern;
  /** Folders searched for an included file, after the including file's own and before the root. */
  includePaths?: string | readonly string[];
  /** More folders that includes may read, besides the workspace, `includePaths` and installed packages. */
  allowRead?: string | readonly string[];
  /** Warn where m4 seems to have changed the host language's own text. Default: on. */
  hazards?: boolean;
  /** Keep the types of m4 modules fresh under `.m4/`, as `unplugin-m4 types` writes them. */
  dts?: boolean;
}

/** What a config that is a function is given. */
export interface ConfigContext {
  /** The option `mode`, or `M4_MODE`, or the tool's own mode. */
  readonly mode: string;
  /** The process's variables, over those of the `.env` files beside the config. */
  readonly env: Readonly<Record<string, string | undefined>>;
  /** Whether the module is for a server. Reading it is an error where the bundler cannot tell. */
  readonly ssr: boolean;
  /** Whether the tool is serving or building for development. */
  readonly dev: boolean;
}

export type ConfigFunction = (context: ConfigContext) => Config | Promise<Config>;

/** Each overrides what a config function would be told by the tool. */
export interface BuildOptions {
  mode?: string;
  ssr?: boolean;
  dev?: boolean;
}

export interface Options extends Config, BuildOptions {
  /** Where relative paths start, and the search for `m4.config.js`. Default: the bundler's root. */
  root?: string;
}

/** Inline options win over the config file's. Defines are merged by name, where `undefined` removes one. */
export function mergeOptions(config: Config, inline: Config): Config {
  const given = Object.entries(inline).filter(([, value]) => value !== undefined);
  return { ...config, ...Object.fromEntries(given), defines: { ...config.defines, ...inline.defines } };
}

export function toArray<T>(value: T | readonly T[] | undefined): readonly T[] {
  if (value === undefined) return [];
  return Array.isArray(value) ? value : [value as T];
}
