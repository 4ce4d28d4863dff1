// The main loop. It asks the quick path (quick-tokens.ts) to read as far as it can, and hands the token at which that
// stopped to the general path (tokens.ts), to call-syntax.ts, or to input-limit.ts.
import { DELIMITER, HOST, NAME, QUOTE, RIGHT_PAREN, SEPARATOR, STOP, WORD } from '../input/delimiters.ts';
import { ARGUMENTS_BLOCK, INPUT_BLOCK } from '../text/fixed-buffers.ts';
import { endArgument, readMacro } from './call-syntax.ts';
import { foundName, type ScanContext } from './context.ts';
import { readHostText } from './enclosed-text.ts';
import { passStop } from './input-limit.ts';
import { readArguments, readText } from './quick-tokens.ts';
import { loadTables, tables } from './tables.ts';
import { readAnywhere, readDelimiter, readString, readWord } from './tokens.ts';

/** Expands the input to its end. */
export function scan(m: ScanContext): void {
  // V8 optimises a loop that is still running less well than a function that it can enter afresh, and does it again for
  // each rare token that turns up. So the loop returns after every few tokens.
  while (scanSome(m));
}

const TOKENS_AT_ONCE = 256;
const OTHER_STEPS = 8;

function scanSome(m: ScanContext): boolean {
  const { input, calls } = m;
  m.budget.fuel -= TOKENS_AT_ONCE;
  for (let count = 0; count < TOKENS_AT_ONCE; count++) {
    const call = calls.top;
    const quick = input.block === INPUT_BLOCK && calls.tape.block === ARGUMENTS_BLOCK;
    if (quick && tables.delimiters !== m.delimiters) loadTables(m.delimiters);
    const kind = !quick ? readAnywhere(m) : call === undefined ? readText(m) : readArguments(m, call);
    if (kind === NAME) readMacro(m, foundName.symbol, foundName.length, quick && call !== undefined);
    else if (kind === RIGHT_PAREN) endArgument(m, call!, kind);
    else if (!readOther(m, kind)) {
      m.budget.fuel += TOKENS_AT_ONCE - count;
      return false;
    }
  }
  return true;
}

function readOther(m: ScanContext, kind: number): boolean {
  m.budget.fuel -= OTHER_STEPS;
  if (kind === QUOTE) readString(m);
  else if (kind === SEPARATOR) endArgument(m, m.calls.top!, kind);
  else if (kind === DELIMITER) readDelimiter(m);
  else if (kind === WORD) readWord(m);
  else if (kind === STOP) return passStop(m);
  else if (kind === HOST) return readHostText(m, readOther);
  return true;
}
