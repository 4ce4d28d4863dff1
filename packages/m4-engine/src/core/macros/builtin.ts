// A builtin's record. The machine, the hazards, the analysis and the editor all take what they know of a builtin from it.

/** What a macro does with one of its arguments. */
export type Role =
  /** The name of the macro that it defines. */
  | 'definition'
  /** The name of a loop's variable. */
  | 'variable'
  /** The name of a macro that it looks at, removes or calls. */
  | 'use'
  /** Text that it stores, to be read later. */
  | 'body'
  /** Text that it may or may not expand to. */
  | 'branch'
  /** Text that it expands to, once for each round of a loop. */
  | 'round'
  /** Text that it hands to another macro. */
  | 'passed'
  /** Text that it changes before that is read again. */
  | 'changed'
  /** JSON, or the name of a macro that holds it. */
  | 'json'
  /** The same, or else text that it reads as a list of arguments. */
  | 'list'
  // No argument with one of the roles below is read again.
  /** The name of a file. */
  | 'path'
  /** Text that it measures, compares or converts. */
  | 'text'
  /** A number, or an expression that gives one. */
  | 'number'
  /** An expression, which is the only argument and is read as it is written: no macro in it is expanded. */
  | 'expression'
  /** Characters or a pattern that it searches for. */
  | 'pattern'
  /** A quote or a comment marker. */
  | 'delimiter'
  /** Anything else, such as a message, a command or a key. */
  | 'data';

const among = (...roles: Role[]): ((role: Role) => boolean) => roles.includes.bind(roles);

/** The argument is the name of a macro. */
export const isName = among('definition', 'variable', 'use');
/** The argument is read again as it is, so that quoting it only puts off its macros. */
export const isRescanned = among('body', 'branch', 'round');
/** The builtin uses the argument up, and nothing of it is read again. */
export const isConsumed = among('path', 'json', 'text', 'number', 'expression', 'pattern', 'delimiter', 'data');

export interface Builtin {
  readonly name: string;
  /** A parameter that may be left out ends in `?`, and one that may be repeated in `…`. */
  readonly parameters: readonly string[];
  /** The role of each parameter. */
  readonly roles: readonly Role[];
  /** The role of an argument, counted from 1, in a call that has `count` of them. */
  readonly roleAt: (index: number, count: number) => Role;
  /** One sentence, for editors. */
  readonly description: string;
  /** Fewer or more arguments draw a warning. A builtin that needs any is plain text unless a parenthesis follows it. */
  readonly minArguments: number;
  readonly maxArguments: number;
  /** The dialects that have it, as builtins/builtin.ts names them. */
  readonly dialects: readonly string[];
  /** Whether it is called to change something, and not for its expansion. */
  readonly hasEffect: boolean;
  /** Whether it reads a file as m4. */
  readonly includesFile: boolean;
  /** Whether `run` copes with arguments that are held by reference (lists.ts). If not, they are written out first. */
  readonly takesLists: boolean;
  /** Whether its parameter has the role `expression`. */
  readonly takesExpression: boolean;
  /** Whether it is `m4_elif`, `m4_else` or `m4_endif`. */
  readonly continuesBlock: boolean;
  /** Whether it is `dnl`, which the scanner can often carry out by itself. */
  readonly skipsLine: boolean;
  /** Whether it stands for a function among the defines, and so is a builtin only within the engine. */
  readonly isUsers: boolean;
  /** Whether it is a standard macro. Its name has `m4_` in it already, and is text without a parenthesis in any dialect. */
  readonly isStandard: boolean;
  /**
   * Writes the expansion, if any, to the machine's input. The parameters get their types in builtins/builtin.ts. Naming
   * those here would make the symbol table depend on everything that a builtin can reach.
   */
  run(machine: unknown, call: unknown): void;
}
