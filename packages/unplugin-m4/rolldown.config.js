// The plugin ships bundled, because Node takes longer to find and link dozens of files than to run them. It carries a
// copy of the engine, so that its tarball installs alone and no package manager asks a registry for `m4-engine`.
// The input is what tsc has written to unbundled/, which the unit tests import too.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, posix, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';

const cwd = import.meta.dirname;
const [INPUT, OUTPUT, ENGINE] = ['unbundled', 'dist', '../m4-engine/dist'].map((folder) => join(cwd, folder));
const ENGINE_COPY = join(OUTPUT, 'engine');

const read = (file) => readFileSync(file, 'utf8');
const nameOf = (file) => relative(INPUT, file).replaceAll(sep, '/');
/** The specifier by which one file of the output names another. Both are given from the output's folder. */
const specifier = (from, to) => posix.relative(posix.dirname(from), to).replace(/^(?!\.)/, './');
const builtFilesIn = (text) => [...text.matchAll(/\bdist\/([\w/-]+\.js)/g)].map(([, name]) => name);

const manifest = JSON.parse(read(join(cwd, 'package.json')));
const exported = builtFilesIn(JSON.stringify(manifest.exports));
const commands = [
  JSON.stringify(manifest.typescript),
  ...Object.values(manifest.bin).map((bin) => read(join(cwd, bin))),
];

/** Loaders and workers are handed on by path, as `new URL('./loader.js', import.meta.url)`, so they are entries too. */
const namedByUrl = readdirSync(INPUT, { recursive: true })
  .filter((name) => name.endsWith('.js'))
  .flatMap((name) =>
    [...read(join(INPUT, name)).matchAll(/new URL\('([\w./-]+\.js)', import\.meta\.url\)/g)].map(([, path]) =>
      nameOf(resolve(INPUT, dirname(name), path)),
    ),
  );

/** Keeps each module's `import.meta.url` as it would be unbundled, and leads `m4-engine` to the copy. */
const relocate = {
  name: 'relocate',
  transform: (code, id) =>
    isInUnplugin(id) ? null : code.replaceAll('import.meta.url', `URL_OF_MODULE(${JSON.stringify(nameOf(id))})`),
  renderChunk: (code, { fileName }) =>
    code
      .replace(
        /URL_OF_MODULE\("(.+?)"\)/g,
        (_, name) => `new URL("${specifier(fileName, name)}", import.meta.url).href`,
      )
      .replace(/(require(?:\$\d+)?\()?(?<=from |import |\()"m4-engine"/g, (_, call) => {
        if (!call) throw new Error(`${fileName} imports m4-engine. Take it from engine() in core/lazy.ts`);
        return call + JSON.stringify(specifier(fileName, 'engine/index.cjs'));
      }),
};

/**
 * Importing unplugin takes longer than a small build, for it loads its support for every bundler. So each entry gets a
 * copy of its own, of which tree shaking leaves only that bundler's part. The libraries that it imports serve its generic
 * hooks, which we do not use. Two are loaded only if they are called, and the one for virtual modules is left out.
 */
const UNPLUGIN = fileURLToPath(import.meta.resolve('unplugin'));
const isInUnplugin = (id) => id.startsWith(dirname(UNPLUGIN));
const inlineUnplugin = {
  name: 'inline-unplugin',
  resolveId(source, importer = '') {
    if (source === 'unplugin') return { id: `${UNPLUGIN}?${nameOf(importer)}`, moduleSideEffects: false };
    if (!isInUnplugin(importer) || !source.startsWith('.')) return null;
    const [file, entry] = importer.split('?');
    return { id: `${join(dirname(file), source)}?${entry}`, moduleSideEffects: false };
  },
  load(id) {
    if (!isInUnplugin(id)) return null;
    return read(id.split('?')[0])
      .replace(/^import ([\w$]+) from "node:process";$/m, 'const $1 = globalThis.process;')
      .replace('__require("webpack-virtual-modules")', 'undefined')
      .replace(/= resolve\(import\.meta\.dirname/g, '= /* @__PURE__ */ resolve(import.meta.dirname')
      .replace(
        /^import (\w+) from ("picomatch"|"@jridgewell\/remapping");$/gm,
        'const $1 = (...args) => process.getBuiltinModule("module").createRequire(import.meta.url)($2)(...args);',
      );
  },
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'LICENSE.unplugin', source: read(join(UNPLUGIN, '../../LICENSE')) });
  },
};

