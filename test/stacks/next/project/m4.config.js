import { existsSync, readFileSync } from 'node:fs';

const BUILD_ID = `id${Math.random().toString(36).slice(2)}`;

export default ({ mode, env, ssr, dev }) => ({
  syntax: 'code',
  includePaths: 'macros',
  directives: ['{app,components,pages,public,styles}/**', 'proxy.ts'],
  defines: {
    BUILD_ID,
    PAID: mode === 'paid',
    SERVER: ssr,
    FACTS: `${mode} ${env.METAL} ${dev}`,
    TESTED_SECRET: process.env.TESTED_SECRET,
    FILE_SECRET: { token: process.env.FILE_SECRET },
    TWICE: (n) => n * 2,
    EDITION: process.env.EDITION ?? 'none',
    OVERRIDE: () => (existsSync('edition.txt') ? readFileSync('edition.txt', 'utf8') : ''),
  },
});
