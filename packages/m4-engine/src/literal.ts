// A registered symbol, so that a literal made by one copy of this package is still a literal to another.
const BRAND: unique symbol = Symbol.for('m4-engine.literal');

/** Text that m4 never rescans. */
export interface Literal {
  readonly [BRAND]: true;
  readonly text: string;
}

/** Marks a define's value as plain text: its quotes, commas, `$1` and macro names mean nothing to m4. */
export function literal(text: string): Literal {
  if (typeof text !== 'string') throw new TypeError(`literal() takes a string, and was given ${typeof text}`);
  return Object.freeze({ [BRAND]: true as const, text });
}

export function isLiteral(value: unknown): value is Literal {
  return typeof value === 'object' && value !== null && BRAND in value;
}

const FLAG_BRAND: unique symbol = Symbol.for('m4-engine.flag');

/** The value of a name that is defined with none, as by `-D NAME`. It expands to nothing, and is true in an expression. */
export const FLAG: Literal = Object.freeze({ [BRAND]: true as const, [FLAG_BRAND]: true, text: '' });

export const isFlag = (value: unknown): boolean => isLiteral(value) && FLAG_BRAND in value;
