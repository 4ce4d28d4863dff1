import { maketempWithPid } from '../builtins/commands.ts';
import { builtinsNamed } from '../builtins/index.ts';
import type { Dialect } from '../core/dialect.ts';
import { sysv } from './sysv.ts';

/** UTek 4.0's m4, which is close to the original. */
export const utek: Dialect = {
  ...sysv,
  builtins: [
    ...builtinsNamed(`changequote define divert divnum dnl dumpdef errprint eval ifdef ifelse include incr index len
      sinclude substr syscmd translit undefine undivert`),
    maketempWithPid,
  ],
  specialArguments: false,
  skipsAllSpace: false,
  grammar: { power: '^', ternary: false, radixLiterals: false, bitwise: false },
};
