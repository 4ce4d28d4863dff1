import { findEither } from '../core/input/quotes.ts';
import type { Call } from '../core/macros/calls.ts';
import type { Builtin } from '../core/macros/builtin.ts';
import type { Budget } from '../core/text/budget.ts';
import { AMPERSAND, BACKSLASH, fromBinary, isDigit, ZERO } from '../core/text/bytes.ts';
import type { Tape } from '../core/text/tape.ts';
import { characterLength } from '../core/text/utf8.ts';
import * as messages from '../diagnostics/messages.ts';
import { memoize } from '../memoize.ts';
import { compileRegex, type Meter, type Regex, RegexSyntaxError } from '../regex/index.ts';
import { builtin, type BuiltinContext, expandTo, GNU_AND_BSD } from './builtin.ts';
import { measure } from './text.ts';

// A pattern is first looked for among those already compiled. Compiling one costs more, and more for each of its bytes.
const PATTERN_LOOKUP_STEPS = 96;
const COMPILE_STEPS = 4096;
const COMPILE_BYTE_STEPS = 128;
const MATCH_STEPS = 16;
const REPLACEMENT_PIECE_STEPS = 6;

/** A step of the matcher is this many of ours. */
const MATCHER_STEP = 4;
const CACHE_SIZE = 256;

export const meterFor = (budget: Budget): Meter => ({ spend: (steps) => budget.spend(steps * MATCHER_STEP) });

/** What the pattern builtins remember during one run. */
const patternsOf = memoize((m: BuiltinContext) => ({
  compiled: new Map<string, Regex>(),
  meter: meterFor(m.budget),
  warnedOfZero: false,
}));

/** Compiles argument 2, or reports what is wrong with it. */
function compile(m: BuiltinContext, call: Call, isRegexp: boolean): Regex | undefined {
  const { compiled } = patternsOf(m);
  const pattern = call.text(2);
  m.budget.spend(PATTERN_LOOKUP_STEPS + pattern.length);
  let regex = compiled.get(pattern);
  if (regex !== undefined) return regex;
  m.budget.spend(COMPILE_STEPS + COMPILE_BYTE_STEPS * pattern.length);
  try {
    regex = compileRegex(fromBinary(pattern), {
      syntax: m.dialect.regex,
      unicode: m.settings.unicode,
      multiline: true,
    });
  } catch (error) {
    if (!(error instanceof RegexSyntaxError)) throw error;
    m.report(messages.badRegex(m.dialect.badRegex, pattern, error.message, isRegexp));
    return undefined;
  }
  if (compiled.size === CACHE_SIZE) compiled.delete(compiled.keys().next().value!);
  compiled.set(pattern, regex);
  return regex;
}

const REPLACEMENT = 3;

/** The next match in argument 1. */
function search(
  m: BuiltinContext,
  call: Call,
  regex: Regex,
  from: number,
  wantGroups: boolean,
  meter: Meter,
): Int32Array | undefined {
  try {
    return regex.search(call.tape.block.bytes, call.start(1), call.end(1), from, wantGroups, meter);
  } catch (error) {
    if (error instanceof RegexSyntaxError) m.report(messages.regexTooDeep(call.text(0), call.text(2)));
    throw error;
  }
}

/** Whether the replacement names a group, so that the matcher has to work the groups out. */
function usesGroups(call: Call): boolean {
  const { block } = call.tape;
  const end = call.end(REPLACEMENT);
  for (let at = call.start(REPLACEMENT); (at = findEither(block, at, end, BACKSLASH, BACKSLASH) + 1) < end; at++) {
    if (isDigit(block.bytes[at])) return true;
  }
  return false;
}

function appendReplacement(m: BuiltinContext, call: Call, regex: Regex, match: Int32Array, result: Tape): void {
  const { tape } = call;
  const { bytes } = tape.block;
  const end = call.end(REPLACEMENT);
  const bareAmpersand = m.dialect.regex === 'extended';
  for (let from = call.start(REPLACEMENT), at = from; from < end;) {
    m.budget.spend(REPLACEMENT_PIECE_STEPS);
    at = findEither(tape.block, at, end, BACKSLASH, bareAmpersand ? AMPERSAND : BACKSLASH);
    if (at < end && tape.hasMarks(at, at + 1)) {
      at++;
      continue;
    }
    result.append(tape, from, at);
    if (at === end) return;
    let group = 0;
    if (bytes[at++] === BACKSLASH) {
      if (at === end) return m.report(messages.trailingBackslash());
      const escaped = bytes[at++];
      if (isDigit(escaped)) group = escaped - ZERO;
      else if (escaped !== AMPERSAND || bareAmpersand) {
        from = at - 1;
        continue;
      }
      if (escaped === ZERO && !bareAmpersand) warnOfZero(m);
    }
    if (group > regex.groupCount) m.report(messages.missingGroup(group));
    else if (match[2 * group] >= 0) result.append(tape, match[2 * group], match[2 * group + 1]);
    from = at;
  }
}

function warnOfZero(m: BuiltinContext): void {
  const patterns = patternsOf(m);
  if (!patterns.warnedOfZero) m.report(messages.zeroGroup());
  patterns.warnedOfZero = true;
}

function regexp(m: BuiltinContext, call: Call): void {
  const regex = compile(m, call, true);
  if (regex === undefined) return;
  const start = call.start(1);
  const match = search(m, call, regex, start, usesGroups(call), patternsOf(m).meter);
  if (call.count < REPLACEMENT) return m.input.prependInteger(match ? measure(m, call, start, match[0]) : -1);
  if (match === undefined) return;
  const result = m.scratch();
  appendReplacement(m, call, regex, match, result);
  expandTo(m, result);
}

function patsubst(m: BuiltinContext, call: Call): void {
  const { meter } = patternsOf(m);
  const regex = compile(m, call, false);
  if (regex === undefined) return;
  const { tape } = call;
  const { bytes } = tape.block;
  const start = call.start(1);
  const end = call.end(1);
  const wantGroups = usesGroups(call);
  const result = m.scratch();
  let copied = start;
  const lastStart = call.length(2) === 0 && !m.dialect.emptyPatternMatchesEnd ? end - 1 : end;
  for (let from = start; from <= lastStart;) {
    const match = search(m, call, regex, from, wantGroups, meter);
    if (match === undefined) break;
    m.budget.spend(MATCH_STEPS);
    result.append(tape, copied, match[0]);
    copied = from = match[1];
    // After an empty match the search moves on by a character, or it would find the same again.
    if (match[0] === from) from += m.settings.unicode && from < end ? characterLength(bytes, from, end) : 1;
    appendReplacement(m, call, regex, match, result);
  }
  result.append(tape, copied, end);
  m.debug.showsEmpty = call.count > 1;
  expandTo(m, result);
}

export const patternBuiltins: Builtin[] = [
  builtin({
    name: 'regexp',
    parameters: { TEXT: 'changed', PATTERN: 'pattern', 'REPLACEMENT?': 'changed' },
    description: 'The position of the first match, or else REPLACEMENT, filled in from it.',
    dialects: GNU_AND_BSD,
    run: regexp,
  }),
  builtin({
    name: 'patsubst',
    parameters: { TEXT: 'changed', PATTERN: 'pattern', 'REPLACEMENT?': 'changed' },
    description: 'TEXT with every match of PATTERN replaced, or by default deleted.',
    dialects: GNU_AND_BSD,
    run: patsubst,
  }),
];
