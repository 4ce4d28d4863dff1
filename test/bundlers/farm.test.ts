import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { afterAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { chromiumPath, launchBrowser } from '../support/browser.ts';
import driver from './drivers/farm.ts';
import { run } from './harness/driver.ts';
import { createFixture, createProject, removeProjects } from './harness/project.ts';
import { choosing, listing, TELLING_BUILD } from './harness/sources.ts';
import { placeOf, trace } from './harness/trace.ts';
import { PATIENCE, startWatcher } from './harness/watcher.ts';
import { describeBundler } from './suites/index.ts';
import { describeLoaders, projectPrinting } from './suites/loaders.ts';

describeBundler(driver);
describeLoaders(driver, 'farm');

const FOR_BROWSER = { output: { targetEnv: 'browser-esnext' }, partialBundling: {} };

const lineOf = ({ file, line, content }) => ({ file, line, content });
const defining = (text) => `define(\`VALUE', \`${text}')dnl\n`;

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Calls `start`, `watch` or `build` in a process of its own, as Farm's command does. */
function command(project, name, config) {
  if (!existsSync(project.path('node_modules/unplugin-m4'))) project.install('unplugin-m4', '@farmfe/core');
  project.write({
    'farm.js': `import { ${name} } from '@farmfe/core'; import m4 from 'unplugin-m4/farm';
      await ${name}({ root: process.cwd(), clearScreen: false, plugins: [m4()], ...${JSON.stringify(config)} });`,
  });
  const child = spawn(process.execPath, ['farm.js'], { cwd: project.root });
  const closed = once(child, 'close');
  let log = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (log += chunk));
  onTestFinished(() => (child.kill(), closed.then(() => {})));
  return { closed, logs: (text) => vi.waitFor(() => expect(log).toMatch(text), PATIENCE) };
}

