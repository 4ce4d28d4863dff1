import { builtinsNamed } from '../builtins/index.ts';
import type { Dialect } from '../core/dialect.ts';
import { COMMON_BUILTINS } from './gnu.ts';
import { posix } from './posix.ts';

/** OpenBSD 4.9's m4. */
export const bsd: Dialect = {
  ...posix,
  builtins: builtinsNamed(`${COMMON_BUILTINS} maketemp mkstemp
    __file__ __line__ builtin esyscmd expr indir paste patsubst regexp spaste unix`),
  skipsAllSpace: false,
  emptyNames: false,
  loneCloseQuote: '\n',
  ifelseTakesFourth: false,
  grammar: { power: 'none', ternary: true, radixLiterals: false, bitwise: true },
  translitRanges: false,
  regex: 'extended',
  highestDiversion: 9,
  badDiversionDiscards: true,
  printsAll: false,
  missingInclude: 'fatal',
  followsLocale: false,
  dumpsWithTraces: false,
  debugLetters: 'eq',
};

/** The same with `-g`. */
export const bsdGnuMode: Dialect = {
  ...bsd,
  builtins: [...bsd.builtins, ...builtinsNamed('format')],
  emptyNames: true,
  grammar: { ...bsd.grammar, radixLiterals: true },
  translitRanges: true,
  regex: 'emacs',
  conversions: 'sc',
  highestDiversion: 0x7fffffff,
  wrapsLastFirst: true,
};
