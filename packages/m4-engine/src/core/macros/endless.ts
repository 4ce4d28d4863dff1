// Recognises a macro that does nothing but call itself again, as `define(log, console.log($1))` does. The work limit
// would stop it too, but only after seconds and without saying why. The machine asks at each checkpoint.
//
// This must never stop a program that would have ended. So it answers only when no builtin can run between one call and
// the next: all that is read on the way has to be inert, which means that it holds no call but of other inert text.
import { Lexer } from '../../written/lexer.ts';
import { findCloser } from '../../written/parentheses.ts';
import { OPEN_PAREN } from '../text/bytes.ts';
import { NO_ORIGIN } from '../text/origins.ts';
import type { Call } from './calls.ts';
import type { SubstitutionContext } from './context.ts';
import type { Definition } from './definitions.ts';
import type { Symbols } from './symbols.ts';

type Context = Pick<SubstitutionContext, 'calls' | 'delimiters' | 'input'> & { readonly symbols: Symbols };

export interface SelfCall {
  /** The macros that call one another in a circle. Mostly there is one. */
  readonly names: readonly string[];
  /** Where the last of them has the first one's name. */
  readonly origin: number;
  /** Whether it has that name nowhere else. */
  readonly isOnlyMention: boolean;
}

/** Anything longer or deeper than these is left to the work limit, so that asking stays cheap. */
const LONGEST_TEXT = 2000;
const LONGEST_CIRCLE = 4;
const DEEPEST_INERT = 2;

/** An argument next to a word could be joined with it into the name of any macro. */
const JOINING_REFERENCE = /[\w$@*#]\$[\d@*#]|\$(?:\d+|[@*#])[A-Za-z_$]/;

/** Whether one of these characters, next to a name, might make it part of a longer word. */
const joinsName = ({ delimiters }: Context, neighbours: string): boolean =>
  /[\w$\x80-\xff]/.test(neighbours) || (delimiters.set.words === 'style' && neighbours.includes('-'));

/** `height` is that of the input beneath the expansion of `call`, which has just been written. */
export function findSelfCall(m: Context, call: Call, height: number): SelfCall | undefined {
  const { input } = m;
  if (call.definition.builtin !== undefined) return undefined;
  const follower = height === 0 ? 0 : input.block.bytes[input.pos + input.height - height];
  if (follower === OPEN_PAREN || joinsName(m, String.fromCharCode(follower))) return undefined;

  const names = [call.text(0)];
  for (let { definition } = call; names.length <= LONGEST_CIRCLE;) {
    const next = findOnlyCall(m, definition, names.at(-1)!);
    if (next === undefined) return undefined;
    if (next.definition === call.definition) {
      if (!hasInertArguments(m, call)) return undefined;
      const isSpelledOut = definition.text.startsWith(next.name, next.index);
      const origin = isSpelledOut ? definition.tape.runs?.originAt(definition.start + next.index) : undefined;
      const mentions = definition.text.split(/\W+/).filter((word) => word === next.name);
      return { names, origin: origin ?? NO_ORIGIN, isOnlyMention: mentions.length === 1 };
    }
    names.push(next.name);
    definition = next.definition;
  }
  return undefined;
}

function hasInertArguments(m: Context, call: Call): boolean {
  m.calls.flatten(call);
  const start = call.start(1);
  const end = call.end(call.count);
  return end - start < 100 * LONGEST_TEXT && call.texts().every((text) => isInert(m, text, DEEPEST_INERT, true));
}

/** The first call in a definition that is not inert, if it is sure to be made and nothing else happens first. */
function findOnlyCall(
  m: Context,
  definition: Definition,
  ownName: string,
): { name: string; index: number; definition: Definition } | undefined {
  const { tape, start, end } = definition;
  if (definition.builtin !== undefined || end - start > LONGEST_TEXT || tape.hasMarks(start, end)) return undefined;
  const { text } = definition;
  if (JOINING_REFERENCE.test(text)) return undefined;
  const unquoted = Lexer.of(m.delimiters.set).hideQuoted(text, false);
  for (const { 0: word, index } of unquoted.matchAll(/[A-Za-z_]\w*|\$0\b/g)) {
    if (isInert(m, word, DEEPEST_INERT, true)) continue;
    const name = word === '$0' ? ownName : word;
    const called = lookup(m, name);
    if (called === undefined || called.builtin !== undefined) return undefined;
    const nameEnd = index + word.length;
    const callEnd = unquoted[nameEnd] === '(' ? findCloser(unquoted, nameEnd) + 1 : nameEnd;
    if (callEnd > text.length || joinsName(m, text.charAt(index - 1) + text.charAt(callEnd)) || text[callEnd] === '(')
      return undefined;
    const isSure =
      isInert(m, text.slice(0, index), DEEPEST_INERT, false) &&
      isInert(m, text.slice(nameEnd, callEnd), DEEPEST_INERT, true);
    return isSure ? { name, index, definition: called } : undefined;
  }
  return undefined;
}

const lookup = ({ symbols }: Context, name: string): Definition | undefined => symbols.named(name);

/** Unless `closed` is set, the text may leave parentheses open. */
function isInert(m: Context, text: string, depth: number, closed: boolean): boolean {
  const { openQuote, closeQuote, openComment } = m.delimiters.set;
  if ((openComment !== '' && text.includes(openComment)) || text.includes('$0')) return false;
  if (openQuote === '' || !text.includes(openQuote)) return hasInertTokens(m, text, depth, closed);
  // Quotes only put off a call, and once they are dropped, the words on their two sides may join.
  const bare = text.replaceAll(openQuote, '').replaceAll(closeQuote, '');
  const isBalanced = Lexer.of(m.delimiters.set).hideQuoted(`${text}.`, true).endsWith('.');
  return (
    isBalanced && !JOINING_REFERENCE.test(bare) && [text, bare].every((one) => hasInertTokens(m, one, depth, closed))
  );
}

function hasInertTokens(m: Context, text: string, depth: number, closed: boolean): boolean {
  let parens = 0;
  for (const token of text.match(/[()]|[A-Za-z_$\x80-\xff][\w$\x80-\xff]*/g) ?? []) {
    if (token === '(') parens++;
    else if (token === ')' ? --parens < 0 : !isInertWord(m, token, depth)) return false;
  }
  return !closed || parens === 0;
}

/** Where one word ends depends on the syntax, so both the whole of it and its parts are tried. */
function isInertWord(m: Context, word: string, depth: number): boolean {
  return [word, ...(word.match(/[A-Za-z_]\w*/g) ?? [])].every((name) => {
    const definition = lookup(m, name);
    if (definition === undefined) return true;
    if (definition.builtin !== undefined || depth === 0 || definition.end - definition.start > LONGEST_TEXT)
      return false;
    const { text } = definition;
    return !JOINING_REFERENCE.test(text) && isInert(m, text, depth - 1, true);
  });
}
