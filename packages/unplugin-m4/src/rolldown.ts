import type { Plugin } from 'rolldown';
import type { Options } from './core/options.ts';
import { unplugin } from './factory.ts';

const m4: (options?: Options) => Plugin = unplugin.rolldown;

export { m4 as default, m4 as 'module.exports' };
