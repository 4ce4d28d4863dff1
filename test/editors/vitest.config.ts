import { defineConfig } from 'vitest/config';

export default defineConfig({
  root: import.meta.dirname,
  test: {
    fileParallelism: false,
    // Limits only end a test that hangs. The first run installs code-server in a hook.
    testTimeout: 300_000,
    hookTimeout: 1_200_000,
    expect: { poll: { timeout: 120_000, interval: 200 } },
  },
});
