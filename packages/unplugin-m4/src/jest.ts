import { createTransformer } from './adapters/jest/index.ts';

export type { JestOptions } from './adapters/jest/index.ts';

const factory = { createTransformer };

export { factory as default, factory as 'module.exports' };
