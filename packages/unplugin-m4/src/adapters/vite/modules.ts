import { aliasOf, isStyleSheet, languageOf, parseId } from '../../core/ids.ts';
import { type Context, forwardToAlias, RAW, script, textModule } from '../rollup/index.ts';
import { INLINE_BLOCK, notServed, type ServingRules } from './serving.ts';
import type { Session } from './session.ts';

const URL_QUERY = /[?&]url(?:&|$)/;
const WORKER = /[?&](?:shared)?worker(?:&|$)/;
/** A block that another plugin cuts from the expanded file. With `src`, the block is a file of its own. */
const PART = /^\?(?:vue|svelte|astro)&(?!.*\bsrc\b)/;

export interface Loading {
  context: Context;
  /** Set when a browser is asking. */
  rules: ServingRules | undefined;
  isDev: boolean;
  sourceMap: boolean;
  inWorker: boolean;
}

/** Loads a module of ours, in whichever form its query asks for. */
export function loadModule(session: Session, id: string, loading: Loading) {
  const { context, rules, isDev, sourceMap, inWorker } = loading;
  const { path, file, query } = parseId(id);
  const alias = aliasOf(file);
  const wantsUrl = URL_QUERY.test(query);
  if (rules && !rules.mayServe(file)) throw notServed(file);
  if (PART.test(query) || INLINE_BLOCK.test(query)) return null;
  // A macro library has no output of its own. Asked for as text or by URL, it is a file like any other.
  if (languageOf(file) === undefined && (wantsUrl || RAW.test(query))) return null;

  if (path !== alias) {
    if (!isDev) return forwardToAlias(context, alias + query).then(script);
    // The dev server cannot tell a plugin what a module exports.
    const from = JSON.stringify(alias + query);
    return script(`import * as all from ${from}; export * from ${from}; export default all.default;`);
  }

  // Vite answers these with code that comes back here for the content.
  if (WORKER.test(query) || (wantsUrl && isStyleSheet(file))) return null;

  const use = { context, owner: alias, inWorker };
  if (RAW.test(query)) return textModule(session.expand(file, use).code);
  if (wantsUrl || session.config.assetsInclude(alias)) {
    const copy = session.copies.write(file, session.expand(file, use).code);
    return script(`export { default } from ${JSON.stringify(copy + query)};`);
  }
  const { code, compiled } = session.expand(file, { sourceMap, ...use });
  // Vite rewrites a map's sources in place, and this one may be kept for the next request.
  const map = compiled.map && { ...compiled.map, sources: [...compiled.map.sources] };
  return { code, map: map && rules ? rules.redact(map) : map };
}
