import { readFileSync } from 'node:fs';
import { beforeAll, expect, it } from 'vitest';
import { run } from '../harness/driver.ts';
import { createFixture, createProject } from '../harness/project.ts';
import { printingDefault } from '../harness/sources.ts';

export const INLINE_OPTIONS = `{ defines: { MODE: 'inline', PORT: 8080 } }`;

/** What the fixture's src/main.js prints. */
export const EXPECTED = {
  'name.ts.m4': { port: 8080, level: 1 },
  'name.m4.ts': 'hello, infix',
  'name.js.m4': [1, 4, 9, 16],
  'name.tsx.m4': ['h1', 'title', 'tsx 8080'],
  'name.jsx.m4': ['p', 'lead', 'jsx 8080'],
  'name.json.m4': { port: 8080, sum: 3 },
  'name.m4.json': { mode: 'inline' },
  'an m4 module that imports others': [8080, 'plain'],
  'a dynamic import': 'lazy 8080',
  'a false branch that imports an absent package': 'kept',
  'spaces and accents': 'naïve ☕ 8080',
  'the include search': ['beside', 'on the search path', 'at the root', 'from a package'],
  'a prelude': 'from the prelude',
  'defines from JavaScript': {
    number: 8080,
    boolean: true,
    object: { list: [1, 'dnl'], nothing: null },
    literal: "fix dnl, `len' and $1",
    function: 'LOUD!',
  },
  'inline options over the config file': 'inline',
  'a file name from the root': 'src/search.js.m4',
  'output that is not expanded twice': 'MODE',
};

const styles = (outcome) => readFileSync(outcome.css, 'utf8').replace(/\/\*.*?\*\/|\s+/gs, '');

export function testFixture(driver, has) {
  let project, outcome, printed;
  const build = (entry) => driver.build(project.job({ entry, options: INLINE_OPTIONS }));

  beforeAll(async () => {
    project = createFixture();
    outcome = await build('src/main.js');
    printed = await run(outcome);
  });

  it.each(Object.keys(EXPECTED))('handles %s', (key) => expect(printed[key]).toEqual(EXPECTED[key]));

  it('draws no warning', () => expect(outcome.warnings).toEqual([]));

  it('takes an m4 file as the entry', async () => expect(await run(await build('src/entry.ts.m4'))).toBe(8080));

  if (has('alias')) {
    it('follows an alias', async () => expect(await run(await build('src/alias.js'))).toBe('aliased 8080'));
  }

  if (has('css')) {
    it('expands CSS under both names', async () => {
      const built = await build('src/css.js');
      expect(built.errors).toEqual([]);
      expect(styles(built)).toMatch(/\.suffix\{margin:12px;?\}\.infix\{padding:24px;?\}/);
    });
  }

  if (has('cssModules')) {
    it('expands a CSS module', async () => {
      const built = await build('src/css-module.js');
      const name = await run(built);
      expect(name).not.toBe('card');
      expect(styles(built).replaceAll('\\', '')).toContain(`.${name}{top:12px`);
    });
  }

  if (has('cssImport')) {
    it('expands what CSS @import brings in', async () => {
      const built = await build('src/css-import.js');
      expect(built.errors).toEqual([]);
      expect(styles(built)).toMatch(/\.suffix\{margin:12px;?\}\.infix\{padding:24px;?\}.*\.plain\{/);
    });
  }

  if (has('sass')) {
    it('expands Sass before it is compiled', async () => {
      const built = await build('src/sass.js');
      expect(built.errors).toEqual([]);
      expect(styles(built)).toMatch(/\.outer\.inner\{left:36px/);
    });
  }

  it('takes functions and literals in inline options', async () => {
    const own = createProject({
      'src/main.js': printingDefault('./value.js.m4'),
      'src/value.js.m4': 'export default [TWICE(21), "TEXT"];\n',
    });
    const options = `{ defines: { TWICE: (n) => n * 2, TEXT: literal('a dnl b') } }`;
    expect(await run(await driver.build(own.job({ options })))).toEqual([42, 'a dnl b']);
  });

  it('reads files as people save them', async () => {
    const source = "include(`lib.m4')dnl\nexport default 'WORD é';\n";
    const library = "define(`WORD', `café')dnl\n";
    const savers = {
      bom: (text) => `\uFEFF${text}`,
      utf16: (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
      crlf: (text) => text.replaceAll('\n', '\r\n'),
      unended: (text) => text.trimEnd(),
    };
    const names = Object.keys(savers);
    const imports = names.map((name) => `import ${name} from './${name}/value.js.m4';`).join('');
    const own = createProject({ 'src/main.js': `${imports} console.log(JSON.stringify([${names.join()}]));` });
    for (const [name, save] of Object.entries(savers)) {
      own.write({ [`src/${name}/value.js.m4`]: save(source), [`src/${name}/lib.m4`]: save(library) });
    }
    expect(await run(await driver.build(own.job()))).toEqual(names.map(() => 'café é'));
  });
}
