import type { Debug } from '../core/debug.ts';
import type { Dialect } from '../core/dialect.ts';
import type { Delimiters } from '../core/input/delimiters.ts';
import type { Call } from '../core/macros/calls.ts';
import type { SubstitutionContext } from '../core/macros/context.ts';
import type { Builtin, Role } from '../core/macros/builtin.ts';
import type { Definition, DefinitionStore } from '../core/macros/definitions.ts';
import type { Symbols } from '../core/macros/symbols.ts';
import type { Diversions } from '../core/output/diversions.ts';
import type { SyncLines } from '../core/output/sync-lines.ts';
import type { Settings } from '../core/settings.ts';
import type { Wrapped } from '../core/state.ts';
import type { Choice } from '../core/text/branches.ts';
import type { Site } from '../core/text/sources.ts';
import type { Tape } from '../core/text/tape.ts';
import type { World } from '../core/world.ts';
import type { Message } from '../diagnostics/messages.ts';
import type { DialectName } from '../types.ts';

/** As much of a machine as a builtin may use. core/machine.ts describes the members. */
export interface BuiltinContext extends SubstitutionContext {
  readonly settings: Settings;
  readonly dialect: Dialect;
  readonly tracksOrigins: boolean;
  readonly world: World;
  readonly symbols: Symbols;
  readonly store: DefinitionStore;
  readonly output: Diversions;
  readonly syncLines: SyncLines | undefined;
  readonly debug: Debug;
  readonly wrapped: Wrapped[];
  readonly onDefine: ((name: string, definition: Definition) => void) | undefined;
  delimiters: Delimiters;
  lastMacro: number;
  commandStatus: number;
  openLoops: number;
  scratch(): Tape;
  invoke(call: Call, definition: Definition): void;
  takeBranch(choice: Choice): number;
  warnOfCount(call: Call, tooFew: boolean): void;
  print(channel: 'errprint' | 'debug', text: string): void;
  report(message: Message, site?: Site, gnuSite?: Site): void;
}

/** What a builtin does when it is called. */
export type Run = (m: BuiltinContext, call: Call) => void;

/** As the most arguments that a builtin takes. */
export const MANY = 0x3fffffff;

/** A dialect with the flag that changes its builtins, or an option that adds builtins to any dialect. */
export type Variant = DialectName | 'gnu -G' | 'bsd -g' | 'redirect' | 'std';

/** What POSIX requires, and what System V has too. */
export const ALL_BUT_UTEK: readonly Variant[] = ['gnu', 'gnu -G', 'posix', 'bsd', 'bsd -g', 'sysv'];
export const EVERY_DIALECT: readonly Variant[] = [...ALL_BUT_UTEK, 'utek'];
export const BSD: readonly Variant[] = ['bsd', 'bsd -g'];
export const GNU_AND_BSD: readonly Variant[] = ['gnu', ...BSD];

type Flag = 'hasEffect' | 'includesFile' | 'takesLists' | 'continuesBlock' | 'skipsLine' | 'isUsers';

/** A builtin as its file states it. core/macros/builtin.ts describes the fields. */
export interface BuiltinSpec extends Partial<Pick<Builtin, Flag | 'roleAt'>> {
  readonly name: string;
  /** Each parameter's name, with its role. */
  readonly parameters?: Readonly<Record<string, Role>>;
  /** The fewest and the most arguments, where the parameters do not show them. */
  readonly arity?: readonly [min: number, max: number];
  readonly description: string;
  readonly dialects: readonly Variant[];
  readonly run: Run;
}

export function builtin(spec: BuiltinSpec): Builtin {
  const parameters = Object.keys(spec.parameters ?? {});
  const roles = Object.values(spec.parameters ?? {});
  const repeats = parameters.at(-1)?.endsWith('…');
  const furtherRole = repeats ? roles.at(-1)! : 'data';
  const required = parameters.filter((name) => !name.endsWith('?') && !name.endsWith('…'));
  const [minArguments, maxArguments] = spec.arity ?? [required.length, repeats ? MANY : parameters.length];
  return {
    name: spec.name,
    parameters,
    roles,
    roleAt: spec.roleAt ?? ((index) => roles[index - 1] ?? furtherRole),
    description: spec.description,
    minArguments,
    maxArguments,
    dialects: spec.dialects,
    hasEffect: spec.hasEffect ?? false,
    includesFile: spec.includesFile ?? false,
    takesLists: spec.takesLists ?? false,
    takesExpression: roles[0] === 'expression',
    continuesBlock: spec.continuesBlock ?? false,
    skipsLine: spec.skipsLine ?? false,
    isUsers: spec.isUsers ?? false,
    isStandard: spec.dialects.includes('std'),
    run: spec.run,
  };
}

/** A macro that runs as a builtin does, but that no dialect has. It takes any arguments. */
export const unlistedBuiltin = (name: string, run: Run, isUsers = false): Builtin =>
  builtin({ name, arity: [0, MANY], description: '', dialects: [], isUsers, run });

/** Expands to the text on a scratch tape. */
export function expandTo(m: BuiltinContext, result: Tape): void {
  m.input.prepend(result, 0, result.length);
}

/** Expands to a binary string. */
export function expandToText(m: BuiltinContext, text: string): void {
  const result = m.scratch();
  result.write(text);
  expandTo(m, result);
}

export function expandToQuoted(m: BuiltinContext, text: string): void {
  const { openQuote, closeQuote } = m.delimiters.set;
  expandToText(m, openQuote + text + closeQuote);
}

/** Expands to a binary string in which nothing is special to m4. */
export function expandToLiteral(m: BuiltinContext, text: string, isString = false): void {
  const result = m.scratch();
  result.write(text);
  result.markLiteral(0, isString);
  expandTo(m, result);
}

/** The arguments, or only the first, with spaces between. */
export function joinArguments(m: BuiltinContext, call: Call, all: boolean, result: Tape = m.scratch()): Tape {
  for (let index = 1; index <= (all ? call.count : 1); index++) {
    if (index > 1) result.write(' ');
    result.append(call.tape, call.start(index), call.end(index));
  }
  return result;
}
