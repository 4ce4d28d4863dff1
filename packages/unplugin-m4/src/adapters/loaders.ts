/** What esbuild, Bun and Farm share: one plugin loads a file and names its language, and no other sees the result. */
import { basename, dirname, isAbsolute, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Loader, PartialMessage } from 'esbuild';
import type { Diagnostic } from 'm4-engine';
import {
  extensionOf,
  extensionsOf,
  fileError,
  LANGUAGES,
  MENTIONS_M4,
  messageOf,
  type Project,
  type SourceMap,
  toPosix,
} from 'm4-project';
import { mapComment } from './source-maps.ts';

/** The loader for each extension, under the names that all three use. */
export const LOADERS = Object.fromEntries(
  [...extensionsOf('script', 'json'), 'css'].map((name) => [`.${name}`, LANGUAGES.get(name)!.syntax as Loader]),
);

/** The loaders whose input can carry a source map. */
export const takesMap = (loader = ''): boolean => loader.endsWith('css') || LANGUAGES.get(loader)?.kind === 'script';

/** The entry for the longest extension of a name: `.module.css` before `.css`. */
export function byExtension<T>(table: Readonly<Record<string, T>>, path: string): T | undefined {
  const name = basename(path);
  for (let dot = name.indexOf('.'); dot >= 0; dot = name.indexOf('.', dot + 1)) {
    if (Object.hasOwn(table, name.slice(dot))) return table[name.slice(dot)];
  }
  return undefined;
}

/** What a query asks for in place of a module: the expanded text, or the URL of a file that holds it. */
export function requestOf(query: string): 'text' | 'url' | undefined {
  if (query === '') return undefined;
  const flags = new URLSearchParams(query);
  if (flags.has('raw') || flags.has('inline')) return 'text';
  return flags.has('url') ? 'url' : undefined;
}

function toMessage(diagnostic: Diagnostic): PartialMessage {
  const { code, file, line, column, frame } = diagnostic;
  const lineText = /^> *\d+ \| (?!…)(.*)/m.exec(frame)?.[1] ?? '';
  // esbuild counts a column in bytes.
  const bytes = column > lineText.length ? column : Buffer.byteLength(lineText.slice(0, column));
  return {
    id: code,
    text: messageOf(diagnostic),
    location: { file, namespace: 'file', line, column: bytes, lineText },
    detail: diagnostic,
  };
}

/** Messages for esbuild or Bun. A plugin has no channel below a warning, so `errprint` and traces are warnings too. */
export function toMessages(diagnostics: Diagnostic[]): Record<'errors' | 'warnings', PartialMessage[]> {
  return {
    errors: diagnostics.filter(({ severity }) => severity === 'error').map(toMessage),
    warnings: diagnostics.filter(({ severity }) => severity !== 'error').map(toMessage),
  };
}

export function noLoader(file: string, bundler: string): Diagnostic {
  const extension = `.${extensionOf(file)}`;
  return fileError(
    file,
    'no-loader',
    `${bundler} has no loader for the ${extension} that this file expands to, and cannot pass one plugin's output to ` +
      `another. Name a loader for "${extension}" in its loader option, or import the text with ?raw`,
  );
}

export const restartFor = (option: string): string =>
  `The m4 config file has gained ${option} option, which is read at the start. Restart the bundler.`;

/**
 * A bundler takes its filter once. A narrow one saves a call into JavaScript for every other file in the build, so the
 * wide one is kept for projects with an `include` option.
 */
export function loadFilterOf(project: Project) {
  const isNarrow = project.selectsByName && !project.configError;
  /** Says so if the config file now selects files that the pattern may miss. */
  const problem = (now = project) => (isNarrow && !now.selectsByName ? restartFor('an include') : undefined);
  return { pattern: isNarrow ? MENTIONS_M4 : /./, isNarrow, problem };
}

/** Every module fails with a config file's error. For one build, this gives a function that lets it through once. */
export function withoutRepeats(): (diagnostics: Diagnostic[]) => Diagnostic[] {
  const given = new Set<string>();
  return (diagnostics) =>
    diagnostics.filter(({ code, file, message }) => {
      if (code !== 'config' && code !== 'mode') return true;
      return !given.has(file + message) && given.add(file + message);
    });
}

/** `code` with its map in a closing comment, which is the only way to hand one to esbuild or Bun. */
export function withInlineMap(code: string, map: SourceMap, file: string, isCss: boolean): string {
  // Sources are URLs, relative to the module so that they are the same in every checkout.
  const sources = map.sources.map((source) => {
    const path = relative(dirname(file), source);
    // No relative path leads to another drive.
    return isAbsolute(path) ? pathToFileURL(path).href : toPosix(path).replace(/[%#?:]/g, encodeURIComponent);
  });
  return code + mapComment({ ...map, sources }, isCss ? 'block' : 'line');
}
