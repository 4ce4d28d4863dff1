import { builtinsNamed } from '../builtins/index.ts';
import { maketempTraditional } from '../builtins/commands.ts';
import type { Dialect } from '../core/dialect.ts';

/** What POSIX requires, and what GNU, OpenBSD and System V all have, bar `mkstemp` in the last. */
export const COMMON_BUILTINS = `changecom changequote decr define defn divert divnum dnl dumpdef errprint eval ifdef ifelse
  include incr index len m4exit m4wrap popdef pushdef shift sinclude substr syscmd sysval traceoff traceon translit
  undefine undivert`;

/** GNU m4 1.4.19. */
export const gnu: Dialect = {
  builtins: builtinsNamed(`${COMMON_BUILTINS} maketemp mkstemp
    __file__ __line__ __program__ builtin debugfile debugmode esyscmd format indir patsubst regexp`),
  predefined: ['__gnu__', '__unix__'],
  bareBuiltins: false,
  countsArguments: true,
  manyDigitArguments: true,
  specialArguments: true,
  skipsAllSpace: true,
  emptyNames: true,
  loneCloseQuote: 'usual',
  inputEndsComments: false,
  defineReplacesStack: false,
  unknownName: 'warning',
  ifelseTakesFourth: true,
  operands: 'lenient',
  numbers: 'lenient',
  failures: 'warning',
  grammar: { power: '**', ternary: false, radixLiterals: true, bitwise: true },
  capitalDigits: false,
  widthCountsSign: false,
  loneIndex: 0,
  translitRanges: true,
  regex: 'emacs',
  badRegex: 'warning',
  emptyPatternMatchesEnd: true,
  highestDiversion: 0x7fffffff,
  badDiversionDiscards: false,
  undivertsFiles: true,
  wrapsLastFirst: true,
  wrapsAll: true,
  errprint: 'joined',
  searchesIncludePaths: true,
  missingInclude: 'error',
  followsLocale: false,
  bareTrace: 'defined',
  dumpsWithTraces: true,
  dumpForm: 'colon',
  currentFlags: [],
};

/** GNU m4 with `-G`. */
export const gnuTraditional: Dialect = {
  ...gnu,
  builtins: [...builtinsNamed(`${COMMON_BUILTINS} mkstemp`), maketempTraditional],
  hiddenBuiltins: gnu.builtins,
  predefined: ['unix'],
  manyDigitArguments: false,
  undivertsFiles: false,
  wrapsAll: false,
  searchesIncludePaths: false,
};
