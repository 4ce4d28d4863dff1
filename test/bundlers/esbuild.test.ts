import { readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { build, context } from 'esbuild';
import m4 from 'unplugin-m4/esbuild';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
import driver, { configOf } from './drivers/esbuild.ts';
import { run } from './harness/driver.ts';
import { createProject, removeProjects } from './harness/project.ts';
import { listing, TELLING_BUILD } from './harness/sources.ts';
import { startWatcher } from './harness/watcher.ts';
import { describeBundler } from './suites/index.ts';
import { describeLoaders, projectPrinting } from './suites/loaders.ts';

describeBundler(driver);
describeLoaders(driver, 'esbuild');

describe('esbuild alone', () => {
  afterAll(removeProjects);
  const options = `{ defines: { PORT: 8080 } }`;
  const printed = async (project, config?) => run(await driver.build(project.job({ options, config })));

  it('expands what a glob import finds', async () => {
    const imports = 'const load = (name) => import(`./pages/${name}.ts.m4`); const value = (await load("b")).default;';
    const files = { 'src/pages/a.ts.m4': 'export default 0;', 'src/pages/b.ts.m4': 'export default PORT as number;' };
    expect(await printed(projectPrinting(imports, files))).toBe(8080);
  });

  it('applies tsconfig and the loader option', async () => {
    const project = projectPrinting(`import a from './a.tsx.m4'; import b from './b.js.m4'; const value = [a, b];`, {
      'tsconfig.json': '{ "compilerOptions": { "jsxFactory": "String" } }',
      'src/a.tsx.m4': 'export default <a-PORT />;',
      'src/b.js.m4': 'export default <b-PORT />;',
    });
    expect(await printed(project, { loader: { '.js': 'jsx' } })).toEqual(['a-8080', 'b-8080']);
  });

  const asFiles = { '.js': 'file', '.tsx': 'file' };
  const setsLoaders = { name: 'later', setup: ({ initialOptions }) => void (initialOptions.loader = asFiles) };
  it.each([
    ['the loader option', ['a.js', 'b.tsx'], { loader: asFiles }, []],
    ['a later plugin', ['a.js', 'b.tsx'], {}, [setsLoaders]],
    ['an ending that is nearly a script’s', ['a.mjs', 'b.xtsx', 'c.sx', 'd.x', 'e.s'], undefined, []],
  ])('gives an asset its ending, if it is one by %s', async (_, names, config, later) => {
    const endings = names.map((name) => name.slice(1));
    const project = createProject({
      'main.ts': names.map((name, index) => `export { default as url${index} } from './${name}.m4';`).join(''),
      ...Object.fromEntries(names.map((name) => [`${name}.m4`, 'incr(1)'])),
    });
    const { outputFiles } = await build({
      absWorkingDir: project.root,
      entryPoints: ['main.ts'],
      bundle: true,
      outdir: 'dist',
      write: false,
      plugins: [m4(), ...later],
      ...(config ?? { loader: Object.fromEntries(endings.map((ending) => [ending, 'file'])) }),
    });
    const assets = outputFiles.filter(({ text }) => text === '2').map(({ path }) => extname(path));
    expect(assets.sort()).toEqual(endings.sort());
  });

  it('follows import attributes', async () => {
    const imports = `import a from './a.sql.m4' with { type: 'text' }; import b from './b.json.m4' with { type: 'json' };
      const value = [a, b];`;
    const project = projectPrinting(imports, { 'src/a.sql.m4': 'LIMIT PORT', 'src/b.json.m4': '[PORT]' });
    expect(await printed(project)).toEqual(['LIMIT 8080', [8080]]);
  });

  it('gives an error its location, with the column in bytes', async () => {
    const project = projectPrinting(`import value from './a.js.m4';`, { 'src/a.js.m4': '\n"é" + `open' });
    const { errors } = await build(await configOf(project.job())).catch((failure) => failure);
    const location = { line: 2, column: 7, lineText: '"é" + `open', file: expect.stringMatching(/a\.js\.m4$/) };
    expect(errors).toMatchObject([{ pluginName: 'unplugin-m4', location, detail: { column: 6 } }]);
  });

  it('fails when an earlier plugin takes an m4 file, and not when it leaves them', async () => {
    const project = projectPrinting(`import value from './a.m4.js';`, { 'src/a.m4.js': 'export default "PORT";' });
    const rival = (filter) => ({
      name: 'rival',
      setup: (plugin) => plugin.onLoad({ filter }, ({ path }) => ({ contents: readFileSync(path) })),
    });
    const after = (filter) => ({ plugins: [rival(filter), m4({ defines: { PORT: 8080 } })] });
    await expect(printed(project, after(/\.js$/))).rejects.toThrow(/a\.m4\.js.*List m4\(\) first/);
    expect(await printed(project, after(/main\.js$/))).toBe('8080');
  });

  it('takes no symlink in its working folder for a sign of a rival', async () => {
    const project = projectPrinting(`import value from './a.js.m4';`, { 'src/a.js.m4': 'export default PORT;' });
    project.link('../linked', '.');
    const plugins = [{ name: 'first', setup() {} }, m4({ defines: { PORT: 8080 } })];
    for (const preserveSymlinks of [false, true]) {
      const config = { absWorkingDir: project.path('../linked'), entryPoints: { main: 'src/main.js' }, plugins };
      expect(await printed(project, { ...config, preserveSymlinks })).toBe(8080);
    }
  });

  it('takes the side from platform, also as a later plugin sets it, and cannot tell for neutral', async () => {
    const project = projectPrinting(`import value from './build.js.m4';`, TELLING_BUILD);
    const later = { name: 'later', setup: ({ initialOptions }) => void (initialOptions.platform = 'browser') };
    expect(await printed(project, { platform: 'node' })).toBe('test true false');
    expect(await printed(project, { platform: undefined })).toBe('test false false');
    expect(await printed(project, { plugins: [m4(), later] })).toBe('test false false');
    await expect(printed(project, { platform: 'neutral' })).rejects.toThrow(/esbuild cannot tell.*ssr: true/);
    expect(await printed(project, { platform: 'neutral', plugins: [m4({ ssr: true })] })).toBe('test true false');
  });

  it('gives a config error once for many entries, and again in the next rebuild', async () => {
    const project = createProject({ 'm4.config.js': 'export default {', 'a.js': '', 'b.js': '' });
    const rebuilder = await context(await configOf(project.job({ config: { entryPoints: ['a.js', 'b.js'] } })));
    onTestFinished(() => rebuilder.dispose());
    for (const _ of [1, 2])
      await expect(rebuilder.rebuild()).rejects.toMatchObject({ errors: [{ detail: { code: 'config' } }] });
  });

  it('leaves no metafile that was not asked for', async () => {
    const project = createProject({ 'src/main.js': '' });
    expect((await build(await configOf(project.job()))).metafile).toBeUndefined();
    expect((await build(await configOf(project.job({ config: { metafile: true } })))).metafile).toHaveProperty(
      'inputs',
    );
  });

  it('refuses the directives of a package that it has not found at the start, and says what helps', async () => {
    const project = projectPrinting(`import value from '../a/b/c/value.js';`, {
      'a/b/c/package.json': JSON.stringify({ m4: { directives: '*.js', defines: { PAID: true } } }),
      'a/b/c/value.js': listing('PAID'),
    });
    await expect(printed(project)).rejects.toThrow(/value\.js:2:.*directives: \[\]/);
    expect(await printed(project, { plugins: [m4({ directives: [] })] })).toEqual(['yes']);
  });

  it('asks for a restart when the config file gains an include or a directives option', async () => {
    const project = projectPrinting(`import value from './a.js.m4';`, { 'src/a.js.m4': 'export default 1;' });
    const watcher = await startWatcher(driver, project.job());
    await watcher.prints(1);
    project.write({ 'm4.config.js': `export default { include: 'src/**' };` });
    await watcher.fails(/include option.*Restart/);
    project.write({ 'm4.config.js': `export default { directives: 'src/**' };` });
    await watcher.fails(/directives option.*Restart/);
  });

  it('builds the same bytes in another checkout, maps and hashes too', async () => {
    const files = { 'src/main.js': `import './a.js.m4';`, 'src/a.js.m4': "include(`b#.m4')", 'src/b#.m4': 'f(1);' };
    const outputs: unknown[] = [];
    for (const project of [createProject(files), createProject(files)]) {
      const job = project.job({ sourcemap: true, config: { write: false, entryNames: '[hash]' } });
      const { outputFiles } = await build(await configOf(job));
      outputs.push(outputFiles!.map(({ path, text }) => [path.slice(project.root.length), text]));
    }
    expect(outputs[0]).toEqual(outputs[1]);
    expect(JSON.stringify(outputs[0])).toMatch(/\.\.\/src\/b(?:#|%23)\.m4/);
  });
});
