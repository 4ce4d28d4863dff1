import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { CONFIG_NAMES } from './config.ts';
import { ancestors } from './paths.ts';

export const hasConfig = (folder: string): boolean => CONFIG_NAMES.some((name) => existsSync(join(folder, name)));

/** The root where no bundler names one: the nearest folder, from `start` up, with a config file or a package.json. */
export function findRoot(start: string): string {
  return [...ancestors(start)].find((folder) => hasConfig(folder) || existsSync(join(folder, 'package.json'))) ?? start;
}
