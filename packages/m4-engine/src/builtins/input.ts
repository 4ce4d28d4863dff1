import { EXPANSION } from '../core/input/segments.ts';
import { skipLine } from '../core/input/skip-line.ts';
import type { Call } from '../core/macros/calls.ts';
import type { Builtin } from '../core/macros/builtin.ts';
import { UNMETERED } from '../core/text/budget.ts';
import { Site } from '../core/text/sources.ts';
import { Tape } from '../core/text/tape.ts';
import { Halt } from '../core/world.ts';
import * as messages from '../diagnostics/messages.ts';
import {
  ALL_BUT_UTEK,
  BSD,
  builtin,
  type BuiltinContext,
  EVERY_DIALECT,
  expandToLiteral,
  expandToQuoted,
  GNU_AND_BSD,
  joinArguments,
  MANY,
} from './builtin.ts';
import { numericArgument } from './numbers.ts';

const WRAP_STEPS = 384;

/** Making the scanner's tables for a new set of delimiters costs about this many steps. */
const DELIMITER_STEPS = 512;

function changequote(m: BuiltinContext, call: Call): void {
  const usual = m.settings.delimiters;
  const openQuote = call.count === 0 ? usual.openQuote : call.text(1);
  const { loneCloseQuote } = m.dialect;
  let closeQuote = call.text(2);
  if (call.count === 1) closeQuote = loneCloseQuote === 'newline' ? '\n' : usual.closeQuote;
  if (call.count > 0 && call.length(2) === 0 && loneCloseQuote === 'same') closeQuote = openQuote;
  const mayBeEmpty = call.count > 1 && m.dialect.allowsEmptyCloseQuote;
  if (closeQuote === '' && openQuote !== '' && !mayBeEmpty) closeQuote = usual.closeQuote;
  m.budget.spend(DELIMITER_STEPS + openQuote.length + closeQuote.length);
  m.delimiters = m.delimiters.with({ openQuote, closeQuote });
}

function changecom(m: BuiltinContext, call: Call): void {
  const openComment = call.text(1);
  const closeComment = call.text(2) || (call.count > 0 && (openComment !== '' || call.count === 1) ? '\n' : '');
  m.budget.spend(DELIMITER_STEPS + openComment.length + closeComment.length);
  m.delimiters = m.delimiters.with({ openComment, closeComment });
}

function dnl(m: BuiltinContext, call: Call): void {
  if (m.debug.state.flags !== 0) dnlWithReports(m, call);
  else if (!skipLine(m.input)) endWithoutNewline(m, call);
}

function endWithoutNewline(m: BuiltinContext, call: Call): void {
  m.input.segments.dropTo(0);
  if (m.settings.endsLastLine || m.dialect.inputEndsComments) return;
  m.report({ ...messages.unendedLine(), atEndOfInput: true }, call.site);
}

/** In its reports, GNU m4 stays at the place of the call until it skips into another file or expansion. */
function dnlWithReports(m: BuiltinContext, call: Call): void {
  const { debug, input } = m;
  // The name as it was written, which `indir` and `builtin` have since shifted out.
  const written = call.text(call.firstBase - call.base);
  debug.heldAt = call.site.inFile && call.site.macro === written ? call.site : undefined;
  if (skipLine(m.input)) {
    const end = input.siteOf(0);
    debug.endSite = debug.heldAt ?? (input.segments.kind === EXPANSION ? end : Site.at(end.source, end.offset - 1));
  } else {
    debug.endSite = undefined;
    endWithoutNewline(m, call);
  }
  debug.heldAt = undefined;
}

function m4wrap(m: BuiltinContext, call: Call): void {
  const joined = joinArguments(m, call, m.dialect.wrapsAll, new Tape(UNMETERED, 0, m.tracksOrigins));
  const text = m.store.create(joined, 0, joined.length, undefined);
  m.budget.hold(text.size);
  m.budget.spend(WRAP_STEPS);
  m.wrapped.push({ text, site: call.site });
}

function m4exit(m: BuiltinContext, call: Call): void {
  let status = call.count === 0 ? 0 : (numericArgument(m, call, 1) ?? 1);
  if (status < 0 || status > 255) {
    m.report(messages.badExitStatus(status));
    status = 1;
  }
  throw new Halt(status);
}

export const inputBuiltins: Builtin[] = [
  builtin({
    name: 'changequote',
    parameters: { 'OPEN?': 'delimiter', 'CLOSE?': 'delimiter' },
    description: 'Sets the quotes. With no arguments it restores the first ones.',
    dialects: EVERY_DIALECT,
    hasEffect: true,
    run: changequote,
  }),
  builtin({
    name: 'changecom',
    parameters: { 'OPEN?': 'delimiter', 'CLOSE?': 'delimiter' },
    description: 'Sets the comment markers. With no arguments it turns comments off.',
    dialects: ALL_BUT_UTEK,
    hasEffect: true,
    run: changecom,
  }),
  builtin({
    name: 'dnl',
    description: 'Discards the rest of the line, and its newline.',
    dialects: EVERY_DIALECT,
    skipsLine: true,
    run: dnl,
  }),
  builtin({
    name: 'm4wrap',
    parameters: { 'TEXT…': 'body' },
    description: 'Saves text to be read when the input ends.',
    dialects: ALL_BUT_UTEK,
    arity: [1, MANY],
    hasEffect: true,
    run: m4wrap,
  }),
  builtin({
    name: 'm4exit',
    parameters: { 'STATUS?': 'number' },
    description: 'Stops at once, and drops diverted and saved text.',
    dialects: ALL_BUT_UTEK,
    hasEffect: true,
    run: m4exit,
  }),
  builtin({
    name: '__file__',
    description: 'The name of the current file, in quotes.',
    dialects: GNU_AND_BSD,
    run: (m, call) => expandToQuoted(m, m.world.displayName(call.site.source)),
  }),
  builtin({
    name: '__line__',
    description: 'The number of the current line.',
    dialects: GNU_AND_BSD,
    run: (m, call) => m.input.prependInteger(call.site.line),
  }),
  builtin({
    name: '__program__',
    description: 'The name of the program, m4.',
    dialects: ['gnu'],
    run: (m) => expandToQuoted(m, 'm4'),
  }),
  builtin({
    name: 'unix',
    description: 'Is there for ifdef to find, and gives its own name.',
    dialects: BSD,
    arity: [0, MANY],
    run: (m, call) => expandToLiteral(m, call.text(0)),
  }),
];
