import type { Context } from './adapters/webpack/context.ts';
import { expandInChain } from './adapters/webpack/plain-loader.ts';
import { runLoader } from './adapters/webpack/run-loader.ts';

function loader(this: unknown, ...input: unknown[]): void {
  runLoader(this as Context, input as [source: Buffer, ...rest: unknown[]], expandInChain);
}

/** Asks for the source as bytes. A bundler reads it from the module or, after `require()`, from the function. */
export const raw = true;
loader.raw = raw;

export { loader as default, loader as 'module.exports' };
