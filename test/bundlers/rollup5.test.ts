import { it } from 'vitest';
import { findNode } from '../support/node.js';
import { lacks } from './drivers/rollup.ts';
import { inSubprocess } from './harness/driver.ts';
import { describeBundler } from './suites/index.ts';

// Rollup 5 and running the driver's TypeScript both need Node 22.
const node = process.features.typescript ? process.execPath : findNode(22);

if (node)
  describeBundler(inSubprocess(node, new URL('drivers/rollup5.ts', import.meta.url), { name: 'Rollup 5', lacks }));
else it.skip('Rollup 5', () => {});
