import * as vite from 'vite7';
import { viteDriver } from './drivers/vite.ts';
import { describeBundler } from './suites/index.ts';

describeBundler(viteDriver('Vite 7', vite));
