import driver from './drivers/esbuild.ts';
import { describeBundler } from './suites/index.ts';

describeBundler(driver);
