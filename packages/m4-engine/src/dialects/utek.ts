import { builtinsOf } from '../builtins/index.ts';
import type { Dialect } from '../core/dialect.ts';
import { original } from './sysv.ts';

/** UTek 4.0's m4, which is close to the original. */
export const utek: Dialect = {
  ...original,
  builtins: builtinsOf('utek'),
  specialArguments: false,
  skipsAllSpace: false,
  ifelseTakesFourth: false,
  grammar: { power: '^', ternary: false, radixLiterals: false, bitwise: false },
};
