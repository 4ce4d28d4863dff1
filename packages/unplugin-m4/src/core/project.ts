import type { Compiled as Whole } from '../workspace/index.ts';

export { Project } from '../workspace/index.ts';
export type Compiled = Omit<Whole, 'snapshot'>;
