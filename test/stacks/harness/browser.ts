import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { IS_CONNECTED, launchBrowser, trackConnection } from '../../support/browser.ts';

export { chromiumPath } from '../../support/browser.ts';

/**
 * Starts one Chromium for the enclosing suite, and gives a function that opens a page for the rest of a test. A page
 * that is loading has nothing to read, so wait for values with `expect.poll`.
 */
export function useBrowser() {
  let browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());

  return async function open(url, options = {}) {
    const page = await browser.newPage(options);
    onTestFinished(() => page.close());
    page.setDefaultTimeout(300_000);
    await page.route(
      ({ hostname }) => hostname !== '127.0.0.1' && hostname !== 'localhost',
      (route) => route.abort(),
    );

    /** `messages` are the console's. */
    const state = { loads: 0, errors: [] as string[], messages: [] as string[] };
    page.on('request', (request) => {
      if (request.isNavigationRequest()) state.loads++;
    });
    page.on('pageerror', (error) => state.errors.push(error.message));
    page.on('console', (message) => state.messages.push(message.text()));
    await trackConnection(page);
    await page.goto(url);

    const read = (script) => page.evaluate(script).catch(() => undefined);
    const find = (selector) => `document.querySelector(${JSON.stringify(selector)})`;
    return {
      page,
      state,
      read,
      isConnected: () => read(IS_CONNECTED),
      text: (selector) => read(`${find(selector)}.textContent`),
      style: (selector, property) => read(`getComputedStyle(${find(selector)}).getPropertyValue('${property}')`),
    };
  };
}
