import { afterAll, describe, expect, it } from 'vitest';
import { removeProjects } from '../bundlers/harness/project.ts';
import { COMMAND, createApp as createTypedApp, node, TSC, WRONG } from '../types/support.ts';
import { createApp, either, tsconfig, TWO_MODES } from './support.ts';

afterAll(removeProjects);

const VALUE = either('export const value = 1;', "export const value = 'text';");
const USER = (from) => `import { value } from '${from}';\nexport const text: string = value;\n`;

/** Also sees that the check leaves every file as it was, and nothing in the temporary folder. */
async function problemsOf(app, ...args) {
  const before = app.contents();
  const { problems, status } = await app.check(...args);
  expect(app.contents()).toEqual(before);
  expect(status).toBe(problems.length > 0 ? 1 : 0);
  return problems;
}

describe.each(Object.keys(TSC))('check, with TypeScript %s', (version) => {
  it("finds each build's errors, at the places where they were written", async () => {
    const app = createApp(
      {
        'tsconfig.json': tsconfig({
          incremental: true,
          outDir: 'dist',
          resolveJsonModule: true,
          paths: { '@/*': ['./src/*'] },
        }),
        'src/a.ts': VALUE,
        'src/a-user.ts': USER('./a'),
        'src/b.ts.m4': VALUE,
        'src/b-user.ts': USER('@/b.ts.m4'),
        'src/c.m4.ts': VALUE,
        'src/c-user.ts': USER('./c.m4'),
        'src/d.json': `{\n${either('"value": 1', '"value": "text"')}}`,
        'src/d-user.ts': USER('./d.json'),
        'src/e.ts': either('', "/* é😀 */ export const wrong: number = '';"),
        'src/macros.m4':
          "m4_define(<~FIELD~>, <~export const $1 = ''.absent;~>)m4_dnl\nexport const included: 1 = 2;\n",
        'src/unused.ts.m4': `m4_include(<~macros.m4~>)m4_dnl\n${either('FIELD(a)', '')}export const own: 1 = 3;`,
      },
      version,
    );
    const before = app.contents();
    const { problems, stderr, stdout } = await app.check();
    expect(problems).toEqual([
      ...['a', 'b', 'c', 'd'].map((name) => `src/${name}-user.ts:2 TS2322, firefox`),
      'src/e.ts:4 TS2322, chrome',
      'src/macros.m4:1 TS2339, firefox',
      'src/macros.m4:2 TS2322, all builds',
      'src/unused.ts.m4:7 TS2322, all builds',
    ]);
    expect(stderr).toContain('src/e.ts:4:23: error: ');
    expect(stderr).toContain(
      "^\n  2 | export const included: 1 = 2;\n  3 |\n  in the expansion of `FIELD' at src/unused.ts.m4:3:0\n  in firefox\n",
    );
    expect(stderr).toContain('  included at src/unused.ts.m4:1:0\n  in all builds\n');
    expect(stdout).toContain(`Types were checked with TypeScript ${version}`);
    expect(app.contents()).toEqual(before);
  });

  it('agrees with the generated types on every kind of module, and needs none', async () => {
    const typed = createTypedApp();
    typed.link('node_modules/typescript', TSC[version].replace(/lib.tsc\.js$/, ''));
    typed.write({ 'tsconfig.json': tsconfig({ module: 'nodenext', jsx: 'preserve' }) });
    const { stderr } = await node(typed.root, COMMAND, 'check');
    const found = [...stderr.matchAll(/(src\/\S+:\d+):\d+: error: .*\[(.*)\]/g)].map(
      ([, place, code]) => `${place} ${code}`,
    );
    expect(found).toEqual(WRONG);
  });

  it('follows the references of a solution, and builds those that are composite', async () => {
    const app = createApp(
      {
        'm4.config.js': TWO_MODES.replace("'src/**'", "'**'"),
        'tsconfig.json':
          '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }, { "path": "./tsconfig.node.json" }] }',
        'tsconfig.app.json': tsconfig(
          { noEmit: true, incremental: true, tsBuildInfoFile: './node_modules/.tmp/app.tsbuildinfo' },
          { include: ['src'], references: [{ path: './lib' }] },
        ),
        'tsconfig.node.json': tsconfig({ noEmit: true }, { include: ['vite.config.ts'] }),
        'lib/tsconfig.json': tsconfig(
          { composite: true, module: 'nodenext', outDir: '../node_modules/.cache/lib' },
          {},
        ),
        'lib/index.ts': `export * from './value.ts.m4';`,
        'lib/value.ts.m4': VALUE,
        'src/main.ts': USER('../lib/index'),
        'vite.config.ts': 'export const wrong: 1 = 2;',
      },
      version,
    );
    expect(await problemsOf(app)).toEqual(['src/main.ts:2 TS2322, firefox', 'vite.config.ts:1 TS2322, all builds']);
  });
});

