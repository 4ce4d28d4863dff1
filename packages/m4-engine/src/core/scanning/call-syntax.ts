// Reads the parts of a call that are not its arguments' text: the name, the parentheses and the commas.
import { LEFT_PAREN, PLAIN, RIGHT_PAREN, SEPARATOR } from '../input/delimiters.ts';
import { EXPANSION, INCLUDE } from '../input/segments.ts';
import type { Call } from '../macros/calls.ts';
import { isBlank, isSpace, OPEN_PAREN, SPACE } from '../text/bytes.ts';
import type { ScanContext } from './context.ts';
import { isOnlyWord } from './directive-words.ts';
import { collectExpression } from './expression-text.ts';
import { quickCall } from './quick-calls.ts';

/**
 * Handles the defined name of `length` bytes at the read position. The byte after it has been read in, if there is one.
 * `copied` says that the name already lies just beyond the end of the arguments' tape.
 */
export function readMacro(m: ScanContext, symbol: number, length: number, copied: boolean): void {
  const { input, calls } = m;
  const definition = m.symbols.definitions[symbol]!;
  const after = input.pos + length;
  const hasArguments =
    after < input.limit &&
    input.block.bytes[after] === OPEN_PAREN &&
    definition.takesArguments &&
    (m.delimiters.inside[OPEN_PAREN] === LEFT_PAREN || !beginsDelimiter(m, length));
  const { builtin } = definition;
  if (builtin === undefined) m.lastMacro = symbol;
  else if (!hasArguments && builtin.minArguments > 0 && (!m.dialect.bareBuiltins || builtin.isStandard))
    return m.passText(length);
  else if (builtin.continuesBlock && isOnlyWord(m)) return m.passText(length);

  const { segments } = input;
  const { tape } = calls;
  const tracked = tape.runs !== undefined;
  // A call whose name lies within one expansion can share that expansion's site. With origins only a builtin does,
  // since a macro's own site heads the chain of all that it expands to.
  const borrows =
    segments.kind === EXPANSION && segments.floor <= input.height - length && (!tracked || builtin !== undefined);
  if (borrows && !hasArguments && !tracked && quickCall(m, definition, length)) return;
  const site = borrows ? segments.site! : input.siteOf(length, m.symbols.label(symbol));
  if (copied) {
    if (tracked) input.copyOrigins(input.pos, input.pos + length, tape, tape.length);
    tape.length += length;
    input.pos += length;
  } else {
    input.moveTo(tape, length);
  }
  const call = calls.push(definition, site, length);
  if (tracked) {
    call.origin = borrows ? tape.runs!.lastOriginAt(tape.length - length) : site.origin;
    if (borrows) call.ownSite = null;
  } else if (m.placesArguments) {
    call.argumentSite = site;
  }
  m.callCount++;
  if (m.debug.active) m.debug.beginCall(call, symbol);
  if (!hasArguments) {
    if (segments.kind === INCLUDE && segments.floor === input.height) lookPastFile(m);
    return m.finishCall(call);
  }
  if (builtin !== undefined && builtin.takesExpression) {
    collectExpression(m, call);
    call.closerOrigin = input.originAt(0);
    return endArgument(m, call, RIGHT_PAREN);
  }
  const first = input.pos + 1;
  if (first < input.limit && input.block.bytes[first] > SPACE && first <= m.endOfOrdinaryCommas(call))
    input.pos = first;
  else beginArgument(m, call);
}

/** A name ends an included file. GNU m4 leaves the file already if it must read on to rule out a long delimiter. */
function lookPastFile({ input, delimiters }: ScanContext): void {
  if (input.pos === input.limit) return;
  const next = input.block.bytes[input.pos];
  if ([delimiters.openComment, delimiters.openQuote].some((open) => open.length > 1 && open[0] === next)) {
    input.segments.dropTo(input.height);
  }
}

function beginsDelimiter({ input, delimiters }: ScanContext, offset: number): boolean {
  const { openComment, openQuote } = delimiters;
  return (
    (openComment.length > 0 && input.matches(openComment, offset)) ||
    (openQuote.length > 0 && input.matches(openQuote, offset))
  );
}

/** Reads the comma or closing parenthesis that ends an argument. */
export function endArgument(m: ScanContext, call: Call, kind: number): void {
  m.calls.endArgument(call);
  continueCall(m, call, kind);
}

export function continueCall(m: ScanContext, call: Call, kind: number): void {
  if (kind === SEPARATOR) return beginArgument(m, call);
  m.input.pos++;
  m.finishCall(call);
}

/** Reads the comma or opening parenthesis before an argument, and the white space after it. */
function beginArgument(m: ScanContext, call: Call): void {
  const { input } = m;
  if (m.placesArguments && input.pos >= m.endOfOrdinaryCommas(call)) call.argumentSite = input.siteOf(1);
  input.pos++;
  while (input.pos < input.limit || input.refill()) {
    const byte = input.block.bytes[input.pos];
    if (byte > SPACE || !isSpace(byte)) return;
    if (!isBlank(byte) && !m.dialect.skipsAllSpace) return;
    if (m.delimiters.inside[byte] !== PLAIN && beginsDelimiter(m, 0)) return;
    input.pos++;
  }
}
