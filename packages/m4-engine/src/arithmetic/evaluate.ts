// Operator precedence on an explicit stack, so that nesting is bounded by memory alone. Each entry is a pair: an
// operator that waits for its right operand, then its left one. The bottom entry is `BOTTOM`, which nothing pops.
// All that names a token is in this file, because V8 folds a module's own constants, but no imported one and no enum.
import { toBinary } from '../core/text/bytes.ts';
import { memoize } from '../memoize.ts';
import type { ArithmeticFault } from './faults.ts';
import type { Grammar } from './grammar.ts';
import { buildLexicon, type Lexicon } from './lexicon.ts';
import { PrefixedLiteral } from './literal.ts';

export interface ArithmeticListener {
  /** A comparison was made with `=`. Must not call `evaluate`. */
  deprecatedEquals(): void;
}

/** A token's high four bits say how tightly it binds. Those with none join no two operands. */
const BINDING = 0xf0;
const UNKNOWN = 0x00;
const END = 0x01;
const NUMBER = 0x02;
const OPEN = 0x03;
const CLOSE = 0x04;
const COLON = 0x05;
const NOT = 0x06;
const COMPLEMENT = 0x07;
/** `+=`, `++` and their kind: C has them, but they need a variable. */
const ASSIGNMENT = 0x08;
const QUESTION = 0x10;
const OR = 0x30;
const AND = 0x40;
const BIT_OR = 0x50;
const BIT_XOR = 0x60;
const BIT_AND = 0x70;
const EQUAL = 0x80;
const NOT_EQUAL = 0x81;
const OLD_EQUAL = 0x82;
const LESS = 0x90;
const LESS_OR_EQUAL = 0x91;
const GREATER = 0x92;
const GREATER_OR_EQUAL = 0x93;
const SHIFT_LEFT = 0xa0;
const SHIFT_RIGHT = 0xa1;
const PLUS = 0xb0;
const MINUS = 0xb1;
const TIMES = 0xc0;
const DIVIDE = 0xc1;
const MODULO = 0xc2;
const POWER = 0xd0;

// These are found only on the stack.
const BOTTOM = 0x00;
/** A `?` that waits for its `:`, as a `(` waits for its `)`. */
const THEN = 0x09;
/** The `:` of a false condition. */
const ELSE = 0x20;
const DECIDED_ELSE = 0x21;
const DECIDED_OR = 0x31;
const DECIDED_AND = 0x41;
const UNARY_MINUS = 0xe0;
const UNARY_NOT = 0xe1;
const UNARY_COMPLEMENT = 0xe2;

// prettier-ignore
const OPERATORS = {
  '(': OPEN, ')': CLOSE, '?': QUESTION, ':': COLON, '!': NOT, '~': COMPLEMENT, '||': OR, '&&': AND,
  '|': BIT_OR, '^': BIT_XOR, '&': BIT_AND, '<<': SHIFT_LEFT, '>>': SHIFT_RIGHT,
  '==': EQUAL, '!=': NOT_EQUAL, '=': OLD_EQUAL, '<': LESS, '<=': LESS_OR_EQUAL, '>': GREATER, '>=': GREATER_OR_EQUAL,
  '+': PLUS, '-': MINUS, '*': TIMES, '/': DIVIDE, '%': MODULO, '**': POWER,
  ...Object.fromEntries('++ -- += -= *= /= %= <<= >>= &= ^= |='.split(' ').map((text) => [text, ASSIGNMENT])),
};

const TAB = 0x09;
const RETURN = 0x0d;
const SPACE = 0x20;
const ZERO = 0x30;
const NINE = 0x39;

const ENTRY = 2;
const LEFT = 1;

const literal = new PrefixedLiteral();
const lexiconOf = memoize((grammar: Grammar) => buildLexicon(grammar, OPERATORS));
let lastLexicon: Lexicon | undefined;
/** Deeper expressions get a larger copy, which dies with the call. */
const sharedStack = new Int32Array(128 * ENTRY);

/** The 32-bit value of the expression in `bytes[start, end)`, or the first thing wrong with it. */
export function evaluate(
  bytes: Uint8Array,
  start: number,
  end: number,
  grammar: Grammar,
  listener: ArithmeticListener,
): number | ArithmeticFault {
  if (lastLexicon?.grammar !== grammar) lastLexicon = lexiconOf(grammar);
  return evaluateChain(bytes, start, end, lastLexicon) ?? parse(bytes, start, end, lastLexicon, listener, undefined);
}

