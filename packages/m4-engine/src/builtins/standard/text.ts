import type { Call } from '../../core/macros/calls.ts';
import type { Builtin } from '../../core/macros/builtin.ts';
import { decodeUtf8, findInvalidUtf8, textToBinary } from '../../core/text/utf8.ts';
import * as messages from '../../diagnostics/messages.ts';
import { calculate, ExpressionError, toStringLiteral } from '../../expression/index.ts';
import { type BuiltinContext, expandToLiteral, expandToText, type Run } from '../builtin.ts';
import { CASES } from './cases.ts';
import { BadCall, shown, standard } from './standard.ts';

/** What it costs to go through JavaScript's strings and patterns: for each call, and for each byte. */
const CALL_STEPS = 48;
const BYTE_STEPS = 2;
/** The most memory that this work takes for each byte of its text. */
const BYTES_PER_BYTE = 32;

function pay(m: BuiltinContext, length: number): void {
  m.budget.spend(CALL_STEPS + BYTE_STEPS * length);
  m.budget.check(BYTES_PER_BYTE * length);
}

export function calculateArgument(m: BuiltinContext, call: Call, index: number, parameter: string): number | boolean {
  pay(m, call.length(index));
  const expression = call.text(index);
  if (expression === '') throw new BadCall('bad-expression', `${parameter} is empty`);
  try {
    return calculate(expression);
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    throw new BadCall('bad-expression', `${error.message}, in ${shown(expression)}`);
  }
}

function calc(m: BuiltinContext, call: Call): void {
  const value = calculateArgument(m, call, 1, 'EXPRESSION');
  const text = String(value);
  if (typeof value === 'number' && !Number.isFinite(value)) m.report(messages.notFinite(shown(call.text(1)), text));
  // Digits need no mark. Letters could be a macro's name, as the `e` of `1e+21` could.
  if (/[a-z]/.test(text)) expandToLiteral(m, text);
  else expandToText(m, text);
}

/** A macro that works on characters, under every syntax, and whose result is literal. */
function converter(name: string, description: string, convert: (text: string) => string): Builtin {
  const run: Run = (m, call) => {
    pay(m, call.length(1));
    const bytes = call.bytes(1);
    const invalid = findInvalidUtf8(bytes);
    if (invalid >= 0) throw new BadCall('bad-arguments', `byte 0x${bytes[invalid].toString(16)} of TEXT is not UTF-8`);
    expandToLiteral(m, textToBinary(convert(decodeUtf8(bytes))));
  };
  return standard({ name, parameters: { TEXT: 'text' }, description, run });
}

export const textMacros: Builtin[] = [
  standard({
    name: 'm4_calc',
    parameters: { EXPRESSION: 'number' },
    description: "Arithmetic and comparison on JavaScript's numbers.",
    run: calc,
  }),
  converter('m4_string', "A string literal that is safe in JavaScript, JSON and a page's script.", toStringLiteral),
  ...CASES.map(([name, example, convert]) => converter(`m4_${name}`, `The text in ${example}.`, convert)),
];
