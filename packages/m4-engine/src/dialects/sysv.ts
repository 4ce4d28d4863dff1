import { maketempWithPid } from '../builtins/commands.ts';
import { builtinsNamed } from '../builtins/index.ts';
import type { Dialect } from '../core/dialect.ts';
import { COMMON_BUILTINS } from './gnu.ts';
import { posix } from './posix.ts';

export const sysv: Dialect = {
  ...posix,
  builtins: [...builtinsNamed(COMMON_BUILTINS), maketempWithPid],
  predefined: ['unix'],
  bareBuiltins: true,
  ifelseTakesFourth: false,
  numbers: 'prefix',
  translitRanges: false,
  highestDiversion: 9,
  followsLocale: false,
  bareTrace: 'switch',
};
