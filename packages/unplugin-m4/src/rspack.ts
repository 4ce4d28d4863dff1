import type { RspackPluginInstance } from '@rspack/core';
import { createRspackPlugin } from 'unplugin';
import { applyToRspack } from './adapters/webpack/rspack.ts';
import type { Options } from './core/options.ts';
import { factoryFor } from './factory.ts';

const m4: (options?: Options) => RspackPluginInstance = createRspackPlugin(
  factoryFor((options) => ({ rspack: (compiler) => applyToRspack(compiler as never, options) })),
);

export { m4 as default, m4 as 'module.exports' };
