import { findEither } from '../core/input/quotes.ts';
import type { Call } from '../core/macros/calls.ts';
import type { Builtin } from '../core/macros/builtin.ts';
import { sameBytes } from '../core/text/bytes.ts';
import { countCharacters, skipCharacters } from '../core/text/utf8.ts';
import * as messages from '../diagnostics/messages.ts';
import { format } from '../format/index.ts';
import { builtin, type BuiltinContext, EVERY_DIALECT, expandTo } from './builtin.ts';
import { numericArgument } from './numbers.ts';
import { translit } from './translit.ts';

// What `format` costs for each argument, for each byte of its template, and for each piece that it writes.
const FORMAT_ARGUMENT_STEPS = 128;
const TEMPLATE_BYTE_STEPS = 2;
const FORMAT_PIECE_STEPS = 16;

/** The length of part of the arguments, in characters or bytes as the machine counts. */
export function measure(m: BuiltinContext, call: Call, start: number, end: number): number {
  return m.settings.unicode ? countCharacters(call.tape.block.bytes, start, end) : end - start;
}

function skip(m: BuiltinContext, call: Call, start: number, end: number, count: number): number {
  return m.settings.unicode ? skipCharacters(call.tape.block.bytes, start, end, count) : Math.min(start + count, end);
}

/** Up to this length, trying a needle at every place takes linear time in effect. */
const SHORT_NEEDLE = 16;
/** Nor can it take long when there are no more pairs of bytes than this to compare. */
const SMALL_SEARCH = 1 << 14;

function index(m: BuiltinContext, call: Call): void {
  if (call.count < 2) return m.input.prependInteger(m.dialect.loneIndex);
  const { block } = call.tape;
  const start = call.start(1);
  const needle = call.start(2);
  const length = call.length(2);
  const last = call.end(1) - length;
  let at = start;
  if (length > SHORT_NEEDLE && length * (last - start) > SMALL_SEARCH) {
    at += findLong(call.bytes(1), call.bytes(2));
  } else if (length > 0 && at <= last) {
    const first = block.bytes[needle];
    while ((at = findEither(block, at, last + 1, first, first)) <= last) {
      if (sameBytes(block.bytes, at, block.bytes, needle, length)) break;
      at++;
    }
  }
  m.input.prependInteger(at > last ? -1 : measure(m, call, start, at));
}

/** Knuth, Morris and Pratt's search. Returns the text's length if the needle is not in it. */
function findLong(text: Uint8Array, needle: Uint8Array): number {
  if (needle.length > text.length) return text.length;
  const borders = new Int32Array(needle.length);
  const follow = (matched: number, byte: number): number => {
    while (matched > 0 && needle[matched] !== byte) matched = borders[matched - 1];
    return needle[matched] === byte ? matched + 1 : 0;
  };
  for (let at = 1; at < needle.length; at++) borders[at] = follow(borders[at - 1], needle[at]);
  for (let at = 0, matched = 0; at < text.length; at++) {
    if ((matched = follow(matched, text[at])) === needle.length) return at + 1 - matched;
  }
  return text.length;
}

function substr(m: BuiltinContext, call: Call): void {
  const from = call.count < 2 ? 0 : numericArgument(m, call, 2);
  if (from === undefined) return;
  const length = call.count < 3 ? call.length(1) : numericArgument(m, call, 3);
  if (length === undefined || from < 0 || length <= 0) return;
  const start = skip(m, call, call.start(1), call.end(1), from);
  const result = m.scratch();
  result.append(call.tape, start, skip(m, call, start, call.end(1), length));
  expandTo(m, result);
}

function formatCall(m: BuiltinContext, call: Call): void {
  const result = m.scratch();
  m.budget.spend(FORMAT_ARGUMENT_STEPS * call.count + TEMPLATE_BYTE_STEPS * call.length(1));
  format(
    call.texts(),
    {
      copy: (argument, start, end) => {
        const base = call.start(argument + 1);
        result.append(call.tape, base + start, base + end);
      },
      write: (text) => {
        m.budget.spend(FORMAT_PIECE_STEPS + text.length);
        result.write(text);
      },
      repeat: (byte, count) => result.repeat(byte, count),
      warn: (code, text) => m.report(messages.badFormat(code, text)),
    },
    { unicode: m.settings.unicode, conversions: m.dialect.conversions },
  );
  expandTo(m, result);
}

export const textBuiltins: Builtin[] = [
  builtin({
    name: 'len',
    parameters: { TEXT: 'text' },
    description: 'The length of TEXT.',
    dialects: EVERY_DIALECT,
    run: (m, call) => m.input.prependInteger(measure(m, call, call.start(1), call.end(1))),
  }),
  builtin({
    name: 'index',
    parameters: { TEXT: 'text', PART: 'pattern' },
    description: 'The first position of PART in TEXT, from 0, or else -1.',
    dialects: EVERY_DIALECT,
    run: index,
  }),
  builtin({
    name: 'substr',
    parameters: { TEXT: 'changed', FROM: 'number', 'LENGTH?': 'number' },
    description: 'The part of TEXT that begins at position FROM, by default up to its end.',
    dialects: EVERY_DIALECT,
    run: substr,
  }),
  builtin({
    name: 'translit',
    parameters: { TEXT: 'changed', FROM: 'pattern', 'TO?': 'changed' },
    description: 'TEXT with each character of FROM replaced by its counterpart in TO, or deleted.',
    dialects: EVERY_DIALECT,
    run: translit,
  }),
  builtin({
    name: 'format',
    parameters: { TEMPLATE: 'changed', 'ARGUMENT…': 'changed' },
    description: "TEMPLATE, filled in as by C's printf.",
    dialects: ['gnu', 'bsd -g'],
    run: formatCall,
  }),
];
