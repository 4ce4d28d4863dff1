import { chromium } from 'playwright-core';
import { findTool } from './tools.ts';

export const chromiumPath = findTool('chromium', 'chromium-browser', 'google-chrome');

export const launchBrowser = () => chromium.launch({ executablePath: chromiumPath });
