import type { RspackPluginInstance } from '@rspack/core';
import type { Options } from './core/options.ts';
import { unplugin } from './factory.ts';

const m4: (options?: Options) => RspackPluginInstance = unplugin.rspack;

export { m4 as default, m4 as 'module.exports' };
