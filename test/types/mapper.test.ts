import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
import { createProject, removeProjects } from '../bundlers/harness/project.ts';
import { createApp, errorsIn, node, TSC, tsconfig, watching, WRONG } from './support.ts';

const ARGS = [TSC[7], '--runExternalCode', '--pretty', 'false'];
const mapped = (compilerOptions = {}, options?) =>
  tsconfig(compilerOptions, { contentMappers: [{ package: 'unplugin-m4', options }] });
const check = async (project) => (await node(project.root, ...ARGS)).stdout;

function createMapped(files) {
  const project = createProject({ 'tsconfig.json': mapped(), ...files });
  project.install('unplugin-m4');
  return project;
}

describe('the content mapper', () => {
  afterAll(removeProjects);

  it.each(['preserve', 'nodenext'])(
    'passes each right use and fails each wrong one, with module %s',
    async (module) => {
      const app = createApp();
      app.write({ 'tsconfig.json': mapped({ module }) });
      expect(errorsIn(await check(app))).toEqual(WRONG);
      expect(existsSync(app.path('.m4'))).toBe(false);
    },
  );

  it('reports a type error at its own place, or at the call or include that produced it', async () => {
    const lines = [
      'dnl This line vanishes.',
      "include(`macros.m4')dnl",
      "include(`part.m4')dnl",
      'export const é = "😀", own: string = 1;',
      "ifdef(`FROM_BODY', `",
      '  export const argument: string = 1;',
      "')",
      'Math.abs("a".concat(incr(1)).length);',
      'Math.abs(FROM_BODY);',
    ];
    const project = createMapped({
      'src/a.ts.m4': `\uFEFF${lines.join('\r\n')}`,
      'src/macros.m4': 'define(`FROM_BODY\', `"text"\')dnl\n',
      'src/part.m4': 'export const included: string = 1;\n',
    });
    const places = (await check(project)).match(/(?<=^src\/a\.ts\.m4\()\d+,\d+/gm);
    const placeOf = (line, token) => `${line},${lines[line - 1].indexOf(token) + 1}`;
    expect(places).toEqual([
      placeOf(3, 'include'),
      placeOf(4, 'own'),
      placeOf(6, 'argument'),
      placeOf(8, 'incr'),
      placeOf(9, 'FROM'),
    ]);
  });

  it('reports an m4 error at its place, or at the include that led there', async () => {
    const project = createMapped({
      'src/a.ts.m4': '\nconst a = `open',
      'src/b.ts.m4': "\n\n  include(`lib.m4')",
      'src/lib.m4': '\n`open',
      'm4.config.js': `console.log('noise'); export default {};`,
    });
    const stdout = await check(project);
    expect(stdout).toMatch(/^src\/a\.ts\.m4\(2,11\): error m4/m);
    expect(stdout).toMatch(/^src\/b\.ts\.m4\(3,3\): error m4.*lib\.m4:2:/m);
  });

  it('keeps the types of a module for its importers while it is half typed in an editor', async () => {
    const module = (line) => `define(\`PORT', 8080)dnl\n${line}\nexport const port = PORT;\n`;
    const main = "import { port } from './a.ts.m4';\nport;\n";
    const project = createMapped({ 'src/a.ts.m4': module(''), 'src/main.ts': main });
    const uriOf = (name) => pathToFileURL(project.path(name)).href;
    const tsc = spawn(process.execPath, [TSC[7], '--lsp', '--stdio'], { cwd: project.root });
    onTestFinished(() => void tsc.stdin.end());
    const server = new URL('../../packages/m4-language-server/package.json', import.meta.url);
    const lsp = createRequire(server)('vscode-languageserver/node').createProtocolConnection(tsc.stdout, tsc.stdin);
    lsp.onRequest((method) => (method === 'workspace/configuration' ? [] : null));
    lsp.listen();
    const initializationOptions = { runExternalCode: true };
    await lsp.sendRequest('initialize', {
      processId: process.pid,
      rootUri: uriOf('.'),
      capabilities: {},
      initializationOptions,
    });
    await lsp.sendNotification('initialized', {});
    const [a, importer] = [{ uri: uriOf('src/a.ts.m4') }, { uri: uriOf('src/main.ts') }];
    for (const [document, text] of [
      [importer, main],
      [a, module('')],
    ] as const) {
      await lsp.sendNotification('textDocument/didOpen', {
        textDocument: { ...document, languageId: 'typescript', version: 1, text },
      });
    }

    let version = 1;
    for (const [line, error] of [
      ['ifdef(`DE', 'unclosed-quote'],
      ["include(`missing.m4')", 'cannot-open'],
      ["define(`R', `R(incr($1))')R(1)", 'lower in an editor'],
    ]) {
      const contentChanges = [{ text: module(line) }];
      await lsp.sendNotification('textDocument/didChange', {
        textDocument: { ...a, version: ++version },
        contentChanges,
      });
      const { items } = await lsp.sendRequest('textDocument/diagnostic', { textDocument: a });
      expect(items.map(({ message }) => message)).toEqual([expect.stringContaining(error)]);
      const hover = await lsp.sendRequest('textDocument/hover', {
        textDocument: importer,
        position: { line: 1, character: 0 },
      });
      expect(hover.contents.value).toContain('port: 8080');
    }
  });

  it('takes options from the tsconfig, and refuses wrong ones', async () => {
    const project = createMapped({ 'src/a.ts.m4': 'export const a: string = VALUE;' });
    project.write({ 'tsconfig.json': mapped({}, { defines: { VALUE: 1 } }) });
    expect(errorsIn(await check(project))).toEqual(['src/a.ts.m4:1 TS2322']);
    project.write({ 'tsconfig.json': mapped({}, { define: {} }) });
    expect(await check(project)).toContain('Did you mean "defines"');
  });

  it("calls a config's function with the first mode, or that of the tsconfig, and with its .env", async () => {
    const project = createMapped({
      'm4.config.js': `export const modes = ['a', 'b']; export default ({ env }) => ({ defines: { VALUE: env.VALUE } });`,
      '.env': 'VALUE=1',
      '.env.b': 'VALUE=String(1)',
      'src/a.ts.m4': 'export const a: string = VALUE;',
    });
    expect(errorsIn(await check(project))).toEqual(['src/a.ts.m4:1 TS2322']);
    project.write({ 'tsconfig.json': mapped({}, { mode: 'b' }) });
    expect(await check(project)).toBe('');
  });

  const USING = {
    'src/a.ts.m4': "include(`lib.m4')export const a: string = VALUE;",
    'src/lib.m4': 'define(VALUE, "a")',
  };

  it('is not stale in an incremental check', async () => {
    const project = createMapped({ ...USING, 'tsconfig.json': mapped({ incremental: true }) });
    expect(await check(project)).toBe('');
    project.write({ 'src/lib.m4': 'define(VALUE, 1)' });
    expect(errorsIn(await check(project))).toEqual(['src/a.ts.m4:1 TS2322']);
  });

  it('follows an include under --watch, also one that was added since the start', async () => {
    const project = createMapped({ ...USING, 'src/other.m4': 'define(VALUE, "a")' });
    const prints = watching(project.root, ...ARGS, '--watch');
    await prints('Found 0 errors');
    project.write({ 'src/lib.m4': 'define(VALUE, 1)' });
    await prints('Found 1 error');
    project.write({ 'src/a.ts.m4': USING['src/a.ts.m4'].replace('lib', 'other') });
    await prints('Found 0 errors');
    project.write({ 'src/other.m4': 'define(VALUE, 1)' });
    await prints('Found 1 error');
  });
});
