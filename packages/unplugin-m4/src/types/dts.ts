import type { Project } from '../workspace/index.ts';
import { keepTypes as keep } from './keep.ts';

export { releaseTypes } from './keep.ts';
export const keepTypes = (owner: Project, _: unknown, isWatching: boolean): Promise<void> => keep(owner, isWatching);
