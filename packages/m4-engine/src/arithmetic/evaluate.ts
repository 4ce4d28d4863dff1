// Operator precedence on an explicit stack, so that nesting is bounded by memory alone. Each entry is a pair: an
// operator that waits for its right operand, then its left one. The bottom entry is `Token.End`, which nothing pops.
import type { ArithmeticFault } from './faults.ts';
import { apply } from './operators.ts';
import { Scanner, type Grammar } from './scanner.ts';
import { Binding, Token } from './tokens.ts';

export interface ArithmeticListener {
  /** A comparison was made with `=`. Must not call `evaluate`. */
  deprecatedEquals(): void;
}

const ENTRY = 2;
const LEFT = 1;

const scanner = new Scanner();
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
  let stack = sharedStack;
  let top = 0;
  /** How many entries are sure to ignore their right operand. While any is, dividing by zero is no fault. */
  let decided = 0;
  let value = 0;
  let wantsOperand = true;
  let isFirst = true;
  scanner.position = start;

  for (; ; isFirst = false) {
    let token = scanner.next(bytes, end, grammar);
    if (token === Token.Unknown) return isFirst ? 'bad-expression' : 'bad-input';

    if (wantsOperand) {
      if (token === Token.Number) {
        value = scanner.value;
        wantsOperand = false;
        continue;
      }
      if (token === Token.Plus) continue;
      if (token === Token.Minus) token = Token.UnaryMinus;
      else if (token === Token.Not) token = Token.UnaryNot;
      else if (token === Token.Complement) token = Token.UnaryComplement;
      else if (token !== Token.Open) return token === Token.Assignment ? 'invalid-operator' : 'bad-expression';
    } else {
      // Finish every waiting operator that binds at least as tightly as this token.
      let floor = reach(token);
      while (stack[top] >= floor) {
        const operator: Token = stack[top];
        const left = stack[top + LEFT];
        top -= ENTRY;
        if (isDecided(operator)) {
          decided--;
          value = left;
          continue;
        }
        if (operator === Token.OldEqual) listener.deprecatedEquals();
        const result = apply(operator, left, value);
        if (typeof result === 'number') value = result;
        else if (decided === 0) return result;
        else if (!grammar.cShortCircuit && !grammar.ternary) {
          // GNU drops the operand here, open parentheses and all, and goes on as if it had read the whole of it.
          while (!isDecided(stack[top])) top -= ENTRY;
          if ((token & Binding.Mask) > (stack[top] & Binding.Mask)) {
            token = Token.Number;
            floor = reach(token);
          }
        }
      }

      const waiting: Token = stack[top];
      if (token === Token.Close && waiting === Token.Open) {
        top -= ENTRY;
        continue;
      }
      if (token === Token.Colon && waiting === Token.Then) {
        const isTrue = stack[top + LEFT] !== 0;
        top -= ENTRY;
        token = isTrue ? Token.DecidedElse : Token.Else;
        decided += isTrue ? 1 : -1;
      } else if (token < Token.Question) {
        return token === Token.End && waiting === Token.End ? value : strayToken(token, waiting);
      } else if (token === Token.Question) {
        token = Token.Then;
        if (value === 0) decided++;
      } else if (token === Token.And ? value === 0 : token === Token.Or && value !== 0) {
        token = token === Token.And ? Token.DecidedAnd : Token.DecidedOr;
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
function reach(token: Token): number {
  if (token < Token.Question) return Token.Else;
  // These two group from the right, and so leave their own kind waiting.
  if (token === Token.Question) return Token.Or;
  if (token === Token.Power) return Token.UnaryMinus;
  return token & Binding.Mask;
}

/** A decided entry holds its result in place of its left operand. */
function isDecided(operator: Token): boolean {
  return operator === Token.DecidedAnd || operator === Token.DecidedOr || operator === Token.DecidedElse;
}

function strayToken(token: Token, waiting: Token): ArithmeticFault {
  if (waiting === Token.Open) return 'missing-parenthesis';
  if (token === Token.Assignment) return 'invalid-operator';
  return waiting === Token.Then ? 'bad-expression' : 'excess-input';
}

function grow(stack: Int32Array): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(stack.length * 2);
  larger.set(stack);
  return larger;
}
