// Tokens in full generality: delimiters of any length, and tokens that run into the input's limit.
import * as messages from '../../diagnostics/messages.ts';
import { LEFT_PAREN, NAME, PLAIN, RIGHT_PAREN, SEPARATOR, STOP, WORD, WORD_PART } from '../input/delimiters.ts';
import { findClosingQuote, findEither } from '../input/quotes.ts';
import { appendWrittenOut } from '../macros/calls.ts';
import { hashStep, NO_SYMBOL } from '../macros/symbols.ts';
import { EXAMINED_SHIFT } from '../text/budget.ts';
import { CLOSE_PAREN, COMMA, FIRST_NON_ASCII, fromBinary, isDigit, MINUS, NEWLINE, OPEN_PAREN } from '../text/bytes.ts';
import { CALLBACK, LINE_END, LIST } from '../text/marks.ts';
import type { Site } from '../text/sources.ts';
import { Tape } from '../text/tape.ts';
import { characterLength, codePointAt } from '../text/utf8.ts';
import { endArgument, readMacro } from './call-syntax.ts';
import { foundName, type ScanContext } from './context.ts';
import { openDirectiveComment } from './directive-words.ts';
import { collectMark } from './marked-text.ts';

/** How far a word may run past the longest name before its start is passed on. */
const WORD_SLACK = 4096;

/** Does the work of the loops in quick-tokens.ts for a machine that is not in the fixed buffers. */
export function readAnywhere(m: ScanContext): number {
  const { input, symbols, delimiters } = m;
  const { limit } = input;
  const { bytes } = input.block;
  const call = m.calls.top;
  const kinds = call === undefined ? delimiters.outside : delimiters.inside;
  let { pos } = input;
  let kind = PLAIN;
  while (pos < limit && kind === PLAIN) {
    kind = kinds[bytes[pos]];
    let end = pos + 1;
    if (kind === NAME) {
      let hash = bytes[pos];
      while (end < limit && delimiters.continuesName(bytes[end])) hash = hashStep(hash, bytes[end++]);
      foundName.symbol = symbols.findHashed(bytes, pos, end, hash);
      foundName.length = end - pos;
      if (end === limit || delimiters.wordParts[bytes[end]] === WORD_PART) kind = WORD;
      else if (foundName.symbol === NO_SYMBOL || symbols.definitions[foundName.symbol] === undefined) kind = PLAIN;
    } else if (kind === LEFT_PAREN || ((kind === RIGHT_PAREN || kind === SEPARATOR) && call!.parens > 0)) {
      if (kind !== SEPARATOR) call!.parens += kind === LEFT_PAREN ? 1 : -1;
      kind = PLAIN;
    }
    if (kind === PLAIN) pos = end;
  }
  m.budget.fuel -= (pos - input.pos) >> EXAMINED_SHIFT;
  if (pos > input.pos) m.passText(pos - input.pos);
  return kind === PLAIN ? STOP : kind;
}

/** Reads a token whose first byte is that of a comment or of a quote. */
export function readDelimiter(m: ScanContext): void {
  const { input, delimiters } = m;
  const { openComment, openQuote } = delimiters;
  const byte = input.block.bytes[input.pos];
  if (openComment.length > 0 && input.matches(openComment)) return readComment(m);
  if (delimiters.beginsName(byte)) return readWord(m);
  if (openQuote.length > 0 && input.matches(openQuote)) return readString(m);
  if (delimiters.set.words !== 'm4' && (byte >= FIRST_NON_ASCII || isDigit(byte))) return readWord(m);

  const call = m.calls.top;
  if (call !== undefined && byte === OPEN_PAREN) call.parens++;
  else if (call !== undefined && (byte === COMMA || byte === CLOSE_PAREN)) {
    if (call.parens === 0) return endArgument(m, call, byte === COMMA ? SEPARATOR : RIGHT_PAREN);
    if (byte === CLOSE_PAREN) call.parens--;
  }
  m.passText(1);
}

