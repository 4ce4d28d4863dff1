import { parseDebugFlags } from '../core/debug.ts';
import type { Dialect } from '../core/dialect.ts';
import { Delimiters, type DelimiterSet } from '../core/input/delimiters.ts';
import { Definition } from '../core/macros/definitions.ts';
import { Symbols } from '../core/macros/symbols.ts';
import type { State } from '../core/state.ts';
import { UNMETERED } from '../core/text/budget.ts';
import { Tape } from '../core/text/tape.ts';

/** How a dialect is spelled. */
export interface Syntax {
  readonly delimiters: DelimiterSet;
  /** What takes the `m4_` prefix. GNU's `-P` leaves out the names that tell the platform. */
  readonly prefixed: 'nothing' | 'builtins' | 'everything';
}

export const CLASSIC: Syntax = {
  delimiters: { openQuote: '`', closeQuote: "'", openComment: '#', closeComment: '\n', words: 'm4' },
  prefixed: 'nothing',
};

export const CODE: Syntax = {
  delimiters: { openQuote: '<~', closeQuote: '~>', openComment: '', closeComment: '', words: 'script' },
  prefixed: 'everything',
};

/** The state before any input. Without `defined` there are no builtins, for a frozen file to supply them. */
export function initialState(dialect: Dialect, syntax: Syntax, defined = true): State {
  const symbols = new Symbols(UNMETERED);
  if (defined) {
    for (const builtin of dialect.builtins) {
      const name = syntax.prefixed === 'nothing' || builtin.isStandard ? builtin.name : `m4_${builtin.name}`;
      symbols.set(symbols.internName(name), Definition.ofBuiltin(builtin));
    }
    for (const name of dialect.predefined) {
      const empty = new Definition(undefined, new Tape(UNMETERED, 0, false), 0, 0);
      symbols.set(symbols.internName(syntax.prefixed === 'everything' ? `m4_${name}` : name), empty);
    }
  }
  const flags = dialect.debugLetters === undefined ? 0 : parseDebugFlags(dialect.debugLetters)!;
  const debug = { flags, tracesAll: false, tracesSome: false };
  return { symbols, delimiters: Delimiters.of(syntax.delimiters), debug, wrapped: [] };
}
