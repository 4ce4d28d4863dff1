import { describe, expect, test } from 'vitest';
import { chromiumPath, useBrowser } from '../harness/browser.ts';
import { useStack } from '../harness/stack.ts';
import { expectRefusal, ifFree, testThemedApp, useFacts } from '../harness/themed.ts';

const stack = useStack('astro');
useFacts(stack, 'src/lib');
const build = 'astro build --mode paid';
const MARKDOWN = '<!-- m4_if(DEBUG) -->\nText\n<!-- m4_endif -->\n';

describe.skipIf(!chromiumPath)('Astro', () => {
  testThemedApp(stack, useBrowser(), {
    build,
    start: 'astro preview --host 127.0.0.1 --port $PORT',
    dev: 'astro dev --mode paid --host 127.0.0.1 --port $PORT',
    client: 'dist',
    route: 'src/pages/plain.astro',
    islands: ['#island', '#late'],
  });
});

test('refuses pages that Astro would pass over or publish unexpanded', async () => {
  const pages = ['about.astro.m4', 'doc.m4.md', 'feed.xml.ts.m4', '.well-known/security.txt.ts.m4'];
  stack.write({ 'src/pages/.drafts/next.astro.m4': '' });
  expect(
    await expectRefusal(
      stack,
      build,
      pages.map((page) => `src/pages/${page}`),
      {
        'src/pages/live.ts': [ifFree('export const prerender = true;'), 2, 'the export prerender'],
        'src/actions.ts': ["/* m4_if(PLAN == 'paid')\nexport const server = {};\nm4_endif */", 2, 'in a comment'],
      },
    ),
  ).not.toContain('.drafts');
});

test('refuses the entries of a collection', () =>
  expectRefusal(stack, build, ['notes/two.m4.md', 'notes/three.md.m4'], {
    'notes/four.md': [MARKDOWN, 1, 'content collections'],
  }));

test.each([
  ['doc.md', MARKDOWN, 1, 'Astro reads Markdown'],
  [
    'side.astro',
    '<script>\n// m4_if(SERVER)\nalert(1);\n// m4_endif\n</script>',
    1,
    'a module that this script imports',
  ],
])('refuses directives that would not be heeded in %s', (name, ...fault) =>
  expectRefusal(stack, build, [], { [`src/pages/${name}`]: fault }),
);

test('syncs with no mode, and keeps no content for another mode', async () => {
  const schema = `schema: () => z.any().transform(() => ({\n${ifFree("plan: 'free',")}})),`;
  stack.edit('src/content.config.ts', 'loader:', `${schema} loader:`);
  stack.edit('src/content.config.ts', 'export', "import { z } from 'astro/zod';\nexport");
  stack.edit('src/pages/index.astro', 'notes[0].id', "notes[0].data.plan ?? 'no plan'");
  await stack.run('astro sync');
  await stack.run(build);
  expect(stack.read('dist/index.html')).toContain('no plan');
});

test('refuses imported Markdown, but gives its expanded text', async () => {
  const page = (query) => `---\nimport doc from '../lib/doc.md.m4${query}';\n---\n<p>{doc}</p>`;
  stack.write({ 'src/pages/doc.astro': page('?raw'), 'src/lib/doc.md.m4': 'number m4_incr(1)' });
  await stack.run(build);
  expect(stack.read('dist/doc/index.html')).toContain('number 2');
  stack.write({ 'src/pages/doc.astro': page('') });
  await expectRefusal(stack, build, ['src/lib/doc.md.m4']);
});

test('says once that a build needs a mode', async () => {
  const { ok, output } = await stack.attempt('astro build');
  expect([ok, output.match(/Astro's mode "production" is not among/g)?.length]).toEqual([false, 1]);
});
