import type { Options } from 'm4-project/public';
import { type Nuxt, setUpNuxt } from './adapters/frameworks/nuxt.ts';
import { installedVersion, requireVersion } from './adapters/versions.ts';
import vite from './vite.ts';

/** A Nuxt module. Its options come from the `m4` key of the Nuxt config, and from its entry in `modules`. */
function m4(inline: Options | undefined, nuxt: Nuxt): void {
  // Nuxt 2 passes no second argument.
  requireVersion('Nuxt', installedVersion('nuxt', nuxt?.options.rootDir ?? process.cwd()));
  setUpNuxt(nuxt, { ...nuxt.options.m4, ...inline }, vite);
}

m4.getMeta = () => Promise.resolve({ name: 'unplugin-m4', configKey: 'm4' });

export { m4 as default, m4 as 'module.exports' };
