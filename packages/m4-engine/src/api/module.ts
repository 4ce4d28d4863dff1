// Expansion for our own packages, which need more of it than the public `expand` promises.
import type { Options, Result } from '../types.ts';
import { listBranches, type ReachedBranch } from './branches.ts';
import { run } from './expand.ts';
import { readOptions } from './options.ts';

export type { ReachedBranch };

export interface ModuleResult extends Result {
  /** With the `origins` option: each written branch once, also those of includes and of the prelude. */
  branches: ReachedBranch[];
  /** With `notesDefines`: the defines that were looked up. Other values for the rest would give the same result. */
  usedDefines?: string[];
}

export interface ModuleOptions {
  /** The source is a plain file: its directive lines are the only m4, and every other byte stays. */
  directivesOnly?: boolean;
  /** Note which defines the run uses, which slows the scanner a little. */
  notesDefines?: boolean;
}

/** Throws as `expand` does. */
export function expandModule(source: string | Uint8Array, options: Options, how: ModuleOptions = {}): ModuleResult {
  const config = Object.assign(readOptions(options), how);
  const [result, world] = run(config, options.filename ?? 'stdin', undefined, source);
  const branches = options.origins ? listBranches(world) : [];
  return Object.assign(result, { branches, usedDefines: world.usedDefines?.names });
}
