import { builtinsOf } from '../builtins/index.ts';
import type { Dialect } from '../core/dialect.ts';
import { posix } from './posix.ts';

/** What System V's and UTek's pages both describe. */
export const original: Dialect = {
  ...posix,
  predefined: ['unix'],
  bareBuiltins: true,
  operands: 'prefix',
  numbers: 'prefix',
  translitRanges: false,
  highestDiversion: 9,
  followsLocale: false,
};

/** System V's m4: its description, and where that is silent, the Heirloom project's program. */
export const sysv: Dialect = {
  ...original,
  builtins: builtinsOf('sysv'),
  loneCloseQuote: 'same',
  defineReplacesStack: true,
  capitalDigits: true,
  errprint: 'first',
  missingInclude: 'fatal',
  bareTrace: 'switch',
  currentFlags: ['-B', '-S', '-T', '-e'],
};
