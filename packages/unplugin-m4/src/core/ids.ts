/**
 * File names and module ids. An m4 file is named `name.<ext>.m4` or `name.m4.<ext>`. Other tools tell a language by
 * the end of a name, so the first form is handed on under an alias that ends as they expect: `name.<ext>.m4.<ext>`.
 * Nothing here touches the disk, and both kinds of separator work.
 */

const CSS_LANGUAGE = '(?:p?css|postcss)';
const PREPROCESSED_LANGUAGE = '(?:s[ac]ss|less|styl|stylus|sss)';
const STYLE_LANGUAGE = `(?:${CSS_LANGUAGE}|${PREPROCESSED_LANGUAGE})`;
/** Frameworks go by this part of a name to keep a module out of the browser, or off the server. */
const SIDE = String.raw`\.(?:server|client|remote)(?=\.(?:[cm]?[jt]sx?|vue)$)`;
/** An extension, with the part before it where that changes how a file is compiled. */
const ENDING = String.raw`(?:\.module(?=\.${STYLE_LANGUAGE}$)|\.svelte(?=\.[jt]s$)|${SIDE})?\.\w+$`;
const ENDING_OF_NAME = new RegExp(String.raw`(?<=[^\\/])${ENDING}`);
const MARK = new RegExp(String.raw`\.m4(?=$|${ENDING})`);

/** A first sieve for paths and specifiers. It has no lookaround, so that bundlers in Go and Rust can run it. */
export const MENTIONS_M4 = /\.m4\b/;

/** Matches the id of a module that is compiled as a style sheet, by its path or by its query. */
export const STYLE_SHEET_ID = new RegExp(String.raw`\.${STYLE_LANGUAGE}(?:$|\?)`);

/** The same for CSS alone. */
export const CSS_ID = new RegExp(String.raw`\.${CSS_LANGUAGE}(?:$|\?)`);
const PREPROCESSED_ID = new RegExp(String.raw`\.${PREPROCESSED_LANGUAGE}(?:\.m4)?(?:$|\?)`);

/** Whether `//` starts a comment in a style sheet. */
export const hasLineComments = (id: string): boolean => PREPROCESSED_ID.test(id);

export const hasM4Name = (file: string): boolean => MARK.test(file);

/** The name without its `.m4`: `a.ts` for both `a.ts.m4` and `a.m4.ts`. */
export const plainNameOf = (file: string): string => file.replace(MARK, '');

const endingOf = (file: string) => ENDING_OF_NAME.exec(plainNameOf(file))?.[0];

/** What a file expands to, such as `ts`. Undefined for a macro library, `name.m4`. */
export function languageOf(file: string): string | undefined {
  const ending = endingOf(file);
  return ending?.slice(ending.lastIndexOf('.') + 1);
}

/**
 * The name under which a file is handed on: `a.ts.m4` as `a.ts.m4.ts`, and `a.m4.ts` as it is. The tools of Vue and
 * Astro parse whatever is on disk under a component's name, so `a.m4.vue` and `a.m4.astro` have an alias too.
 */
export function aliasOf(file: string): string {
  const ending = endingOf(file);
  if (ending === undefined) return file;
  return file.endsWith(ending) && !/\.m4\.(?:vue|astro)$/.test(file) ? file : file + ending;
}

export const isStyleSheet = (file: string): boolean => STYLE_SHEET_ID.test(aliasOf(file));

/** Undoes `aliasOf`. */
export function fileOf(path: string): string {
  if (!path.includes('.m4.')) return path;
  const file = path.replace(ENDING_OF_NAME, '');
  return hasM4Name(file) && aliasOf(file) === path ? file : path;
}

export interface ModuleId {
  /** The id without its query: a file or its alias. */
  path: string;
  /** The file on disk. */
  file: string;
  /** Empty, or from the `?` on. */
  query: string;
}

export function parseId(id: string): ModuleId {
  const mark = id.indexOf('?');
  const path = mark < 0 ? id : id.slice(0, mark);
  return { path, file: fileOf(path), query: id.slice(path.length) };
}
