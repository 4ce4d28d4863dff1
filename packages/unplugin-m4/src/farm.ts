import type { JsPlugin } from '@farmfe/core';
import { createFarmPlugin } from 'unplugin';
import { farmHooks } from './adapters/farm/index.ts';
import type { Options } from './core/options.ts';
import { factoryFor } from './factory.ts';

const m4: (options?: Options) => JsPlugin = createFarmPlugin(factoryFor((options) => ({ farm: farmHooks(options) })));

export { m4 as default, m4 as 'module.exports' };
