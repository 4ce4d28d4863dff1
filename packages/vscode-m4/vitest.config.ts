import { defineConfig } from 'vitest/config';

export default defineConfig({
  // TypeScript's grammar takes a second to compile, and many times that on a busy machine.
  test: { testTimeout: 120_000 },
});
