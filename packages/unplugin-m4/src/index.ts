import type { Literal } from 'm4-engine';
import { engine } from 'm4-project';

export { compile, type Config, type ConfigContext, type ConfigFunction, type Options } from 'm4-project/public';

/** Marks a define's value as plain text: its quotes, commas, `$1` and macro names mean nothing to m4. */
export const literal = (text: string): Literal => engine().literal(text);
