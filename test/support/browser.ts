import { chromium } from 'playwright-core';
import { findTool } from './tools.js';

export const chromiumPath = findTool('chromium', 'chromium-browser', 'google-chrome');

export const launchBrowser = () => chromium.launch({ executablePath: chromiumPath });

/**
 * A script that is true while a dev server can reach the document: its socket has had a message, and it is not being
 * left. A dev server drops an update that finds no page, so edit only then. The page needs `trackConnection`.
 */
export const IS_CONNECTED = `window.connection === 'open'`;

/** Each document keeps its own state, because the events of one that is being left can arrive after the next's request. */
export const trackConnection = (page) =>
  page.addInitScript(`
    addEventListener('beforeunload', () => (window.connection = 'leaving'));
    window.WebSocket = class extends WebSocket {
      constructor(...args) {
        super(...args);
        this.addEventListener('message', () => (window.connection ??= 'open'));
      }
    };
  `);
