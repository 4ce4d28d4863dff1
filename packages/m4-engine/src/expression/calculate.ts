// The part of an expression that m4_calc has: numbers, booleans and operators, with JavaScript's results throughout.
import { ExpressionError, PREPAID } from './error.ts';
import { evaluate, type Scope } from './evaluate.ts';
import { type Binary, onNumbers } from './operators.ts';
import { Parser } from './parse.ts';
import { numberOf, Tokens } from './tokens.ts';

/** A decimal number or a word, with whatever letters and dots touch it; or an operator; or any other character. */
const TOKEN = /[\d.][\d._]*e[+-]\d[\w.]*|[\w$.\x80-\xff]+|[!=]==?|>>>?|[<>]=|<<|\*\*|&&|\|\||\S/gi;

const CONSTANTS = new Map<string, number | boolean>([
  ['true', true],
  ['false', false],
  ['Infinity', Infinity],
  ['NaN', NaN],
]);

/** Here `===` tells true from 1, booleans have an order, and NaN may be compared. */
const COMPARISONS = new Map<string, Binary>([
  ['==', onNumbers((a, b) => a === b)],
  ['!=', onNumbers((a, b) => a !== b)],
  ['===', (a, b) => a === b],
  ['!==', (a, b) => a !== b],
  ['<', onNumbers((a, b) => a < b)],
  ['<=', onNumbers((a, b) => a <= b)],
  ['>', onNumbers((a, b) => a > b)],
  ['>=', onNumbers((a, b) => a >= b)],
]);

class CalculationParser extends Parser {
  protected readOperand(token: string): void {
    if (token === '') throw new ExpressionError('a number is missing at the end');
    if (token !== 'typeof' && this.readPrefix(token)) return;
    this.emit({ kind: 'value', value: CONSTANTS.get(token) ?? numberOf(token), at: this.tokens.at });
  }

  protected readAfterOperand(token: string): void {
    this.readOperator(token);
  }

  protected override operationOf(token: string): Binary | undefined {
    return token === 'in' ? undefined : (COMPARISONS.get(token) ?? super.operationOf(token));
  }
}

const NO_NAMES: Scope = { meter: PREPAID, valueOf: () => undefined, isDefined: () => false, allowsNaN: true };

/** The value of an expression, which is a binary string. Throws ExpressionError. */
export const calculate = (text: string): number | boolean =>
  evaluate(new CalculationParser(new Tokens({ text }, TOKEN), PREPAID).parse(), NO_NAMES) as number | boolean;
