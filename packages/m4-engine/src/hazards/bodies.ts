// Questions about the text of a macro, or of an argument, that several rules ask.
import type { Definition } from '../core/macros/definitions.ts';
import { findReferences, REFERENCE, WHICH } from '../core/macros/references.ts';
import { hideQuoted } from '../core/text/enclosures/m4-text.ts';
import { EnclosureReader, OPENERS } from '../core/text/enclosures/reader.ts';
import type { Findings } from './findings.ts';
import type { Span } from './written-call.ts';

/** The `$` references of a macro defined as text, as core/macros/references.ts lays them out. */
export const referencesOf = ({ m }: Findings, definition: Definition): readonly number[] =>
  (definition.references ??= findReferences(m.dialect, definition));

/** What each of those references stands for: an argument's number, COUNT, ALL or ALL_QUOTED. */
export const usesOf = (findings: Findings, definition: Definition): number[] =>
  referencesOf(findings, definition).filter((_, index) => index % REFERENCE === WHICH);

/** What is within an argument's quotes, if it is all in quotes. */
export function contentOf(
  { quotes: { openQuote, closeQuote } }: Findings,
  { start, end, text }: Span,
): Span | undefined {
  if (openQuote === '' || !text.startsWith(openQuote) || !text.endsWith(closeQuote)) return undefined;
  return {
    start: start + openQuote.length,
    end: end - closeQuote.length,
    text: text.slice(openQuote.length, -closeQuote.length),
  };
}

/** The words of a text that m4 would expand. */
export function namesIn(findings: Findings, text: string): string[] {
  const names: string[] = [];
  for (const [, name, paren] of text.matchAll(/([A-Za-z_]\w*)(\(?)/g)) {
    const definition = findings.definitionOf(name);
    if (definition !== undefined && (paren !== '' || !definition.builtin?.least)) names.push(name);
  }
  return names;
}

/** How many more parentheses a text opens than it closes, apart from those in quotes, strings and the like. */
export function excessParentheses(findings: Findings, text: string): number {
  const reader = new EnclosureReader(hideQuoted(text, findings.quotes, findings.isPrefixed), false);
  let excess = 0;
  for (let at = 0; at < text.length; at++) {
    const char = reader.text[at];
    if (char === '(') excess++;
    else if (char === ')') excess--;
    else if (OPENERS.includes(char)) at = Math.max(reader.endOf(at) - 1, at);
  }
  return excess;
}

/** Where the host's `//` comment begins in one line, or -1. */
export function lineCommentIn(findings: Findings, line: string): number {
  const reader = new EnclosureReader(hideQuoted(line, findings.quotes, findings.isPrefixed), false);
  for (let at = 0; at < line.length; at++) {
    const end = OPENERS.includes(reader.text[at]) ? reader.endOf(at) : -1;
    if (end > at && reader.text.startsWith('//', at)) return at;
    at = Math.max(end - 1, at);
  }
  return -1;
}
