import type { WebpackPluginInstance } from 'webpack';
import { createWebpackPlugin } from 'unplugin';
import { applyPlugin } from './adapters/webpack/plugin.ts';
import type { Options } from './core/options.ts';
import { factoryFor } from './factory.ts';

const m4: (options?: Options) => WebpackPluginInstance = createWebpackPlugin(
  factoryFor((options) => ({ webpack: (compiler) => applyPlugin(compiler, options) })),
);

export { m4 as default, m4 as 'module.exports' };
