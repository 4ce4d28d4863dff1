import { rspackDriver } from './drivers/webpack.ts';
import { describeBundler } from './suites/index.ts';

describeBundler(rspackDriver);
