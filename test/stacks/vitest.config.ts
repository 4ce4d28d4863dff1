import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    root: import.meta.dirname,
    include: ['*/*.test.ts'],
    // A framework's build uses every core as it is, and the stacks share one packed plugin.
    fileParallelism: false,
    // Limits only end a test that hangs. A first install has to download everything.
    testTimeout: 600_000,
    hookTimeout: 900_000,
    expect: { poll: { timeout: 180_000, interval: 200 } },
  },
});
