import { defaultExclude } from 'vitest/config';
import { preset } from './support/vitest-preset.js';

export default preset(import.meta.dirname, {
  // These tiers download what they test with. Each has a command of its own.
  exclude: [
    ...defaultExclude,
    'install/**',
    'nodes/**',
    'windows/**',
    'stacks/**',
    'editors/**',
    'extension/project/**',
  ],
  // A worker loads and warms up each bundler once, for all its files.
  isolate: false,
  setupFiles: ['bundlers/harness/clean-up.ts'],
  server: { deps: { external: [/\/options-\d+\.mjs$/] } },
});
