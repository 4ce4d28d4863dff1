import type { Grammar } from '../arithmetic/index.ts';
import type { Builtin } from './macros/builtin.ts';

/**
 * `lenient` warns of anything odd. `strict` makes an error of all but digits and a sign, and `padded` also allows white
 * space before them. `prefix` takes whatever digits come first.
 */
export type NumberReading = 'lenient' | 'strict' | 'padded' | 'prefix';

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
  /** What closes a quote after `changequote` with one argument: the syntax's own quote, a newline, or that argument. */
  readonly loneCloseQuote: 'usual' | 'newline' | 'same';
  /** Whether `changequote({,)` leaves no closing quote, so that the next `{` is an error. */
  readonly allowsEmptyCloseQuote: boolean;
  /** Whether the end of the input ends a comment or a `dnl` with no complaint. */
  readonly inputEndsComments: boolean;
  /** Whether `define` replaces a whole stack of definitions, and not just the top one. */
  readonly defineReplacesStack: boolean;
  /** How grave it is when `indir` or `builtin` is given a name that it does not know. */
  readonly unknownName: 'warning' | 'fatal';
  /** Whether `ifelse` with two arguments left over gives the first, and not nothing. */
  readonly ifelseTakesFourth: boolean;

  /** How the numeric arguments of `incr`, `decr` and `eval` are read, and how those of the other builtins are. */
  readonly operands: NumberReading;
  readonly numbers: NumberReading;
  /** How grave it is when a builtin cannot give a result. */
  readonly failures: 'warning' | 'error';
  readonly grammar: Grammar;
  /** Whether `eval` writes the digits above 9 as capitals. */
  readonly capitalDigits: boolean;
  /** Whether the width that `eval` pads to takes in a minus sign. */
  readonly widthCountsSign: boolean;
  /** What `index` gives with one argument: the place of the empty text, or that of none. */
  readonly loneIndex: 0 | -1;
  readonly translitRanges: boolean;
  /** Both match line by line. With `extended`, the whole match in a replacement is `&`, and not `\&`. */
  readonly regex: 'emacs' | 'extended';
  /** How grave a pattern that cannot be read is. */
  readonly badRegex: 'warning' | 'fatal';
  /** Whether `patsubst` finds the empty pattern after the last character too, and not only before each. */
  readonly emptyPatternMatchesEnd: boolean;
  /** The conversions that `format` knows, if not all. */
  readonly conversions?: string;

  readonly highestDiversion: number;
  /** Whether `divert` with a bad number discards output, and does not just complain. */
  readonly badDiversionDiscards: boolean;
  readonly undivertsFiles: boolean;
  readonly wrapsLastFirst: boolean;
  /** Whether `m4wrap` takes all its arguments, joined by spaces, and not just the first. */
  readonly wrapsAll: boolean;
  /** What `errprint` writes: its first argument, all joined by spaces, or each with a space after it and then a newline. */
  readonly errprint: 'first' | 'joined' | 'line';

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
  /** Whether `dumpdef()` lists every macro, as `dumpdef` does. */
  readonly emptyNameDumpsAll: boolean;
  /** How `dumpdef` shows a macro: with a colon after the name, or with the name and the text in classic quotes. */
  readonly dumpForm: 'colon' | 'quoted';
  /** Flags that GNU m4 warns of as outdated, and that this m4 takes in silence. */
  readonly currentFlags: readonly string[];
  /** The debug letters in force at the start, if any. */
  readonly debugLetters?: string;
}
