import type { Literal } from 'm4-engine';
import { engine } from './core/lazy.ts';

export type { Config, Options } from './core/options.ts';
export { compile } from './workspace/compile.ts';

/** Marks a define's value as plain text: its quotes, commas, `$1` and macro names mean nothing to m4. */
export const literal = (text: string): Literal => engine().literal(text);
