// Reads an argument's strings, brackets and other enclosures of the host language (see host-language/enclosures.ts).
//
// At a character that may open one, the scanner looks ahead for its end and notes how far the input will have got by
// then. Up to that point macros and quotes work as ever, and only commas and parentheses are special:
// - Under `wholeArguments` they are text. Afterwards those that could still divide an argument are marked as literal,
//   so that the argument stays whole when it is passed on and read again, even by a builtin.
// - Otherwise they act as in any m4, and the watcher is told whenever the host language would have read them differently.
//
// The scanner's tables hold HOST only if one of the two is wanted, so none of this costs anything otherwise.
import { OPENERS } from '../../host-language/enclosures.ts';
import { holdsCommentAsText } from '../../written/enclosure.ts';
import { findDividers } from '../../written/parentheses.ts';
import { HOST, LEFT_PAREN, NAME, PLAIN, RIGHT_PAREN, SEPARATOR, STOP, WORD, WORD_PART } from '../input/delimiters.ts';
import { hideMarked } from '../input/text-around.ts';
import type { Call, Enclosure } from '../macros/calls.ts';
import { firstMarkAfter, LITERAL, Mark, marksWithin } from '../text/marks.ts';
import { endArgument, readMacro } from './call-syntax.ts';
import { foundName, type ScanContext } from './context.ts';
import { findEnclosure, plainEnclosureLength } from './enclosure-ahead.ts';
import { readAnywhere, readDelimiter, readString } from './tokens.ts';

const TOKEN_STEPS = 2;
const MARK_STEPS = 8;

/**
 * Reads the HOST token at the read position. If that opens an enclosure, this is the main loop until it closes, for the
 * calls within it too. Returns false at the end of the input, as `readOther` does.
 */
export function readHostText(m: ScanContext, readOther: (m: ScanContext, kind: number) => boolean): boolean {
  const outermost = m.calls.top!;
  readHostToken(m, outermost);
  while (outermost.enclosure !== undefined) {
    const call = m.calls.top;
    if (call === undefined || call.depth < outermost.depth) break;
    const kind = call.enclosure === undefined ? readAnywhere(m) : readEnclosed(m, call, call.enclosure);
    m.budget.fuel -= TOKEN_STEPS;
    if (kind === HOST) readHostToken(m, call);
    else if (kind === NAME) readMacro(m, foundName.symbol, foundName.length, false);
    else if (kind === RIGHT_PAREN) endArgument(m, call, kind);
    else if (kind !== PLAIN && !readOther(m, kind)) return false;
  }
  return true;
}

const isWithin = (m: ScanContext, { enclosure }: Call): boolean =>
  enclosure !== undefined && m.input.progress < enclosure.end;

function keepsWhole(m: ScanContext, { definition: { builtin } }: Call): boolean {
  return m.settings.wholeArguments === true && (builtin === undefined || builtin.isUsers === true);
}

/** Reads a byte that may open an enclosure, or be the first of one of m4's own delimiters. */
function readHostToken(m: ScanContext, call: Call): void {
  const { input } = m;
  const { openComment, openQuote, closeQuote, set } = m.delimiters;
  if (openComment.length > 0 && input.matches(openComment)) {
    const isHosts = isWithin(m, call) && holdsCommentAsText(call.enclosure!.kind, set.openComment);
    return isHosts && call.enclosure!.keepsWhole ? passAsLiteral(m, openComment.length) : readDelimiter(m);
  }
  if (openQuote.length > 0 && input.matches(openQuote)) return readString(m);

  const whole = keepsWhole(m, call);
  if ((whole || m.watcher !== undefined) && !isWithin(m, call)) {
    const length = plainEnclosureLength(m);
    m.budget.fuel -= length >> 2;
    if (length > 0) return m.passText(length);
    openEnclosure(m, call, whole);
  }
  if (openQuote.length > 0 && closeQuote.length > 0 && input.matches(closeQuote)) {
    // A closing quote that closes nothing would end the quotes that `$@` puts around this argument.
    if (whole) return passAsLiteral(m, closeQuote.length);
    m.watcher?.strayQuote(input.originAt(0));
  }
  m.passText(1);
}

function passAsLiteral(m: ScanContext, length: number): void {
  m.passText(length);
  m.calls.tape.markLiteral(m.calls.tape.length - length);
  m.budget.fuel -= MARK_STEPS;
}

