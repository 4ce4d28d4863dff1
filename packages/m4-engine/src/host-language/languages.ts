// The one table of host languages, which are the languages that m4 files expand to. The plugin loads this file without
// the engine, so it must import nothing.

export interface Language {
  /** A component is a file of markup with scripts and styles in it. */
  readonly kind: 'script' | 'style' | 'json' | 'component';
  /** The name of its grammar, which several extensions may share. Bundlers call this a loader or a module type. */
  readonly syntax: string;
  /** Whether `//` starts a comment. */
  readonly hasLineComments?: boolean;
  /** The module format, where the extension decides that. */
  readonly format?: 'module' | 'commonjs';
}

const script = (syntax: string, format?: Language['format']): Language => ({
  kind: 'script',
  syntax,
  hasLineComments: true,
  format,
});
const preprocessed = (syntax: string): Language => ({ kind: 'style', syntax, hasLineComments: true });
const CSS: Language = { kind: 'style', syntax: 'css' };

/** By extension. */
export const LANGUAGES: ReadonlyMap<string, Language> = new Map<string, Language>([
  ['js', script('js')],
  ['jsx', script('jsx')],
  ['mjs', script('js', 'module')],
  ['cjs', script('js', 'commonjs')],
  ['ts', script('ts')],
  ['tsx', script('tsx')],
  ['mts', script('ts', 'module')],
  ['cts', script('ts', 'commonjs')],
  ['css', CSS],
  ['pcss', CSS],
  ['postcss', CSS],
  ['scss', preprocessed('scss')],
  ['sass', preprocessed('sass')],
  ['less', preprocessed('less')],
  ['styl', preprocessed('stylus')],
  ['stylus', preprocessed('stylus')],
  ['sss', preprocessed('sugarss')],
  ['json', { kind: 'json', syntax: 'json' }],
  ['vue', { kind: 'component', syntax: 'vue' }],
  ['svelte', { kind: 'component', syntax: 'svelte' }],
  ['astro', { kind: 'component', syntax: 'astro' }],
]);

/** The extension that a file has once it is expanded: `ts` for `a.ts.m4`, `a.m4.ts` and `a.ts`, and none for `a.m4`. */
export const extensionOf = (file: string): string | undefined => /[^\\/]\.(\w+)$/.exec(file.replace(/\.m4$/i, ''))?.[1];

/** Undefined for a macro library, and for a language that is not in the table. */
export const languageOf = (file: string): Language | undefined => LANGUAGES.get(extensionOf(file)?.toLowerCase() ?? '');

/** A library has `.m4` as its only extension, as `macros.m4` has and `config.ts.m4` has not. */
export const isLibraryName = (name: string): boolean => /(?:^|[\\/])\.?[^.\\/]*\.m4$/i.test(name);

export const isScript = (file: string): boolean => languageOf(file)?.kind === 'script';
export const isStyleSheet = (file: string): boolean => languageOf(file)?.kind === 'style';

/** The extensions of some kinds or syntaxes of language. */
export const extensionsOf = (...names: string[]): string[] =>
  [...LANGUAGES].filter(([, { kind, syntax }]) => names.includes(kind) || names.includes(syntax)).map(([name]) => name);

/** The same as part of a regular expression, for the bundlers that match file names natively. */
export const extensionPattern = (...names: string[]): string => `(?:${extensionsOf(...names).join('|')})`;
