// Everything that the engine has to say. `text` is GNU m4's wording, where it has one, as a binary string.
import type { SystemFailure } from '../hosts/failures.ts';
import type { Limits } from '../types.ts';
import type { BlockFault } from '../written/blocks.ts';
import type { NearDirective } from '../written/directive-line.ts';

/** Replaces the source text between two positions (see core/text/origins.ts) with a binary string. */
export interface Correction {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export interface Message {
  /** An error makes the run fail in the end, and a fatal one ends it. */
  readonly severity: 'warning' | 'error' | 'fatal';
  readonly code: string;
  readonly text: string;
  /** What the API adds to `text`. */
  readonly detail?: string;
  readonly atEndOfInput?: boolean;
  readonly fix?: Correction;
}

export type Severity = Message['severity'];

const message = (severity: Severity, code: string, text: string, detail?: string): Message => ({
  severity,
  code,
  text,
  detail,
});
const warning = (code: string, text: string): Message => message('warning', code, text);
const failure = (severity: Severity, code: string, what: string, cause: SystemFailure): Message =>
  message(severity, code, `${what}: ${cause.message}`, cause.detail);

export const unclosedString = (quote: string): Message =>
  message(
    'fatal',
    'unclosed-quote',
    'ERROR: end of file in string',
    `this quote is never closed${quote === '' ? ', since changequote has set no closing one' : ` by ${quote}`}`,
  );
export const USE_CODE = "set syntax: 'code'";
export const BACKTICK_ADVICE = `if the backtick belongs to the code or its comments, ${USE_CODE}, or choose other quotes with changequote`;

/** For an opening quote that is never closed, and may not have been meant as one. `macro` has expanded to it. */
export function adviceOnUnclosed(mark: string, macro: string | undefined): string {
  return [
    macro && `\`${macro}' expands to this ${mark} with no closing quote after it`,
    mark === '<~' && 'to write <~ as text, put an empty pair of quotes inside it: <<~~>~',
    mark === '`' && BACKTICK_ADVICE,
  ]
    .filter(Boolean)
    .join('; ');
}

export const unclosedComment = (end: string): Message =>
  message(
    'fatal',
    'unclosed-comment',
    'ERROR: end of file in comment',
    `this comment is never closed by ${end === '\n' ? 'a newline' : end}`,
  );
export const unclosedArguments = (name: string): Message =>
  message(
    'fatal',
    'unclosed-parenthesis',
    'ERROR: end of file in argument list',
    `the parenthesis after \`${name}' is never closed`,
  );
export const unendedLine = (): Message => warning('unended-line', 'Warning: end of file treated as newline');

export const tooFewArguments = (name: string): Message =>
  warning('too-few-arguments', `Warning: too few arguments to builtin \`${name}'`);
export const tooManyArguments = (name: string): Message =>
  warning('too-many-arguments', `Warning: excess arguments to builtin \`${name}' ignored`);

export const invalidName = (name: string): Message =>
  warning('invalid-name', `Warning: ${name}: invalid macro name ignored`);
export const emptyName = (name: string): Message =>
  message('error', 'invalid-name', `${name}: a macro's name cannot be empty`);
export const undefinedMacro = (name: string): Message => warning('undefined-macro', `undefined macro \`${name}'`);
export const undefinedBuiltin = (name: string): Message => warning('undefined-builtin', `undefined builtin \`${name}'`);
export const unsupportedBuiltin = (name: string): Message =>
  warning('undefined-builtin', `builtin \`${name}' requested by frozen file is not supported`);
export const joinedBuiltin = (name: string): Message =>
  warning('joined-builtin', `Warning: cannot concatenate builtin \`${name}'`);
export const macroSequence = (name: string, sequence: string): Message =>
  warning('macro-sequence', `Warning: definition of \`${name}' contains sequence \`${sequence}'`);

export const notNumeric = (severity: Severity, name: string): Message =>
  message(severity, 'not-a-number', `non-numeric argument to builtin \`${name}'`);
export const emptyNumber = (name: string): Message =>
  warning('empty-number', `empty string treated as 0 in builtin \`${name}'`);
export const paddedNumber = (name: string): Message =>
  warning('padded-number', `leading whitespace ignored in builtin \`${name}'`);
export const numberOverflow = (name: string): Message =>
  warning('number-overflow', `numeric overflow detected in builtin \`${name}'`);
export const badRadix = (severity: Severity, radix: number, name: string): Message =>
  message(severity, 'bad-radix', `radix ${radix} in builtin \`${name}' out of range`);
export const negativeWidth = (severity: Severity, name: string): Message =>
  message(severity, 'bad-width', `negative width to builtin \`${name}'`);
export const badExpression = (severity: Severity, code: string, reason: string, expression: string): Message =>
  message(severity, code, `${reason}: ${expression}`);
export const singleEquals = (): Message =>
  warning('single-equals', 'Warning: recommend ==, not =, for equality operator');
export const badFormat = warning;

/** GNU's `regexp` has a colon that its `patsubst` lacks. */
export const badRegex = (severity: Severity, pattern: string, reason: string, colon: boolean): Message =>
  message(severity, 'bad-regex', `bad regular expression${colon ? ':' : ''} \`${pattern}': ${reason}`);
export const regexTooDeep = (name: string, pattern: string): Message =>
  message(
    'fatal',
    'bad-regex',
    `\`${name}' has too many choices to remember in matching \`${pattern}'`,
    'do without its back-reference',
  );
export const missingGroup = (group: number): Message =>
  warning('bad-replacement', `Warning: sub-expression ${group} not present`);
export const trailingBackslash = (): Message =>
  warning('bad-replacement', 'Warning: trailing \\ ignored in replacement');
export const zeroGroup = (): Message =>
  warning('deprecated', 'Warning: \\0 will disappear, use \\& instead in replacements');

export const cannotOpen = (severity: Severity, name: string, cause: SystemFailure): Message =>
  failure(severity, 'cannot-open', `cannot open \`${name}'`, cause);
export const cannotUndivert = (name: string, cause: SystemFailure): Message =>
  failure('warning', 'cannot-open', `cannot undivert \`${name}'`, cause);
export const cannotCreate = (severity: Severity, name: string, template: string, cause: SystemFailure): Message =>
  failure(severity, 'cannot-create', `${name}: cannot create tempfile \`${template}'`, cause);
export const cannotRun = (command: string, cause: SystemFailure): Message =>
  failure('warning', 'cannot-run', `cannot run command \`${command}'`, cause);
export const cannotSetDebugFile = (path: string, cause: SystemFailure): Message =>
  failure('warning', 'cannot-open', `cannot set debug file \`${path}'`, cause);
export const badDebugFlags = (flags: string): Message =>
  warning('bad-debug-flags', `Debugmode: bad debug flags: \`${flags}'`);
export const insecureTempName = (): Message => warning('deprecated', 'recommend using mkstemp instead');
export const badExitStatus = (status: number): Message =>
  warning('bad-exit-status', `exit status out of range: \`${status}'`);

export type StandardFault =
  'bad-arguments' | 'bad-expression' | 'unknown-name' | 'undefined-value' | 'bad-json' | 'missing-key';
export const badStandardCall = (severity: Severity, code: StandardFault, name: string, reason: string): Message =>
  message(severity, code, `${name}: ${reason}`);
export const notFinite = (expression: string, value: string): Message =>
  warning('not-finite', `Warning: m4_calc: ${expression} is ${value}`);
export const badBlock = ({ code, message: text }: BlockFault): Message => message('fatal', code, text);
export const nearDirective = (severity: Severity, { word, advice }: NearDirective): Message =>
  message(
    severity,
    severity === 'warning' ? 'near-directive' : 'bad-directive',
    `this ${word} is not carried out; ${advice}`,
  );
export const doubtfulDirective = (problem: string): Message => warning('near-directive', problem);
export const userError = (text: string): Message => message('error', 'user-error', text);
export const userWarning = (text: string): Message => warning('user-warning', `Warning: ${text}`);

export const badFrozenFile = (reason: string): Message => message('error', 'bad-frozen-file', reason);
export const readError = (): Message => message('error', 'read-error', 'read error');
export const writeError = (cause: SystemFailure): Message => failure('fatal', 'write-error', 'write error', cause);

// The command never says these.
export const exited = (status: number, reason?: string): Message =>
  message('error', 'exit', `m4exit with status ${status}${reason === undefined ? '' : `: ${reason}`}`);
export const commandsNotAllowed = (name: string): Message =>
  message('fatal', 'commands-not-allowed', `\`${name}' reaches the system, which needs the option allowCommands`);
export const accessDenied = (reason: string): Message => message('fatal', 'access-denied', reason);
export const hostLacks = (method: string): Message =>
  message('fatal', 'unsupported', `this call needs a host with a ${method} method`);
export const functionFailed = (name: string, reason: string): Message =>
  message('fatal', 'function-failed', `the function defined as \`${name}' failed: ${reason}`);
export const invalidEncoding = (reason: string): Message =>
  message('warning', 'invalid-encoding', reason, 'save it as UTF-8');
export const brokenUtf8 = (severity: Severity): Message =>
  message(
    severity,
    'broken-utf8',
    'this puts broken UTF-8 in the output',
    'set the option unicode to make len, substr and the like count characters, not bytes',
  );

export const nestedTooDeep = (limit: number): Message =>
  message('fatal', 'limit-depth', `recursion limit of ${limit} exceeded, use -L<N> to change it`);

/** `origin` is where the last of the macros has the name of the first, if quoting it there is sure to help. */
export function callsItself(
  [name, ...others]: readonly string[],
  origin: number,
  { openQuote, closeQuote }: { openQuote: string; closeQuote: string },
): Message {
  const way = others.length === 0 ? '' : ` by way of ${others.map((other) => `\`${other}'`).join(' and ')}`;
  const text = `\`${name}' expands to itself${way}, and would never end, whatever limits.work allows`;
  const quoted = openQuote + name + closeQuote;
  const detail = `to keep the name as text, write ${quoted} within the definition`;
  const fix = origin > 0 ? { start: origin, end: origin + name.length, text: quoted } : undefined;
  return { ...message('fatal', 'limit-work', text, detail), fix };
}

