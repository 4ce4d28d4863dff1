import * as rollup from 'rollup';
import { rollupDriver } from './drivers/rollup.ts';
import { describeBundler } from './suites/index.ts';

describeBundler(rollupDriver('Rollup', rollup));
