// Divides an expression, which is a binary string, into tokens.
import { shown } from '../diagnostics/shown.ts';
import { ExpressionError } from './error.ts';
import { decode } from './values.ts';

export interface Source {
  /** A binary string. */
  readonly text: string;
  /** Whether the byte at an offset is a value's, such as `literal()` text that `$1` has brought into a string. */
  readonly isLiteralAt?: (offset: number) => boolean;
}

/** A number with whatever letters touch it, a name, an operator, or any other character. */
export const EXPRESSION_TOKEN =
  /0[box]\w*|(?:\d[\d_]*\.?|\.\d)[\d_]*(?:e[+-]\d)?[\w$\x80-\xff]*|[\w$\x80-\xff]+|[!=]==?|=>|>>>?|[<>]=|<<|\*\*|&&|\|\||\?\?|\?\.(?!\d)|\.\.\.|(?:\+\+|--)(?![\d.])|\S/gi;

const NUMERAL = /^(?:0x[\da-f]+|0o[0-7]+|0b[01]+|(?:(?:0|[1-9]\d*)(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)$/i;

export const isName = (token: string): boolean => /^[A-Za-z_$\x80-\xff]/.test(token);

export function numberOf(token: string): number {
  if (NUMERAL.test(token)) return Number(token);
  const numeral = token.replace(/^0x/i.test(token) ? /(?<=[\da-f])_(?=[\da-f])/gi : /(?<=\d)_(?=\d)/g, '');
  if (NUMERAL.test(numeral)) return Number(numeral);
  if (/^0\d+$/.test(token)) throw new ExpressionError(`\`${token}' begins with a zero; write octal as 0o17`);
  throw new ExpressionError(`\`${token}' is not a number`);
}

const ESCAPE =
  /\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|u\{0*((?:10|[\da-fA-F])?[\da-fA-F]{1,4})\}|\r?\n|0(?!\d)|[^\dxu])/y;
const ESCAPED: Readonly<Record<string, string>> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v', 0: '\0' };

export class Tokens {
  /** Where the last token begins. */
  at = 0;
  private end = 0;

  constructor(
    private readonly source: Source,
    private readonly pattern: RegExp,
  ) {}

  /** The next token, or the empty string at the end. */
  next(): string {
    const { text } = this.source;
    this.pattern.lastIndex = this.end;
    const match = this.pattern.exec(text);
    this.at = match?.index ?? text.length;
    this.end = this.at + (match?.[0].length ?? 0);
    return match?.[0] ?? '';
  }

  peek(): string {
    this.pattern.lastIndex = this.end;
    return this.pattern.exec(this.source.text)?.[0] ?? '';
  }

  /** Reads the next token only if it is this one. */
  take(token: string): boolean {
    return this.peek() === token && this.next() === token;
  }

  /**
   * Reads on from the quote at `open`, or from a `}` in the template that begins there, to the closing quote or to a `${`.
   * Literal text is taken as it stands, unless the opening quote is part of it.
   */
  readString(open: number): { value: string; isClosed: boolean } {
    const { text, isLiteralAt } = this.source;
    const quote = text[open];
    const isInert = isLiteralAt === undefined || isLiteralAt(open) ? undefined : isLiteralAt;
    let value = '';
    for (let from = this.end, at = from; at < text.length; at++) {
      const char = text[at];
      const isSpecial = quote === '`' ? char === '\r' || text.startsWith('${', at) : char === '\n';
      if (!(isSpecial || char === quote || char === '\\') || isInert?.(at)) continue;
      if (char === '\n') break;
      value += decode(text.slice(from, at));
      if (char === quote || char === '$') {
        this.end = at + (char === '$' ? 2 : 1);
        return { value, isClosed: char === quote };
      }
      if (char === '\r') {
        // A template's lines end in a newline, whatever the file's do.
        if (text[at + 1] !== '\n') value += '\n';
        from = at + 1;
        continue;
      }
      ESCAPE.lastIndex = at;
      const match = ESCAPE.exec(text);
      if (match === null) throw new ExpressionError(`${shown(text.slice(at, at + 2))} begins no valid escape`, at);
      const code = match[1] ?? match[2] ?? match[3];
      const known = code === undefined ? ESCAPED[text[at + 1]] : String.fromCodePoint(parseInt(code, 16));
      value += known ?? '';
      // Any other character stands for itself, and a line break for nothing.
      from = known !== undefined || match[0].endsWith('\n') ? ESCAPE.lastIndex : at + 1;
      at = ESCAPE.lastIndex - 1;
    }
    throw new ExpressionError(`this string lacks its closing ${quote}`, open);
  }
}
