// One session of VS Code, in which each test goes on from where the last one ended.
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { chromiumPath } from '../support/browser.ts';
import { createProject, REPOSITORY, SERVER, write } from './project.ts';
import { retry, startVsCode } from './vscode.ts';

const SCREENSHOTS = join(import.meta.dirname, '.tmp');
const ERRORS = '.squiggly-error';
const LINKS = '.view-overlays [class*="TextEditorDecorationType"]';

describe.skipIf(!chromiumPath)('VS Code', () => {
  let scratch, project, code, page;
  beforeAll(async () => {
    ({ scratch, project } = createProject());
    code = await startVsCode(scratch, project);
    ({ page } = code);
  });
  afterEach(({ task }) => page.screenshot({ path: join(SCREENSHOTS, `${task.name.replace(/\W+/g, '-')}.png`) }));
  afterAll(async () => {
    await code?.stop();
    rmSync(scratch, { recursive: true, maxRetries: 5 });
  });

  const token = (text) => code.group(0).locator('.view-line span span').getByText(text, { exact: true }).first();
  const colourOf = (text) => token(text).evaluate((element) => getComputedStyle(element).color);

  async function hoverAt(line, column, text) {
    await code.goTo(line, column);
    await retry(async () => {
      await code.command('Show or Focus Hover');
      await page.locator('.monaco-hover:visible').getByText(text).first().waitFor({ timeout: 10_000 });
    });
  }

  const suggestion = (label) => page.locator('.suggest-widget.visible .monaco-list-row').filter({ hasText: label });

  test('an untrusted workspace is highlighted, and none of its code runs', async () => {
    await code.open('api.ts.m4');
    await page.locator('.statusbar').getByText('TypeScript with m4').waitFor();
    await page.locator('.statusbar').getByText('Restricted Mode').waitFor();
    await expect
      .poll(async () => new Set(await Promise.all(['m4_include', 'm4_dnl', 'timeout'].map(colourOf))).size)
      .toBe(3);
    // The list is in order of activation time, and has only the rows that fit in the window.
    const viewport = page.viewportSize();
    await page.setViewportSize({ ...viewport, height: 2000 });
    await code.command('Show Running Extensions');
    await page
      .locator('.runtime-extensions-editor .monaco-list-row')
      .filter({ has: page.getByText('m4', { exact: true }) })
      .getByText('Activation')
      .waitFor();
    await page.setViewportSize(viewport);
    await code.command('View: Close Editor');
    expect(await code.marked(0, ERRORS)).toEqual([]);
    expect(existsSync(join(scratch, 'config-ran'))).toBe(false);
  });

  test('trust starts the server that comes with the extension', async () => {
    await code.command('Manage Workspace Trust');
    await page
      .locator('.workspace-trust-editor')
      .getByRole('button', { name: /^Trust/ })
      .first()
      .click();
    await page.locator('.statusbar').getByText('Restricted Mode').waitFor({ state: 'detached' });
    await code.command('View: Close All Editors');
    await code.command('View: Close Primary Side Bar');
    await code.open('api.ts.m4');
    await expect.poll(() => code.marked(0, ERRORS)).toEqual(['retries']);
    expect(existsSync(join(scratch, 'config-ran'))).toBe(true);
  });

  test('a dead branch is dimmed', async () => {
    const dimmed = code.group(0).locator('.squiggly-inline-unnecessary');
    await expect.poll(async () => (await dimmed.allTextContents()).join('')).toContain('console.debug(base);');
  });

  test('hover gives a type, and an expansion', async () => {
    await hoverAt(8, 9, /Promise<User>/);
    await page.keyboard.press('Escape');
    await hoverAt(5, 26, '30000');
  });

  test('the cursor links the source and the expansion', async () => {
    await page.keyboard.press('Escape');
    await code.group(0).getByRole('button', { name: 'Show Expansion to the Side' }).click();
    await expect.poll(() => code.textIn(1)).toContain('export const timeout = 30000;');

    await code.clickWord(1, '30000');
    await expect.poll(() => code.marked(0, LINKS)).toEqual(['SECONDS(30)']);
    await token('users').click();
    await expect.poll(() => code.marked(1, LINKS)).toEqual(['users']);
    await code.goTo(8, 3);
    await expect
      .poll(async () => (await code.marked(1, LINKS)).join('\n'))
      .toMatch(/^export async function getUser[^]*}$/);
  });

  test('the picture in the README', async () => {
    // On a busy machine, VS Code gives up on a line whose first highlighting takes too long.
    await code.clickWord(1, '30000');
    await code.command('Force Retokenize');
    await token('ROUTE').click();
    await expect.poll(() => code.marked(0, LINKS)).toEqual(['ROUTE(getUser, users, User)']);
    await retry(async () => {
      await code.group(0).locator('.view-line', { hasText: 'await' }).getByText('getUser').hover();
      await page
        .locator('.monaco-hover:visible')
        .getByText(/Promise<User>/)
        .waitFor({ timeout: 10_000 });
    });
    const path = process.env.UPDATE_PICTURE ? join(REPOSITORY, 'docs/editor.png') : join(SCREENSHOTS, 'editor.png');
    const box = await page.locator('.part.editor').boundingBox();
    await page.screenshot({ path, clip: box });
    await page.mouse.move(0, 0);
  });

  test('members are offered right after a dot, and the expansion follows the typing', async () => {
    await code.goTo(15, 14);
    await page.keyboard.press('Shift+End');
    await page.keyboard.type('.');
    await suggestion('email').waitFor();
    await expect.poll(() => code.textIn(1)).toMatch(/return user\.\n/);
  });

  test('a completion brings its import', async () => {
    await suggestion('email').click();
    await page.keyboard.type(' + shou');
    await page.keyboard.press('Control+Space');
    // The import comes with the item's details, and the row has this arrow once they are there.
    await suggestion('shout').locator('.readMore').waitFor();
    await page.keyboard.press('Enter');
    await expect.poll(() => code.textIn(0)).toMatch(/^m4_include.*\nimport {.*\bshout\b.*} from '.\/records';\n/);
    expect(await code.textIn(0)).toContain('return user.email + shout');
  });

  test('a rename reaches a library and a dead branch', async () => {
    await code.goTo(4, 8);
    await page.keyboard.press('F2');
    await page.locator('.rename-box input:visible').fill('origin');
    await page.keyboard.press('Enter');
    await expect.poll(() => code.textIn(0)).toContain('<~console.debug(origin);~>');
    await expect.poll(() => code.textIn(1)).toContain('fetch(`${origin}/orders/${id}`)');
  });

  test('Go to Definition in the expansion leads into the library', async () => {
    await code.clickWord(1, 'response');
    await page.keyboard.press('F12');
    await page.locator('.editor-group-container.active .monaco-editor[data-uri$="routes.m4"]').waitFor();
    await page.locator('.statusbar').getByText('Ln 3, Col 9').waitFor();
  });

  test("a plain file's unsaved text gives the module's types", async () => {
    await code.open('records.ts');
    await code.goTo(3, 3);
    await page.keyboard.type('x');
    await expect.poll(() => code.marked(0, ERRORS)).toEqual(['retries', 'email']);
    await page.keyboard.press('Backspace');
  });

  test('a style sheet has its warnings', async () => {
    await code.command('File: Save All Files');
    await code.command('View: Close All Editor Groups');
    await code.open('theme.css.m4');
    await expect.poll(() => code.marked(0, '.squiggly-warning')).toEqual(['colr']);
  });

  test('the classic syntax has its types, and its quotes', async () => {
    await code.open('sizes.js.m4');
    await hoverAt(9, 28, /gap: number/);
    await page.keyboard.press('Escape');
    await code.command('Force Retokenize');
    await expect.poll(async () => new Set(await Promise.all(['export', 'const'].map(colourOf))).size).toBe(2);
    await expect.poll(() => page.locator('.unexpected-closing-bracket').count()).toBe(0);
  });

  test("the project's own server comes first", async () => {
    await page.keyboard.press('Escape');
    write(join(project, 'node_modules/m4-language-server'), {
      'package.json': JSON.stringify({ type: 'module', bin: { 'm4-language-server': 'own.js' } }),
      'own.js': `(await import('node:fs')).writeFileSync(${JSON.stringify(join(scratch, 'own-ran'))}, '');
        await import('${pathToFileURL(SERVER).href}');`,
    });
    await code.command('Restart Language Server');
    await expect.poll(() => existsSync(join(scratch, 'own-ran'))).toBe(true);
    await code.open('api.ts.m4');
    await expect.poll(() => code.marked(0, ERRORS)).toEqual(['retries']);
  });
});