export function readWord(m: ScanContext): void {
  const { input, symbols } = m;
  let length = 0;
  let tooLong = false;
  for (let next; (next = wordPartLength(m, length, length === 0 && !tooLong)) > 0;) {
    length += next;
    // What is too long to be a name need not be kept, and so one endless word can stream.
    if (length > symbols.longestName + WORD_SLACK) {
      m.passText(length);
      length = 0;
      tooLong = true;
    }
  }
  const { bytes } = input.block;
  if (length === 0 && !tooLong) return m.passText(characterLength(bytes, input.pos, input.limit));
  const symbol = tooLong || isDigit(bytes[input.pos]) ? NO_SYMBOL : symbols.find(bytes, input.pos, input.pos + length);
  if (symbol !== NO_SYMBOL && symbols.definitions[symbol] !== undefined) readMacro(m, symbol, length, false);
  else m.passText(length);
}

/** Made when first needed: a literal with a Unicode property costs milliseconds at every start. */
let identifierPart: RegExp | undefined;
const BUILTIN_PREFIX = fromBinary('m4_');
const TWO_HYPHENS = fromBinary('--');

/** The length of the character `offset` bytes ahead if it belongs to a word, and otherwise 0. */
function wordPartLength(m: ScanContext, offset: number, first: boolean): number {
  const { input, delimiters } = m;
  if (input.pos + offset === input.limit && !input.refill()) return 0;
  const byte = input.block.bytes[input.pos + offset];
  if (delimiters.continuesName(byte)) {
    // A number, as `m4_eval` leaves, takes in a unit or an exponent, but not the builtin after it.
    const endsNumber = offset > 0 && isDigit(input.block.bytes[input.pos]) && input.matches(BUILTIN_PREFIX, offset);
    return endsNumber ? 0 : 1;
  }
  const { words } = delimiters.set;
  if (byte === MINUS && words === 'style' && m.calls.top === undefined) {
    // One hyphen in front of a name is a minus sign, and a builtin may follow a hyphen: `-GAP`, `.col-m4_eval(N)`.
    return (first ? input.matches(TWO_HYPHENS, offset) : !input.matches(BUILTIN_PREFIX, offset + 1)) ? 1 : 0;
  }
  if (byte < FIRST_NON_ASCII || words === 'm4') return 0;
  while (input.pos + offset + 4 > input.limit && input.refill());
  const at = input.pos + offset;
  const length = characterLength(input.block.bytes, at, input.limit);
  identifierPart ??= new RegExp(String.raw`[\p{ID_Continue}\u200c\u200d]`, 'u');
  return identifierPart.test(String.fromCodePoint(codePointAt(input.block.bytes, at, length))) ? length : 0;
}

/** The output, if text goes there now and gets sync lines. */
const syncedOutput = (m: ScanContext): Tape | undefined =>
  m.syncLines === undefined || m.calls.top !== undefined ? undefined : m.output.current;

/** Reads a quoted string, whose opening quote is at the read position. */
export function readString(m: ScanContext): void {
  const { input, delimiters } = m;
  const start = input.pos + delimiters.openQuote.length;
  const end = findClosingQuote(input.block, start, input.limit, delimiters);
  if (end === input.limit) return collectString(m);
  const synced = syncedOutput(m);
  if (synced !== undefined) {
    const { openQuote, closeQuote } = delimiters;
    const count = end + closeQuote.length - input.pos;
    if (!m.syncLines!.writeUsualToken(input, count, openQuote.length, closeQuote.length, synced)) collectString(m);
    return;
  }
  m.watcher?.quoted(input.originAt(0), input.originAt(end - input.pos));
  input.pos = start;
  m.passText(end - start);
  input.pos += delimiters.closeQuote.length;
}

