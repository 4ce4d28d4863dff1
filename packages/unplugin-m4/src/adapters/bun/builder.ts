/** What Bun's bundler and its runtime share. */
import type { Metafile, OnLoadArgs, OnResolveArgs, Plugin, PluginBuild } from 'esbuild';
import { aliasOf, languageOf, MENTIONS_M4, type Project } from 'm4-project';
import { byExtension, LOADERS, loadFilterOf, requestOf } from '../loaders.ts';
import type { Artifact } from './maps.ts';

export interface BunConfig {
  /** Undefined under `Bun.serve`, as the plugins are. */
  entrypoints?: string[];
  plugins?: Plugin[];
  target?: string;
  compile?: unknown;
  sourcemap?: string | boolean;
  outdir?: string;
  loader?: Record<string, string>;
  metafile?: unknown;
}

export type LoadArgs = OnLoadArgs & { loader: string; side: 'client' | 'server' };

/** The part of Bun's `PluginBuilder` that we use. Its own types would bring in Bun's globals. */
export interface BunBuilder {
  /** Undefined at run time. */
  config?: BunConfig;
  resolve: PluginBuild['resolve'];
  onEnd(callback: (result: { outputs: Artifact[]; metafile?: Metafile }) => unknown): void;
  onResolve(options: { filter: RegExp }, callback: (args: OnResolveArgs) => Promise<object | undefined>): void;
  onLoad(options: { filter: RegExp; namespace: string }, callback: (args: LoadArgs) => object | undefined): void;
}

const DEFAULT_LOADERS: Record<string, string> = {
  ...LOADERS,
  '.jsonc': 'jsonc',
  '.json5': 'json5',
  '.toml': 'toml',
  '.yaml': 'yaml',
  '.yml': 'yaml',
  '.txt': 'text',
  '.html': 'html',
};

export function loaderOf(file: string, query: string, custom?: Record<string, string>): string | undefined {
  const request = requestOf(query);
  if (request) return request === 'url' ? 'file' : 'text';
  const loader = byExtension({ ...DEFAULT_LOADERS, ...custom }, aliasOf(file));
  // Bun copies a file that it has no loader for. For Sass or a component, that would hide that nothing compiled it.
  return loader ?? (languageOf(file) && languageOf(file)!.syntax !== 'css' ? undefined : 'file');
}

const OWN_OR_M4 = new RegExp(String.raw`${MENTIONS_M4.source}|^(?!.*[\\/]node_modules[\\/])`);

/** A call into JavaScript is cheap in Bun, so every file of the project's own is looked at for directives. */
export const patternOf = (project: Project): RegExp =>
  loadFilterOf(project).isNarrow && project.options.directives === undefined ? OWN_OR_M4 : /./;
