import { join } from 'node:path';
import { rolldown, watch } from 'rolldown';
import m4 from 'unplugin-m4/rolldown';
import { rollupLike } from './drivers/rollup.ts';
import { describeBundler } from './suites/index.ts';

describeBundler(
  rollupLike('Rolldown', { bundle: rolldown, watch }, ({ root }, options) => ({
    cwd: root,
    resolve: { alias: { '@shared': join(root, 'shared') } },
    plugins: [m4(options)],
  })),
);
