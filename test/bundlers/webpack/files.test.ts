import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { rsbuildDriver } from '../drivers/rsbuild.ts';
import { rspackDriver, webpackDriver } from '../drivers/webpack.ts';
import { run } from '../harness/driver.ts';
import { createProject, removeProjects } from '../harness/project.ts';
import { printing, printingDefault } from '../harness/sources.ts';
import { startWatcher } from '../harness/watcher.ts';

const options = '{ defines: { N: 7 } }';
const QUERY_RULES = [
  { resourceQuery: /raw/, type: 'asset/source' },
  { resourceQuery: /inline/, type: 'asset/inline' },
  { resourceQuery: /url/, type: 'asset/resource' },
];

afterAll(removeProjects);

describe.each([webpackDriver, rspackDriver, rsbuildDriver])('$name', (driver) => {
  const build = (files, job = {}) => driver.build(createProject(files).job({ options, ...job }));
  const output = async (files, job?) => run(await build(files, job));
  const failure = async (files, job?) => (await build(files, job)).errors.join('\n');

  it('reads .ts.m4 as TypeScript and not as TSX', async () => {
    const files = {
      'src/main.js': printingDefault('./value.ts.m4'),
      'src/value.ts.m4': 'const same = <T>(value: T) => value;\nexport default same(<number>N);',
    };
    expect(await output(files)).toBe(7);
  });

  it('follows context imports and require()', async () => {
    const files = {
      'src/main.js': `import required from './required.cjs';
        const pages = import.meta.webpackContext('./pages', { regExp: /\\.m4$/ });
        const all = pages.keys().filter((key) => key.startsWith('./')).map((key) => [key, pages(key).default]);
        Promise.all(['a', 'b'].map((name) => import(\`./pages/\${name}.ts.m4\`))).then((loaded) =>
          console.log(JSON.stringify([required, all, loaded.map((page) => page.default)])));`,
      'src/required.cjs': `module.exports = require('./data.json.m4');`,
      'src/data.json.m4': '{ "n": N }',
      'src/pages/a.ts.m4': 'export default incr(N) as number;',
      'src/pages/b.ts.m4': 'export default decr(N) as number;',
    };
    const pages = [
      ['./a.ts.m4', 8],
      ['./b.ts.m4', 6],
    ];
    expect(await output(files)).toEqual([{ n: 7 }, pages, [8, 6]]);
  });

  it('follows a specifier that does not mention m4', async () => {
    const project = createProject({
      'src/main.js': printing(
        `import a from 'pack/data'; import b from '#own'; import c from 'named'; import d from './short';`,
        '[a, b, c, d]',
      ),
      'package.json': '{ "name": "app", "imports": { "#own": "./src/own.ts.m4" } }',
      'node_modules/pack/package.json': '{ "name": "pack", "exports": { "./data": { "import": "./data.json.m4" } } }',
      'node_modules/pack/data.json.m4': '[N]',
      'src/own.ts.m4': 'export default N as number;',
      'src/named.ts.m4': 'export default incr(N) as number;',
      'src/short.ts.m4': 'export default decr(N) as number;',
    });
    const resolve = { alias: { named: project.path('src/named.ts.m4') }, extensions: ['.js', '.ts.m4'] };
    expect(await run(await driver.build(project.job({ options, config: { resolve } })))).toEqual([[7], 7, 8, 6]);
  });

  it('takes a # in a path, and a query', async () => {
    const files = {
      'src/main.js': printing(`import a from './c#/a.ts.m4'; import b from './b.ts.m4?v=1';`, '[a, b]'),
      'src/c#/a.ts.m4': 'export default N as number;',
      'src/b.ts.m4': 'export default incr(N) as number;',
    };
    expect(await output(files)).toEqual([7, 8]);
  });

  it('gives ?raw, ?inline, ?url and new URL() the expanded text', async () => {
    const project = createProject({
      'src/main.js': printing(
        `import raw from './a.svg.m4?raw'; import inline from './a.svg.m4?inline'; import url from './a.svg.m4?url';`,
        `{ raw, inline, files: [url, new URL('./b.m4.svg?url', import.meta.url).pathname] }`,
      ),
      'src/a.svg.m4': '<svg width="N"/>',
      'src/b.m4.svg': '<svg height="N"/>',
    });
    const { raw, inline, files } = await run(await driver.build(project.job({ options, rules: QUERY_RULES })));
    expect(raw).toBe('<svg width="7"/>');
    expect(inline).toBe(`data:image/svg+xml;base64,${btoa(raw)}`);
    const emitted = readdirSync(project.path('dist'), { recursive: true, encoding: 'utf8' });
    const contents = files.map((url) => {
      const name = emitted.find((path) => path.endsWith('.svg') && url.replace(/\?.*/, '').endsWith(path));
      return readFileSync(join(project.path('dist'), name!), 'utf8');
    });
    expect(contents).toEqual([raw, '<svg height="7"/>']);
  });

  it('bundles a worker', async () => {
    const files = {
      'src/main.js': `import threads from 'node:worker_threads';
        globalThis.Worker = threads.Worker;
        new Worker(new URL('./worker.ts.m4', import.meta.url)).on('message', console.log);`,
      'src/worker.ts.m4': 'import { parentPort } from "node:worker_threads";\nparentPort!.postMessage("N");',
    };
    // Rsbuild's public path is the root of a site.
    const config = driver === rsbuildDriver ? { dev: { assetPrefix: './' }, mode: 'development' } : {};
    expect(await output(files, { config })).toBe(7);
  });

  it('gives a composed class the name that it has when imported', async () => {
    const files = {
      'src/main.js': printing(
        `import * as a from './a.module.css'; import * as b from './b.module.css.m4';`,
        `[{ ...a }, { ...b }].map((names) => names.default ?? names)`,
      ),
      'src/a.module.css': `.outer { composes: inner from './b.module.css.m4'; top: 0 }`,
      'src/b.module.css.m4': '.inner { order: N }',
    };
    const outcome = await build(files);
    const [{ outer }, { inner }] = await run(outcome);
    expect(outer.split(' ')).toContain(inner);
    expect(readFileSync(outcome.css, 'utf8').match(/order: \w+/g)).toEqual(['order: 7']);
  });

  it('leaves alone the plain CSS that an m4 stylesheet imports', async () => {
    const outcome = await build({
      'src/main.js': `import './a.css.m4';`,
      'src/a.css.m4': '@import "./plain.css";\n.a { order: N }',
      'src/plain.css': '.N { top: 0 }',
    });
    expect(readFileSync(outcome.css, 'utf8')).toMatch(/\.N \{.*order: 7/s);
  });

  it('refuses an m4 file that Sass reads by itself', async () => {
    const message = await failure({
      'src/main.js': `import './main.scss';`,
      'src/main.scss': `@use './partial';`,
      'src/_partial.scss': `@use './sizes.m4';\n.a { order: sizes.$n }`,
      'src/sizes.m4.scss': '$n: N;',
    });
    expect(message).toMatch(/main\.scss:1:0.*sass-loader has read src\/sizes\.m4\.scss/);
  });

  it('obeys include and exclude, also through @import', async () => {
    const files = {
      'src/main.js': printing(`import a from './a.js'; import b from './b.m4.js'; import './plain.css';`, '[a, b]'),
      'src/a.js': 'export default "N";',
      'src/b.m4.js': 'export default "N";',
      'src/plain.css': `@import './theme.css';`,
      'src/theme.css': '.a { order: N }',
      'm4.config.js': `export default { include: ['src/{a,b}*.js', 'src/theme.css'], exclude: /b\\.m4/ };`,
    };
    const outcome = await build(files);
    expect(await run(outcome)).toEqual(['7', 'N']);
    expect(readFileSync(outcome.css, 'utf8')).toContain('order: 7');
  });

  it('reports a broken config file, though no module is known to be m4', async () => {
    const message = await failure({ 'src/main.js': '', 'm4.config.js': `export default { includes: 'src/*.js' };` });
    expect(message).toMatch(/m4\.config\.js.*Did you mean "include"/s);
  });

  it('shows no stack of its own in an error or a warning', async () => {
    const { stats } = await build({ 'src/main.js': `import './a.js.m4';`, 'src/a.js.m4': 'incr(1, 2) `open' });
    const text = stats.toString({ all: false, errors: true, warnings: true, colors: false });
    expect(text).toMatch(/WARNING.*a\.js\.m4:1:0.*ERROR.*a\.js\.m4:1:11/s);
    expect(text).not.toMatch(/\bat .*\.js:\d/);
  });

  it('finds an m4 module that is created after its import', async () => {
    const project = createProject({ 'src/main.js': printingDefault('./new.ts.m4') });
    const watcher = await startWatcher(driver, project.job({ options }));
    await watcher.fails(/new\.ts\.m4/);
    project.write({ 'src/new.ts.m4': 'export default N as number;' });
    await watcher.prints(7);
  });

  it('follows include and exclude as the config file changes them under a watcher', async () => {
    const project = createProject({
      'src/main.js': printing(`import a from './a.js'; import b from 'pack';`, '[a, b]'),
      'src/a.js': 'export default "N";',
      'node_modules/pack/package.json': '{ "name": "pack", "version": "1.0.0", "main": "b.js" }',
      'node_modules/pack/b.js': 'export default "N";',
    });
    project.backdate();
    const watcher = await startWatcher(driver, project.job({ options }));
    await watcher.prints(['N', 'N']);
    project.write({ 'm4.config.js': `export default { include: '**/{a,b}.js' };` });
    await watcher.prints(['7', '7']);
    project.write({ 'm4.config.js': `export default { include: '**/{a,b}.js', exclude: 'src/**' };` });
    await watcher.prints(['N', '7']);
    project.remove('m4.config.js');
    await watcher.prints(['N', 'N']);
  });

  it('builds the same bytes in another checkout', async () => {
    const files = {
      'src/main.js': printing(`import a from './a.ts.m4'; import './plain.css';`, 'a'),
      'src/a.ts.m4': 'export default "__file__" as string;',
      'src/plain.css': `@import './b.css.m4';`,
      'src/b.css.m4': '.b { order: N }',
    };
    const config = { mode: 'production' };
    const [one, other] = [await build(files, { config }), await build(files, { config })];
    for (const kind of ['js', 'css']) expect(readFileSync(one[kind], 'utf8')).toBe(readFileSync(other[kind], 'utf8'));
  });
});
