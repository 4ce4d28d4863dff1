import { expect, test } from 'vitest';
import { createFolder } from './support.ts';

const TEXT = 'a\n// m4_if(ON)\nyes\n// m4_else\nno\n// m4_endif\n';
const TAKEN = 'a\n\nyes\n\n\n\n';
const config = (options) => ({ 'm4.config.js': `export default { defines: { ON: true }, ${options} };` });

/** Each file's code, or its first diagnostic's place and code. */
async function outcomes(files, names) {
  const { open, path } = createFolder({ ...Object.fromEntries(names.map((name) => [name, TEXT])), ...files });
  const project = await open();
  return names.map((name) => {
    const { code, diagnostics: [first] = [] } = project.compilePlain(path(name)) ?? {};
    return first ? `${first.line}:${first.column} ${first.severity} ${first.code}` : code;
  });
}

test('covered files are expanded, other source files draw a warning, and the rest are left alone', async () => {
  const expected = {
    'src/a.ts': TAKEN,
    'src/any.yml': TAKEN,
    'src/none.ts': undefined,
    'src/a.ts.m4': undefined,
    'src/text/a.ts': undefined,
    'src/old/a.ts': '2:3 warning uncovered-directive',
    'page.html': '2:3 warning uncovered-directive',
    'notes.md': undefined,
    'node_modules/other/a.js': undefined,
  };
  const files = {
    ...config("directives: ['src/**', '!src/old/**'], exclude: 'src/text/**'"),
    'src/none.ts': 'const m4_if = 1; // m4_if is a macro\n',
  };
  expect(await outcomes(files, Object.keys(expected))).toEqual(Object.values(expected));
});

test('the warning comes without the option too, unless it is ignored', async () => {
  expect(await outcomes({}, ['a.ts'])).toEqual(['2:3 warning uncovered-directive']);
  expect(await outcomes(config("ignoreWarnings: ['uncovered-directive']"), ['a.ts'])).toEqual([TEXT]);
});

test("another package's own option covers its files", async () => {
  const files = {
    ...config(''),
    'lib/package.json': '{ "m4": { "directives": "src/**" } }',
    'node_modules/other/package.json': '{ "m4": { "directives": "*.js" } }',
  };
  const names = ['lib/src/a.ts', 'node_modules/other/a.js', 'lib/a.ts'];
  expect(await outcomes(files, names)).toEqual([TAKEN, TAKEN, '2:3 warning uncovered-directive']);
});

test('a broken config fails every file with a directive, since it may have covered any', async () => {
  expect(await outcomes(config('oops: 1'), ['a.ts'])).toEqual(['1:0 error config']);
});

test('a file that a tool reads raw is an error if it is covered, and a warning if not', async () => {
  const files = { 'src/a.css': TEXT, 'src/none.css': 'a {}', 'b.css': TEXT };
  const { open, path } = createFolder({ ...config("directives: 'src/**'"), ...files });
  const found = (await open()).checkRawReads(Object.keys(files).map(path), 'Sass reads it');
  expect(found).toMatchObject([
    { file: path('src/a.css'), line: 2, severity: 'error', message: expect.stringContaining('because Sass reads it') },
    { file: path('b.css'), line: 2, severity: 'warning', code: 'uncovered-directive' },
  ]);
});

test("the browser's source map has no text of the server's branch, if there are two sides", async () => {
  const { open, write } = createFolder({
    'm4.config.js': "export default ({ ssr }) => ({ syntax: 'code', directives: '*.ts', defines: { ON: ssr } });",
    'a.ts': TEXT,
    'b.ts.m4': TEXT,
  });
  async function contents(options) {
    const project = await open(options);
    const how = { sourceMap: true };
    const both = [project.compilePlain(`${project.root}/a.ts`, how), project.compile('b.ts.m4', how)];
    return both.map(({ map }) => map.sourcesContent[0]);
  }
  expect(await contents({ ssr: true })).toEqual([TEXT, TEXT]);
  expect(await contents({ ssr: false })).toEqual([TEXT.replace('yes', '   '), TEXT.replace('yes', '   ')]);
  write({ 'm4.config.js': "export default () => ({ syntax: 'code', directives: '*.ts', defines: { ON: false } });" });
  expect(await contents({})).toEqual([TEXT, TEXT]);
});

test('a config file that imports a covered file with directives is an error, since it would run every branch', async () => {
  const { open, path } = createFolder({
    'm4.config.js': "import './src/a.js';\nexport default { directives: 'src/**', defines: { ON: true } };",
    'src/a.js': '// m4_if(ON)\n// m4_endif\n',
  });
  expect((await open()).configError).toMatchObject({ file: path('src/a.js'), code: 'not-expanded' });
});