function openEnclosure(m: ScanContext, call: Call, whole: boolean): void {
  const { input } = m;
  const { parent } = call;
  if (!OPENERS.includes(String.fromCharCode(input.block.bytes[input.pos]))) return;
  // What a call within a string opens cannot end outside that string. An enclosure that is only watched must change
  // no output, and so bounds none that is kept whole.
  const outer = parent !== undefined && isWithin(m, parent) ? parent.enclosure : undefined;
  const longest = outer !== undefined && (outer.keepsWhole || !whole) ? outer.end - input.progress : Infinity;
  const found = findEnclosure(m, longest);
  if (found === undefined) return;
  const end = input.progress + found.length;
  // While an earlier enclosure has put the count of parentheses out, it stays the one to blame.
  if (call.enclosure !== undefined) call.enclosure.end = end;
  else {
    const origin = input.originAt(0);
    call.enclosure = { kind: found.kind, keepsWhole: whole, origin, start: m.calls.tape.length, end, parens: 0 };
  }
}

/** Passes on plain text, and returns the kind of the token after it, or PLAIN if that has been dealt with. */
function readEnclosed(m: ScanContext, call: Call, enclosure: Enclosure): number {
  const { input, delimiters } = m;
  const left = enclosure.end - input.progress;
  if (left <= 0 && enclosure.parens === 0) {
    if (enclosure.keepsWhole) markDividers(m, enclosure.start);
    call.enclosure = undefined;
    return PLAIN;
  }

  const { bytes } = input.block;
  const limit = left > 0 ? Math.min(input.limit, input.pos + left) : input.limit;
  let { pos } = input;
  let kind = PLAIN;
  while (pos < limit && kind === PLAIN) {
    kind = delimiters.inside[bytes[pos]];
    let end = pos + 1;
    if (kind === NAME) {
      while (end < limit && delimiters.continuesName(bytes[end])) end++;
      const mayGoOn = end === limit || delimiters.wordParts[bytes[end]] === WORD_PART;
      kind = mayGoOn || m.symbols.lookup(bytes, pos, end) !== undefined ? WORD : PLAIN;
    } else if (enclosure.keepsWhole && isPunctuation(kind)) {
      kind = PLAIN;
    }
    if (kind === PLAIN) pos = end;
  }
  m.budget.fuel -= (pos - input.pos) >> 2;
  m.passText(pos - input.pos);
  if (isPunctuation(kind)) return watchPunctuation(m, call, enclosure, kind);
  if (kind !== PLAIN) return kind;
  return left > 0 && !isWithin(m, call) ? PLAIN : STOP;
}

const isPunctuation = (kind: number): boolean => kind === LEFT_PAREN || kind === RIGHT_PAREN || kind === SEPARATOR;

/** Treats a comma or parenthesis as m4 always does, and tells the watcher if the host language disagrees. */
function watchPunctuation(m: ScanContext, call: Call, enclosure: Enclosure, kind: number): number {
  const within = isWithin(m, call);
  const dividesForM4 = kind !== LEFT_PAREN && call.parens === 0;
  const dividesForHost = kind !== LEFT_PAREN && !within && call.parens === enclosure.parens;
  if (dividesForM4 !== dividesForHost) {
    m.watcher?.misread(call, enclosure, dividesForM4);
    enclosure.parens = 0;
  }
  if (dividesForM4) return kind;
  const change = kind === LEFT_PAREN ? 1 : kind === RIGHT_PAREN ? -1 : 0;
  call.parens += change;
  if (within) enclosure.parens += change;
  m.passText(1);
  return PLAIN;
}

/**
 * Marks, in the enclosure that lies on the tape from `start` on, each comma and parenthesis that m4 would act on if it
 * read the text again. Matched parentheses are left alone, since they may belong to a call that is still to be made.
 */
function markDividers(m: ScanContext, start: number): void {
  const { tape } = m.calls;
  const text = tape.text(start);
  const unmarked = hideMarked(text, marksWithin(tape.marks, start, tape.length));
  const indexes = findDividers(unmarked);
  // A string whose apostrophes are marked is no string at the next reading, so what it holds must open nothing.
  if (text.includes("'") && !unmarked.includes("'")) {
    for (const { index } of unmarked.matchAll(/["/<[\]{}]/g)) indexes.push(index);
  }
  m.budget.fuel -= MARK_STEPS * indexes.length + (text.length >> 2);
  if (indexes.length === 0) return;
  const marks = tape.marks.splice(firstMarkAfter(tape.marks, start));
  for (const index of indexes) marks.push(new Mark(LITERAL, start + index, 1));
  for (const mark of marks.sort((a, b) => a.address - b.address)) tape.addMark(mark);
}