/** How `toPostfix` spells each operator that waits on the stack. */
const SPELLINGS = new Map<number, string>([
  ...Object.entries(OPERATORS).map(([text, token]) => [token, text] as const),
  [DECIDED_OR, '||'],
  [DECIDED_AND, '&&'],
  [ELSE, '?:'],
  [DECIDED_ELSE, '?:'],
  [UNARY_MINUS, 'negate'],
  [UNARY_NOT, '!'],
  [UNARY_COMPLEMENT, '~'],
]);

/** The 32-bit value of an expression that has one, and its numbers and operators, each operator after its operands. */
export function toPostfix(bytes: Uint8Array, grammar: Grammar): { value: number; postfix: string[] } | undefined {
  const postfix: string[] = [];
  const value = parse(bytes, 0, bytes.length, lexiconOf(grammar), { deprecatedEquals() {} }, postfix);
  return typeof value === 'number' ? { value, postfix } : undefined;
}

/**
 * Evaluates what loops mostly ask for, such as `41 * 3 + 1`: decimal numbers between operators that apply from left to
 * right, with at most a space on each side. That needs no stack. Gives undefined for any other text, and for a fault.
 */
function evaluateChain(bytes: Uint8Array, start: number, end: number, { next, tokens }: Lexicon): number | undefined {
  let value = 0;
  let operator = BOTTOM;
  for (let at = start; ;) {
    const first = at;
    let byte = 0;
    let number = 0;
    for (; at < end && (byte = bytes[at]) >= ZERO && byte <= NINE; at++)
      number = (Math.imul(number, 10) + byte - ZERO) | 0;
    // A leading zero makes a number octal.
    if (at === first || (at > first + 1 && bytes[first] === ZERO)) return undefined;
    const result = operator === BOTTOM ? number : apply(operator, value, number);
    if (typeof result !== 'number') return undefined;
    if (at === end) return result;
    value = result;

    if (byte === SPACE) at++;
    let state = 0;
    for (let longer; at < end && (longer = next[(state << 8) | bytes[at]]) !== 0; at++) state = longer;
    if (at < end && bytes[at] === SPACE) at++;
    const token = tokens[state];
    if (token < BIT_OR || token >= POWER || token === OLD_EQUAL) return undefined;
    if (operator !== BOTTOM && (token & BINDING) > (operator & BINDING)) return undefined;
    operator = token;
  }
}

function parse(
  bytes: Uint8Array,
  start: number,
  end: number,
  { grammar, next, tokens }: Lexicon,
  listener: ArithmeticListener,
  postfix: string[] | undefined,
): number | ArithmeticFault {
  let stack = sharedStack;
  let top = 0;
  /** How many entries are sure to ignore their right operand. While any is, dividing by zero is no fault. */
  let decided = 0;
  let value = 0;
  let wantsOperand = true;

  for (let at = start, isFirst = true; ; isFirst = false) {
    let byte = 0;
    while (at < end && ((byte = bytes[at]) === SPACE || (byte >= TAB && byte <= RETURN))) at++;
    const first = at;
    let token = NUMBER;
    let number = 0;
    if (at >= end) {
      token = END;
    } else if (byte > ZERO && byte <= NINE) {
      do number = (Math.imul(number, 10) + byte - ZERO) | 0;
      while (++at < end && (byte = bytes[at]) >= ZERO && byte <= NINE);
    } else if (byte !== ZERO) {
      let state = 0;
      for (let longer; at < end && (longer = next[(state << 8) | bytes[at]]) !== 0; at++) state = longer;
      token = tokens[state];
    } else if (literal.read(bytes, at + 1, end, grammar)) {
      number = literal.value;
      at = literal.end;
    } else {
      token = UNKNOWN;
    }
    if (token === UNKNOWN) return isFirst ? 'bad-expression' : 'bad-input';

    if (wantsOperand) {
      if (token === NUMBER) {
        postfix?.push(toBinary(bytes, first, at));
        value = number;
        wantsOperand = false;
        continue;
      }
      if (token === PLUS) continue;
      if (token === MINUS) token = UNARY_MINUS;
      else if (token === NOT) token = UNARY_NOT;
      else if (token === COMPLEMENT) token = UNARY_COMPLEMENT;
      else if (token !== OPEN) return token === ASSIGNMENT ? 'invalid-operator' : 'bad-expression';
    } else {
      // Finish every waiting operator that binds at least as tightly as this token.
      const floor = reach(token);
      while (stack[top] >= floor) {
        const operator = stack[top];
        const left = stack[top + LEFT];
        top -= ENTRY;
        postfix?.push(SPELLINGS.get(operator)!);
        if (isDecided(operator)) {
          decided--;
          value = left;
          continue;
        }
        if (operator === OLD_EQUAL) listener.deprecatedEquals();
        const result = apply(operator, left, value);
        if (typeof result === 'number') value = result;
        else if (decided === 0) return result;
      }

      const waiting = stack[top];
      if (token === CLOSE && waiting === OPEN) {
        top -= ENTRY;
        continue;
      }
      if (token === COLON && waiting === THEN) {
        const isTrue = stack[top + LEFT] !== 0;
        top -= ENTRY;
        token = isTrue ? DECIDED_ELSE : ELSE;
        decided += isTrue ? 1 : -1;
      } else if (token < QUESTION) {
        return token === END && waiting === BOTTOM ? value : strayToken(token, waiting);
      } else if (token === QUESTION) {
        token = THEN;
        if (value === 0) decided++;
      } else if (token === AND ? value === 0 : token === OR && value !== 0) {
        token = token === AND ? DECIDED_AND : DECIDED_OR;
        value = value === 0 ? 0 : 1;
        decided++;
      }
      wantsOperand = true;
    }

    top += ENTRY;
    if (top === stack.length) stack = grow(stack);
    stack[top] = token;
    stack[top + LEFT] = value;
  }
}

