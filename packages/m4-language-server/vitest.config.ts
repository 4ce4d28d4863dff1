import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    // These only end a test that hangs. A busy machine makes any test many times slower.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 60_000 } },
  },
});
