import type { Options } from 'm4-project/public';
import { createBunPlugin } from 'unplugin';
import type { BunBuilder } from './adapters/bun/builder.ts';
import { setupBun } from './adapters/bun/index.ts';
import { factoryFor } from './base/factory.ts';

/** Bun's `BunPlugin`, spelled out so that these types need none of Bun's. */
interface BunPlugin {
  name: string;
  setup(build: unknown): void | Promise<void>;
}

const m4: (options?: Options) => BunPlugin = createBunPlugin(
  factoryFor((options) => ({ bun: { setup: (build: unknown) => setupBun(options, build as BunBuilder) } })),
);

export { m4 as default, m4 as 'module.exports' };
