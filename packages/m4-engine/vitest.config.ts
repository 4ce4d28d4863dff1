import { defineConfig } from 'vitest/config';

export default defineConfig({
  // The property tests take a second or two, and many times that on a busy machine.
  test: { testTimeout: 120_000 },
});
