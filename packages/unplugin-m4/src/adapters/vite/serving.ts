/** What the dev server lets a browser have. A `load` hook bypasses `server.fs`, so its rules are applied here. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import picomatch from 'picomatch';
import type { Connect, DevEnvironment } from 'vite';
import { aliasOf, parseId } from '../../core/ids.ts';
import { toPosix } from '../../core/paths.ts';
import type { SourceMap } from '../../core/source-map.ts';
import type { Session } from './session.ts';

/** The query of a script or style that Vite has cut from a page. */
export const INLINE_BLOCK = /[?&]html-proxy\b/;

export interface ServingRules {
  mayServe(file: string): boolean;
  /** The map without the text of includes that `server.fs.deny` names. */
  redact(map: SourceMap): SourceMap;
}

export async function servingRules({ config }: DevEnvironment): Promise<ServingRules> {
  const { isFileLoadingAllowed } = await import('vite');
  const { strict, deny } = config.server.fs;
  const globs = deny.map((pattern) => (pattern.includes('/') ? pattern : `**/${pattern}`));
  const matches = picomatch(globs, { nocase: true, dot: true });
  const isDenied = (file: string) => strict && matches(toPosix(file));
  return {
    mayServe(file) {
      // Vite allows what a served module imports, and has noted that under the alias.
      const names = [file, aliasOf(file)];
      return !names.some(isDenied) && names.some((name) => isFileLoadingAllowed(config, name));
    },
    redact: (map) => ({
      ...map,
      sourcesContent: map.sourcesContent.map((text, index) => (isDenied(map.sources[index]) ? '' : text)),
    }),
  };
}

/** Vite then treats the request as it does any file that it cannot load, and answers 403 where that is due. */
export const notServed = (file: string): Error =>
  Object.assign(new Error(`server.fs does not allow serving ${file}`), { code: 'ERR_LOAD_URL' });

/** The path that a URL names under the server's base. */
export function pathOf(url: string, base: string): string | undefined {
  try {
    const path = decodeURIComponent(parseId(url).path);
    return path.startsWith(base) ? path.slice(base.length - 1) : path;
  } catch {
    return undefined;
  }
}

/** Whether a URL names a file that `include` or `exclude` leaves to Vite. Such a file has no alias. */
function isLeftAlone(session: Session, url: string): boolean {
  const path = pathOf(url, session.config.base) ?? '/';
  const file = path.startsWith('/@fs/') ? path.replace(/^\/@fs(\/(?=[a-z]:))?/i, '') : join(session.config.root, path);
  return existsSync(file) && !session.owns(toPosix(file));
}

/** Vite transforms a URL only if it knows the extension, so a script, worker or style sheet is sent to its alias. */
export function redirectToAlias(session: Session): Connect.NextHandleFunction {
  return (request, _response, next) => {
    const { path, query } = parseId(request.url ?? '');
    if (path.endsWith('.m4') && !INLINE_BLOCK.test(query) && !isLeftAlone(session, path)) {
      const { 'sec-fetch-dest': destination = '', accept = '' } = request.headers;
      const isCode = /script|style|worker|worklet/.test(String(destination)) || /[?&]worker_file\b/.test(query);
      if (isCode || accept.startsWith('text/css')) request.url = aliasOf(path) + query;
    }
    next();
  };
}
