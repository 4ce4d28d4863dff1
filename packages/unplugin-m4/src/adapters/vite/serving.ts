/** What the dev server lets a browser have. A `load` hook bypasses `server.fs`, so its rules are applied here. */
import { existsSync } from 'node:fs';
import type { ServerResponse } from 'node:http';
import { join, resolve } from 'node:path';
import { unescape } from 'node:querystring';
import type { Connect, DevEnvironment } from 'vite';
import {
  aliasOf,
  canonical,
  isImportable,
  MENTIONS_M4,
  orUndefined,
  parseId,
  plainNameOf,
  portable,
  type SourceMap,
  toPosix,
} from 'm4-project';
import { copiesNamedIn, type Copy, namesServerCopy } from './copies.ts';
import type { Session } from './session.ts';

/** The query of a script or style that Vite has cut from a page. */
export const INLINE_BLOCK = /[?&]html-proxy\b/;

export interface ServingRules {
  mayServe(file: string): boolean;
  mayServeCopy: (copy: Copy) => boolean;
  /** The map without the text of includes that `server.fs.deny` names, by their own paths or by those that links lead to. */
  redact(map: SourceMap): SourceMap;
}

export async function servingRules({ config }: DevEnvironment): Promise<ServingRules> {
  const { isFileLoadingAllowed } = await import('vite');
  const { server } = config;
  const isAllowed = (file: string, allow = server.fs.allow) =>
    isFileLoadingAllowed(Object.create(config, { server: { value: { fs: { ...server.fs, allow } } } }), file);
  const isDenied = (file: string) =>
    [file, aliasOf(file), plainNameOf(file)].map(toPosix).some((name) => !isAllowed(name, [name]));
  // Vite allows what a served module imports, and has noted that under the alias.
  const isImported = (file: string) => isAllowed(file, []) || isAllowed(aliasOf(file), []);
  function mayServe(file: string): boolean {
    // An id that Vite could not resolve is still the text of a URL. It must not be judged as one file and read as
    // another, so it is judged by its real path, and refused if it has `..` or the like.
    const real = toPosix(config.resolve.preserveSymlinks ? file : canonical(file));
    if (file !== toPosix(resolve(file)) || isDenied(file) || isDenied(real)) return !server.fs.strict;
    return isAllowed(real) || isImported(real) || isImported(file);
  }
  return {
    mayServe,
    // Where Vite would have noted a plain asset that a served module refers to, it has noted the copy.
    mayServeCopy: ({ path, original }) => !isDenied(original) && (isAllowed(original) || isAllowed(path, [])),
    redact: (map) => ({
      ...map,
      sourcesContent: map.sourcesContent.map((text, index) =>
        [map.sources[index], canonical(map.sources[index])].some(isDenied) ? '' : text,
      ),
    }),
  };
}

function refuse(response: ServerResponse, reason: string): void {
  response.writeHead(403, { 'Content-Type': 'text/plain' }).end(reason);
}

/** Guards what Vite serves straight from the disk: an m4 file's source, and copies, whose folder it serves freely. */
export function guardFiles(session: Session): Connect.NextHandleFunction {
  return ({ url = '' }, response, next) => {
    const rules = session.app.rules!;
    if (namesServerCopy(unescape(url))) return refuse(response, 'This file was expanded for the server alone.');
    const file = url.includes('%') || MENTIONS_M4.test(url) ? fileAt(session, url) : undefined;
    const isDenied = file && session.owns(file) && !rules.mayServe(file);
    if (!isDenied && copiesNamedIn(unescape(url)).every(rules.mayServeCopy)) return next();
    refuse(response, 'server.fs does not allow serving this file.');
  };
}

/** Vite then treats the request as it does any file that it cannot load, and answers 403 where that is due. */
export const notServed = (file: string): Error =>
  Object.assign(new Error(`server.fs does not allow serving ${file}`), { code: 'ERR_LOAD_URL' });

/** The path that a URL names under the server's base. */
export function pathOf(url: string, base: string): string | undefined {
  const path = orUndefined(() => decodeURIComponent(parseId(url).path));
  return path?.startsWith(base) ? path.slice(base.length - 1) : path;
}

/** The place on the disk that a URL names. */
export function pathNamedBy({ base, root }: Session['config'], url: string): string {
  const path = portable(pathOf(url.split('#', 1)[0], base) ?? '/');
  return toPosix(
    resolve(path.startsWith('/@fs/') ? path.replace(/^\/@fs(\/(?=[a-z]:))?/i, '') : join(root, join('/', path))),
  );
}

/** The file that a URL names, if there is one. */
function fileAt({ config }: Session, url: string): string | undefined {
  const file = pathNamedBy(config, url);
  return existsSync(file) ? file : undefined;
}

/**
 * Vite transforms a URL only if it knows the extension, and otherwise sends the file as it is, past other plugins'
 * guards. So a script, worker or style sheet is sent to its alias.
 */
export function redirectToAlias(session: Session): Connect.NextHandleFunction {
  return (request, _response, next) => {
    const { path, query } = parseId(request.url ?? '');
    // A file that `include` or `exclude` leaves to Vite has no alias.
    const isLeftAlone = (file: string | undefined) => file && !session.owns(file);
    if (path.endsWith('.m4') && !INLINE_BLOCK.test(query) && !isLeftAlone(fileAt(session, path))) {
      const { 'sec-fetch-dest': destination = '', accept = '' } = request.headers;
      const isCode = /script|style|worker|worklet/.test(String(destination)) || /[?&]worker_file\b/.test(query);
      const isModule = isImportable(path) && !accept.includes('text/html');
      if (isCode || isModule || accept.startsWith('text/css')) request.url = aliasOf(path) + query;
    }
    next();
  };
}
