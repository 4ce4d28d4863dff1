/** HTML entries. `about.html.m4` and `about.m4.html` are both the page `about.html`. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Connect, ViteDevServer } from 'vite';
import { extensionOf, parseId, pathFrom, plainNameOf, type Project, toPosix } from 'm4-project';
import { PAGE } from './dev-watch.ts';
import { pathNamedBy, pathOf } from './serving.ts';
import type { Session } from './session.ts';

/** The m4 file for a page, which may be given by its own name or by its source's. A plain file of that name wins. */
export function sourceOfPage(project: Project, path: string): string | undefined {
  if (extensionOf(path) !== 'html') return undefined;
  const file = [path, `${path}.m4`, path.replace(/\.html$/, '.m4.html')].find((name) => existsSync(name));
  return file && project.matches(file) ? file : undefined;
}

/** Changes a page's text before any plugin's `transformIndexHtml` sees it, also where a framework serves the page. */
export function beforePageHooks(server: ViteDevServer, change: (html: string, page: string) => Promise<string>): void {
  const transform = server.transformIndexHtml.bind(server);
  server.transformIndexHtml = async (url, html, originalUrl) =>
    transform(url, await change(html, pathNamedBy(server.config, url)), originalUrl);
}

/** A browser that opens `about.html.m4` wants the page, not its source. */
export const redirectToPage: Connect.NextHandleFunction = (request, _response, next) => {
  const { path, query } = parseId(request.url ?? '');
  if (path.endsWith('.html.m4') && request.headers.accept?.includes('text/html')) {
    request.url = plainNameOf(path) + query;
  }
  next();
};

/** Serves pages. It runs after Vite's fallback, which has rewritten the URL of any page that is not on disk. */
export function servePages(session: Session, server: ViteDevServer): Connect.NextHandleFunction {
  const { root, base } = server.config;
  const sourceAt = (path: string) => sourceOfPage(session.project, toPosix(join(root, join('/', path))));

  async function render({ url = '', originalUrl = url, method, headers }: Connect.IncomingMessage) {
    const { accept = '*/*', 'sec-fetch-dest': destination } = headers;
    if ((method !== 'GET' && method !== 'HEAD') || destination === 'script' || !/text\/html|\*\/\*/.test(accept))
      return;
    const asked = pathOf(originalUrl, base);
    const given = pathOf(url, '/');
    if (asked === undefined || given === undefined) return;
    const own = asked.endsWith('/') ? sourceAt(`${asked}index.html`) : (sourceAt(asked) ?? sourceAt(`${asked}.html`));
    const file = own ?? sourceAt(given);
    if (!file) return;
    if (!session.app.rules!.mayServe(file)) return { status: 403, html: 'server.fs does not allow serving this page.' };
    await session.app.load();
    const { code } = await session.expand(file, { owner: PAGE });
    // Inline scripts need a page that is on disk. Vite mends a fallback's relative URLs only under its usual name.
    const name = own ? encodeURI(`/${pathFrom(root, file)}`) : url;
    return { status: 200, html: await server.transformIndexHtml(name, code, originalUrl) };
  }

  return (request, response, next) => {
    render(request).then((page) => {
      if (!page) return next();
      const headers = { 'Content-Type': 'text/html; charset=utf-8', 'Cache-Control': 'no-cache' };
      response.writeHead(page.status, { ...headers, ...server.config.server.headers }).end(page.html);
    }, next);
  };
}
