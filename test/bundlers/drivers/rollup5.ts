import * as rollup from 'rollup5';
import { rollupDriver } from './rollup.ts';

export default rollupDriver('Rollup 5', rollup);