/** In a clone, a package that the manifest leaves out may be found all the same, and so pass every test. */
const declaredOnly = {
  name: 'declared-only',
  renderChunk(code, { fileName, imports, dynamicImports }, _options, { chunks }) {
    const declared = { ...manifest.dependencies, ...manifest.peerDependencies, 'm4-engine': 'copied' };
    const required = [...code.matchAll(/(?:require(?:\$\d+)?|createRequire\([\w.]+\))\("([^"]+)"\)/g)];
    for (const id of [...imports, ...dynamicImports, ...required.map(([, name]) => name)]) {
      const [name] = /^(?:@[^/]+\/)?[^/]+/.exec(id);
      if (id in chunks || /^\.|^(?:node|bun):/.test(id) || isBuiltin(id) || name in declared) continue;
      throw new Error(`${fileName} loads ${id}, which package.json does not depend on`);
    }
  },
};

/** Copies a declaration file and those that it imports. What no entry's types reach is left out of the package. */
function copyTypes(from, to, seen) {
  if (seen.has(to)) return;
  seen.add(to);
  const text = read(from).replace(/(?<=\b(?:from |import\())(['"])(\..*?|m4-engine)\1/g, (whole, _, path) => {
    if (path === 'm4-engine') {
      copyTypes(join(ENGINE, 'index.d.ts'), join(ENGINE_COPY, 'index.d.ts'), seen);
      return `'${specifier(relative(OUTPUT, to).replaceAll(sep, '/'), 'engine/index.js')}'`;
    }
    const types = path.replace(/\.[jt]s$/, '.d.ts');
    copyTypes(resolve(dirname(from), types), resolve(dirname(to), types), seen);
    return whole;
  });
  mkdirSync(dirname(to), { recursive: true });
  writeFileSync(to, text);
}

async function copyEngineAndTypes() {
  const seen = new Set();
  const declarations = exported.map((name) => name.replace(/\.js$/, '.d.ts'));
  for (const name of declarations) copyTypes(join(INPUT, name), join(OUTPUT, name), seen);
  // Node reads a file several times as fast if it is all ASCII.
  await build({
    input: join(ENGINE, 'index.js'),
    output: {
      file: join(ENGINE_COPY, 'engine.cjs'),
      format: 'cjs',
      strict: true,
      minify: { mangle: false, codegen: { asciiOnly: true } },
    },
  });
  copyFileSync(join(cwd, 'build/load-engine.cjs'), join(ENGINE_COPY, 'index.cjs'));
  // In a process of its own, because V8 takes bytecode only from one that had the same flags.
  execFileSync(process.execPath, [join(cwd, 'build/save-bytecode.cjs')], { stdio: 'inherit' });
}

const COMMON = /unbundled[\\/](?:core|workspace|factory|types[\\/]keep|adapters[\\/](?:loaders|map-comment))\b/;
const entries = [...exported, ...commands.flatMap(builtFilesIn), ...namedByUrl];

export default {
  cwd,
  platform: 'node',
  input: Object.fromEntries(entries.map((name) => [name.replace(/\.js$/, ''), join(INPUT, name)])),
  external: (id) => id !== 'unplugin' && /^[\w@][^:]*$|^(node|bun):/.test(id),
  treeshake: { moduleSideEffects: 'no-external' },
  plugins: [inlineUnplugin, relocate, declaredOnly, { name: 'engine-and-types', writeBundle: copyEngineAndTypes }],
  output: {
    dir: OUTPUT,
    chunkFileNames: 'chunks/[name].js',
    minifyInternalExports: false,
    comments: { jsdoc: false },
    // Each file costs Node more than a millisecond, so what nearly every entry needs is one.
    codeSplitting: { groups: [{ name: 'workspace', test: COMMON }] },
  },
};
