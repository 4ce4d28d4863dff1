import { defaultExclude, defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    // The stacks install whole frameworks, and have a command of their own.
    exclude: [...defaultExclude, 'stacks/**'],
    // Limits only end a test that hangs. A busy machine makes any test many times slower.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Run the built packages as Node runs them for a user, not through vitest's own module loader.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//, /\/options-\d+\.mjs$/] } },
  },
});
