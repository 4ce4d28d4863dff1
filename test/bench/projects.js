// Projects on disk, each with a script that builds it as its user would: in a new process, from the installed packages.
import { mkdirSync, readdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { expand, memoryHost } from 'm4-engine';
import * as inputs from './inputs.js';

const INSTALLED = fileURLToPath(new URL('../node_modules', import.meta.url));

/** How many plain modules each project has, and how many m4 ones. */
export const PROJECTS = { usual: [1000, 20], all: [0, 1000], none: [1000, 0] };

const rollupLike = (name) => `import { ${name} } from '${name}';
  const bundle = await ${name}({ input: 'src/main.js', plugins });
  await bundle.write({ file: 'dist/main.js' });
  await bundle.close();`;

const webpackLike = (from, minimize) => `import bundle from '${from}';
  bundle({ mode: 'production', entry: './src/main.js', performance: false, optimization: { minimize: ${minimize} }, plugins }, (error, stats) => {
    if (error || stats.hasErrors()) throw error ?? new Error(stats.toString('errors-only'));
  });`;

/** For each bundler: its package, and a production build of src/main.js into dist/, with its defaults and `plugins`. */
export const BUNDLERS = {
  Vite: [
    'vite',
    `import { build } from 'vite';
    await build({ logLevel: 'error', plugins, build: { rolldownOptions: { input: 'src/main.js' } } });`,
  ],
  esbuild: [
    'esbuild',
    `import { build } from 'esbuild';
    await build({ entryPoints: ['src/main.js'], outdir: 'dist', bundle: true, minify: true, plugins });`,
  ],
  Rspack: ['@rspack/core', webpackLike('@rspack/core', true)],
  Rollup: ['rollup', rollupLike('rollup')],
  Rolldown: ['rolldown', rollupLike('rolldown')],
  // Its minifier would take most of the time, and hide the plugin's share.
  webpack: ['webpack', webpackLike('webpack', false)],
  Rsbuild: [
    '@rsbuild/core',
    `import { createRsbuild } from '@rsbuild/core';
    const config = { plugins, logLevel: 'error', source: { entry: { main: './src/main.js' } } };
    await (await createRsbuild({ config })).build();`,
  ],
  Bun: ['bun', `await Bun.build({ entrypoints: ['src/main.js'], outdir: 'dist', minify: true, plugins });`],
  Farm: [
    '@farmfe/core',
    `import { build, NoopLogger } from '@farmfe/core';
    const output = { targetEnv: 'node-next', entryFilename: 'main.js' };
    const partialBundling = { enforceResources: [{ name: 'main', test: ['.+'] }] };
    const rest = { persistentCache: false, progress: false, sourcemap: false };
    const compilation = { input: { main: 'src/main.js' }, output, partialBundling, ...rest };
    await build({ root: process.cwd(), logger: new NoopLogger(), plugins, compilation });`,
  ],
};

/** How a build script gets its `plugins`. The peer is the shortest esbuild plugin that starts GNU m4 for each module. */
const PLUGINS = {
  beforehand: () => 'const plugins = [];',
  ours: (bundler) => `import m4 from 'unplugin-m4/${bundler.toLowerCase()}';\nconst plugins = [m4()];`,
  gnu: () => `import { execFile } from 'node:child_process';
    import { promisify } from 'node:util';
    const load = async ({ path }) => ({ contents: (await promisify(execFile)('m4', ['-I', 'src', path])).stdout });
    const plugins = [{ name: 'gnu-m4', setup: (build) => build.onLoad({ filter: /\\.m4$/ }, load) }];`,
};

/** Writes a project for one side of a comparison: `beforehand`, `ours` or `gnu`. */
export function writeProject(root, project, bundler, side) {
  const place = (name) => (mkdirSync(dirname(join(root, name)), { recursive: true }), join(root, name));
  const [plain, macros] = PROJECTS[project];
  const library = inputs.projectLibrary();
  const host = memoryHost({ 'library.m4': library });
  const names = Array.from({ length: plain + macros }, (_, number) => {
    const isM4 = number >= plain && side !== 'beforehand';
    const name = `module${number}.js${isM4 ? '.m4' : ''}`;
    const source = inputs.projectModule(number);
    writeFileSync(place(`src/${name}`), isM4 ? source : expand(source, { host }).output);
    return name;
  });
  if (macros > 0) writeFileSync(place('src/library.m4'), library);
  const imports = names.map((name, number) => `import * as m${number} from './${name}';\n`).join('');
  const all = names.map((_, number) => `m${number}`).join();
  writeFileSync(place('src/main.js'), `${imports}globalThis.all = [${all}];\n`);
  writeFileSync(place('package.json'), '{ "private": true, "type": "module" }');
  const [name, script] = BUNDLERS[bundler];
  writeFileSync(place('build.js'), `${PLUGINS[side](bundler)}\n${script}\n`);
  for (const each of [name, 'unplugin-m4']) {
    symlinkSync(realpathSync(join(INSTALLED, each)), place(`node_modules/${each}`), 'junction');
  }
}

/** What the modules of a project's bundle compute. */
export async function resultsOf(root) {
  const dist = join(root, 'dist');
  const [bundle] = readdirSync(dist, { recursive: true }).filter((name) => name.endsWith('.js'));
  delete globalThis.all;
  await import(pathToFileURL(join(dist, bundle)).href);
  return JSON.stringify(globalThis.all.map(({ step0, step9 }) => [step0, step9].map((step) => step(1, { limit: 0 }))));
}
