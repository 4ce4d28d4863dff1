export { evaluate, type ArithmeticListener } from './evaluate.ts';
export { FAULTS, type ArithmeticFault } from './faults.ts';
export type { Grammar } from './grammar.ts';
export { calculate, CalculationError } from './calculate.ts';
