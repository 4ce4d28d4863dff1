import type { Plugin } from 'vite';
import { createVitePlugin } from 'unplugin';
import { viteHooks } from './adapters/vite/index.ts';
import type { Options } from './core/options.ts';
import { factoryFor } from './factory.ts';

const m4: (options?: Options) => Plugin = createVitePlugin(factoryFor((options) => ({ vite: viteHooks(options) })));

export { m4 as default, m4 as 'module.exports' };