describe('check, with the layouts that projects have', () => {
  it('is not misled by generated types, whether they are stale or missing', async () => {
    const app = createApp(
      {
        'tsconfig.json': tsconfig({}, { extends: './.m4/tsconfig.base.json', include: ['src', '.m4/**/*'] }),
        'src/value.ts.m4': VALUE,
        'src/gone.ts.m4': "export const value = '';",
        'src/main.ts': USER('./value.ts.m4'),
        'src/other.ts': USER('./gone.ts.m4'),
      },
      '7',
    );
    expect(await problemsOf(app)).toEqual(['src/main.ts:2 TS2322, firefox']);
    await node(app.root, COMMAND, 'types');
    app.remove('src/gone.ts.m4');
    expect(await problemsOf(app)).toEqual(['src/main.ts:2 TS2322, firefox', 'src/other.ts:1 TS2307, all builds']);
  });

  it("takes the modules that a tsconfig's lists name, and JavaScript as its options say", async () => {
    const wrong = 'export const wrong: 1 = 2;';
    const app = createApp(
      {
        'config/base.json': tsconfig(
          { checkJs: true, rootDirs: ['../src', '../generated'] },
          { include: ['../src', '${configDir}/more/*.m4'] },
        ),
        'tsconfig.json': JSON.stringify({
          extends: './config/base',
          files: ['entry.ts.m4'],
          exclude: ['**/*.test.ts'],
          contentMappers: [{ package: 'unplugin-m4' }],
        }),
        'entry.ts.m4': wrong,
        'outside.ts.m4': wrong,
        'more/a.ts.m4': wrong,
        'src/a.test.ts.m4': wrong,
        'src/doc.js.m4': `/** @type {string} */\n${'export const text = m4_if(BROWSER == "firefox") 1 m4_else "" m4_endif;'}`,
        'src/main.ts': USER('./value.ts.m4'),
        'generated/value.ts.m4': VALUE,
      },
      '7',
    );
    expect(await problemsOf(app)).toEqual([
      'entry.ts.m4:1 TS2322, all builds',
      'more/a.ts.m4:1 TS2322, all builds',
      'src/doc.js.m4:2 TS2322, firefox',
      'src/main.ts:2 TS2322, firefox',
    ]);
  });

  it("sees a monorepo's other packages, and a framework's hidden folder, in each build", async () => {
    const app = createApp(
      {
        '../package.json': '{ "type": "module", "workspaces": ["*"] }',
        '../shared/package.json':
          '{ "name": "@my/shared", "type": "module", "exports": { ".": "./index.ts", "./m4": "./value.ts.m4" } }',
        '../shared/m4.config.js': "export default { syntax: 'code', directives: '*.ts' };",
        '../shared/index.ts': VALUE,
        '../shared/value.ts.m4': VALUE,
        '../shared/unused.ts.m4': 'm4_error(<~for another app~>)',
        '../loose/value.ts.m4': VALUE,
        '../node_modules/@my/installed/index.d.ts': 'export const value: number;',
        '../base.json': tsconfig({ paths: { '~/*': ['./loose/*'] } }, {}),
        '../m4.config.js': "export default { syntax: 'code' };",
        'tsconfig.json': '{ "extends": "./.nuxt/tsconfig.json" }',
        '.nuxt/tsconfig.json': '{ "extends": "../../base.json", "include": ["./all.d.ts", "../src"] }',
        '.nuxt/all.d.ts': '/// <reference path="types/globals.d.ts" />',
        '.nuxt/types/globals.d.ts': 'declare const supplied: string;',
        'src/a.ts': `${USER('@my/shared')}supplied.length;`,
        'src/b.ts': USER('@my/shared/m4'),
        'src/c.ts': USER('~/value.ts.m4'),
        'src/d.ts': USER('@my/installed'),
      },
      '7',
    );
    app.link('../node_modules/@my/shared', '../shared');
    expect(await problemsOf(app)).toEqual([
      ...['a', 'b', 'c'].map((name) => `src/${name}.ts:2 TS2322, firefox`),
      'src/d.ts:2 TS2322, all builds',
    ]);
  });

  it('goes on past a module that fails, with no errors for its importers', async () => {
    const failing = `${either('// m4_error(no)', '')}export const value = '';\n`;
    const app = createApp(
      {
        'tsconfig.json': tsconfig({ resolveJsonModule: true }),
        'src/a.ts.m4': failing,
        'src/b.ts': failing,
        'src/c.json.m4': '{ "value": }',
        'src/d.json': `{ "value": "",\n${either('', '"more": 1')}}`,
        ...Object.fromEntries(
          ['a.ts.m4', 'b', 'c.json.m4', 'd.json'].map((name) => [`src/uses/${name[0]}.ts`, USER(`../${name}`)]),
        ),
        'src/wrong.ts': 'export const wrong: 1 = 2;',
      },
      '7',
    );
    expect((await problemsOf(app)).map((text) => text.replace(/ [\w-]+,/, ''))).toEqual([
      'src/a.ts.m4:2 firefox',
      'src/b.ts:2 firefox',
      'src/c.json.m4:1 all builds',
      'src/d.json:1 firefox',
      'src/wrong.ts:1 all builds',
    ]);
  });

  it('refuses to pass on a file that tsc has reached outside the copy', async () => {
    const app = createApp({ 'tsconfig.json': tsconfig(), 'src/value.ts': VALUE }, '7');
    app.write({ 'src/main.ts': USER(app.path('src/value')) });
    expect(await problemsOf(app)).toEqual(['tsconfig.json:1 types-not-checked, all builds']);
  });

  it('says that components have no types, and does not hold that against their importers', async () => {
    const files = {
      'tsconfig.json': tsconfig(),
      'src/App.vue': '',
      'src/main.ts': "export { default } from './App.vue';",
    };
    const stdout = expect.stringContaining('but not those of Vue, Svelte or Astro components');
    expect(await createApp(files, '7').check()).toMatchObject({ status: 0, stdout });
  });

  it.each([
    ['{ "compilerOptions": { "strikt": true } }', /^tsconfig.json:1 TS50\d\d, all builds$/],
    ['{\n"include": ["src"] "files": [] }', /^tsconfig.json:2 TS1005/],
    ['{ "extends": "./absent.json" }', /^tsconfig.json:1 TS\d+/],
    ['{ "include": ["absent"] }', /^tsconfig.json:1 TS18003/],
    ['{ "files": [], "references": [{ "path": "./absent" }] }', /^tsconfig.json:1 TS6053/],
  ])('fails for the tsconfig %j', async (text, problem) => {
    const app = createApp({ 'tsconfig.json': text, 'src/a.ts': '' }, '7');
    expect(await problemsOf(app)).toEqual([expect.stringMatching(problem)]);
  });

  it('takes another tsconfig with --tsconfig', async () => {
    const app = createApp({ 'src/tsconfig.json': tsconfig({}, {}), 'src/a.ts': VALUE, 'src/b.ts': USER('./a') }, '7');
    expect(await problemsOf(app, '--tsconfig', 'src/tsconfig.json')).toEqual(['src/b.ts:2 TS2322, firefox']);
  });

  it('fails for a tsconfig without TypeScript, unless told not to', async () => {
    const app = createApp({ 'tsconfig.json': tsconfig() });
    expect(await problemsOf(app)).toEqual(['tsconfig.json:1 types-not-checked']);
    app.write({ 'm4.config.js': "export default { ignoreWarnings: ['types-not-checked'] };" });
    expect(await app.check()).toMatchObject({ status: 0, stdout: expect.stringContaining('Types were not checked') });
  });
});
