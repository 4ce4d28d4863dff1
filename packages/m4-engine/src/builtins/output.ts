import type { Call } from '../core/macros/calls.ts';
import type { Builtin } from '../core/macros/builtin.ts';
import { STANDARD_OUTPUT } from '../core/output/diversions.ts';
import { WRITTEN_SHIFT } from '../core/text/budget.ts';
import { isSpace } from '../core/text/bytes.ts';
import * as messages from '../diagnostics/messages.ts';
import { SystemFailure } from '../hosts/failures.ts';
import { builtin, type BuiltinContext, EVERY_DIALECT } from './builtin.ts';
import { readFile } from './files.ts';
import { numericArgument, readInt } from './numbers.ts';

const HIGHEST_DESCRIPTOR = 9;

function isNumber(text: string): boolean {
  return readInt(text).length === text.length && !isSpace(text.charCodeAt(0));
}

function divert(m: BuiltinContext, call: Call): void {
  const discards = m.dialect.badDiversionDiscards && !isNumber(call.text(1).replace(/^[ \t\n]+/, ''));
  const number = discards ? -1 : call.count === 0 ? 0 : numericArgument(m, call, 1);
  if (number === undefined || number === m.output.number) return;
  m.output.divert(number);
  m.syncLines?.forget();
}

function undivertOne(m: BuiltinContext, number: number): void {
  if (m.output.undivert(number) && m.output.current !== undefined) m.syncLines?.forget();
}

function undivert(m: BuiltinContext, call: Call): void {
  if (call.count === 0) for (const number of m.output.numbers()) undivertOne(m, number);
  for (const [index, text] of call.texts().entries()) {
    if (isNumber(text)) undivertOne(m, readInt(text).value);
    else if (m.dialect.undivertsFiles) undivertFile(m, call, text);
    else if (m.dialect.numbers === 'prefix') undivertOne(m, numericArgument(m, call, index + 1)!);
    else m.report(messages.notNumeric(m.dialect.failures, call.text(0)));
  }
}

function undivertFile(m: BuiltinContext, call: Call, name: string): void {
  const source = readFile(m, call, name);
  if (source instanceof SystemFailure) return m.report(messages.cannotUndivert(name, source));
  m.budget.spend(source.bytes.length >> WRITTEN_SHIFT);
  m.output.current?.writeBytes(source.bytes, source.base);
}

function redirect(m: BuiltinContext, call: Call): void {
  const { value } = readInt(call.text(1));
  const descriptor = value >= STANDARD_OUTPUT && value <= HIGHEST_DESCRIPTOR ? value : STANDARD_OUTPUT;
  if (descriptor !== STANDARD_OUTPUT) m.world.permit(call);
  if (m.output.number !== 0) return;
  m.world.flush();
  m.output.redirect(descriptor);
}

export const outputBuiltins: Builtin[] = [
  builtin({
    name: 'divert',
    parameters: { 'NUMBER?': 'number' },
    description: 'Sends output to a numbered buffer. 0 is the real output, and a negative number discards.',
    dialects: EVERY_DIALECT,
    hasEffect: true,
    run: divert,
  }),
  builtin({
    name: 'undivert',
    parameters: { 'NUMBER…': 'data' },
    description: 'Moves buffers, by default all, to the current output.',
    dialects: EVERY_DIALECT,
    hasEffect: true,
    run: undivert,
  }),
  builtin({
    name: 'divnum',
    description: 'The number of the current buffer.',
    dialects: EVERY_DIALECT,
    run: (m) => m.input.prependInteger(m.output.number),
  }),
  builtin({
    name: 'redirect',
    parameters: { 'DESCRIPTOR?': 'number' },
    description: 'Sends output to a file descriptor. Needs allowCommands.',
    dialects: ['redirect'],
    hasEffect: true,
    run: redirect,
  }),
  builtin({
    name: 'rednum',
    description: 'The number of the file descriptor that output goes to.',
    dialects: ['redirect'],
    run: (m) => m.input.prependInteger(m.output.descriptor),
  }),
];
