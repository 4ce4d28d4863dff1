export { isLiteral, literal, type Literal } from './literal.ts';
export type * from './types.ts';
