import type { Options } from './core/options.ts';
import { unplugin } from './factory.ts';

/** Bun's `BunPlugin`, spelled out so that these types need none of Bun's. */
interface BunPlugin {
  name: string;
  setup(build: unknown): void | Promise<void>;
}

const m4: (options?: Options) => BunPlugin = unplugin.bun;

export { m4 as default, m4 as 'module.exports' };
