/** What webpack and Rspack know of the build that they make. */
import type { Tool } from 'm4-project';
import type { Compiler } from 'webpack';
import type { Context } from './context.ts';
import { compilerOf } from './internals.ts';

/**
 * By the one word to which both bundlers reduce any `target`, lists and browserslist too. The other words, such as
 * `universal` and `electron-preload`, have a page's globals as well as Node's, and so do not tell the side.
 */
const IS_SERVER: Record<string, boolean | undefined> = {
  web: false,
  'electron-renderer': false,
  node: true,
  deno: true,
  bun: true,
  'electron-main': true,
};

const nameOf = (compiler: Compiler | undefined) => compiler && ('rspack' in compiler ? 'Rspack' : 'webpack');

/** `read` is called each time, since a compiler fills in its defaults only after its plugins have been applied. */
function toolFrom(name: string | undefined, read: () => { mode?: string; target?: string }): Tool {
  return {
    kind: 'bundler',
    name,
    get mode() {
      return read().mode ?? 'production';
    },
    get ssr() {
      return IS_SERVER[read().target ?? ''];
    },
    get dev() {
      return read().mode === 'development';
    },
  };
}

/** `known` is what a tool on top of the compiler knows better, as Rsbuild and Next do. */
export function toolOf(compiler: Compiler, known: Partial<Tool> = {}): Tool {
  const own = toolFrom(nameOf(compiler), () => ({
    mode: compiler.options.mode,
    target: compiler.options.loader?.target as string | undefined,
  }));
  return Object.defineProperties(own, Object.getOwnPropertyDescriptors(known));
}

/** A loader in a worker has no compiler, but is told the same two facts. */
export function toolOfLoader(context: Context): Tool {
  const { mode, target } = context;
  return toolFrom(nameOf(compilerOf(context)), () => ({ mode, target }));
}
