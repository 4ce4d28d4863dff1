import type { ArithmeticFault } from './faults.ts';
import { Token } from './tokens.ts';

/** Takes and gives 32-bit integers, which wrap. A unary operator ignores `left`. */
export function apply(operator: Token, left: number, right: number): number | ArithmeticFault {
  switch (operator) {
    case Token.Plus:
      return (left + right) | 0;
    case Token.Minus:
      return (left - right) | 0;
    case Token.Times:
      return Math.imul(left, right);
    case Token.Divide:
      return right === 0 ? 'divide-by-zero' : (left / right) | 0;
    case Token.Modulo:
      return right === 0 ? 'modulo-by-zero' : (left % right) | 0;
    case Token.Power:
      return power(left, right);
    case Token.Equal:
    case Token.OldEqual:
      return left === right ? 1 : 0;
    case Token.NotEqual:
      return left !== right ? 1 : 0;
    case Token.Less:
      return left < right ? 1 : 0;
    case Token.LessOrEqual:
      return left <= right ? 1 : 0;
    case Token.Greater:
      return left > right ? 1 : 0;
    case Token.GreaterOrEqual:
      return left >= right ? 1 : 0;
    case Token.ShiftLeft:
      return left << right;
    case Token.ShiftRight:
      return left >> right;
    case Token.BitAnd:
      return left & right;
    case Token.BitXor:
      return left ^ right;
    case Token.BitOr:
      return left | right;
    // The left operand did not decide these, so the right one does.
    case Token.And:
    case Token.Or:
      return right !== 0 ? 1 : 0;
    case Token.Else:
      return right;
    case Token.UnaryMinus:
      return -right | 0;
    case Token.UnaryNot:
      return right === 0 ? 1 : 0;
    case Token.UnaryComplement:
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
