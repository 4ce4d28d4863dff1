import { symlinkSync, rmSync } from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { chromiumPath, useBrowser } from '../harness/browser.ts';
import { useStack } from '../harness/stack.ts';

const stack = useStack('tailwind');

describe.skipIf(!chromiumPath).each([
  ['its Vite plugin', {}],
  ['its PostCSS plugin', { POSTCSS: '1' }],
])('Tailwind, as %s', (_, env) => {
  const open = useBrowser();
  const shows = (tab, size) =>
    expect
      .poll(async () => [await tab.style('#page', 'padding-top'), await tab.style('#script', 'margin-top')])
      .toEqual([size, size]);

  test('builds the classes that exist only after expansion, among its sources', async () => {
    await stack.run('vite build', { env });
    expect(stack.readAll('dist', /\.css$/)).not.toMatch(/mb-1|@source/);
    const plain = stack.readAll('dist', /\.css$/).match(/gap-1\d|z-index:2\d/g);
    expect(plain.toSorted()).toEqual(['gap-12', 'gap-13', 'z-index:23']);
    const { url } = await stack.serve('vite preview --host 127.0.0.1 --port $PORT');
    await shows(await open(url), '10px');
  });

  test('finds an m4 file wherever Tailwind finds a plain one, in an app with braces in its path', async () => {
    const app = 'an {odd,app}';
    const found = ['src', 'src/.dot', 'linked', 'a', 'b', '(group)', '[id]', '{c}', 'deep/er', '{d}/own'];
    const folders = [...found, 'src/node_modules/pkg', 'src/x', 'src/y', 'unnamed'];
    const sources = ['./{a,b}', './(group)', './[id]', String.raw`./\{c\}`, './deep/**/*.js'];
    stack.write({
      [`${app}/package.json`]: '{}',
      [`${app}/index.html`]: '<link rel="stylesheet" href="main.css">',
      [`${app}/main.css`]: `@import 'tailwindcss' source('./src'); @import './{d}/more.css.m4'; @source not './src/{x,y}';
        ${sources.map((source) => `@source '${source}';`).join('')}`,
      [`${app}/{d}/more.css.m4`]: `@source './own';`,
    });
    for (const [index, folder] of folders.entries()) {
      stack.write({ [`${app}/${folder}/a.js`]: `'mt-${index}'`, [`${app}/${folder}/b.js.m4`]: `'mb-eval(${index})'` });
    }
    symlinkSync('../linked', stack.path(`${app}/src/link`));
    onTestFinished(() => rmSync(stack.path(app), { recursive: true }));
    await stack.run(['vite', 'build', app, '--config', 'vite.config.js'], { env });
    const css = stack.readAll(`${app}/dist`, /\.css$/);
    const foldersWith = (utility) => folders.filter((_folder, index) => css.includes(`.${utility}-${index}{`));
    expect({ plain: foldersWith('mt'), m4: foldersWith('mb') }).toEqual({ plain: found, m4: found });
  });

  test('follows a theme that a style sheet only refers to', async () => {
    stack.write({ 'src/part.css': "b { color: red }\n@reference './app.css';\np { @apply mt-2 }" });
    const { url } = await stack.serve('vite --host 127.0.0.1 --port $PORT', { env });
    const css = () => fetch(`${url}src/part.css?direct`).then((response) => response.text());
    await expect.poll(css).toContain('10px');
    expect(await css()).not.toMatch(/reference|box-sizing/);
    stack.edit('theme.m4', '10px', '7px');
    await expect.poll(css).toContain('7px');
  });

  test('expands or refuses a theme that an imported style sheet refers to', async () => {
    stack.write({
      'src/outer.css': "@import './part.css';",
      'src/part.css': "@reference './app.css';\np { @apply mt-7 }",
      'src/main.js': `${stack.read('src/main.js')}\nimport './outer.css';`,
    });
    const { ok, output } = await stack.attempt('vite build', { env });
    if (env.POSTCSS)
      expect([ok, output]).toEqual([false, expect.stringMatching(/part\.css.*@reference to .*app\.css/)]);
    else expect(stack.readAll('dist', /\.css$/)).toMatch(/10px\) ?\* ?7/);
  });

  test('follows an include, the theme, a new file and a define', async () => {
    const { url } = await stack.serve('vite --host 127.0.0.1 --port $PORT', { env });
    const tab = await open(url);
    for (const [from, to, size] of [
      ['', '', '10px'],
      ['<~1~>', '<~3~>', '30px'],
      ['10px', '7px', '21px'],
    ]) {
      if (from) stack.edit('theme.m4', from, to);
      await shows(tab, size);
      await expect.poll(tab.isConnected).toBe(true);
    }
    stack.write({ 'src/later.ts.m4': "export default 'ml-m4_incr(8)';" });
    const css = () => fetch(`${url}src/app.css?direct`).then((response) => response.text());
    await expect.poll(css).toContain('.ml-9');
    const layers = async () => [await tab.style('#page', 'z-index'), await tab.style('#script', 'z-index')];
    await expect.poll(layers).toEqual(['auto', '23']);
    stack.edit('m4.config.js', 'WIDE: false', 'WIDE: true');
    await expect.poll(layers).toEqual(['21', '22']);
  });

  test('follows a define in a style sheet that imports nothing', async () => {
    stack.write({ 'src/lone.css': 'p { @apply z-1 }\n/* m4_if(WIDE) */\np { @apply z-24 }\n/* m4_endif */' });
    const { url } = await stack.serve('vite --host 127.0.0.1 --port $PORT', { env });
    const css = () => fetch(`${url}src/lone.css?direct`).then((response) => response.text());
    expect(await css()).not.toContain('24');
    stack.edit('m4.config.js', 'WIDE: false', 'WIDE: true');
    await expect.poll(css).toContain('z-index: 24');
  });

  test('refuses directives in a plugin, which Tailwind runs itself', async () => {
    stack.edit('src/styles/plugin.js', 'export', '// m4_if(WIDE)\n// m4_endif\nexport');
    const { ok, output } = await stack.attempt('vite build', { env });
    expect([ok, output]).toEqual([false, expect.stringMatching(/plugin\.js:1:.*Tailwind runs it/)]);
  });
});

test("refuses directives in a module that Vite's config imports", async () => {
  stack.write({ 'src/settings.js': '// m4_if(WIDE)\n// m4_endif' });
  stack.edit('vite.config.js', 'import', "import './src/settings.js';\nimport");
  const { ok, output } = await stack.attempt('vite build');
  expect([ok, output]).toEqual([false, expect.stringMatching(/settings\.js:1:.*Vite runs it/)]);
});
