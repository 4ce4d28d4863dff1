import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { evaluate, evaluateExactly, FAULTS, type Grammar, toPostfix } from '../src/arithmetic/index.ts';

const GNU: Grammar = { power: '**', ternary: false, radixLiterals: true, bitwise: true };
const BSD: Grammar = { power: 'none', ternary: true, radixLiterals: false, bitwise: true };
const UTEK: Grammar = { power: '^', ternary: false, radixLiterals: false, bitwise: false };
const INT_MIN = -(2 ** 31);

function run(text, grammar = GNU, deprecatedEquals = () => {}) {
  return evaluate(Buffer.from(text, 'latin1'), 0, text.length, grammar, { deprecatedEquals });
}

describe('the GNU grammar', () => {
  test.for([
    ['2 + 3 * 4 - 1', 13],
    ['20 - 5 - 3', 12],
    ['2 ** 2 ** 3', 256],
    ['-3 ** 2', 9],
    ['6 & 3 ^ 1 | 8', 11],
    ['3 < 4 == 1', 1],
    ['-7 / 2', -3],
    ['-7 % 2', -1],
    ['-4 % 2', 0],
    ['-0', 0],
    ['2147483647 + 1', INT_MIN],
    ['-2147483648 / -1', INT_MIN],
    ['-2147483648 % -1', 0],
    ['4294967299', 3],
    ['1 << 35', 8],
    ['1 << -1', INT_MIN],
    ['3 ** 100000000', -1232440319],
    ['-1 ** 2147483647', -1],
    ['010 + 010', 16],
    ['0XfF + 0b11 + 0r36:Z + 0r1:0011 + 0x', 295],
    ['5 || 1 / 0', 1],
    ['0 && 2 ** -1 || 7', 1],
    ['1 / 0', 'divide-by-zero'],
    ['0 ** 0', 'divide-by-zero'],
    ['1 && 1 % 0', 'modulo-by-zero'],
    ['2 ** -1', 'negative-exponent'],
    ['x', 'bad-expression'],
    ['1 +', 'bad-expression'],
    ['0r37:1', 'bad-expression'],
    ['1 / 0 x', 'bad-input'],
    ['1 ? 2 : 3', 'bad-input'],
    ['08', 'excess-input'],
    ['0r1:10', 'excess-input'],
    ['0 && (1 / 0)', 0],
    ['0 && (1 / 0 + 1)', 0],
    ['1 || 1 % 0 * 2 + 2 ** -1', 1],
    ['0 && (1 / 0', 'missing-parenthesis'],
    ['(1 += 2)', 'missing-parenthesis'],
    ['1--1', 'invalid-operator'],
    ['1 <<= 2', 'invalid-operator'],
  ])('%s gives %s', ([text, expected]) => expect(run(text)).toBe(expected));

  test('warns once for each = that is carried out', () => {
    const warn = vi.fn();
    expect(run('2 = 2 = 1 == 1 = 1 / 0', GNU, warn)).toBe('divide-by-zero');
    expect(warn).toHaveBeenCalledTimes(2);
  });
});

describe('other grammars', () => {
  test.for([
    ['1 ? 2 : 3', 2],
    ['0 ? 2 : 3 + 1', 4],
    ['1 ? 2 : 0 ? 3 : 4', 2],
    ['1 ? 0 ? 5 : 6 : 7', 6],
    ['0 || 0 ? 1 : 2', 2],
    ['0 ? (1 / 0) + 1 : 8', 8],
    ['1 ? 8 : (1 / 0) + 1', 8],
    ['(0 ? 1 : 2) / 0', 'divide-by-zero'],
    ['0 ? 1 : 1 / 0', 'divide-by-zero'],
    ['1 ? 2', 'bad-expression'],
    ['(1 ? 2) : 3', 'bad-expression'],
    ['1 : 2', 'excess-input'],
    ['2 ** 3', 'bad-input'],
    ['0b1', 'bad-input'],
    ['0x10 ^ 1', 17],
  ])('with ?: %s gives %s', ([text, expected]) => expect(run(text, BSD)).toBe(expected));

  test.for([
    ['2 ^ 3', 8],
    ['2 * 2 ^ 3 ^ 2', 1024],
    ['1 && 0 || 2 <= 2', 1],
    ['2 ** 3', 'bad-input'],
    ['1 & 1', 'bad-input'],
    ['1 << 1', 'bad-input'],
    ['~1', 'bad-expression'],
  ])('with ^ for powers %s gives %s', ([text, expected]) => expect(run(text, UTEK)).toBe(expected));

  test('a short circuit reads the whole unused operand', () => {
    expect(run('0 && (1 / 0) + 1')).toBe(0);
    expect(run('0 && 1 || 1 / 0')).toBe('divide-by-zero');
  });
});

test('depth is no limit', () => {
  const depth = 100_000;
  expect(run(`${'(1+'.repeat(depth)}0${')'.repeat(depth)}`)).toBe(depth);
  expect(run(`${'~'.repeat(depth)}5`)).toBe(5);
  expect(run(`7${'**1'.repeat(depth)}`)).toBe(7);
  expect(run(`${'0?1/0:'.repeat(depth)}9`, BSD)).toBe(9);
  expect(run('('.repeat(depth))).toBe('bad-expression');
});

test('garbage gives an integer or a fault, whatever lies around it', () => {
  const piece = fc.constantFrom(
    ...'0 0 1 9 0r 0x 0b ( ) + - * / % < > = ! ~ & && | || ^ ? : z \0 \xff'.split(' '),
    ' ',
  );
  const text = fc.string({ unit: piece });
  const property = fc.property(text, text, fc.constantFrom(GNU, BSD, UTEK), (inner, outer, grammar) => {
    const result = run(inner, grammar);
    if (typeof result === 'number') expect(result).toBe(result | 0);
    else expect(FAULTS).toHaveProperty(result);
    const bytes = Buffer.from(outer + inner + outer, 'latin1');
    expect(evaluate(bytes, outer.length, outer.length + inner.length, grammar, { deprecatedEquals() {} })).toBe(result);
  });
  fc.assert(property, { seed: 1, numRuns: 10_000 });
});

test.for([
  [GNU, '+ - * / % < <= == != & | ^ && || >>'],
  [BSD, '+ - * < == && || ?1: ?0+2:'],
])('an expression that stays small is the same with no limit on its integers (%#)', ([grammar, operators]) => {
  const operand = fc.constantFrom('0', '1', '7', '010', '0x1f', '-3', '!0', '~2', '+4', '(1 - 5)');
  const steps = fc.array(fc.tuple(fc.constantFrom(...operators.split(' ')), operand), { maxLength: 5 });
  const property = fc.property(operand, steps, (first, rest) => {
    const text = [first, ...rest.flat()].join(' ');
    const parsed = toPostfix(Buffer.from(text), grammar);
    expect(parsed?.value ?? run(text, grammar)).toBe(run(text, grammar));
    if (parsed) expect(evaluateExactly(parsed.postfix, true), text).toBe(BigInt(parsed.value));
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
