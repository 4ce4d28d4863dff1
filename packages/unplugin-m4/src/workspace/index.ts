/**
 * The workspace, of which a process has one, and which knows no bundler. Its state is in three modules: the contents of
 * files, the config files that have run, and the graph that watchers subscribe to. A `Project` is one app's view of it.
 */
export { canonical } from '../core/paths.ts';
export { compile } from './compile.ts';
export { findRoot, rootFor } from './config.ts';
export { isCurrent, isSame, type Overlay, readIfPresent } from './files.ts';
export { Project, type Setup } from './project.ts';
export type { Compiled, CompileOptions } from './scope.ts';
export { type Change, type Inputs, inputsOf, Subscription } from './subscription.ts';
