import { readdirSync, rmSync } from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { chromiumPath, useBrowser } from '../harness/browser.ts';
import { scratchForTest } from '../../support/scratch-for-test.js';
import { filesHolding } from '../../support/secrets.ts';
import { useStack } from '../harness/stack.ts';

const stack = useStack('next');

/** Defines take their values from these variables. A module tests the first, and none expands to any. */
const SECRETS = {
  TESTED_SECRET: 'tested-8f3a61c2d7',
  FILE_SECRET: 'in-file-5be09d417a',
  INLINE_SECRET: 'inline-c47e2290b6',
};

const PAID = { M4_MODE: 'paid' };
const branches = (condition, first, second) => `// m4_if(${condition})\n${first}\n// m4_else\n${second}\n// m4_endif\n`;

async function expectPage(tab, { greeting = 'hello', label = 'clicks', unit = 4 } = {}) {
  await expect.poll(() => tab.text('h1')).toBe(greeting);
  await expect.poll(() => tab.text('button')).toMatch(new RegExp(`^${label}: 4\\d$`));
  await expect.poll(() => tab.text('p')).toBe('1025');
  const sizes = [
    ['h1', 'margin-left', 3],
    ['h1', 'margin-right', 5],
    ['button', 'padding-left', 2],
    ['p', 'padding-left', 7],
  ] as const;
  for (const [selector, property, steps] of sizes)
    await expect.poll(() => tab.style(selector, property)).toBe(`${steps * unit}px`);
}

/** The page is alive: a server action has answered, and the client has the server's random id and one context. */
async function expectHydrated(tab) {
  await expect.poll(() => tab.text('output')).toBe(`9 ${await tab.text('footer')}`);
  expect(await tab.text('footer')).toMatch(/^id\w+$/);
  expect(await tab.text('em')).toBe('provided');
  expect([await tab.text('s'), await tab.text('u')]).toEqual(['only-server', 'only-browser']);
  await tab.page.click('button');
  await expect.poll(() => tab.text('button')).toBe('clicks: 43');
  expect(tab.state.errors).toEqual([]);
}

function importActionInClient() {
  stack.edit(
    'components/Counter.tsx.m4',
    'import styles',
    `import * as actions from '../lib/actions.ts.m4';\nimport styles`,
  );
  stack.edit('components/Counter.tsx.m4', 'void ask()', 'void actions.ask()');
}

