import { builtinsOf } from '../builtins/index.ts';
import type { Dialect } from '../core/dialect.ts';
import { gnu } from './gnu.ts';

/** IEEE Std 1003.1-2024. Where it leaves a choice, this follows GNU. */
export const posix: Dialect = {
  ...gnu,
  builtins: builtinsOf('posix'),
  predefined: [],
  countsArguments: false,
  manyDigitArguments: false,
  operands: 'strict',
  numbers: 'strict',
  failures: 'error',
  grammar: { ...gnu.grammar, radixLiterals: false },
  undivertsFiles: false,
  wrapsLastFirst: false,
  wrapsAll: false,
  followsLocale: true,
  bareTrace: 'all',
};
