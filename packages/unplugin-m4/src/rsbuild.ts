import type { RsbuildPlugin } from '@rsbuild/core';
import type { Options } from './core/options.ts';
import { unplugin } from './factory.ts';

const m4: (options?: Options) => RsbuildPlugin = unplugin.rsbuild;

export { m4 as default, m4 as 'module.exports' };
