// Finds where a loop's variable is written as part of a longer word, as in `--NAME` or `SIZEpx`, and so is not replaced.
import type { Findings } from '../findings.ts';
import type { Span } from '../written-call.ts';

export interface JoinedVariable {
  readonly word: Span;
  /** The word with empty quotes around the variable. */
  readonly parted: string;
}

/** Seconds are left out, as `URLs` is more often a plural. */
export const UNITS = '(?:px|r?em|ms|deg|fr|ch|[dsl]?v[wh])';
const UNIT = new RegExp(`^${UNITS}$`);

const escape = (text: string): string => text.replace(/[^\w\x80-\xff]/g, '\\$&');

/**
 * The words of a body, as m4 will read them. A hyphen is part of a word only in a stylesheet, and there only outside the
 * arguments of macros. Text in quotes counts only within a call, where it may be another body or a branch.
 */
export function wordsOf(findings: Findings, body: Span, takesHyphens: boolean): Span[] {
  const { openQuote, closeQuote } = findings.quotes;
  const tokens = new RegExp(`${escape(closeQuote)}|${escape(openQuote)}|[()]|([\\w$\\x80-\\xff-]+)(\\(?)`, 'g');
  const words: Span[] = [];
  const open: ('call' | 'body' | 'text')[] = [];
  let within: (typeof open)[number] = 'body';
  const enter = (kind: typeof within): void => {
    open.push(within);
    within = kind;
  };
  for (const { 0: token, 1: word, 2: parenthesis, index } of body.text.matchAll(tokens)) {
    if (token === closeQuote || token === ')') within = open.pop() ?? 'body';
    else if (token === openQuote) enter(within === 'call' ? 'body' : 'text');
    else if (token === '(') enter(within);
    if (word === undefined) continue;
    const pieces = takesHyphens && within === 'body' ? /(?:--|[^-])(?:(?!-m4_).)*/g : /[^-]+/g;
    let last = '';
    for (const piece of word.matchAll(pieces)) {
      const start = body.start + index + piece.index;
      if (within !== 'text') words.push({ start, end: start + piece[0].length, text: piece[0] });
      last = piece[0];
    }
    const isCall = findings.definitionOf(last.replace(/^-+/, '')) !== undefined;
    if (parenthesis !== '') enter(isCall && within !== 'text' ? 'call' : within);
  }
  return words;
}

/**
 * Ordinary words hold short names all the time, so the join must be plain to see. A variable in capitals counts next to
 * a hyphen, an underscore or a unit. Any other join counts only if the body has no other use of the variable.
 */
export function findJoined(findings: Findings, body: Span, name: string, takesHyphens: boolean): JoinedVariable[] {
  const words = wordsOf(findings, body, takesHyphens).filter(({ text }) => text.includes(name));
  const isUsed = words.some(({ text }) => text === name);
  const isCapitals = !/[a-z]/.test(name);
  return words.flatMap((word) => {
    const { text } = word;
    if (text === name || findings.definitionOf(text) !== undefined) return [];
    for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
      const [before, after] = [text.slice(0, at), text.slice(at + name.length)];
      const isJoined = isCapitals
        ? (/^$|-$|[a-z]_$/.test(before) || (!isUsed && /[a-z]$/.test(before))) &&
          (/^$|^-|^_[a-z]/.test(after) || UNIT.test(after))
        : !isUsed && /^$|-$/.test(before) && /^$|^-/.test(after);
      const empty = findings.quote('');
      if (isJoined) return { word, parted: [before, name, after].filter((part) => part !== '').join(empty) };
    }
    return [];
  });
}
