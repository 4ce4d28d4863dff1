// The projects of the frameworks that build with Vite all show one page, whose words and sizes come from one include.
// Their page /plain has no m4 file, only directives, and every word in a branch that must go starts with "dropped-".
import { beforeAll, expect, test } from 'vitest';

const STYLED = ['#css', '#module', '#badge'];
const RENDERED = ['#ts', '#json', '#badge', '#server'];

async function shows(tab, word, size, texts, styled = STYLED) {
  const read = async () => ({
    ...Object.fromEntries(await Promise.all(texts.map(async (id) => [id, await tab.text(id)]))),
    sizes: await Promise.all(styled.map((id) => tab.style(id, 'margin-top'))),
  });
  const expected = Object.fromEntries(texts.map((id) => [id, word]));
  await expect.poll(read).toEqual({ ...expected, sizes: styled.map(() => size) });
}

const FACTS = `const words: string[] = [];
// m4_if(SERVER)
words.push('private-side'.replace(/.*/, 'server'));
// m4_else
words.push('client');
// m4_endif
// m4_if(DEBUG)
words.push('dev');
// m4_endif
// m4_if(TONE == 'loud')
words.push('loud');
// m4_endif
export const facts = words.join(' ');
`;

/** Writes what the pages at /plain share. `lib` is the folder from which they import `facts.ts`. */
export function useFacts(stack, lib) {
  beforeAll(() => stack.write({ [`${lib}/facts.ts`]: FACTS, '.env': 'TONE=soft', '.env.paid': 'TONE=loud' }));
}

async function showsPlain(tab, { route = 'kept', size = '1px', facts, more }) {
  const read = async () => ({
    route: await tab.text('#route'),
    size: await tab.style('#route', 'margin-top'),
    sides: [await tab.text('#server'), await tab.text('#client')],
    dropped: (await tab.read('document.documentElement.outerHTML'))?.match(/dropped-\w+/g) ?? [],
    more: await Promise.all(Object.keys(more).map(tab.text)),
  });
  const sides = ['server', 'client'].map((side) => `${side} ${facts}`.trim());
  await expect.poll(read).toEqual({ route, size, sides, dropped: [], more: Object.values(more) });
}

/**
 * Each of `build`, `start` and `dev` is a command, and `client` is the folder that browsers are given. `islands` are
 * more components, which show only once scripts have run, and `rendered` are more words from the server. `server` is
 * the folder of the server's code, `route` is the file of /plain, and `more` are more texts on that page. The dev
 * server's output must not match `neverLogs`.
 */
export function testThemedApp(stack, open, app) {
  const { build, start, dev, client, server: serverFolder, route, islands = [], rendered = [], more = {} } = app;
  const showsAll = (tab, word, size) =>
    shows(tab, word, size, [...RENDERED, ...rendered, '#client', ...islands], [...STYLED, ...islands]);

  test('builds a page for the server and the browser', async () => {
    const { output } = await stack.run(build);
    expect(output).not.toMatch(/transformIndexHtml|unexpanded|ENOENT|directive|Cached Vue/);
    expect(stack.readAll(client)).not.toContain('private-');
    for (const folder of [client, serverFolder ?? client]) {
      expect(stack.readAll(folder, /^(?!.*(?:node_modules|\.map$))/).match(/dropped-\w+/g)).toBe(null);
    }
    const { url } = await stack.serve(start);
    await shows(await open(url, { javaScriptEnabled: false }), 'first', '1px', RENDERED);
    const tab = await open(url);
    await showsAll(tab, 'first', '1px');
    await tab.page.goto(`${url}plain`);
    await showsPlain(tab, { facts: 'loud', more });
    expect(tab.state.errors).toEqual([]);
  });

  test('serves the pages, and follows an include, a route, the config and .env', async () => {
    const server = await stack.serve(dev);
    const tab = await open(server.url);
    await showsAll(tab, 'first', '1px');
    const html = () => fetch(server.url).then((response) => response.text());
    expect(await html()).not.toMatch(/<style[^>]*>[^<]*<script|m4_include/);
    await expect.poll(tab.isConnected).toBe(true);

    stack.edit('macros/theme.m4', 'first~>)m4_define(<~SIZE~>, <~1px', 'second~>)m4_define(<~SIZE~>, <~2px');
    await shows(tab, 'second', '2px', ['#ts', '#json', '#badge', ...islands], [...STYLED, ...islands]);
    await expect.poll(html).toMatch(/id="server"[^>]*>second/);
    await tab.page.reload();
    await showsAll(tab, 'second', '2px');

    await tab.page.goto(`${server.url}plain`);
    const expected = { facts: 'dev loud', more };
    for (const [file, from, to, change] of [
      [route, '>kept<', '>edited<', { route: 'edited' }],
      ['m4.config.js', 'WIDE: false', 'WIDE: true', { size: '9px' }],
      ['.env.paid', 'loud', 'soft', { facts: 'dev' }],
      // A new choice of files restarts the server.
      [
        'm4.config.js',
        'DEBUG: dev, TONE: env.TONE, WIDE: true },',
        "DEBUG: false, TONE: '', WIDE: true }, exclude: 'no/**',",
        { facts: '' },
      ],
    ]) {
      await showsPlain(tab, expected);
      await expect.poll(tab.isConnected).toBe(true);
      stack.edit(file, from, to);
      Object.assign(expected, change);
    }
    await showsPlain(tab, expected);
    expect(server.output()).not.toMatch(/unplugin-m4|ENOENT|postcss/i);
    if (app.neverLogs) expect(server.output()).not.toMatch(app.neverLogs);
  });
}

/**
 * Writes files that a framework would pass over or publish unexpanded, and expects the build to name each. `plain` are
 * files whose directives it cannot heed, each with its text and the line and words of its error.
 */
export async function expectRefusal(stack, build, files, plain = {}) {
  stack.write(Object.fromEntries(files.map((file) => [file, 'export default 1;\n'])));
  for (const [file, [text]] of Object.entries(plain)) stack.write({ [file]: text });
  const { ok, output } = await stack.attempt(build);
  for (const file of files) expect(output).toContain(`${file} cannot be expanded`);
  for (const [file, [, line, words]] of Object.entries(plain)) {
    expect(output.split('\n').find((each) => each.includes(`${file}:${line}:`)) ?? output).toMatch(words);
    expect(output).toContain(`${file}:${line}:`);
  }
  expect(ok).toBe(false);
  return output;
}

/** Code that only the other mode has. */
export const ifFree = (code) => `// m4_if(PLAN == 'free')\n${code}\n// m4_endif\n`;