describe('Farm alone', () => {
  afterAll(removeProjects);
  const compilation = { input: { main: 'src/main.js' }, presetEnv: false, progress: false, lazyCompilation: false };
  const USING = { 'src/a.js.m4': 'include(`lib.m4\')export default "VALUE";' };

  it('maps each line to its own, in the module or an include', async () => {
    const project = createFixture();
    const { js } = await driver.build(project.job({ entry: 'src/traced.js', sourcemap: true }));
    const { css } = await driver.build(
      project.job({ entry: 'src/traced-css.js', sourcemap: true, outDir: project.path('css') }),
    );
    for (const [bundle, token, file] of [
      [js, /.plain-token/, 'src/traced.ts.m4'],
      [js, /.argument-token/, 'src/traced.ts.m4'],
      [js, /.included-token/, 'src/parts/traced-part.m4'],
      [css, /\.own-rule/, 'src/styles/traced.css.m4'],
      [css, /\.included-rule/, 'src/styles/rules.m4'],
    ]) {
      expect(lineOf(trace(bundle, token))).toEqual(lineOf(placeOf(project, file, token)));
    }
  });

  it('expands what a glob import finds', async () => {
    const imports = `const value = Object.values(import.meta.glob('./pages/*.m4', { eager: true })).map((page) => page.default);`;
    const project = projectPrinting(imports, { 'src/pages/a.ts.m4': 'export default incr(1) as number;' });
    expect(await run(await driver.build(project.job()))).toEqual([2]);
  });

  it("takes nothing stale from the persistent cache, also for a package's module", async () => {
    const source = 'sinclude(`lib.m4\')export default "VALUE DEFINE";';
    const project = projectPrinting(
      `import a from './a.js.m4'; import b from 'lib'; import './a.css'; const value = [a, b];`,
      {
        'src/a.js.m4': source,
        'src/a.css': 'a { background: url(./logo.svg.m4) }',
        'src/logo.svg.m4': '<svg id="DEFINE"/>',
        'node_modules/lib/package.json': '{ "name": "lib", "version": "1.0.0", "main": "index.js" }',
        'node_modules/lib/index.js': `export { default } from './b.js.m4';`,
        'node_modules/lib/b.js.m4': source,
      },
    );
    // For a browser, Farm trusts timestamps.
    const config = FOR_BROWSER;
    async function expectBuild(define, text) {
      const outcome = await driver.build(project.job({ options: `{ defines: { DEFINE: '${define}' } }`, config }));
      expect(outcome.errors).toEqual([]);
      const output = readdirSync(project.path('dist')).map((name) => project.read(`dist/${name}`));
      expect(output.join().match(/\w+ define-\d/g)).toEqual([text, text]);
      expect(output).toContain(`<svg id="${define}"/>`);
    }
    await expectBuild('define-1', 'VALUE define-1');
    expect(readdirSync(project.path('node_modules/.farm'))).not.toEqual([]);
    await expectBuild('define-1', 'VALUE define-1');
    await expectBuild('define-2', 'VALUE define-2');
    project.write({ 'lib.m4': defining('created') });
    await expectBuild('define-2', 'created define-2');
    project.write({ 'lib.m4': defining('edited') });
    await expectBuild('define-2', 'edited define-2');
  });

  it('takes the side from targetEnv, and cannot tell for a plain library', async () => {
    const project = projectPrinting(`import value from './build.js.m4';`, TELLING_BUILD);
    expect(await run(await driver.build(project.job()))).toBe('production true false');
    const { errors } = await driver.build(project.job({ config: { output: { targetEnv: 'library' } } }));
    expect(errors.join()).toMatch(/Farm cannot tell.*ssr: true/);
  });

  it('carries out directives in a page, in ?raw and in assets, on a warm cache too', async () => {
    const markup = (name) => choosing('PAID', `<p>${name}-paid</p>`, `<p>${name}-free</p>`, ['<!-- ', ' -->']);
    const imports = `import raw from './raw.js?raw'; import url from './url.svg'; import inline from './inline.svg?inline';
      import pack from 'pack'; const value = [raw, url, inline, pack];`;
    const project = projectPrinting(imports, {
      'index.html': `<!doctype html><html><body>\n${markup('page')}<script src="./src/main.js"></script></body></html>`,
      'src/raw.js': listing('PAID', 'raw-paid', 'raw-free'),
      'src/url.svg': markup('url'),
      'src/inline.svg': markup('inline'),
      'node_modules/pack/package.json': '{ "name": "pack", "version": "1.0.0" }',
      'node_modules/pack/index.js': listing('PAID', 'pack-paid', 'pack-free'),
    });
    const config = { ...FOR_BROWSER, input: { index: project.path('index.html') } };
    for (const plan of ['paid', 'free']) {
      const options = `{ directives: '**/*', defines: { PAID: ${plan === 'paid'} } }`;
      expect((await driver.build(project.job({ options, config }))).errors).toEqual([]);
      const output = readdirSync(project.path('dist'))
        .map((name) => project.read(`dist/${name}`).replace(/(?<=base64,)[\w+/=]+/g, (text) => atob(text)))
        .join();
      const expected = ['inline', 'pack', 'page', 'raw', 'url'].map((name) => `${name}-${plan}`);
      expect(output.match(/[a-z]+-(?:paid|free)/g)!.sort()).toEqual(expected);
    }
  });

  it('refuses directives in the public folder, and in a file that a plugin compiles as it loads', async () => {
    const options = `{ directives: '{src,public}/**', defines: { PAID: true } }`;
    const copied = createProject({ 'src/main.js': '', 'public/worker.js': listing('PAID') });
    expect((await driver.build(copied.job({ options }))).errors.join()).toMatch(/worker\.js:2:\d.*public folder/);

    const compiled = createProject({ 'src/main.js': `import './a.js';`, 'src/a.js': listing('PAID') });
    const load = {
      filters: { resolvedPaths: ['a\\.js$'] },
      executor: async () => ({ content: '1', moduleType: 'js' }),
    };
    const { errors } = await driver.build(compiled.job({ options, plugins: [{ name: 'compiler', load }] }));
    expect(errors.join()).toMatch(/a\.js:2:\d.*another plugin compiled it/);
  });

  it('takes no stale map from the cache when only the source has moved', async () => {
    const project = projectPrinting(`import value from './a.js.m4';`, { 'src/a.js.m4': 'export default "token";' });
    await driver.build(project.job({ sourcemap: true }));
    project.write({ 'src/a.js.m4': 'dnl\ndnl\nexport default "token";' });
    await driver.build(project.job({ sourcemap: true }));
    expect(JSON.parse(project.read('dist/main.js.map')).sourcesContent).toContain(project.read('src/a.js.m4'));
  });

  it('recovers when a newly imported module fails, and follows a CSS module', async () => {
    const project = projectPrinting(`import './a.module.css.m4'; const value = 'first';`, {
      ...USING,
      'src/a.module.css.m4': "sinclude(`lib.m4').a { content: 'VALUE' }",
    });
    const watcher = await startWatcher(driver, project.job({ config: FOR_BROWSER }));
    const bundles = (text) => watcher.until(() => expect(project.read('dist/main.js')).toMatch(text));
    await bundles(/'first'/);
    project.write({ 'src/main.js': project.read('src/main.js').replace(/const.*/, `import value from './a.js.m4';`) });
    await watcher.fails(/lib\.m4/);
    project.write({ 'src/lib.m4': defining('created') });
    await bundles(/= "created"/);
    await bundles(/content: 'created'/);
  });

  it('ends a build with a failing status and a readable message', async () => {
    const { closed, logs } = command(projectPrinting(`import value from './a.js.m4';`, USING), 'build', {
      compilation,
    });
    expect((await closed)[0]).toBe(1);
    await logs(/a\.js\.m4:1:\d.*\n> 1 \| include/s);
  });

  it('keeps `farm watch` alive through a failed first build', async () => {
    const project = projectPrinting(`import value from './a.js.m4';`, USING);
    const output = { targetEnv: 'node-next', entryFilename: 'main.js' };
    await command(project, 'watch', { compilation: { ...compilation, output } }).logs(/a\.js\.m4:1:.*Build completed/s);
    project.write({ 'src/lib.m4': defining('created') });
    await vi.waitFor(
      async () => expect(await run({ errors: [], js: project.path('dist/main.js') })).toBe('created'),
      PATIENCE,
    );
  });

  it('keeps the dev server alive and fresh, and in its mode when .env restarts it', async () => {
    const files = { ...USING, ...TELLING_BUILD, '.env': 'M4_TEST_NAME=old', 'farm.config.js': 'export default {};' };
    const project = projectPrinting(`import value from './a.js.m4'; export * as build from './build.js.m4';`, files);
    const port = await freePort();
    const { logs } = command(project, 'start', {
      // Without a config file, Farm takes no mode but its own two.
      configPath: project.root,
      mode: 'firefox',
      server: { host: '127.0.0.1', port, hmr: { port } },
      compilation: { ...compilation, output: { entryFilename: 'main.js' } },
    });
    const served = async () => (await fetch(`http://127.0.0.1:${port}/main.js`)).text();
    const serves = (text) => vi.waitFor(async () => expect(await served()).toContain(text), PATIENCE);
    await logs(/a\.js\.m4:1:.*Ready/s);
    project.write({ 'src/lib.m4': defining('was-created') });
    await serves('was-created');
    project.write({ 'src/lib.m4': '\n`open' });
    await logs(/lib\.m4:2:/);
    project.write({ 'src/lib.m4': defining('was-mended') });
    await serves('was-mended');
    await serves('firefox false true old');
    project.write({ '.env': 'M4_TEST_NAME=new' });
    await logs(/Ready.*will restart.*Ready/s);
    await serves('firefox false true new');
  });

  it.skipIf(!chromiumPath)('serves a page with a lazy m4 import, and hot-updates its CSS with no reload', async () => {
    const project = projectPrinting('', {
      'index.html': '<!doctype html><html><head></head><body><script src="./src/page.ts.m4"></script></body></html>',
      'src/page.ts.m4': `import "./a.css.m4"; import("./lazy.ts.m4").then((lazy) => (document.title = lazy.default));`,
      'src/lazy.ts.m4': 'export default "lazy incr(1)";',
      'src/a.css.m4': "include(`lib.m4')body { margin-top: VALUE }",
      'src/lib.m4': defining('1px'),
    });
    const port = await freePort();
    const server = { host: '127.0.0.1', port, hmr: { port } };
    await command(project, 'start', { server, compilation: { presetEnv: false, progress: false } }).logs(/Ready/);
    const browser = await launchBrowser();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const connected = page.waitForEvent('console', (message) => message.text().includes('connected'));
    await page.goto(`http://127.0.0.1:${port}/`);
    await connected;
    await expect.poll(() => page.title(), PATIENCE).toBe('lazy 2');
    await page.evaluate('window.kept = true');
    project.write({ 'src/lib.m4': defining('7px') });
    await expect.poll(() => page.evaluate('getComputedStyle(document.body).marginTop'), PATIENCE).toBe('7px');
    expect(await page.evaluate('window.kept')).toBe(true);
  });
});
