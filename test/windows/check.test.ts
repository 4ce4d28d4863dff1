import { expect, test } from 'vitest';
import { createProject, node, prefix } from './projects.ts';
import { HOME } from './wine.ts';

test.skipIf(!prefix)('unplugin-m4 check puts a type error at its place', async () => {
  const { root } = createProject('App to check', {
    'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } }, "include": ["src"] }',
    'node_modules/typescript/package.json': '{ "version": "7.1.0", "bin": { "tsc": "bin/tsc" } }',
    'node_modules/installed/index.d.ts': 'export const text: string;',
    'src/use.ts': "import { text } from 'installed';\r\nexport const wrong: number = text;\r\n",
    'src/typed.ts.m4': "import { answer } from '@/answer.js.m4';\r\nexport const wrong: BASE = answer;\r\n",
  });
  const command = [`${HOME}\\node_modules\\unplugin-m4\\bin\\unplugin-m4.js`, 'check'];
  const { status, stderr } = await node(root.replace('C:', 'c:'), command);
  expect(stderr.match(/^\w.*/gm)).toEqual([
    `${root}\\src\\typed.ts.m4:2:13: error: Type '42' is not assignable to type '40'. [TS2322]`,
    `${root}\\src\\use.ts:2:13: error: Type 'string' is not assignable to type 'number'. [TS2322]`,
  ]);
  expect(status).toBe(1);
});
