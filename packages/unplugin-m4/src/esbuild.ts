import type { Plugin } from 'esbuild';
import type { Options } from './core/options.ts';
import { unplugin } from './factory.ts';

const m4: (options?: Options) => Plugin = unplugin.esbuild;

export { m4 as default, m4 as 'module.exports' };
