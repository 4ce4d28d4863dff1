import type { RsbuildPlugin } from '@rsbuild/core';
import { createRsbuildPlugin } from 'unplugin';
import { rsbuildHooks } from './adapters/rsbuild.ts';
import type { Options } from './core/options.ts';
import { factoryFor } from './factory.ts';

const m4: (options?: Options) => RsbuildPlugin = createRsbuildPlugin(
  factoryFor((options) => ({ rsbuild: rsbuildHooks(options) })),
);

export { m4 as default, m4 as 'module.exports' };
