import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { run } from '../harness/driver.ts';
import { createMonorepo } from '../harness/monorepo.ts';
import { createProject } from '../harness/project.ts';
import { BLOCK_COMMENT, choosing, defining, listing, printing, printingDefault } from '../harness/sources.ts';
import { placeOf, trace } from '../harness/trace.ts';
import { startWatcher } from '../harness/watcher.ts';

const CONFIG = `export const modes = ['chrome', 'firefox'];
  export default ({ mode, ssr }) => ({
    directives: 'src/**',
    exclude: '**/example.js',
    defines: { BROWSER: mode, SERVER: ssr },
  });`;
const IS_FIREFOX = `BROWSER == 'firefox'`;
const CLIENT = `{ mode: 'firefox', ssr: false }`;

const SCRIPTS = {
  'src/typed.ts': choosing(IS_FIREFOX, `export default 'firefox' as string;`, `export default 'chrome' as string;`),
  'src/view.tsx': `/** @jsxRuntime classic */
    /** @jsx h */
    const h = (tag: string, _: null, ...children: string[]) => children;
    export default (
      <p>
        ${choosing(IS_FIREFOX, `{'firefox'}`, `{'chrome'}`, ['{/* ', ' */}'])}
      </p>
    );`,
  'src/data.json': `[\n${choosing(IS_FIREFOX, '"firefox"', '"chrome"')}]`,
  'src/windows.js': `\uFEFF${listing(IS_FIREFOX, 'firefox', 'chrome').replaceAll('\n', '\r\n')}`,
  'src/imports.js': `// m4_if(BROWSER == 'safari')
    export { default } from 'an-absent-package';
    // m4_elif(${IS_FIREFOX} && !SERVER)
    export { default } from './parts/sidebar.js.m4';
    /* m4_else
    export default 'panel';
    m4_endif */`,
  'src/text.js': `${choosing('SERVER', '', '')}export default "BROWSER incr(1) dnl \`quoted' # m4_if(SERVER)";`,
  'src/traced.ts': `${choosing('SERVER', `const secret = 'server-secret';\nconsole.assert(secret);`, 'console.assert(true);')}
    console.assert(  'traced-token' as string);
    export default 1;`,
  'src/example.js': listing('SERVER'),
  'uncovered.js': listing('SERVER'),
  'node_modules/pack/index.js': listing('SERVER'),
};

function testScripts(driver, has) {
  const names = Object.keys(SCRIPTS);
  let project, client, printed, map, traced;

  beforeAll(async () => {
    project = createProject({
      ...SCRIPTS,
      'm4.config.js': CONFIG,
      'node_modules/pack/package.json': '{ "name": "pack", "version": "1.0.0", "type": "module" }',
      'src/parts/sidebar.js.m4': 'export default "sidebar incr(1)";',
      'src/main.js': printing(
        names.map((name, index) => `import m${index} from '../${name}';`).join('\n'),
        `{ ${names.map((name, index) => `'${name}': m${index}`).join()} }`,
      ),
    });
    project.backdate();
    client = await driver.build(project.job({ options: CLIENT, sourcemap: true }));
    printed = await run(client);
    map = readFileSync(`${client.js}.map`, 'utf8');
    traced = trace(client.js, /.traced-token/);
  });

  it.each([
    ['TypeScript', 'src/typed.ts', 'firefox'],
    ['TSX', 'src/view.tsx', ['firefox']],
    ['JSON', 'src/data.json', ['firefox']],
    ['a file with a byte-order mark and CRLF', 'src/windows.js', ['firefox']],
  ])('keeps one branch of %s', (_, name, value) => expect(printed[name]).toEqual(value));

  it('resolves no import of a dropped branch', () => expect(printed['src/imports.js']).toBe('sidebar 2'));

  it('expands nothing else', () => {
    expect(printed['src/text.js']).toBe("BROWSER incr(1) dnl `quoted' # m4_if(SERVER)");
  });

  it('leaves the files that it does not cover, and warns of the one that is neither excluded nor installed', () => {
    for (const name of names.slice(-3)) expect(printed[name]).toEqual(['yes', 'no']);
    expect(client.warnings).toEqual([expect.stringMatching(/uncovered\.js:2:\d.*uncovered-directive/s)]);
  });

  it('maps code after a dropped branch to its own place', () => {
    const { file, line, column } = placeOf(project, 'src/traced.ts', /.traced-token/);
    expect(traced).toMatchObject({ file, line, ...(has('sourceMaps') && { column }) });
  });

  if (has('blankedMaps')) {
    it("keeps the server's branches out of the browser's source map", () => {
      expect(map).toContain('traced-token');
      expect(map).not.toContain('server-secret');
    });
  }

  it('takes the other branches in the next build, for another mode and side', async () => {
    expect(await run(await driver.build(project.job({ options: `{ mode: 'chrome', ssr: true }` })))).toMatchObject({
      'src/typed.ts': 'chrome',
      'src/view.tsx': ['chrome'],
      'src/data.json': ['chrome'],
      'src/windows.js': ['chrome'],
      'src/imports.js': 'panel',
    });
  });
}

const sheet = (name) =>
  choosing(IS_FIREFOX, `.${name}-kept { top: 0 }`, `.${name}-dropped { top: 1px }`, BLOCK_COMMENT);

