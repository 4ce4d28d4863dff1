import type { Grammar } from '../arithmetic/index.ts';
import type { Builtin } from './macros/definitions.ts';

/** One m4, as data: its builtins, and a switch for each way in which the m4s differ. */
export interface Dialect {
  readonly builtins: readonly Builtin[];
  /** Builtins that have no name, but that `builtin` can call once a frozen file has brought it in. */
  readonly hiddenBuiltins?: readonly Builtin[];
  /** Names defined as empty text, to tell the platform by. */
  readonly predefined: readonly string[];

  /** Whether a builtin that needs arguments is called even when no parenthesis follows. */
  readonly bareBuiltins: boolean;
  /** Whether too few or too many arguments draw a warning. */
  readonly countsArguments: boolean;
  /** Whether `$10` is the tenth argument, and not the first and a zero. */
  readonly manyDigitArguments: boolean;
  /** Whether there are `$#`, `$*` and `$@`. */
  readonly specialArguments: boolean;
  /** Whether carriage returns, form feeds and vertical tabs are dropped before an argument, as other white space is. */
  readonly skipsAllSpace: boolean;
  readonly emptyNames: boolean;
  /** The closing quote after `changequote` with one argument, if not the usual one. */
  readonly loneCloseQuote?: string;
  /** Whether `ifelse` with two arguments left over gives the first, and not nothing. */
  readonly ifelseTakesFourth: boolean;

  /**
   * How a numeric argument is read. `lenient` warns of anything odd, `strict` makes an error of all but digits and a
   * sign, and `prefix` takes whatever digits come first.
   */
  readonly numbers: 'lenient' | 'strict' | 'prefix';
  /** How grave it is when a builtin cannot give a result. */
  readonly failures: 'warning' | 'error';
  readonly grammar: Grammar;
  readonly translitRanges: boolean;
  /** With `extended`, the whole match in a replacement is `&`, and not `\&`. */
  readonly regex: 'emacs' | 'extended';
  /** The conversions that `format` knows, if not all. */
  readonly conversions?: string;

  readonly highestDiversion: number;
  /** Whether `divert` with a bad number discards output, and does not just complain. */
  readonly badDiversionDiscards: boolean;
  readonly undivertsFiles: boolean;
  readonly wrapsLastFirst: boolean;
  /** Whether these take all their arguments, joined by spaces, and not just the first. */
  readonly wrapsAll: boolean;
  readonly printsAll: boolean;

  readonly searchesIncludePaths: boolean;
  readonly missingInclude: 'error' | 'fatal';
  /** Whether the command takes what a character is from the locale. */
  readonly followsLocale: boolean;

  /**
   * What `traceon` and `traceoff` do with no arguments. `defined`: mark or unmark every macro now defined. `all`: trace
   * every call, or none. `switch`: as `all`, except that a macro traced by name stays so until `traceoff` names it.
   */
  readonly bareTrace: 'defined' | 'all' | 'switch';
  /** Whether `dumpdef` writes to wherever traces go, and not always to standard error. */
  readonly dumpsWithTraces: boolean;
  /** The debug letters in force at the start, if any. */
  readonly debugLetters?: string;
}
