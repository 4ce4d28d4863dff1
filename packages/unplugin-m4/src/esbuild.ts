import type { Plugin } from 'esbuild';
import { createEsbuildPlugin } from 'unplugin';
import { setupEsbuild } from './adapters/esbuild/index.ts';
import type { Options } from './core/options.ts';
import { factoryFor } from './factory.ts';

const m4: (options?: Options) => Plugin = createEsbuildPlugin(
  factoryFor((options) => ({ esbuild: { setup: (build) => setupEsbuild(options, build) } })),
);

export { m4 as default, m4 as 'module.exports' };