describe.skipIf(!chromiumPath).each(['--turbopack', '--webpack'])('Next with %s', (bundler) => {
  const open = useBrowser();
  const build = `next build ${bundler}`;
  const LISTEN = '--hostname 127.0.0.1 --port $PORT';

  test('builds, checks types, and serves', async () => {
    if (bundler === '--webpack') importActionInClient();
    const tsconfig = stack.read('tsconfig.json');
    const temporary = scratchForTest().root;
    const { output } = await stack.run(build, { env: { EDITION: 'first', ...PAID, ...SECRETS, TMPDIR: temporary } });
    expect(stack.read('.next/standalone/server.js')).toContain('turbopack-loader');
    for (const folder of [stack.path('.next'), temporary]) {
      expect(filesHolding(folder, Object.values(SECRETS), /^cache\b/)).toEqual([]);
    }
    expect(stack.readAll('.next/static', /\.map$/)).toContain('only-browser');
    expect(stack.readAll('.next/static')).not.toContain('only-server');
    expect(output).not.toMatch(/warn|⚠|<w>/i);
    expect(stack.read('tsconfig.json')).toBe(tsconfig);

    const server = await stack.serve(`next start ${LISTEN}`);
    const tab = await open(server.url);
    await expectPage(tab);
    await expectHydrated(tab);
    expect(await tab.text('q')).toBe('paid paid gold false');
    expect([await tab.style('q', 'order'), await tab.style('q', 'z-index')]).toEqual(['2', 'auto']);
    expect(await (await fetch(`${server.url}api`)).json()).toEqual({ greeting: 'hello' });
    await expectPage(await open(server.url, { javaScriptEnabled: false }));
    const legacy = await open(`${server.url}legacy`);
    expect([await legacy.text('h1'), await legacy.style('h1', 'top')]).toEqual(['hello first', '12px']);
  });

  test('takes nothing stale from the cache of an earlier build, and reports a wrong type', async () => {
    stack.edit('m4.config.js', /BUILD_ID = .*/.exec(stack.read('m4.config.js'))![0], `BUILD_ID = 'fixed';`);
    const respond = (text) => `export const GET = () => new Response('${text}');`;
    const dynamic = (value) => `export const dynamic = 'force-${value}';`;
    stack.write({
      'app/plan/route.ts': branches('PAID', dynamic('dynamic') + respond('paid'), dynamic('static') + respond('free')),
      'app/edge/route.ts': `export const runtime = 'edge';\n${branches('!SERVER', "import './missing';", respond('at-the-edge'))}`,
    });
    const isStatic = () => '/plan' in JSON.parse(stack.read('.next/prerender-manifest.json')).routes;
    const plan = () => /<q>(\w+)/.exec(stack.read('.next/server/app/index.html'))?.[1];
    // Turbopack takes no dependency outside its root, where this search ends.
    stack.edit('macros/site.m4', 'm4_define', 'm4_sinclude(<~absent/file.m4~>)m4_define');
    const edition = () => /hello(?:<!-- -->| )+(\w+)/.exec(stack.read('.next/server/pages/legacy.html'))?.[1];
    await stack.run(build, { env: { EDITION: 'second' } });
    expect([edition(), plan(), isStatic()]).toEqual(['second', 'free', true]);
    expect(stack.read('.next/server/middleware-manifest.json')).toContain('/edge/route');
    // A function define reads this file, and no bundler can know that.
    stack.write({ 'edition.txt': 'third' });
    await stack.run(build, { env: { EDITION: 'second' } });
    expect(edition()).toBe('third');

    stack.edit('lib/config.ts.m4', 'answer: number', 'answer: unknown');
    const { ok, output } = await stack.attempt(build, { env: PAID });
    expect(stack.readAll('.next/static', /\.css$/).match(/(?<![\w-])q\{[^}]*\}/g)).toEqual(['q{order:2}']);
    expect([ok, output]).toEqual([
      false,
      expect.stringMatching(/app\/page\.tsx.*'unknown' is not assignable to type 'number'/s),
    ]);
  });

  test('gives Tailwind the classes that a macro makes, and refuses an import that it would read raw', async () => {
    stack.write({
      'postcss.config.mjs': `export default { plugins: { '@tailwindcss/postcss': {} } };`,
      'styles/theme.css.m4': '',
      'app/tailwind.css': `@import 'styled';`,
      'app/node_modules/styled/package.json':
        '{ "name": "styled", "version": "1.0.0", "exports": { "style": "./a.css" } }',
      'app/node_modules/styled/a.css': `@import 'tailwindcss';`,
      'macros/order.m4': 'm4_define(<~ORDER~>, 731)',
    });
    stack.edit('app/layout.tsx', `import '../styles`, `import './tailwind.css';\nimport '../styles`);
    stack.edit('components/Card.tsx.m4', '{styles.card}', '"m4_include(<~order.m4~>)order-m4_incr(ORDER)"');
    const server = await stack.serve(`next dev ${bundler} ${LISTEN}`);
    const tab = await open(server.url);
    await expect.poll(() => tab.style('p', 'order')).toBe('732');
    await expectHydrated(tab);
    await expect.poll(tab.isConnected).toBe(true);
    stack.edit('macros/order.m4', '731', '841');
    await expect.poll(() => tab.style('p', 'order')).toBe('842');
    stack.write({ 'app/tailwind.css': `@import 'tailwindcss';\n@import '../styles/base.css.m4';` });
    await expect.poll(server.output).toMatch(/tailwind\.css:1:0.* styles\/base\.css\.m4 from the disk/);
    stack.write({ 'app/tailwind.css': `@import 'tailwindcss';\n@import '../styles/plan.css';` });
    await expect.poll(server.output).toMatch(/plan\.css:1:3: error: every branch/);
    stack.write({
      'app/tailwind.css': '',
      'styles/_part.scss': branches('PAID', '$a: 1;', '$a: 2;'),
      'styles/whole.scss': "@use 'part';",
    });
    stack.edit('app/layout.tsx', `import '../styles`, `import '../styles/whole.scss';\nimport '../styles`);
    await expect.poll(server.output).toMatch(/_part\.scss:1:3: error: every branch/);
    stack.write({ 'styles/_part.scss': "@use 'legacy.m4.module.scss';" });
    await expect.poll(server.output).toMatch(/whole\.scss:1:0.*legacy\.m4\.module\.scss from the disk/);
  });

  test('follows edits in development', async () => {
    const server = await stack.serve(`next dev ${bundler} ${LISTEN}`, { env: PAID });
    let tab = await open(server.url);
    // Next's page misses an edit that is made while it reloads, and nothing shows that a reload is about to begin.
    async function openAfresh() {
      await tab.page.close();
      tab = await open(server.url);
      await expect.poll(() => tab.text('u')).toBe('only-browser');
      await expect.poll(tab.isConnected).toBe(true);
    }
    await expectPage(tab);
    await expectHydrated(tab);
    await expect.poll(tab.isConnected).toBe(true);

    stack.edit('macros/site.m4', '<~clicks~>', '<~taps~>');
    await expect.poll(() => tab.text('button')).toBe('taps: 43');
    stack.edit('macros/sizes.m4', '* 4', '* 10');
    await expectPage(tab, { label: 'taps', unit: 10 });
    await openAfresh();
    stack.edit('macros/site.m4', '<~hello~>', '<~hello');
    await expect.poll(server.output).toMatch(/site\.m4:1:\d+/);
    stack.edit('macros/site.m4', '<~hello', '<~welcome~>');
    await expectPage(tab, { greeting: 'welcome', label: 'taps', unit: 10 });
    await expect.poll(() => stack.read('.m4/lib/config.ts.m4.ts')).toContain('welcome');
    stack.edit('m4.config.js', 'n * 2', 'n * 2 + 5');
    await expect.poll(async () => (await fetch(server.url)).text()).toMatch(/taps(?:<!-- -->)?: (?:<!-- -->)?47/);

    await openAfresh();
    stack.write({ '.env.paid': 'METAL=silver' });
    await expect.poll(() => tab.text('q')).toBe('paid paid silver true');
    stack.write({ '.env.paid': undefined, '.env': 'METAL=iron' });
    // The page may be reloading, and would then not hear of this.
    await expect.poll(async () => (await fetch(server.url)).text()).toContain('paid iron true');

    stack.edit('app/page.tsx', '\nexport default', "const plan = 'again';\nexport default");
    await expect.poll(server.output).toMatch(/name .?plan.? is (?:declared twice|defined multiple)|'plan' has already/);
    stack.edit('app/page.tsx', "const plan = 'again';", '');
    const respond = (word) => `export const GET = () => Response.json('${word}');`;
    stack.write({ 'app/api/route.ts': branches('PAID', respond('paid'), respond('free')) });
    const answer = () => fetch(`${server.url}api`).then((response) => response.text(), String);
    await expect.poll(answer).toBe('"paid"');

    stack.write({ 'public/a.js': branches('PAID', '', ''), 'app/late/page.tsx.m4': '' });
    await expect.poll(server.output).toMatch(/public\/a\.js:1:3: error: every branch/);
    await expect.poll(server.output).toMatch(/late\/page\.tsx\.m4.*Add a plain page\.tsx/);
  });
});

