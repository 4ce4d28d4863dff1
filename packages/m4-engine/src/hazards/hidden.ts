// Text that one language hides from the other: by a comment of m4, by a comment of the host, or by `$1`.
import { CARRIAGE_RETURN, isDigit, isLetter, NEWLINE, SPACE, toBinary } from '../core/text/bytes.ts';
import type { Definition } from '../core/macros/definitions.ts';
import { NO_ORIGIN } from '../core/text/origins.ts';
import type { Source } from '../core/text/sources.ts';
import type { Tape } from '../core/text/tape.ts';
import type { Lookup } from './quotes.ts';

const COLOUR = /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})\b/i;

/** A quick test of the byte after `#`. */
export const mayBeColour = (byte: number): boolean => isDigit(byte) || (isLetter(byte) && (byte | 0x20) <= 0x66);
export const isColour = (comment: string): boolean => COLOUR.test(comment);

/** The first macro in a comment that was surely meant to be expanded, and its index. */
export function findHiddenMacro(
  comment: string,
  lookup: Lookup,
  isLiteral: (index: number) => boolean,
): [string, number] | undefined {
  for (const { 0: name, index } of comment.matchAll(/[A-Za-z_]\w*/g)) {
    const kind = lookup(name);
    if (kind === undefined || isLiteral(index)) continue;
    const call = comment.slice(index, index + 80);
    const isM4 =
      kind === 'user' ||
      name.startsWith('m4_') ||
      (name === 'dnl' && /^dnl\s*$/.test(call)) ||
      (comment[index - 1] !== '.' && /^(?:ifdef\(|ifelse\(|(?:eval|incr|decr)\([\d(]|\w+\(`[^`']*')/.test(call));
    if (isM4) return [name, index];
  }
  return undefined;
}

/** Whether a comment in an argument took in the parenthesis that was to end the call. */
export function hidesParenthesis(comment: string): boolean {
  return comment.split(')').length > comment.split('(').length;
}

const REPLACEMENT = /\.replace(?:All)?\(\s*\/.{0,200}?\(.{0,200}?\/[a-z]*,\s*(["'])(?:(?!\1).){0,200}/g;
const replacements = new WeakMap<Definition, [group: number, origin: number][]>();

/** Each `$1` in a body that stands in the replacement for a regular expression with groups. */
export function findGroupReferences(definition: Definition): readonly [group: number, origin: number][] {
  let found = replacements.get(definition);
  if (found !== undefined) return found;
  replacements.set(definition, (found = []));
  const { tape, start } = definition;
  for (const call of definition.text.matchAll(REPLACEMENT)) {
    for (const reference of call[0].matchAll(/\$([1-9])/g)) {
      const at = start + call.index + reference.index;
      if (!tape.hasMarks(at, at + 2)) found.push([Number(reference[1]), tape.runs?.originAt(at) ?? NO_ORIGIN]);
    }
  }
  return found;
}

/** The offset of a `//` comment that a file ends in, with no newline after it, or -1. */
export function findUnendedComment({ bytes }: Source): number {
  if (bytes.length === 0 || bytes[bytes.length - 1] === NEWLINE) return -1;
  const start = bytes.lastIndexOf(NEWLINE) + 1;
  for (const { 0: token, index } of toBinary(bytes, start).matchAll(/"(?:\\.|[^"\\])*"|'[^']*'|\\.|:\/\/|\/\//g)) {
    if (token === '//') return start + index;
  }
  return -1;
}

/** Whether the output has more on the line after a copy of the file's end, from `offset` on. */
export function runsOn(output: Tape, source: Source, offset: number): boolean {
  const runs = output.runs!;
  const { bytes } = output.block;
  const end = source.base + source.bytes.length;
  const isOwn = (at: number): boolean => {
    const origin = runs.originAt(at);
    return origin < 0 || (origin >= source.base && origin < end);
  };
  for (let index = 0; index < runs.count; index++) {
    const into = source.base + offset - runs.origin(index);
    const next = index + 1 < runs.count ? runs.address(index + 1) : output.length;
    if (runs.origin(index) < 0 || into < 0 || runs.address(index) + into >= next) continue;
    for (let at = runs.address(index) + into; at < output.length && bytes[at] !== NEWLINE; at++) {
      if (bytes[at] > SPACE && !isOwn(at)) return true;
    }
  }
  return false;
}

/** In a file with carriage returns for line ends: the offset of the first `dnl` or comment with more lines after it, or -1. */
export function findEndlessLine({ bytes }: Source, comment: string): number {
  if (bytes[bytes.length - 1] === NEWLINE || bytes.includes(NEWLINE) || !bytes.includes(CARRIAGE_RETURN)) return -1;
  const text = toBinary(bytes).trimEnd();
  const offset = text.search(comment === '#' ? /\b(?:m4_)?dnl\b|(?<=^|\r)# / : /\b(?:m4_)?dnl\b/);
  return offset >= 0 && text.includes('\r', offset) ? offset : -1;
}
