import type { JsPlugin } from '@farmfe/core';
import type { Options } from './core/options.ts';
import { unplugin } from './factory.ts';

const m4: (options?: Options) => JsPlugin = unplugin.farm;

export { m4 as default, m4 as 'module.exports' };
