import { Token } from './tokens.ts';

/** What a dialect's `eval` understands. */
export interface Grammar {
  /** With `^` there is neither an exclusive or nor `**`. */
  power: '**' | '^' | 'none';
  /** `a ? b : c` */
  ternary: boolean;
  /** `0r16:ff` and `0b101` */
  radixLiterals: boolean;
  /** `& | ^ ~ << >>` */
  bitwise: boolean;
  /**
   * Short circuits work as in C. GNU instead stops reading an unused operand at its first division by zero, so that
   * `0 && (1 / 0)` has a `)` too many. `ternary` implies this.
   */
  cShortCircuit?: boolean;
}

const enum Char {
  None = -1,
  Tab = 0x09,
  Return = 0x0d,
  Space = 0x20,
  Bang = 0x21,
  Percent = 0x25,
  Ampersand = 0x26,
  Open = 0x28,
  Close = 0x29,
  Star = 0x2a,
  Plus = 0x2b,
  Minus = 0x2d,
  Slash = 0x2f,
  Zero = 0x30,
  One = 0x31,
  Nine = 0x39,
  Colon = 0x3a,
  Less = 0x3c,
  Equals = 0x3d,
  Greater = 0x3e,
  Question = 0x3f,
  Caret = 0x5e,
  A = 0x61,
  B = 0x62,
  R = 0x72,
  X = 0x78,
  Z = 0x7a,
  Bar = 0x7c,
  Tilde = 0x7e,
}

const LOWER_CASE_BIT = 0x20;
const MAX_RADIX = 36;

/** Holds no reference to the text, so that one scanner serves every call and keeps nothing alive. */
export class Scanner {
  position = 0;
  /** The value of the last `Token.Number`. */
  value = 0;

  next(bytes: Uint8Array, end: number, grammar: Grammar): Token {
    let at = this.position;
    let char: Char;
    do {
      if (at >= end) return Token.End;
      char = bytes[at++];
    } while (char === Char.Space || (char >= Char.Tab && char <= Char.Return));

    if (char >= Char.One && char <= Char.Nine) {
      let value = char - Char.Zero;
      for (; at < end && (char = bytes[at]) >= Char.Zero && char <= Char.Nine; at++) {
        value = (Math.imul(value, 10) + char - Char.Zero) | 0;
      }
      this.position = at;
      this.value = value;
      return Token.Number;
    }
    this.position = at;
    return char === Char.Zero ? this.prefixedNumber(bytes, end, grammar) : this.operator(char, bytes, end, grammar);
  }

  private operator(char: Char, bytes: Uint8Array, end: number, grammar: Grammar): Token {
    const second = this.peek(bytes, end);
    switch (char) {
      case Char.Open:
        return Token.Open;
      case Char.Close:
        return Token.Close;
      case Char.Plus:
        return second === char ? this.take(Token.Assignment) : this.unlessAssignment(second, Token.Plus);
      case Char.Minus:
        return second === char ? this.take(Token.Assignment) : this.unlessAssignment(second, Token.Minus);
      case Char.Star:
        if (second === char && grammar.power === '**') return this.take(Token.Power);
        return this.unlessAssignment(second, Token.Times);
      case Char.Slash:
        return this.unlessAssignment(second, Token.Divide);
      case Char.Percent:
        return this.unlessAssignment(second, Token.Modulo);
      case Char.Equals:
        return second === char ? this.take(Token.Equal) : Token.OldEqual;
      case Char.Bang:
        return second === Char.Equals ? this.take(Token.NotEqual) : Token.Not;
      case Char.Less:
        if (second === char) return this.shift(Token.ShiftLeft, bytes, end, grammar);
        return second === Char.Equals ? this.take(Token.LessOrEqual) : Token.Less;
      case Char.Greater:
        if (second === char) return this.shift(Token.ShiftRight, bytes, end, grammar);
        return second === Char.Equals ? this.take(Token.GreaterOrEqual) : Token.Greater;
      case Char.Ampersand:
        return second === char ? this.take(Token.And) : this.bitwise(second, Token.BitAnd, grammar);
      case Char.Bar:
        return second === char ? this.take(Token.Or) : this.bitwise(second, Token.BitOr, grammar);
      case Char.Caret:
        if (grammar.power === '^') return this.unlessAssignment(second, Token.Power);
        return this.bitwise(second, Token.BitXor, grammar);
      case Char.Tilde:
        return grammar.bitwise ? Token.Complement : Token.Unknown;
      case Char.Question:
        return grammar.ternary ? Token.Question : Token.Unknown;
      case Char.Colon:
        return grammar.ternary ? Token.Colon : Token.Unknown;
      default:
        return Token.Unknown;
    }
  }

  private peek(bytes: Uint8Array, end: number): Char {
    return this.position < end ? bytes[this.position] : Char.None;
  }

  private take(token: Token): Token {
    this.position++;
    return token;
  }

  private unlessAssignment(following: Char, token: Token): Token {
    return following === Char.Equals ? this.take(Token.Assignment) : token;
  }

  private bitwise(following: Char, token: Token, grammar: Grammar): Token {
    return grammar.bitwise ? this.unlessAssignment(following, token) : Token.Unknown;
  }

  private shift(token: Token, bytes: Uint8Array, end: number, grammar: Grammar): Token {
    this.position++;
    return this.bitwise(this.peek(bytes, end), token, grammar);
  }

  /** Reads on from a leading `0`. A prefix with no digits after it is zero. */
  private prefixedNumber(bytes: Uint8Array, end: number, grammar: Grammar): Token {
    const letter: Char = this.peek(bytes, end) | LOWER_CASE_BIT;
    let radix = 8;
    if (letter === Char.X || (letter === Char.B && grammar.radixLiterals)) {
      this.position++;
      radix = letter === Char.X ? 16 : 2;
    } else if (letter === Char.R && grammar.radixLiterals) {
      this.position++;
      radix = 0;
      for (let digit; radix <= MAX_RADIX && (digit = digitValue(this.peek(bytes, end))) < 10; this.position++) {
        radix = radix * 10 + digit;
      }
      if (radix === 0 || radix > MAX_RADIX || this.peek(bytes, end) !== Char.Colon) return Token.Unknown;
      this.position++;
    }

    let value = 0;
    if (radix === 1) {
      while (this.peek(bytes, end) === Char.Zero) this.position++;
      for (; this.peek(bytes, end) === Char.One; this.position++) value++;
    } else {
      for (let digit; (digit = digitValue(this.peek(bytes, end))) < radix; this.position++) {
        value = (Math.imul(value, radix) + digit) | 0;
      }
    }
    this.value = value;
    return Token.Number;
  }
}

/** What is no digit gets a value too large for any radix. */
function digitValue(char: Char): number {
  if (char >= Char.Zero && char <= Char.Nine) return char - Char.Zero;
  const letter: Char = char | LOWER_CASE_BIT;
  return letter >= Char.A && letter <= Char.Z ? letter - Char.A + 10 : MAX_RADIX;
}
