// Questions about the text of a macro, or of an argument, that several rules ask.
import type { Definition } from '../core/macros/definitions.ts';
import { findReferences, REFERENCE, WHICH } from '../core/macros/references.ts';
import type { Findings } from './findings.ts';
import { punctuationOf, type Span, spanAt } from './written-call.ts';

/** The `$` references of a macro defined as text, as core/macros/references.ts lays them out. */
export const referencesOf = ({ m }: Findings, definition: Definition): readonly number[] =>
  (definition.references ??= findReferences(m.dialect, definition));

/** What each of those references stands for: an argument's number, COUNT, ALL or ALL_QUOTED. */
export const usesOf = (findings: Findings, definition: Definition): number[] =>
  referencesOf(findings, definition).filter((_, index) => index % REFERENCE === WHICH);

/** What is within an argument's quotes, if it is all in quotes. */
export function contentOf({ quotes: { openQuote, closeQuote } }: Findings, { start, text }: Span): Span | undefined {
  if (openQuote === '' || !text.startsWith(openQuote) || !text.endsWith(closeQuote)) return undefined;
  return spanAt(start + openQuote.length, text.slice(openQuote.length, -closeQuote.length));
}

/** The words of a text that m4 would expand. */
export function namesIn(findings: Findings, text: string): string[] {
  const names: string[] = [];
  for (const [, name, paren] of text.matchAll(/([A-Za-z_]\w*)(\(?)/g)) {
    const definition = findings.definitionOf(name);
    if (definition !== undefined && (paren !== '' || !definition.builtin?.minArguments)) names.push(name);
  }
  return names;
}

/** How many more parentheses a text opens than it closes, apart from those in quotes, strings and the like. */
export function excessParentheses(findings: Findings, text: string): number {
  let excess = 0;
  for (const [char] of punctuationOf(findings.readerOf(text))) {
    if (char === '(') excess++;
    else if (char === ')') excess--;
  }
  return excess;
}

/** Where the host's `//` comment begins in one line, or -1. */
export function lineCommentIn(findings: Findings, line: string): number {
  const reader = findings.readerOf(line);
  for (const [, at] of punctuationOf(reader)) if (reader.text.startsWith('//', at)) return at;
  return -1;
}
