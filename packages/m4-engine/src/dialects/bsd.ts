import { builtinsOf } from '../builtins/index.ts';
import type { Dialect } from '../core/dialect.ts';
import { posix } from './posix.ts';

/** OpenBSD's m4: the manual page of 4.9, and where that is silent, the program of 2020. */
export const bsd: Dialect = {
  ...posix,
  builtins: builtinsOf('bsd'),
  skipsAllSpace: false,
  emptyNames: false,
  loneCloseQuote: 'newline',
  allowsEmptyCloseQuote: true,
  inputEndsComments: true,
  unknownName: 'fatal',
  ifelseTakesFourth: false,
  operands: 'padded',
  numbers: 'prefix',
  grammar: { power: 'none', ternary: true, radixLiterals: false, bitwise: true },
  widthCountsSign: true,
  loneIndex: -1,
  translitRanges: false,
  regex: 'extended',
  badRegex: 'fatal',
  emptyPatternMatchesEnd: false,
  highestDiversion: 9,
  badDiversionDiscards: true,
  errprint: 'line',
  missingInclude: 'fatal',
  followsLocale: false,
  dumpsWithTraces: false,
  emptyNameDumpsAll: true,
  dumpForm: 'quoted',
  debugLetters: 'eq',
};

/** The same with `-g`. */
export const bsdGnuMode: Dialect = {
  ...bsd,
  builtins: builtinsOf('bsd -g'),
  emptyNames: true,
  allowsEmptyCloseQuote: false,
  grammar: { ...bsd.grammar, power: '**', radixLiterals: true },
  translitRanges: true,
  regex: 'emacs',
  conversions: 'sc',
  highestDiversion: 0x7fffffff,
  undivertsFiles: true,
  wrapsLastFirst: true,
  missingInclude: 'error',
};