function collectString(m: ScanContext): void {
  const { input, delimiters } = m;
  const { openQuote, closeQuote } = delimiters;
  const { tape } = m.calls;
  const start = tape.length;
  const site = input.siteOf(1);
  const origin = input.originAt(0);
  input.pos += openQuote.length;
  for (let depth = 1; ;) {
    if (!collectUpTo(m, openQuote[0], closeQuote[0])) {
      if (input.mark?.slice?.delimiters === delimiters) collectMark(m);
      else if (input.mark?.kind === LINE_END) input.pos += input.takeMark().length;
      else if (!passHidden(m)) m.endOfFile(messages.unclosedString(delimiters.set.closeQuote), site);
    } else if (closeQuote.length > 0 && input.matches(closeQuote)) {
      if (--depth === 0) break;
      input.moveTo(tape, closeQuote.length);
    } else if (input.matches(openQuote)) {
      depth++;
      input.moveTo(tape, openQuote.length);
    } else {
      input.moveTo(tape, 1);
    }
  }
  m.watcher?.quoted(origin, input.originAt(0));
  input.pos += closeQuote.length;
  deliver(m, start, site);
}

function readComment(m: ScanContext): void {
  const { input } = m;
  if (input.bodies !== undefined && openDirectiveComment(m)) return;
  const { openComment, closeComment } = m.delimiters;
  const end = findEither(input.block, input.pos + openComment.length, input.limit, closeComment[0], closeComment[0]);
  const discarded = m.calls.top === undefined && m.output.current === undefined;
  if (end === input.limit || closeComment.length > 1 || (m.watcher !== undefined && !discarded))
    return collectComment(m);
  const count = end + 1 - input.pos;
  const synced = syncedOutput(m);
  if (synced === undefined) m.passText(count);
  else if (!m.syncLines!.writeUsualToken(input, count, 0, 0, synced)) collectComment(m);
}

function collectComment(m: ScanContext): void {
  const { input } = m;
  const { openComment, closeComment, set } = m.delimiters;
  const { tape } = m.calls;
  const start = tape.length;
  const site = input.siteOf(1);
  const endsWithLine = closeComment.length === 1 && closeComment[0] === NEWLINE;
  input.moveTo(tape, openComment.length);
  for (;;) {
    if (collectUpTo(m, closeComment[0], closeComment[0])) {
      const closed = input.matches(closeComment);
      input.moveTo(tape, closed ? closeComment.length : 1);
      if (closed) break;
    } else if (input.mark?.kind === LINE_END) {
      input.pos += input.takeMark().length;
      if (endsWithLine) break;
    } else if (!passHidden(m)) {
      if (endsWithLine && (m.settings.endsLastLine || input.mark !== undefined)) break;
      if (m.dialect.inputEndsComments && input.mark === undefined) break;
      m.endOfFile(messages.unclosedComment(set.closeComment), site);
    }
  }
  m.watcher?.commented(tape, start);
  deliver(m, start, site);
}

/** Collects text up to the byte `a` or `b`. Returns false if the input's limit came first. */
function collectUpTo(m: ScanContext, a: number, b: number): boolean {
  const { input } = m;
  m.budget.fuel--;
  input.moveTo(m.calls.tape, findEither(input.block, input.pos, input.limit, a, b) - input.pos);
  return input.pos < input.limit;
}

/** At the input's limit, reveals more text or collects a literal. Returns false at its end, or at a callback. */
function passHidden(m: ScanContext): boolean {
  if (m.input.reveal()) return true;
  if (m.input.mark === undefined || m.input.mark.kind === CALLBACK) return false;
  collectMark(m);
  return true;
}

/** A whole token has been collected from `start` on. Outside any call, this moves it to the output. */
function deliver(m: ScanContext, start: number, site: Site): void {
  if (m.calls.top !== undefined) return;
  let { tape } = m.calls;
  let from = start;
  const output = m.output.current;
  if (output !== undefined) {
    if (tape.marks.some((mark) => mark.kind === LIST)) {
      const whole = new Tape(m.budget, 0, m.tracksOrigins);
      appendWrittenOut(whole, tape, start, tape.length);
      m.budget.release(whole.length + whole.room);
      tape = whole;
      from = 0;
    }
    if (m.syncLines === undefined) output.appendUnmarked(tape, from, tape.length);
    else m.syncLines.writeToken(tape, from, site, m.input.siteOf(0), output);
  }
  m.calls.tape.truncate(start);
}
