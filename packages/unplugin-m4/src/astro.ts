import type { Options } from 'm4-project/public';
import { type AstroIntegration, astroIntegration } from './adapters/frameworks/astro.ts';
import vite from './vite.ts';

const m4 = (options: Options = {}): AstroIntegration => astroIntegration(vite(options));

export { m4 as default, m4 as 'module.exports' };
