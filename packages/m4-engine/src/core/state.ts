import type { DebugState } from './debug.ts';
import type { Delimiters } from './input/delimiters.ts';
import type { Definition } from './macros/definitions.ts';
import type { Symbols } from './macros/symbols.ts';
import type { Branch } from './text/branches.ts';
import type { Site } from './text/sources.ts';

/** Text that `m4wrap` has saved. */
export interface Wrapped {
  readonly text: Definition;
  readonly site: Site;
}

/** What one input leaves for the next, apart from output. A machine that starts from it never changes it. */
export interface State {
  readonly symbols: Symbols;
  readonly delimiters: Delimiters;
  readonly debug: DebugState;
  readonly wrapped: readonly Wrapped[];
  readonly branches?: ReadonlyMap<number, Branch>;
}
