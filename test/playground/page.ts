import { resolve } from 'node:path';
import { deflateSync } from 'node:zlib';

export const APP = resolve(import.meta.dirname, '../../playground/app');

/** The fragment of a link to this content, made without the page's own code. */
export const fragmentOf = (content) =>
  `#${deflateSync(typeof content === 'string' ? content : JSON.stringify(content)).toString('base64url')}`;

export function project(files, more = {}) {
  const list = Object.entries(files).map(([name, text]) => ({ name, text }));
  return { files: list, defines: [], dialect: 'gnu', syntax: 'classic', ...more };
}

/** Opens the playground, and gives the things that a visitor does there. */
export async function openPlayground(context, url) {
  const page = await context.newPage();
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));

  const settled = () => page.locator('#status[aria-busy=false]').waitFor();
  const lines = async (id) => (await page.locator(`#${id} .cm-line`).allTextContents()).join('\n');
  await page.goto(url);
  await settled();

  return {
    page,
    errors,
    settled,
    source: () => lines('source'),
    output: () => settled().then(() => lines('output')),
    text: (selector) => settled().then(() => page.locator(selector).allTextContents()),
    highlighted: async (id) => (await page.locator(`#${id} .highlight:visible`).allTextContents()).join(''),
    button: (name) => page.getByRole('button', { name, exact: true }),
    async write(text) {
      await page.getByRole('textbox', { name: 'Source text' }).focus();
      await page.keyboard.press('ControlOrMeta+a');
      await page.keyboard.insertText(text);
    },
    /** Moves the mouse to the first character of this text in the output. */
    async pointAt(text) {
      const { x, y, width, height } = await page.locator('#output .cm-content').evaluate((content, wanted) => {
        const walker = document.createTreeWalker(content, NodeFilter.SHOW_TEXT);
        while (walker.nextNode()) {
          const at = walker.currentNode.textContent!.indexOf(wanted);
          if (at < 0) continue;
          const range = new Range();
          range.setStart(walker.currentNode, at);
          range.setEnd(walker.currentNode, at + 1);
          return range.getBoundingClientRect().toJSON();
        }
        throw new Error(`the output has no ${wanted}`);
      }, text);
      await page.mouse.move(x + width * 0.75, y + height / 2);
    },
  };
}
