// What an expression of `eval` would come to if its integers had no limit.

/** No power is worked out beyond this many bits. */
const MOST_BITS = 4096n;

/**
 * The value of what `toPostfix` gives, unless a power is too large. `wrapsBits` says whether bit operators, and numbers
 * that are not decimal, cut their values to 32 bits with a sign.
 */
export function evaluateExactly(postfix: readonly string[], wrapsBits: boolean): bigint | undefined {
  const cut = (value: bigint): bigint => (wrapsBits ? BigInt.asIntN(32, value) : value);
  const values: bigint[] = [];
  for (const step of postfix) {
    if (/^\d/.test(step)) {
      values.push(step.startsWith('0') ? cut(prefixedNumber(step)) : BigInt(step));
      continue;
    }
    const right = values.pop()!;
    if (step === 'negate') values.push(-right);
    else if (step === '!') values.push(BigInt(right === 0n));
    else if (step === '~') values.push(cut(~right));
    else {
      const left = values.pop()!;
      const result = step === '?:' ? (values.pop() === 0n ? right : left) : apply(step, left, right, cut, wrapsBits);
      if (result === undefined) return undefined;
      values.push(result);
    }
  }
  return values[0];
}

function apply(
  operator: string,
  left: bigint,
  right: bigint,
  cut: (value: bigint) => bigint,
  wrapsBits: boolean,
): bigint | undefined {
  const distance = BigInt.asUintN(wrapsBits ? 5 : 8, right);
  if (operator === '<<') return cut(left << distance);
  if (operator === '>>') return cut(left) >> distance;
  if (operator === '&') return cut(left & right);
  if (operator === '|') return cut(left | right);
  if (operator === '^') return cut(left ^ right);
  if (operator === '+') return left + right;
  if (operator === '-') return left - right;
  if (operator === '*') return left * right;
  // `eval` has accepted the expression, so a division by zero can only be in an operand that goes unused.
  if (operator === '/' || operator === '%') return right === 0n ? 0n : operator === '/' ? left / right : left % right;
  if (operator === '**') return power(left, right);
  if (operator === '&&') return BigInt(left !== 0n && right !== 0n);
  if (operator === '||') return BigInt(left !== 0n || right !== 0n);
  if (left === right) return BigInt(operator.endsWith('=') && operator !== '!=');
  return BigInt(operator === '!=' || operator.startsWith(left < right ? '<' : '>'));
}

function power(base: bigint, exponent: bigint): bigint | undefined {
  if (exponent < 0n) return 0n;
  if (base >= -1n && base <= 1n) return exponent === 0n ? 1n : base ** (2n - (exponent % 2n));
  return BigInt(base.toString(2).length) * exponent <= MOST_BITS ? base ** exponent : undefined;
}

/** Reads `0x1f`, `0b11`, `0r36:z` or the octal `017`. */
function prefixedNumber(token: string): bigint {
  const [, letter, given, digits] = /^0(?:([xb])|r(\d+):)?(.*)/.exec(token.toLowerCase())!;
  const radix = BigInt(letter === 'x' ? 16 : letter === 'b' ? 2 : (given ?? 8));
  let value = 0n;
  for (const digit of digits) value = value * radix + BigInt(Number.parseInt(digit, 36) || 0);
  return value;
}
