import * as vite from 'vite';
import { viteDriver } from './drivers/vite.ts';
import { describeBundler } from './suites/index.ts';

describeBundler(viteDriver('Vite', vite));
