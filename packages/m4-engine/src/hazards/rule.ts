// A hazard is a place where m4 does, without complaint, something that the author is unlikely to have meant. A rule finds
// one kind of hazard. It is a file in rules/, and knows nothing of the other rules.
import type { Builtin } from '../core/macros/builtin.ts';
import type { Call, Enclosure } from '../core/macros/calls.ts';
import type { Tape } from '../core/text/tape.ts';
import type { RuleContext } from './context.ts';
import type { WatchedFile } from './watched-file.ts';

/**
 * From the highest to the lowest. A mistake in how text is read makes other text look wrong too, so a hazard hides those
 * of a lower priority: at its own place, in the text that it names as `hides`, and in a call that it says is `unmeant`.
 */
export const PRIORITIES = [
  /** The whole file is misread. */
  'file',
  /** A quote or a comment begins where none was meant, or a comment that was meant is none. */
  'opening',
  /** A builtin runs where no call was meant. */
  'unmeant',
  /** A quote ends too soon. */
  'closing',
  /** A call is divided into the wrong arguments. */
  'arguments',
  /** A call is read as written, and does something else than it seems to. */
  'call',
  /** A word is replaced, or is not. */
  'word',
] as const;

/** What only a whole module has, and a prelude or an included file that is read alone has not. */
export interface Module {
  readonly file: WatchedFile;
  /** Every file that was read as m4, the module's own and the preludes too. */
  readonly files: readonly WatchedFile[];
  readonly endsDiscarding: boolean;
}

/** What a rule can be told of. A call has all its arguments, and is about to run. */
export interface Listeners {
  /** Each call of one of the rule's `builtins`, unless it holds a list by reference. */
  builtinCall(cx: RuleContext, call: Call, builtin: Builtin): void;
  /** The first such call from each place in a file. */
  firstBuiltinCall(cx: RuleContext, call: Call, builtin: Builtin, file: WatchedFile): void;
  /** Each call of a macro that is defined as text. */
  macroCall(cx: RuleContext, call: Call): void;
  /** The first such call from each place in a file that is no library. */
  firstMacroCall(cx: RuleContext, call: Call, file: WatchedFile): void;
  /** A call of the user's macro with no arguments, in an argument of the builtin's call `parent`. */
  nameInArgument(cx: RuleContext, call: Call, parent: Call): void;
  /** The host language would read the comma or parenthesis at the read position otherwise. `divides` is m4's view. */
  misread(cx: RuleContext, call: Call, enclosure: Enclosure, divides: boolean): void;
  /** A call in which that happened has ended, or never will. */
  misreadCall(cx: RuleContext, call: Call): void;
  /** A closing quote that was plain text in an argument has now closed the quotes of `$@` or `` `$1' ``. */
  strayQuote(cx: RuleContext, origin: number): void;
  /** A comment of m4's, which lies on `tape` from `start` to the end. */
  comment(cx: RuleContext, tape: Tape, start: number): void;
  /** The input has ended. These three come in this order, the second for each file that was read as m4. */
  runEnd(cx: RuleContext): void;
  fileEnd(cx: RuleContext, file: WatchedFile): void;
  moduleEnd(cx: RuleContext, module: Module): void;
  /** The input ended within a call or a quote, and no hazard explains why. What is reported here is the cause. */
  unclosedCall(cx: RuleContext, call: Call): void;
  unclosedQuote(cx: RuleContext): void;
}

export interface Rule extends Partial<Listeners> {
  readonly code: `hazard-${string}`;
  readonly priority: (typeof PRIORITIES)[number];
  /** Chooses the builtins for `builtinCall` and `firstBuiltinCall`. */
  builtins?(builtin: Builtin): boolean;
  /**
   * Whether the rule has noted something that bears on later text. While it has, no included file is reused, because a
   * reused file is judged once, by itself.
   */
  readonly hasSuspicions?: (cx: RuleContext) => boolean;
}
