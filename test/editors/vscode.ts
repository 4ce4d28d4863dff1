// Runs VS Code, as code-server on this machine alone, with the packed extension installed, and drives it in Chromium.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, vi } from 'vitest';
import { launchBrowser } from '../support/browser.ts';
import { installCodeServer } from './code-server.ts';
import { REPOSITORY, write } from './project.ts';

const SETTINGS = {
  // Nothing may reach the network.
  'telemetry.telemetryLevel': 'off',
  'update.mode': 'none',
  'extensions.autoCheckUpdates': false,
  'extensions.autoUpdate': false,
  'extensions.ignoreRecommendations': true,
  'workbench.enableExperiments': false,
  'chat.disableAIFeatures': true,
  'json.schemaDownload.enable': false,
  'npm.fetchOnlinePackageInfo': false,
  'typescript.disableAutomaticTypeAcquisition': true,
  'remote.autoForwardPorts': false,
  'git.enabled': false,
  // Nothing may get in the way of the keys, or of the picture.
  'security.workspace.trust.startupPrompt': 'never',
  'workbench.startupEditor': 'none',
  'workbench.editor.useModal': 'off',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.colorTheme': 'Default Dark Modern',
  'workbench.activityBar.location': 'hidden',
  'breadcrumbs.enabled': false,
  'editor.minimap.enabled': false,
  'editor.stickyScroll.enabled': false,
  'editor.hover.above': false,
  'editor.occurrencesHighlight': 'off',
  'editor.scrollBeyondLastLine': false,
  'editor.cursorBlinking': 'solid',
  'editor.quickSuggestions': { other: 'off' },
  'editor.wordBasedSuggestions': 'off',
  'files.autoSave': 'off',
};

export async function startVsCode(scratch, project) {
  const [node, entry] = installCodeServer();
  const data = join(scratch, 'vscode');
  write(data, { 'User/settings.json': JSON.stringify(SETTINGS), 'config.yaml': 'auth: none\n' });
  const env = { PATH: process.env.PATH, HOME: data, EXTENSIONS_GALLERY: '{}' };
  const common = [entry, '--config', join(data, 'config.yaml'), '--user-data-dir', data];

  execFileSync(process.execPath, [join(REPOSITORY, 'packages/vscode-m4/build/vsix.js'), scratch]);
  const vsix = readdirSync(scratch).find((name) => name.endsWith('.vsix'));
  execFileSync(node, [...common, '--install-extension', join(scratch, vsix)], { env });

  const flags = ['--bind-addr', '127.0.0.1:0', '--disable-telemetry', '--disable-update-check', '--disable-proxy'];
  // As the leader of a group, it can be ended together with its extension host and our server.
  const server = spawn(node, [...common, ...flags], { env, detached: true });
  const exited = once(server, 'exit');
  let log = '';
  for (const stream of [server.stdout, server.stderr]) stream.on('data', (text) => (log += text));
  let browser;
  async function stop() {
    await browser?.close();
    if (server.exitCode === null) process.kill(-Number(server.pid), 'SIGKILL');
    await exited;
  }

  try {
    const address = await new Promise<string>((resolve, reject) => {
      server.stdout.on('data', () => {
        const [, found] = /listening on (http:\S+)/.exec(log) ?? [];
        if (found) resolve(found);
      });
      void exited.then(() => reject(new Error(`code-server ended:\n${log}`)));
    });
    browser = await launchBrowser();
    const page = await browser.newPage({ viewport: { width: 1200, height: 530 }, deviceScaleFactor: 1.5 });
    page.setDefaultTimeout(120_000);
    await page.route(
      (url) => url.hostname !== '127.0.0.1',
      (route) => route.abort(),
    );
    await page.goto(`${address}?folder=${project}`);
    await page.locator('.explorer-folders-view').getByText('m4.config.js').waitFor();
    return { ...controls(page), stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

function controls(page) {
  const input = page.locator('.quick-input-box input');

  /** Types into the quick input, and takes the row with a label. The box closes if the workbench moves the focus. */
  async function pick(text, label) {
    const row = page.locator('.quick-input-list .monaco-list-row').filter({ hasText: label }).first();
    await retry(async () => {
      await page.keyboard.press('F1');
      await input.fill(text, { timeout: 10_000 });
      await row.click({ timeout: 10_000 });
    });
  }

  const group = (index) => page.locator('.editor-group-container').nth(index);

  /** Measures in one step and from the group, since highlighting replaces a line's elements at any moment. */
  const findWord = (index, word) =>
    group(index).evaluate((editor, text) => {
      const walker = document.createTreeWalker(editor.querySelector('.view-lines'), NodeFilter.SHOW_TEXT);
      while (walker.nextNode()) {
        const start = walker.currentNode.textContent.indexOf(text);
        if (start < 0) continue;
        const range = new Range();
        range.setStart(walker.currentNode, start);
        range.setEnd(walker.currentNode, start + text.length);
        const { left, right, top, bottom } = range.getBoundingClientRect();
        const [x, y] = [(left + right) / 2, (top + bottom) / 2];
        const cursor = editor.querySelector('.cursors-layer .cursor').getBoundingClientRect();
        return { x, y, hasCursor: left < cursor.left && cursor.right < right && cursor.top < y && y < cursor.bottom };
      }
      throw new Error(`${text} is not on show`);
    }, word);

  return {
    page,
    group,
    command: (name) => pick(`>${name}`, name),
    goTo: (line, column) => pick(`:${line}:${column}`, `line ${line}`),

    async open(name) {
      await pick(name, name);
      await page
        .locator(`.editor-group-container.active .monaco-editor[data-uri$="${name}"] .view-line`)
        .first()
        .waitFor();
    },

    /** Puts the cursor in a word. A locator will not do: until it is highlighted, a whole line is one element. */
    clickWord: (index, word) =>
      retry(async () => {
        const { x, y } = await findWord(index, word);
        await page.mouse.click(x, y);
        await vi.waitUntil(async () => (await findWord(index, word)).hasCursor, 5000);
      }),

    /** The lines on show in an editor. They are in no order in the page. */
    textIn: (index) =>
      group(index)
        .locator('.editor-instance .view-lines')
        .first()
        .evaluate(({ children }) =>
          [...children]
            .sort((a, b) => a.offsetTop - b.offsetTop)
            .map((line) => line.textContent.replaceAll('\u00a0', ' '))
            .join('\n'),
        ),

    /** The text under each of the marks that a selector finds in an editor, such as an error's wavy line. */
    marked: (index, selector) =>
      group(index).evaluate((editor, marks) => {
        const characters = [];
        const walker = document.createTreeWalker(editor.querySelector('.view-lines'), NodeFilter.SHOW_TEXT);
        while (walker.nextNode()) {
          for (let at = 0; at < walker.currentNode.length; at++) {
            const range = new Range();
            range.setStart(walker.currentNode, at);
            range.setEnd(walker.currentNode, at + 1);
            const { x, y, width, height } = range.getBoundingClientRect();
            characters.push({ x: x + width / 2, y: y + height / 2, text: range.toString().replace('\u00a0', ' ') });
          }
        }
        const boxes = [...editor.querySelectorAll(marks)].map((mark) => mark.getBoundingClientRect());
        return boxes
          .sort((a, b) => a.top - b.top || a.left - b.left)
          .map(({ left, right, top, bottom }) =>
            characters.filter(({ x, y }) => left < x && x < right && top < y && y < bottom),
          )
          .map((under) => under.map(({ text }) => text).join(''));
      }, selector),
  };
}

/** Does something again until it no longer throws. */
export const retry = (action) => expect.poll(() => action().then(() => true)).toBe(true);
