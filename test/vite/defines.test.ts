import * as vite from 'vite';
import { describe, expect, it, onTestFinished } from 'vitest';
import { createProject } from '../bundlers/harness/project.ts';
import { chromiumPath } from '../support/browser.ts';
import { buildAndPreview, eventually, pageWith, serve, useBrowser } from './support.ts';

describe.skipIf(!chromiumPath)('an object define in a page', () => {
  const open = useBrowser();
  const DATA = { closes: '</script><script>window.escaped = true</script>', opens: '<!--<script>' };

  it.each([
    ['the dev server', serve],
    ['a build', buildAndPreview],
  ])('stays data in %s', async (_, start) => {
    const project = createProject({ 'index.html.m4': pageWith('<script>window.data = DATA;</script>') });
    const site = await start(vite, project, { options: { defines: { DATA } } });
    onTestFinished(site.close);
    const page = await open(site);
    onTestFinished(page.close);
    await eventually(() => page.read('[window.data, window.escaped]')).toEqual([DATA, undefined]);
    expect(page.state.errors).toEqual([]);
  });
});
