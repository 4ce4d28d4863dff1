import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Run built code as Node runs it for a user, not through vitest's own module loader.
  test: { server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } } },
});
