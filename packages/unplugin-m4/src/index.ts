export { literal } from 'm4-engine';
export type { Config, Options } from './core/options.ts';
