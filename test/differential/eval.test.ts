import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { evaluate, FAULTS } from '../../packages/m4-engine/src/arithmetic/index.ts';
import { gnuM4, runM4 } from '../support/gnu.ts';
import { batches, callGnu, RESERVED, timeout } from './builtin-calls.ts';

const GNU = { power: '**', ternary: false, radixLiterals: true, bitwise: true } as const;

function ours(text) {
  let messages = '';
  const deprecatedEquals = () => (messages += 'Warning: recommend ==, not =, for equality operator\n');
  const result = evaluate(Buffer.from(`(${text}=`, 'latin1'), 1, text.length + 1, GNU, { deprecatedEquals });
  if (typeof result === 'number') return { args: [text], output: String(result), messages };
  return { args: [text], output: '', messages: `${messages}${FAULTS[result].text}: ${text}\n` };
}

const words = (text) => fc.constantFrom(...text.split(' '));
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
const run = (unit, maxLength) => fc.string({ unit, minLength: 1, maxLength, size: 'max' });

const space = fc.constantFrom('', '', ' ', ' ', '\t', '\n', '\v\f\r');
const small = words('0 0 0 1 1 2 3 7 31 32 33');
const literal = fc.oneof(
  { arbitrary: small, weight: 8 },
  words('2147483647 2147483648 4294967295 4294967296 0x80000000 99999999999999999999 0r1:0111 0x 0B'),
  fc.nat().map(String),
  fc.tuple(fc.nat(), fc.integer({ min: 2, max: 36 })).map(([value, radix]) => `0r${radix}:${value.toString(radix)}`),
  fc.nat().chain((n) => fc.constantFrom(`0${n.toString(8)}`, `0X${n.toString(16)}`, `0b${n.toString(2)}`)),
);
const binary = words('+ - * / / % << >> < <= > >= == != = & ^ | && && || ||');
const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 5, depthSize: 'xlarge' },
    literal,
    { arbitrary: joined(tie('expression'), space, binary, space, tie('expression')), weight: 5 },
    joined(words('- + ~ !'), space, tie('expression')),
    joined(fc.constant('('), tie('expression'), fc.constant(')')),
    joined(tie('expression'), fc.constant('**'), words('0 1 2 5 31 1000 -1 2**3 0**0 (1/0)')),
  ),
}));
const token = fc.oneof(
  small,
  small,
  binary,
  words('( ( ) ) ! ~ ** ++ -- += *= <<= >>= &= |= ^= %= /= -= ? : x'),
  space,
);
const anyByte = fc
  .integer({ min: 1, max: 255 })
  .map((code) => String.fromCharCode(code))
  .filter((char) => !RESERVED.includes(char));

const generators = {
  'well-formed expressions': expression,
  'damaged expressions': fc
    .tuple(expression, fc.nat(), fc.nat(2), fc.oneof(token, anyByte))
    .map(([text, at, cut, added]) => text.slice(0, at % text.length) + added + text.slice((at % text.length) + cut)),
  'faults in unused operands': joined(
    words('0&& 1|| (0&& (1|| 1||0&& 0||0&&( 1||(1&& 2*(0&&-('),
    run(words('1/0 1%0 0**0 2**-1 1/0+ 1/0)* (1/0) 1 0 ) ) && || = + |'), 5),
  ),
  'two numbers and an operator': joined(literal, space, fc.oneof(binary, token), space, literal),
  'jumbled tokens': run(token, 8),
  'odd literals': joined(
    words('0 0 0x 0b 0r 0R 0r1: 0r0 0r36: 0r37: 1+0r'),
    run(words('0 0 1 1 2 7 8 9 : a F g Z _'), 6),
  ),
};

// GNU multiplies once for each unit of an exponent, which takes it seconds for a large one.
const isQuickForGnu = (text) => !/\*\*[^]*\*\*[^]*\*\*|\*\*[\s(+~!-]*\w{5}|\*\*[\s(+~!-]*\w{2,}\W*\*\*/.test(text);

/**
 * At a fault in an operand that `&&` or `||` skips, GNU m4 1.4.19 stops reading that operand, where we read on as 1.4.20
 * does. So it misses a later `=` to warn of, and loses count of parentheses, which makes a sound expression unsound and
 * the reverse, or has it compute the rest of that operand and meet another fault. This leaves what must be the same even so.
 */
function comparable(actual, expected) {
  const [text] = expected.args;
  if (!/(?:&&|\|\|)[^]*(?:[/%]|\*\*)/.test(text))
    return [actual, expected].map(({ output, messages }) => [output, messages]);
  const isUnsound = /bad expression|invalid operator/.test(actual.messages + expected.messages);
  const mayHaveTwoFaults = /(?:&&|\|\|)[^]*\((?:[^]*?(?:[/%]|\*\*)){2}/.test(text);
  if (isUnsound || (mayHaveTwoFaults && expected.output === '')) return [];
  return [actual, expected].map(({ output, messages }) => [
    output,
    messages.replaceAll(/^Warning: recommend.*\n/gm, ''),
  ]);
}

describe.skipIf(!gnuM4)('eval agrees with GNU m4', () => {
  test.for(Object.keys(generators))('on %s', { timeout }, (name) => {
    for (const texts of batches(generators[name].filter((text) => text !== '' && isQuickForGnu(text)))) {
      const calls = texts.map((text) => [text]);
      for (const expected of callGnu('eval', calls)) {
        const [mine, gnus] = comparable(ours(expected.args[0]), expected);
        expect(mine, expected.args[0]).toEqual(gnus);
      }
    }
  });

  test.for([
    ['0||0&&(1/0||(1/0))', '0'],
    ['33||2**(1/0)/0', '1'],
    ['1&&(1/0)/2', ''],
    ['0||(1/0||1/0)', ''],
  ])('of 1.4.21 on two faults: %s gives "%s"', ([text, output]) => {
    expect(ours(text).output).toBe(output);
  });

  test('on which faults change the exit status', () => {
    const texts = ['1/0', '1%0', '1**-1', '1+', '1 x', '1 2', '(1', '1++'];
    const faults = texts.map((text) => evaluate(Buffer.from(text), 0, text.length, GNU, { deprecatedEquals() {} }));
    expect(faults).toEqual(Object.keys(FAULTS));
    const statuses = texts.map((text) => runM4(gnuM4, `eval(\`${text}')`).status);
    expect(faults.map((fault) => Number(FAULTS[fault].fails))).toEqual(statuses);
  });
});
