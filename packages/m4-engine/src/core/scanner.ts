// The loop that reads tokens. The common cases are here, in small functions that stay optimised: text, names, one-byte
// quotes and punctuation, all lying before the input's limit. Everything else is in tokens.ts and stops.ts.
import { NEWLINE, OPEN_PAREN, SPACE, TAB, isSpace } from './bytes.ts';
import type { Call } from './calls.ts';
import { DELIMITER, LEFT_PAREN, NAME, PLAIN, QUOTE, RIGHT_PAREN, SEPARATOR, WORD } from './delimiters.ts';
import type { Machine } from './machine.ts';
import { findClosingQuote } from './quotes.ts';
import { EXPANSION, INCLUDE } from './segments.ts';
import { passStop } from './stops.ts';
import { hashStep, NO_SYMBOL } from './symbols.ts';
import { readDelimiter, readString, readWord } from './tokens.ts';

/** What `readText` returns at the input's limit. */
const STOP = 8;

/** Expands the input to its end. */
export function scan(m: Machine): void {
  while (step(m));
}

function step(m: Machine): boolean {
  m.budget.fuel--;
  const kind = readText(m);
  if (kind === NAME) readMacro(m, m.symbol, m.nameLength);
  else if (kind === QUOTE) readQuoted(m);
  else if (kind === SEPARATOR || kind === RIGHT_PAREN) endArgument(m, m.calls.top!, kind);
  else if (kind === DELIMITER) readDelimiter(m);
  else if (kind === WORD) readWord(m);
  else return passStop(m);
  return true;
}

/**
 * Passes on text up to the next thing that needs attention, and returns its kind. For NAME, which means a macro's
 * name, it sets `m.symbol` and `m.nameLength`.
 */
function readText(m: Machine): number {
  const { input, symbols, delimiters } = m;
  const { limit } = input;
  const { bytes } = input.block;
  const { nameParts } = delimiters;
  const call = m.calls.top;
  const kinds = call === undefined ? delimiters.outside : delimiters.inside;
  let { pos } = input;
  let kind = STOP;
  while (pos < limit) {
    let byte = bytes[pos];
    const found = kinds[byte];
    if (found === PLAIN) {
      pos++;
    } else if (found === NAME) {
      let end = pos + 1;
      let hash = byte;
      while (end < limit && nameParts[(byte = bytes[end])] !== 0) {
        hash = hashStep(hash, byte);
        end++;
      }
      if (end === limit || kinds[byte] === WORD || (kinds[byte] === DELIMITER && byte >= 0x80)) {
        kind = WORD;
        break;
      }
      const symbol = symbols.findHashed(bytes, pos, end, hash);
      if (symbol !== NO_SYMBOL && symbols.definitions[symbol] !== undefined) {
        m.symbol = symbol;
        m.nameLength = end - pos;
        kind = NAME;
        break;
      }
      pos = end;
    } else if (found === LEFT_PAREN) {
      call!.parens++;
      pos++;
    } else if (found <= SEPARATOR && call!.parens > 0) {
      if (found === RIGHT_PAREN) call!.parens--;
      pos++;
    } else {
      kind = found;
      break;
    }
  }
  if (pos > input.pos) passText(m, pos - input.pos);
  return kind;
}

/** Moves the next `count` bytes to the argument being collected, or else to the output. */
export function passText(m: Machine, count: number): void {
  const { input, calls } = m;
  const output = m.output.current;
  if (calls.top !== undefined) input.moveTo(calls.tape, count);
  else if (output === undefined) input.pos += count;
  else if (m.syncLines === undefined) input.moveTo(output, count);
  else m.syncLines.writeText(input, count, output);
}

function readQuoted(m: Machine): void {
  const { input, delimiters } = m;
  const { pos, limit } = input;
  const end = findClosingQuote(input.block, pos + 1, limit, delimiters.openQuote[0], delimiters.closeQuote[0]);
  if (end === limit || m.syncLines !== undefined) return readString(m);
  m.watcher?.quoted(input.originAt(0), input.originAt(end - pos));
  input.pos = pos + 1;
  passText(m, end - pos - 1);
  input.pos = end + 1;
}

/** Handles the defined name of `length` bytes at the read position. The byte after it has been read in, if there is one. */
export function readMacro(m: Machine, symbol: number, length: number): void {
  const { input, calls } = m;
  const definition = m.symbols.definitions[symbol]!;
  const after = input.pos + length;
  const hasArguments =
    after < input.limit &&
    input.block.bytes[after] === OPEN_PAREN &&
    (m.delimiters.inside[OPEN_PAREN] === LEFT_PAREN || !beginsDelimiter(m, length));
  const { builtin } = definition;
  if (!hasArguments && builtin !== undefined && builtin.least > 0 && !m.dialect.bareBuiltins)
    return passText(m, length);

  if (builtin === undefined) m.lastMacro = symbol;
  const { segments } = input;
  const shared = !m.tracksOrigins && segments.kind === EXPANSION && segments.floor <= input.height - length;
  const site = shared ? segments.site! : input.siteOf(length, m.symbols.label(symbol));
  m.site = site;
  const call = calls.push(definition, site);
  input.moveTo(calls.tape, length);
  calls.endArgument(call);
  m.callCount++;
  if (m.debug.active) m.debug.beginCall(call, symbol);
  if (hasArguments) return beginArgument(m, call);
  if (segments.kind === INCLUDE && segments.floor === input.height) lookPastFile(m);
  m.finishCall(call);
}

/** A name ends an included file. GNU m4 leaves the file already if it must read on to rule out a long delimiter. */
function lookPastFile({ input, delimiters }: Machine): void {
  if (input.pos === input.limit) return;
  const next = input.block.bytes[input.pos];
  if ([delimiters.openComment, delimiters.openQuote].some((open) => open.length > 1 && open[0] === next)) {
    input.segments.dropTo(input.height);
  }
}

function beginsDelimiter({ input, delimiters }: Machine, offset: number): boolean {
  const { openComment, openQuote } = delimiters;
  return (
    (openComment.length > 0 && input.matches(openComment, offset)) ||
    (openQuote.length > 0 && input.matches(openQuote, offset))
  );
}

/** Reads the comma or closing parenthesis that ends an argument. */
export function endArgument(m: Machine, call: Call, kind: number): void {
  m.calls.endArgument(call);
  continueCall(m, call, kind);
}

export function continueCall(m: Machine, call: Call, kind: number): void {
  if (kind === SEPARATOR) return beginArgument(m, call);
  m.input.pos++;
  m.finishCall(call);
}

/** Reads the comma or opening parenthesis before an argument, and the white space after it. */
function beginArgument(m: Machine, call: Call): void {
  const { input } = m;
  const { segments } = input;
  if (!m.tracksOrigins && (segments.floor >= input.height || segments.site !== call.argumentSite)) {
    call.argumentSite = input.siteOf(1);
  }
  input.pos++;
  while (input.pos < input.limit || input.refill()) {
    const byte = input.block.bytes[input.pos];
    if (byte > SPACE || !isSpace(byte)) return;
    if (byte !== SPACE && byte !== NEWLINE && byte !== TAB && !m.dialect.skipsAllSpace) return;
    if (m.delimiters.inside[byte] !== PLAIN && beginsDelimiter(m, 0)) return;
    input.pos++;
  }
}