/** The loosest waiting operator that `token` finishes. */
function reach(token: number): number {
  if (token < QUESTION) return ELSE;
  // These two group from the right, and so leave their own kind waiting.
  if (token === QUESTION) return OR;
  if (token === POWER) return UNARY_MINUS;
  return token & BINDING;
}

/** A decided entry holds its result in place of its left operand. */
function isDecided(operator: number): boolean {
  return operator === DECIDED_AND || operator === DECIDED_OR || operator === DECIDED_ELSE;
}

function strayToken(token: number, waiting: number): ArithmeticFault {
  if (waiting === OPEN) return 'missing-parenthesis';
  if (token === ASSIGNMENT) return 'invalid-operator';
  return waiting === THEN ? 'bad-expression' : 'excess-input';
}

function grow(stack: Int32Array): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(stack.length * 2);
  larger.set(stack);
  return larger;
}

/** Takes and gives 32-bit integers, which wrap. A unary operator ignores `left`. */
function apply(operator: number, left: number, right: number): number | ArithmeticFault {
  switch (operator) {
    case PLUS:
      return (left + right) | 0;
    case MINUS:
      return (left - right) | 0;
    case TIMES:
      return Math.imul(left, right);
    case DIVIDE:
      return right === 0 ? 'divide-by-zero' : (left / right) | 0;
    case MODULO:
      return right === 0 ? 'modulo-by-zero' : (left % right) | 0;
    case POWER:
      return power(left, right);
    case EQUAL:
    case OLD_EQUAL:
      return left === right ? 1 : 0;
    case NOT_EQUAL:
      return left !== right ? 1 : 0;
    case LESS:
      return left < right ? 1 : 0;
    case LESS_OR_EQUAL:
      return left <= right ? 1 : 0;
    case GREATER:
      return left > right ? 1 : 0;
    case GREATER_OR_EQUAL:
      return left >= right ? 1 : 0;
    case SHIFT_LEFT:
      return left << right;
    case SHIFT_RIGHT:
      return left >> right;
    case BIT_AND:
      return left & right;
    case BIT_XOR:
      return left ^ right;
    case BIT_OR:
      return left | right;
    // The left operand did not decide these, so the right one does.
    case AND:
    case OR:
      return right !== 0 ? 1 : 0;
    case ELSE:
      return right;
    case UNARY_MINUS:
      return -right | 0;
    case UNARY_NOT:
      return right === 0 ? 1 : 0;
    case UNARY_COMPLEMENT:
      return ~right;
    default:
      return 'bad-expression';
  }
}

function power(base: number, exponent: number): number | ArithmeticFault {
  if (exponent < 0) return 'negative-exponent';
  if (exponent === 0 && base === 0) return 'divide-by-zero';
  let result = 1;
  for (; exponent !== 0; exponent >>= 1) {
    if (exponent & 1) result = Math.imul(result, base);
    base = Math.imul(base, base);
  }
  return result;
}
