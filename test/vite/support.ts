import { readdirSync } from 'node:fs';
import * as vite8 from 'vite';
import * as vite7 from 'vite7';
import m4 from 'unplugin-m4/vite';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { loggerFor } from '../bundlers/drivers/vite.ts';
import { emptyOutcome } from '../bundlers/harness/driver.ts';
import { removeProjects } from '../bundlers/harness/project.ts';
import { PATIENCE } from '../bundlers/harness/watcher.ts';
import { IS_CONNECTED, launchBrowser, trackConnection } from '../support/browser.ts';

export const VITES: [string, any][] = [
  ['Vite 8', vite8],
  ['Vite 7', vite7],
];

export const eventually = (read) => expect.poll(read, PATIENCE);
export const pageWith = (head) =>
  `<!doctype html><html><head><link rel="icon" href="data:,">${head}</head><body><p id="out"></p></body></html>`;

afterAll(removeProjects);

export function configFor(project, { options, before = [], m4: own = [m4(options)], plugins = [], ...rest }: any = {}) {
  const log = emptyOutcome();
  const config = {
    root: project.root,
    configFile: false,
    logLevel: 'warn',
    customLogger: loggerFor(() => log),
    ...rest,
  };
  return { log, config: { ...config, plugins: [...before, ...own, ...plugins] } };
}

export async function startServer(vite, project, settings: any = {}) {
  const { config, log } = configFor(project, settings);
  const server = await vite.createServer({ ...config, server: { host: '127.0.0.1', port: 0, ...settings.server } });
  await server.listen();
  return { server, log, url: server.resolvedUrls.local[0], close: () => server.close() };
}

/** A dev server for the rest of the test. */
export async function serve(vite, project, settings?) {
  const started = await startServer(vite, project, settings);
  onTestFinished(started.close);
  return started;
}

export async function buildAndPreview(vite, project, settings?) {
  const { config, log } = configFor(project, settings);
  await vite.build({ ...config, logLevel: 'warn' });
  const server = await vite.preview({ ...config, plugins: [], preview: { host: '127.0.0.1', port: 0 } });
  return { log, url: server.resolvedUrls.local[0], close: () => server.close() };
}

/** All that a build wrote, as one text. */
export function written(project) {
  try {
    const entries = readdirSync(project.path('dist'), { recursive: true, withFileTypes: true });
    return entries
      .filter((entry) => entry.isFile())
      .map(({ parentPath, name }) => project.read(`${parentPath}/${name}`))
      .join('\n');
  } catch {
    // A watcher is emptying the folder.
    return '';
  }
}

/** Starts one browser for the enclosing suite, and gives a function that opens a page in it. */
export function useBrowser() {
  let browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser.close());

  return async function open({ url, server }) {
    const page = await browser.newPage();
    const state = { loads: 0, errors: [] as string[] };
    page.on('request', (request) => {
      if (request.isNavigationRequest()) state.loads++;
    });
    page.on('pageerror', (error) => state.errors.push(error.message));
    await trackConnection(page);
    await page.goto(url);
    // A test edits as soon as it has read what it waits for, so there is nothing to read until the page is connected.
    const read = (script) =>
      page.evaluate(server ? `${IS_CONNECTED} ? (${script}) : undefined` : script).catch(() => undefined);
    return {
      state,
      read,
      goto: (path) => page.goto(new URL(path, url).href),
      close: () => page.close(),
      text: () => read(`document.querySelector('#out').textContent`),
      style: (property, selector = '#out') =>
        read(`getComputedStyle(document.querySelector('${selector}')).getPropertyValue('${property}')`),
      overlay: () =>
        read(`document.querySelector('vite-error-overlay')?.shadowRoot.querySelector('.window').innerText ?? ''`),
    };
  };
}
