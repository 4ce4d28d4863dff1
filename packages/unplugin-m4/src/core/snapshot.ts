import { readIfPresent as read } from '../workspace/files.ts';

export const readIfPresent = read as (path: string) => Buffer | undefined;
