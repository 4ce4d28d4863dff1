// Whether an enclosure of the host language begins at a place in an argument. The scanner asks this of its input, and
// arguments.ts of a file, so the two agree on which commas are text.
import { type EnclosureKind, EnclosureReader } from '../host-language/enclosures.ts';
import { NONE } from '../host-language/scrap.ts';
import type { Lexer } from './lexer.ts';

/** Most enclosures are short, so only this much text is looked at first, and then four times as much. */
export const FIRST_WINDOW = 160;

export interface EnclosureAhead {
  readonly found: { readonly kind: EnclosureKind; readonly length: number } | undefined;
  /** Whether more text might give another answer. */
  readonly wantsMore: boolean;
  /** How many characters were read, counting those that were read again. */
  readonly effort: number;
}

/** `collected` is the end of the argument so far, as m4 has collected it, and `ahead` is the text that follows. */
export function readEnclosure(collected: string, ahead: string, lexer: Lexer): EnclosureAhead {
  const reader = new EnclosureReader(
    collected + lexer.hideQuoted(ahead, lexer.words !== 'm4'),
    lexer.words === 'style',
  );
  const end = reader.endOf(collected.length);
  const found = end === NONE ? undefined : { kind: reader.kind, length: end - collected.length };
  return { found, wantsMore: reader.wantsMore, effort: ahead.length + reader.effort };
}

/** The `#` of `"#fff"` and the `//` of `"https://…"` are the host's, and as a comment of m4's would hide the call's end. */
export const holdsCommentAsText = (kind: EnclosureKind, openComment: string): boolean =>
  openComment === '#' || kind === 'string';
