export { evaluate, type ArithmeticListener, toPostfix } from './evaluate.ts';
export { evaluateExactly } from './exact.ts';
export { FAULTS, type ArithmeticFault } from './faults.ts';
export type { Grammar } from './grammar.ts';
