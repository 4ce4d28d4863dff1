import { createUnplugin, type UnpluginContextMeta, type UnpluginOptions } from 'unplugin';
import { type BunBuilder, setupBun } from './adapters/bun/index.ts';
import { setupEsbuild } from './adapters/esbuild.ts';
import { farmHooks } from './adapters/farm/index.ts';
import { rolldownHooks, rollupHooks } from './adapters/rollup/index.ts';
import { rsbuildHooks } from './adapters/rsbuild.ts';
import { viteHooks } from './adapters/vite/index.ts';
import { applyPlugin } from './adapters/webpack/plugin.ts';
import type { Options } from './core/options.ts';
import { validateOptions } from './core/validate.ts';

type Adapter = (options: Options) => Omit<UnpluginOptions, 'name'>;

/** unplugin's generic hooks cannot name a module's language or watch a missing file, so each family has its own. */
const adapters: Partial<Record<UnpluginContextMeta['framework'], Adapter>> = {
  vite: (options) => ({ vite: viteHooks(options) }),
  rollup: (options) => ({ rollup: rollupHooks(options) }),
  rolldown: (options) => ({ rolldown: rolldownHooks(options) }),
  webpack: (options) => ({ webpack: (compiler) => applyPlugin(compiler, options) }),
  rspack: (options) => ({ rspack: (compiler) => applyPlugin(compiler as never, options) }),
  rsbuild: (options) => ({ rsbuild: rsbuildHooks(options) }),
  esbuild: (options) => ({ esbuild: { setup: (build) => setupEsbuild(options, build) } }),
  bun: (options) => ({ bun: { setup: (build: unknown) => setupBun(options, build as BunBuilder) } }),
  farm: (options) => ({ farm: farmHooks(options) }),
};

export const unplugin = createUnplugin<Options | undefined, false>((options, { framework }) => ({
  name: 'unplugin-m4',
  enforce: 'pre',
  ...adapters[framework]?.(validateOptions(options)),
}));
