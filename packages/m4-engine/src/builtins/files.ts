import type { Call } from '../core/macros/calls.ts';
import type { Builtin } from '../core/macros/builtin.ts';
import { LimitExceeded } from '../core/text/budget.ts';
import { NEWLINE, OPEN_PAREN } from '../core/text/bytes.ts';
import { Source } from '../core/text/sources.ts';
import * as messages from '../diagnostics/messages.ts';
import { attempt, type SystemFailure } from '../hosts/failures.ts';
import { BSD, builtin, type BuiltinContext, EVERY_DIALECT } from './builtin.ts';

/** An include counts as this many levels of nesting, and costs this many steps. */
const INCLUDE_LEVELS = 10;
const FILE_STEPS = 4000;

export function readFile(m: BuiltinContext, call: Call, name: string): Source | SystemFailure {
  m.budget.spend(FILE_STEPS);
  const source = attempt(() => m.world.read(name, call.site));
  if (source instanceof Source) m.debug.foundFile(name, source.name, call.site);
  return source;
}

/** Reads the file that argument 1 names. A failure is as grave as `severity` says, and without one is not reported. */
export function openFile(m: BuiltinContext, call: Call, severity?: messages.Severity): Source | undefined {
  const source = readFile(m, call, call.text(1));
  if (source instanceof Source) return source;
  if (severity !== undefined) m.report(messages.cannotOpen(severity, call.text(1), source));
  return undefined;
}

function include(m: BuiltinContext, call: Call, severity?: messages.Severity): void {
  const source = call.count === 0 ? undefined : openFile(m, call, severity);
  if (source !== undefined) enterFile(m, call, source);
}

/** Makes a file's text the next to be read. */
export function enterFile(m: BuiltinContext, call: Call, source: Source): void {
  const { input } = m;
  if ((input.segments.includes + 1) * INCLUDE_LEVELS > m.budget.limits.depth) throw new LimitExceeded('depth');
  m.debug.enterFile(source.name, call.site);
  const { bytes } = source;
  const getsLineEnd = m.settings.endsLastLine && needsLineEnd(m, bytes);
  const endsWithLine = getsLineEnd || bytes[bytes.length - 1] === NEWLINE;
  if (endsWithLine && call.parent === undefined && m.world.takeOver?.(source, call.site)) return;
  if (getsLineEnd) {
    // Looking ahead may have read to the end of the input and dropped every segment, and the line end needs one.
    input.beginExpansion(call.context);
    input.prependLineEnd();
  }
  input.prependFile(source, call.site);
}

/**
 * Whether a file lacks its final newline, so that a `dnl`, a comment or a word at its end would run on into the file
 * that includes it. A call that is meant to span the two is left to do so.
 */
function needsLineEnd({ input, delimiters, symbols }: BuiltinContext, bytes: Uint8Array): boolean {
  if (bytes.length === 0 || bytes[bytes.length - 1] === NEWLINE) return false;
  let start = bytes.length;
  while (start > 0 && delimiters.continuesName(bytes[start - 1])) start--;
  if (start === bytes.length) return true;

  let length = 0;
  const ahead = (): number =>
    input.pos + length < input.limit || input.refill() ? input.block.bytes[input.pos + length] : NEWLINE;
  while (length <= symbols.longestName && delimiters.continuesName(ahead())) length++;
  const joined = new Uint8Array(bytes.length - start + length);
  joined.set(bytes.subarray(start));
  joined.set(input.block.bytes.subarray(input.pos, input.pos + length), bytes.length - start);
  return symbols.lookup(joined, 0, joined.length) === undefined || (length === 0 && ahead() !== OPEN_PAREN);
}

/** OpenBSD's way to take in a file as it is. */
function paste(m: BuiltinContext, call: Call, severity?: messages.Severity): void {
  const source = openFile(m, call, severity);
  if (source !== undefined) m.input.prependLiteralFile(source);
}

export const fileBuiltins: Builtin[] = [
  builtin({
    name: 'include',
    parameters: { FILE: 'path' },
    description: 'Reads a file as input at this point.',
    dialects: EVERY_DIALECT,
    includesFile: true,
    run: (m, call) => include(m, call, m.dialect.missingInclude),
  }),
  builtin({
    name: 'sinclude',
    parameters: { FILE: 'path' },
    description: 'Reads a file as input at this point, and says nothing if it cannot.',
    dialects: EVERY_DIALECT,
    includesFile: true,
    run: include,
  }),
  builtin({
    name: 'paste',
    parameters: { FILE: 'path' },
    description: "The file's text, which is not expanded.",
    dialects: BSD,
    run: (m, call) => paste(m, call, 'fatal'),
  }),
  builtin({
    name: 'spaste',
    parameters: { FILE: 'path' },
    description: "The file's text, which is not expanded, or nothing if it cannot be read.",
    dialects: BSD,
    run: paste,
  }),
];