const EXCESSES: Record<keyof Limits, (limit: number) => string> = {
  depth: (limit) => `calls and includes are nested more than ${limit} deep`,
  memory: (limit) => (Number.isFinite(limit) ? `more than ${limit} bytes of memory are needed` : 'memory exhausted'),
  work: (limit) => `more than ${limit} steps of work are needed`,
};

/** Calls or files of which each leads to the next, and the last back to the first. */
export interface Cycle {
  readonly verb: 'calls' | 'includes';
  readonly steps: readonly string[];
  /** Whether something changes from round to round, which may yet end the cycle. */
  readonly mayEnd: boolean;
}

const MOST_STEPS_SHOWN = 8;

function adviceOnLimit(kind: keyof Limits, cycle: Cycle | undefined): string {
  if (cycle === undefined) return `if this is no runaway, raise the option limits.${kind}`;
  const { verb, steps, mayEnd } = cycle;
  const [first, ...others] = steps.slice(0, MOST_STEPS_SHOWN).map((step) => `\`${step}'`);
  if (steps.length > MOST_STEPS_SHOWN) others.push(`${steps.length - MOST_STEPS_SHOWN} more`);
  const ring = `${first} ${verb} ${[...others, `${first} again`].join(`, which ${verb} `)}`;
  if (mayEnd) return `${ring}; break this cycle, or if it ends by itself, raise the option limits.${kind}`;
  const guard = verb === 'includes' ? ', or read each file once, with m4_require or an ifdef' : '';
  return `${ring}; break this cycle${guard}, and leave limits.${kind} as it is`;
}

export function limitExceeded(
  kind: keyof Limits,
  limit: number,
  macro?: string,
  running?: string,
  cycle?: Cycle,
): Message {
  const [outer, inner] = [macro ?? running, macro === undefined || running === macro ? undefined : running];
  const culprit =
    outer === undefined ? '' : ` in \`${outer}'${inner === undefined ? '' : `, at a call of \`${inner}'`}`;
  return message('fatal', `limit-${kind}`, EXCESSES[kind](limit) + culprit, adviceOnLimit(kind, cycle));
}

export const hazardsExceededLimit = (limit: number): Message =>
  message(
    'fatal',
    'limit-work',
    `${EXCESSES.work(limit)} to look for hazards`,
    'set hazards: false, or raise the option limits.work',
  );
export const ruleFailed = (code: string, reason: string): Message =>
  message(
    'warning',
    'check-failed',
    `a check for ${code} failed, and was left out for the rest of this module: ${reason}`,
    'the output is not affected. This is a bug in m4-engine: please report it',
  );
