// The server needs parts of the engine and of the plugin that neither exports, so it is bundled with their sources.
// Only what its manifest lists is left to be installed beside it.
import { readFileSync } from 'node:fs';

const cwd = import.meta.dirname;
const { dependencies } = JSON.parse(readFileSync(`${cwd}/package.json`, 'utf8'));

/** The plugin loads its heavy parts by a `require` of its own making, which would hide them from the bundler. */
const lazyLoads = {
  name: 'lazy-loads',
  transform: {
    filter: { id: /unplugin-m4[\\/]src[\\/]core[\\/]lazy\.ts$/ },
    handler: (code) => code.replace('const require = createRequire(import.meta.url);', ''),
  },
};

export default {
  cwd,
  input: { server: 'src/main.ts' },
  platform: 'node',
  external: (id) => Object.keys(dependencies).some((name) => id === name || id.startsWith(`${name}/`)),
  resolve: { alias: { 'm4-engine': `${cwd}/../m4-engine/src/index.ts` } },
  plugins: [lazyLoads],
  output: { dir: `${cwd}/dist`, comments: { jsdoc: false } },
};