test("expires Turbopack's cache when only a define has changed, and warns each time of a directive", async () => {
  // In the whole app, a function define makes every result expire with the run.
  stack.write({
    'lib/small/next.config.js': `import m4 from 'unplugin-m4/next';
      export default m4({ defines: { WORD: process.env.WORD } })({ turbopack: { root: ${JSON.stringify(stack.path())} } });`,
    'lib/small/m4.config.js': 'export default {};',
    'lib/small/pages/api/word.js': `${branches('WORD', '', '')}export { default } from '../../word.js.m4';`,
    'lib/small/word.js.m4': `export default (_, response) => response.end('said-WORD');`,
  });
  onTestFinished(() => rmSync(stack.path('lib/small'), { recursive: true }));
  for (const WORD of ['first', 'second']) {
    const { output } = await stack.run('next build lib/small --turbopack --experimental-build-mode compile', {
      env: { WORD },
    });
    expect(stack.readAll('lib/small/.next/server', /\.js$/).match(/said-\w+/g)).toEqual([`said-${WORD}`]);
    expect(output).toMatch(/word\.js:1:3: warning: .*does not cover/);
    expect(readdirSync(stack.path('lib/small/.next/cache'))).toContain('turbopack');
  }
});

test('refuses the directives that Next would read from the disk, and a mode that is not listed', async () => {
  const handler = 'export function GET() { return new Response(); }';
  const proxy = 'export function proxy() {';
  const files = {
    'app/a/route.ts': [branches('PAID', "export const runtime = 'edge';", '') + handler, /2:0.* runtime .*outside any/],
    'proxy.ts': [
      `export const config = { matcher: '/a' };\n${branches('PAID', proxy, proxy)}}`,
      /1:0.* config .*syntax error/,
    ],
    'app/robots.txt': [branches('PAID', 'a', 'b'), /1:3.*robots\.ts/],
    'public/a.js': [branches('PAID', '', ''), /1:3.*publishes public/],
  } as const;
  stack.write(Object.fromEntries(Object.entries(files).map(([file, [text]]) => [file, text])));
  const { ok, output } = await stack.attempt('next build --turbopack');
  expect(ok).toBe(false);
  const lineOf = (file) => output.split('\n').find((line) => line.includes(`/${file}:`));
  for (const [file, [, message]] of Object.entries(files)) expect(lineOf(file), file).toMatch(message);

  stack.edit('m4.config.js', 'export default', "export const modes = ['free', 'paid'];\nexport default");
  const unchosen = await stack.attempt('next build --turbopack');
  expect([unchosen.ok, unchosen.output.match(/Next's mode "production".*M4_MODE=free/g)?.length]).toEqual([false, 1]);
});

test('refuses the server functions that Turbopack would lose', async () => {
  importActionInClient();
  const { ok, output } = await stack.attempt('next build --turbopack');
  expect([ok, output]).toEqual([
    false,
    expect.stringMatching(/actions\.ts\.m4:1:0.*'use server'\. Pass its functions/),
  ]);
});

test('refuses what Next reads from the disk, and names the remedy', async () => {
  const files = {
    'app/a/page.tsx.m4': /Add a plain page\.tsx beside it that re-exports from '.\/page\.tsx\.m4'$/,
    'app/b/layout.m4.tsx': /Add a plain layout\.tsx .* and give this file that name/,
    'app/robots.txt.m4': /plain robots\.ts/,
    'app/.well-known/c/route.ts.m4': /Add a plain route\.ts/,
    'pages/c.tsx.m4': /Add a plain c\.tsx/,
    'proxy.ts.m4': /Add a plain proxy\.ts/,
    'public/d.svg.m4': /Move it out of public/,
  };
  const harmless = ['app/a/Part.tsx.m4', 'app/_private/page.tsx.m4', 'app/api/route.ts.m4', 'pages/e.module.css.m4'];
  stack.write(Object.fromEntries([...Object.keys(files), ...harmless].map((file) => [file, ''])));
  // From another folder, as a monorepo's scripts do.
  const { ok, output } = await stack.attempt(['next', 'build', '..'], { cwd: 'lib' });
  expect(ok).toBe(false);
  const lineOf = (file) => output.split('\n').find((line) => line.includes(`${file}:1:0`));
  for (const [file, remedy] of Object.entries(files)) expect(lineOf(file)?.replace(/ \[.*/, ''), file).toMatch(remedy);
  expect(harmless.filter(lineOf)).toEqual([]);
});
