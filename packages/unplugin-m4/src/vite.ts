import type { Options } from 'm4-project/public';
import type { Plugin } from 'vite';
import { createVitePlugin } from 'unplugin';
import { viteHooks } from './adapters/vite/index.ts';
import { hideIgnoredHooks } from './adapters/vite/internals.ts';
import { factoryFor } from './base/factory.ts';

const create = createVitePlugin(factoryFor((options) => ({ vite: viteHooks(options) })));
const m4 = (options?: Options): Plugin => hideIgnoredHooks(create(options) as Plugin);

export { m4 as default, m4 as 'module.exports' };
