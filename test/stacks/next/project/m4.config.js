import { existsSync, readFileSync } from 'node:fs';

export default {
  syntax: 'code',
  includePaths: 'macros',
  defines: {
    BUILD_ID: `id${Math.random().toString(36).slice(2)}`,
    TWICE: (n) => n * 2,
    EDITION: process.env.EDITION ?? 'none',
    OVERRIDE: () => (existsSync('edition.txt') ? readFileSync('edition.txt', 'utf8') : ''),
  },
};
