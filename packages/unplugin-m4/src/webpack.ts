import type { WebpackPluginInstance } from 'webpack';
import type { Options } from './core/options.ts';
import { unplugin } from './factory.ts';

const m4: (options?: Options) => WebpackPluginInstance = unplugin.webpack;

export { m4 as default, m4 as 'module.exports' };
