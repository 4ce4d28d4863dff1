import { webpackDriver } from './drivers/webpack.ts';
import { describeBundler } from './suites/index.ts';

describeBundler(webpackDriver);