function testStyles(driver, has) {
  const build = (files, entry = 'src/main.js') =>
    driver.build(createProject({ 'm4.config.js': CONFIG, ...files }).job({ entry, options: CLIENT }));

  function branchesIn(outcome) {
    expect(outcome.errors).toEqual([]);
    return [...new Set(readFileSync(outcome.css, 'utf8').match(/[a-z]+-(?:kept|dropped)/g))].sort();
  }

  /** A tool may read an imported sheet from the disk. The build must then fail, and name the file. */
  async function expectImported(feature, name, files, entry?) {
    const outcome = await build({ ...files, [`src/${name}`]: sheet('imported') }, entry);
    if (has(feature)) expect(branchesIn(outcome)).toEqual(['imported-kept']);
    else expect(outcome.errors.join('\n')).toMatch(new RegExp(`${name}:1:\\d.*every branch`, 's'));
  }

  it('keeps one branch of a style sheet, and of a CSS module', async () => {
    const outcome = await build({
      'src/main.js': printing(`import './plain.css'; import * as names from './card.module.css';`, 'names'),
      'src/plain.css': sheet('plain'),
      'src/card.module.css': choosing(
        IS_FIREFOX,
        '.card { --module-kept: 1 }',
        '.card { --module-dropped: 1 }',
        BLOCK_COMMENT,
      ),
    });
    expect(branchesIn(outcome)).toEqual(['module-kept', 'plain-kept']);
    expect(readFileSync(outcome.css, 'utf8')).not.toMatch(/\.card\s*\{/);
  });

  it('never ships both branches of a sheet that @import brings in', () =>
    expectImported('cssImportDirectives', 'inner.css', {
      'src/main.js': `import './outer.css';`,
      'src/outer.css': `@import './inner.css';\n.outer { top: 0 }`,
    }));

  if (!has('sass')) return;
  // Farm's driver loads its Sass plugin for an entry of this name.
  const entry = 'src/sass.js';

  it('keeps one branch of Sass, before it is compiled', async () => {
    const source = choosing(IS_FIREFOX, '.sass { &-kept { top: 0 } }', '.sass-dropped { top: $undefined }');
    expect(branchesIn(await build({ [entry]: `import './a.scss';`, 'src/a.scss': source }, entry))).toEqual([
      'sass-kept',
    ]);
  });

  it('never ships both branches of a Sass partial', () =>
    expectImported(
      'sassImportDirectives',
      '_partial.scss',
      { [entry]: `import './a.scss';`, 'src/a.scss': `@use './partial';\n.outer { top: 0 }` },
      entry,
    ));
}

function testWatching(driver) {
  it('follows a file as it gains, breaks and loses a directive, and .env, the prelude and the option', async () => {
    const configOf = (directives) => `export default ({ env }) =>
      ({ directives: '${directives}', prelude: 'prelude.m4', defines: { PAID: env.M4_TEST_PAID } });`;
    const project = createProject({
      'm4.config.js': configOf('src/**'),
      '.env': 'M4_TEST_PAID=true',
      'prelude.m4': defining('LEVEL', '1'),
      'src/main.js': printing(`import a from './a.js'; import b from '../lib/b.js';`, '[...a, ...b]'),
      'src/a.js': `export default ['plain'];`,
      'lib/b.js': 'export default [];',
    });
    const watcher = await startWatcher(driver, project.job());
    await watcher.prints(['plain']);
    project.write({ 'src/a.js': listing('PAID', 'paid', 'free') });
    await watcher.prints(['paid']);
    project.write({ '.env': 'M4_TEST_PAID=false' });
    await watcher.prints(['free']);
    project.write({ 'src/a.js': listing('LEVLE > 1', 'high', 'low') });
    await watcher.fails(/a\.js:2:\d.*LEVLE/s);
    project.write({ 'src/a.js': listing('LEVEL > 1', 'high', 'low') });
    await watcher.prints(['low']);
    project.write({ 'prelude.m4': defining('LEVEL', '2') });
    await watcher.prints(['high']);
    project.write({ 'src/a.js': 'export default [];', 'lib/b.js': listing('PAID', 'paid', 'free') });
    await watcher.prints(['paid', 'free']);
    project.write({ 'm4.config.js': configOf('{src,lib}/**') });
    await watcher.prints(['free']);
    project.write({ 'm4.config.js': configOf('src/**') });
    await watcher.prints(['paid', 'free']);
  });
}

export function testDirectives(driver, has) {
  describe('in scripts', () => testScripts(driver, has));
  if (has('css')) describe('in style sheets', () => testStyles(driver, has));
  if (has('watch')) describe('under watch', () => testWatching(driver));

  it('warns of a directive where the option is not set at all', async () => {
    const project = createProject({ 'src/main.js': printingDefault('./value.js'), 'src/value.js': listing('PAID') });
    const outcome = await driver.build(project.job({ options: '{ defines: { PAID: true } }' }));
    expect(outcome.warnings).toEqual([expect.stringMatching(/value\.js:2:\d.*directives does not cover/s)]);
    expect(await run(outcome)).toEqual(['yes', 'no']);
  });

  it('stops at m4_error in a branch that is taken, with its place', async () => {
    const project = createProject({
      'src/main.js': `import './value.js';`,
      'src/value.js': choosing('PAID', '// m4_error(never reached)', '// m4_error(this needs the paid build)'),
    });
    const options = `{ directives: 'src/**', defines: { PAID: false } }`;
    const message = (await driver.build(project.job({ options }))).errors.join('\n');
    expect(message).toMatch(/value\.js:4:\d.*this needs the paid build/s);
  });

  it("follows a sibling package's own option, where the app has none", async () => {
    const project = createMonorepo({
      'src/main.js': printingDefault('../../ui/panel.js'),
      '../ui/m4.config.ts': `export default { directives: '*.js', defines: { THEME: await 'dark' } };`,
      '../ui/panel.js': listing(`THEME == 'dark'`),
    });
    expect(await run(await driver.build(project.job()))).toEqual(['yes']);
  });
}
