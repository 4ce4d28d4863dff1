import type { Environment } from 'vite';
import { aliasOf, isStyleSheet, extensionOf, parseId } from 'm4-project';
import { type Context, forwardToAlias, RAW, script, textModule } from '../rollup/modules.ts';
import { INLINE_BLOCK, notServed } from './serving.ts';
import type { Session } from './session.ts';

export const URL_QUERY = /[?&]url(?:&|$)/;
export const WORKER = /[?&](?:shared)?worker(?:&|$)/;
/** A block that another plugin cuts from the expanded file. With `src`, the block is a file of its own. */
export const PART = /^(?!.*[?&]src\b).*[?&](?:vue|svelte|astro)&/;

/** Loads a module of ours, in whichever form its query asks for. */
export async function loadModule(
  session: Session,
  id: string,
  context: Context & { environment: Environment },
  build: string,
) {
  const { mode, config } = context.environment;
  const isDev = mode !== 'build';
  const rules = isDev && config.consumer === 'client' ? session.app.rules : undefined;
  const { path, file, query } = parseId(id);
  const alias = aliasOf(file);
  const wantsUrl = URL_QUERY.test(query);
  if (rules && !rules.mayServe(file)) throw notServed(file);
  // Vue looks for a component on the disk if it is asked for a block first, as it is in Nuxt's server build.
  if (PART.test(query) && !isDev) await context.load({ id: alias });
  if (PART.test(query) || INLINE_BLOCK.test(query)) return null;
  // A macro library has no output of its own. Asked for as text or by URL, it is a file like any other.
  if (extensionOf(file) === undefined && (wantsUrl || RAW.test(query))) return null;

  if (path !== alias) {
    if (!isDev) return script(await forwardToAlias(context, alias + query));
    // The dev server cannot tell a plugin what a module exports.
    const from = JSON.stringify(alias + query);
    return script(`import * as all from ${from}; export * from ${from}; export default all.default;`);
  }

  // Vite answers these with code that comes back here for the content.
  if (WORKER.test(query) || (wantsUrl && isStyleSheet(file))) return null;

  const use = { context, build, owner: alias };
  if (RAW.test(query)) return textModule((await session.expand(file, use)).code);
  if (wantsUrl || config.assetsInclude(alias)) {
    return script(`export { default } from ${JSON.stringify((await session.copy(file, use)) + query)};`);
  }
  const { code, map } = await session.expand(file, { ...use, sourceMap: isDev || Boolean(config.build.sourcemap) });
  // Vite rewrites a map's sources in place, and this one may be kept for the next request.
  return { code, map: map && { ...(rules?.redact(map) ?? map), sources: [...map.sources] } };
}
