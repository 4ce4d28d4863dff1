// npm installs a git repository's root package, so the root package.json poses as unplugin-m4 with the engine and the
// language server inside. Run this after changing the package.json of any of them, and then `pnpm install`.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const PLUGIN = 'packages/unplugin-m4';
const ENGINE = 'packages/m4-engine';
const SERVER = 'packages/m4-language-server';

/**
 * Some installers, such as Bun, take a git repository without building it, report success, and run none of our code.
 * So the facade depends on a folder that only `prepare` writes. They fail on that and print its name, which is the advice.
 */
export const BUILD_PROOF = {
  name: 'unplugin-m4-built',
  folder: 'dist/this-installer-did-not-build-it--install-the-tarball-from-npm-run-pack',
};

const manifestAt = (folder) => new URL(`../${folder}/package.json`, import.meta.url);
const read = (folder) => JSON.parse(readFileSync(manifestAt(folder), 'utf8'));

/** A manifest in which every string that names a published file starts at the repository's root. */
function readFromRoot(folder) {
  const manifest = read(folder);
  return JSON.parse(JSON.stringify(manifest), (_, value) => {
    if (typeof value !== 'string') return value;
    const [, dot = '', path] = /^(\.\/)?(.*)$/s.exec(value);
    const published = manifest.files.some((entry) => path === entry || path.startsWith(`${entry}/`));
    return published ? `${dot}${folder}/${path}` : value;
  });
}

/** What the root package.json must hold. */
export function facade() {
  const { packageManager, scripts, devDependencies } = read('.');
  const plugin = readFromRoot(PLUGIN);
  const engine = readFromRoot(ENGINE);
  const server = readFromRoot(SERVER);
  return {
    ...plugin,
    private: true,
    packageManager,
    bin: { ...plugin.bin, ...engine.bin, ...server.bin },
    files: [
      `${PLUGIN}/package.json`,
      ...plugin.files,
      `${ENGINE}/package.json`,
      ...engine.files,
      `${SERVER}/package.json`,
      ...server.files,
      BUILD_PROOF.folder,
    ],
    scripts,
    dependencies: {
      ...engine.dependencies,
      ...server.dependencies,
      ...plugin.dependencies,
      'm4-engine': `file:${ENGINE}`,
      [BUILD_PROOF.name]: `file:${BUILD_PROOF.folder}`,
    },
    optionalDependencies: server.optionalDependencies,
    // `prepare` has only the root's packages, and bundles unplugin into the plugin.
    devDependencies: { ...devDependencies, unplugin: plugin.devDependencies.unplugin },
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeFileSync(manifestAt('.'), `${JSON.stringify(facade(), null, 2)}\n`);
}
