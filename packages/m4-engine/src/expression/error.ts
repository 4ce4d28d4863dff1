export type ExpressionFault = 'bad-expression' | 'unknown-name' | 'undefined-value';

/** Says what is wrong with an expression, as a binary string. */
export class ExpressionError extends Error {
  constructor(
    reason: string,
    /** The offset of the token at fault. An operator or a method leaves it to the evaluator to fill in. */
    public at?: number,
    readonly code: ExpressionFault = 'bad-expression',
  ) {
    super(reason);
  }
}

/** What an expression's work and memory are counted against. Each method throws if a limit is passed. */
export interface Meter {
  spend(steps: number): void;
  /** Is told of memory before it is taken. */
  allocate(bytes: number): void;
}

/** For work that goes with the length of the text, which the caller pays for. */
export const PREPAID: Meter = { spend() {}, allocate() {} };
