// The server needs parts of the engine and of the plugin that neither exports, so it is bundled with their sources.
// Only what its manifest lists is left to be installed beside it.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';

const cwd = import.meta.dirname;
const { dependencies } = JSON.parse(readFileSync(`${cwd}/package.json`, 'utf8'));

/** The plugin imports the built engine. Here that is its source, so that there is one copy and no build to wait for. */
const engineSource = {
  name: 'engine-source',
  resolveId: {
    filter: { id: /^m4-engine$|\/m4-engine\/dist\// },
    handler: (id) => resolve(cwd, '../m4-engine/src', `${/\/dist\/(.+)\.js$/.exec(id)?.[1] ?? 'index'}.ts`),
  },
};

/**
 * The plugin loads its heavy parts by a `require` of its own making, which would hide them from the bundler.
 * Those that the server does not use are left out.
 */
const lazyLoads = {
  name: 'lazy-loads',
  transform: {
    filter: { id: /unplugin-m4[\\/]src[\\/]core[\\/]lazy\.ts$/ },
    handler: (code) =>
      code
        .replace('const require = createRequire(import.meta.url);', '')
        .replaceAll('= once<', '= /* @__PURE__ */ once<'),
  },
};

export default {
  cwd,
  input: { server: 'src/main.ts' },
  platform: 'node',
  external: (id) => Object.keys(dependencies).some((name) => id === name || id.startsWith(`${name}/`)),
  plugins: [engineSource, lazyLoads],
  output: { dir: `${cwd}/dist`, comments: { jsdoc: false } },
};
