import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    // Run the built packages as Node runs them for a user, not through vitest's own module loader.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//, /\/options-\d+\.mjs$/] } },
  },
});
