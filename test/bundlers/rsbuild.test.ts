import { rsbuildDriver } from './drivers/rsbuild.ts';
import { describeBundler } from './suites/index.ts';

describeBundler(rsbuildDriver);
