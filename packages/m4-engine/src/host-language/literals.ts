// The strings, regular expressions and comments of a whole text, found with the reader of enclosures.
import { EnclosureReader } from './enclosures.ts';
import { NONE } from './scrap.ts';

/** Each kind goes by the mark that opens it. */
export type LiteralKind = '"' | "'" | '`' | '/' | '//' | '/*';

/** Its range takes in its marks. A template literal gives one of these for each stretch between its substitutions. */
export interface HostLiteral {
  readonly kind: LiteralKind;
  readonly start: number;
  readonly end: number;
}

export const isComment = (kind: string): boolean => kind === '//' || kind === '/*';
export const isString = (kind: string): boolean => kind === '"' || kind === "'" || kind === '`';

/**
 * The literals in order. In a text that has another language mixed in, `endOfScope` says by where a literal that begins
 * at a place must end, or gives NONE if none can begin there. It is asked about rising places.
 */
export function findLiterals(
  text: string,
  isStyle: boolean,
  endOfScope: (at: number) => number = () => text.length,
): HostLiteral[] {
  const reader = new EnclosureReader(text, isStyle);
  const literals: HostLiteral[] = [];
  const openers = /["'`/]/g;

  function readCode(from: number, to: number): void {
    for (let at = from; (openers.lastIndex = at) < to && openers.test(text) && openers.lastIndex <= to;) {
      const start = (at = openers.lastIndex) - 1;
      const scope = Math.min(endOfScope(start), to);
      const end = scope === NONE ? NONE : reader.endOf(start);
      if (end === NONE) continue;
      const kind = text.slice(start, start + (reader.kind === 'comment' ? 2 : 1)) as LiteralKind;
      if (end > scope && !isComment(kind)) continue;
      at = Math.min(end, scope);
      if (kind === '`') readTemplate(start, at);
      else literals.push({ kind, start, end: at });
    }
  }

  function readTemplate(start: number, end: number): void {
    let from = start;
    for (let at = reader.endOfTemplateText(start + 1); at < end - 1; at = reader.endOfTemplateText(from + 1)) {
      const close = reader.endOfBrackets(at + 1);
      if (close === NONE) break;
      literals.push({ kind: '`', start: from, end: at + 2 });
      readCode(at + 2, (from = close - 1));
    }
    literals.push({ kind: '`', start: from, end });
  }

  readCode(0, text.length);
  return literals;
}
