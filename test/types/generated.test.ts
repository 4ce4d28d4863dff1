import { existsSync, readdirSync, statSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { createProject, removeProjects } from '../bundlers/harness/project.ts';
import { PATIENCE } from '../bundlers/harness/watcher.ts';
import { COMMAND, createApp, errorsIn, node, TSC, tsconfig, watching, WRONG } from './support.ts';

const GENERATED = { rootDirs: ['.', '.m4'], allowArbitraryExtensions: true };
const types = (project, ...args) => node(project.root, COMMAND, 'types', ...args);
const listing = (project) => readdirSync(project.path('.m4'), { recursive: true, encoding: 'utf8' }).sort();

afterAll(removeProjects);

describe.each(Object.keys(TSC))('generated types in tsc %s', (version) => {
  const check = async (project) => errorsIn((await node(project.root, TSC[version], '--pretty', 'false')).stdout);
  let app;

  beforeAll(async () => {
    app = createApp();
    expect(await types(app)).toEqual({ status: 0, stdout: 'Types for 6 m4 modules are in .m4\n', stderr: '' });
  });

  it.each(['preserve', 'nodenext'])(
    'passes each right use and fails each wrong one, with module %s',
    async (module) => {
      app.write({ 'tsconfig.json': tsconfig({ ...GENERATED, module }) });
      expect(await check(app)).toEqual(WRONG);
    },
  );

  it('follows paths, .mts, .cts and named JSON imports, and checks the expanded source', async () => {
    const project = createProject({
      'tsconfig.json': tsconfig({
        ...GENERATED,
        module: 'nodenext',
        types: [],
        paths: { '@/*': ['./src/*', './.m4/src/*'] },
      }),
      'src/a.mts.m4': 'export default incr(1);\nconst wrong: string = 1;',
      'src/b.cts.m4': 'export = { size: incr(1) };',
      'src/c.json.m4': '{ "size": incr(1), "json": true }',
      'src/d.cjs.m4': 'module.exports = incr(1);',
      'src/main.ts': `import a from '@/a.mts.m4'; import b from './b.cts.m4'; import { size, json } from './c.json.m4';
        import d from './d.cjs.m4'; export const right: [number, number, number, boolean, number] = [a, b.size, size, json, d];
        export const wrong: string = b.size;`,
    });
    await types(project);
    expect(await check(project)).toEqual(['.m4/src/a.mts.m4.mts:2 TS2322', 'src/main.ts:3 TS2322']);
  });
});

it("gives client types that stand beside Vite's, in either order", async () => {
  const project = createProject({
    'src/main.ts': `import a from './a.m4.module.css'; import b from './b.ts.m4?raw'; import './c.m4.css';
      export const all: string[] = [a.name, b];`,
  });
  project.install('unplugin-m4', 'vite');
  const clients = ['vite/client', 'unplugin-m4/client'];
  for (const order of [clients, clients.toReversed()]) {
    project.write({ 'tsconfig.json': tsconfig({ types: order, lib: ['esnext', 'dom'] }) });
    expect((await node(project.root, TSC[7])).stdout).toBe('');
  }
});

describe('unplugin-m4 types', () => {
  it("removes its own stale files and no one else's, and rewrites nothing that is fresh", async () => {
    const own = { '.m4/notes.txt': 'mine', '.m4/src/mine.ts.m4.ts': 'export {};' };
    const project = createProject({
      'src/a.ts.m4': '',
      'src/gone/b.ts.m4': '',
      'src/c.css.m4': '',
      'lib.m4': '',
      ...own,
    });
    project.write({ 'node_modules/lib/d.ts.m4': '' });
    await types(project);
    expect(listing(project)).toContain('src/gone/b.ts.d.m4.ts');
    project.write({ '.m4/copy.ts': project.read('.m4/src/a.ts.m4.ts') });
    project.remove('src/gone');
    project.backdate();
    const stamp = () => statSync(project.path('.m4/src/a.ts.m4.ts')).mtimeMs;
    const before = stamp();
    await types(project);
    const kept = ['copy.ts', 'notes.txt', 'src', 'src/a.ts.d.m4.ts', 'src/a.ts.m4.ts', 'src/mine.ts.m4.ts'];
    expect([listing(project), stamp()]).toEqual([kept, before]);
  });

  it("refuses to overwrite a user's file", async () => {
    const project = createProject({ 'a.ts.m4': '', '.m4/a.ts.d.m4.ts': 'mine' });
    expect(await types(project)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/a\.ts\.d\.m4\.ts is in the way/),
    });
    expect(project.read('.m4/a.ts.d.m4.ts')).toBe('mine');
  });

  it.each([
    ['an m4 error', { 'a.json.m4': '\n`open' }, /a\.json\.m4:2:\d/],
    ['bad JSON', { 'a.json.m4': '{' }, /a\.json\.m4.*does not expand to JSON/],
    ['a broken config file', { 'm4.config.js': 'export default {' }, /cannot use m4\.config\.js/],
  ])('fails on %s, and keeps the last good types', async (_, files, message) => {
    const project = createProject({ 'a.json.m4': '[incr(41)]' });
    await types(project);
    project.write(files);
    expect(await types(project)).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
    expect(project.read('.m4/a.json.m4.ts')).toContain('[42]');
  });

  it('warns of a name that tsc reads unexpanded', async () => {
    const result = await types(createProject({ 'a.m4.ts': '' }));
    expect(result).toMatchObject({ status: 0, stderr: expect.stringContaining('name it a.ts.m4') });
  });

  it('follows includes, new and deleted modules, errors and the config file under --watch', async () => {
    const project = createProject({ 'src/a.ts.m4': "include(`lib.m4')export const a = VALUE;" });
    const prints = watching(project.root, COMMAND, 'types', '--watch');
    const holds = (name, text) => vi.waitFor(() => expect(project.read(`.m4/${name}`)).toContain(text), PATIENCE);
    await prints(/a\.ts\.m4:1:.*lib\.m4/);
    project.write({ 'lib.m4': "define(`VALUE', `1 + MORE')" });
    await holds('src/a.ts.m4.ts', 'a = 1 + MORE');
    project.write({ 'm4.config.js': 'export default { defines: { MORE: 2 } };' });
    await holds('src/a.ts.m4.ts', 'a = 1 + 2');
    project.write({ 'src/new/b.ts.m4': 'export const b = MORE;' });
    await holds('src/new/b.ts.m4.ts', 'b = 2');
    project.remove('src/new');
    await vi.waitFor(() => expect(existsSync(project.path('.m4/src/new'))).toBe(false), PATIENCE);
  });
});
