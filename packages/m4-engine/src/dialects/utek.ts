import { maketempWithPid } from '../builtins/commands.ts';
import { builtinsNamed } from '../builtins/index.ts';
import type { Dialect } from '../core/dialect.ts';
import { original } from './sysv.ts';

/** UTek 4.0's m4, which is close to the original. */
export const utek: Dialect = {
  ...original,
  builtins: [
    ...builtinsNamed(`changequote define divert divnum dnl dumpdef errprint eval ifdef ifelse include incr index len
      sinclude substr syscmd translit undefine undivert`),
    maketempWithPid,
  ],
  specialArguments: false,
  skipsAllSpace: false,
  ifelseTakesFourth: false,
  grammar: { power: '^', ternary: false, radixLiterals: false, bitwise: false },
};
