// Parses the operators of an expression. What an operand may be is left to a subclass: calculate.ts has numbers alone,
// and operands.ts has everything.
//
// Operators wait on an explicit stack until one that binds less tightly arrives, so nesting is bounded by memory alone.
import { ExpressionError, type Meter } from './error.ts';
import { BINARY_LEVELS, type Binary, UNARIES } from './operators.ts';
import type { Instruction, Jump, NameUse, Program } from './program.ts';
import type { Tokens } from './tokens.ts';

export interface Waiting {
  readonly text: string;
  readonly at: number;
  /** The higher, the more tightly it binds. */
  readonly binding: number;
  /** Is called when the operand after it has been read. */
  readonly finish: () => void;
}

/** A bracket that waits for its closer, or a `?` that waits for its `:`. No operator finishes these. */
export const OPENING = 0;
export const ELSE = 1;
const OR = 2;
const AND = 3;
const UNARY = AND + 1 + BINARY_LEVELS.length;

export const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '${': '}', '?': ':' };

export const BINARIES = new Map(
  BINARY_LEVELS.flatMap((level, index) =>
    Object.entries(level).map(([text, operate]) => [text, { binding: AND + 1 + index, operate }] as const),
  ),
);

/** The names that `defined` has found if an operand is true, and those if it is false. */
type Proof = readonly [ifTrue: readonly string[], ifFalse: readonly string[]];
export const NO_PROOF: Proof = [[], []];

export abstract class Parser {
  protected readonly instructions: Instruction[] = [];
  readonly names: NameUse[] = [];
  protected readonly waiting: Waiting[] = [];
  /** Whether an operand has just been read, so that an operator must come next. */
  protected hasOperand = false;
  /** What that operand proves. */
  protected proof: Proof = NO_PROOF;
  /** For each name, how many of the waiting operators lead here only if it is defined. */
  protected readonly guards = new Map<string, number>();

  constructor(
    protected readonly tokens: Tokens,
    protected readonly meter: Meter,
  ) {}

  /** Reads a token where an operand must begin. It is the empty string at the end. */
  protected abstract readOperand(token: string): void;

  /** Reads a token after an operand. */
  protected abstract readAfterOperand(token: string): void;

  protected operationOf(token: string): Binary | undefined {
    return BINARIES.get(token)?.operate;
  }

  /** Throws ExpressionError. */
  parse(): Program {
    try {
      for (let token; (token = this.tokens.next()) !== '' || !this.hasOperand;) {
        if (this.hasOperand) this.readAfterOperand(token);
        else this.readOperand(token);
      }
    } catch (error) {
      if (error instanceof ExpressionError) error.at ??= this.tokens.at;
      throw error;
    }
    this.endOperand();
    this.finishDownTo(ELSE);
    if (this.waiting.length > 0) throw this.unclosed()!;
    return { instructions: this.instructions, names: this.names, definedIfFalse: this.proof[1] };
  }

  /** Is called when nothing more can follow an operand but an operator or a closer. */
  protected endOperand(): void {}

  /** Adds an instruction that leaves an operand. */
  protected emit(instruction: Instruction): void {
    this.instructions.push(instruction);
    this.hasOperand = true;
    this.proof = NO_PROOF;
  }

  protected wait(text: string, binding: number, finish: () => void): void {
    this.waiting.push({ text, at: this.tokens.at, binding, finish });
    this.hasOperand = false;
  }

  protected jump(when: Jump['when']): Jump {
    const jump: Jump = { kind: 'jump', when, at: this.tokens.at, to: 0 };
    this.instructions.push(jump);
    return jump;
  }

  protected land(jump: Jump): void {
    jump.to = this.instructions.length;
  }

  /** Reads a sign or an opening parenthesis, if the token is one. */
  protected readPrefix(token: string): boolean {
    const { at } = this.tokens;
    const operate = UNARIES.get(token);
    if (token === '(') this.wait(token, OPENING, () => {});
    if (operate === undefined) return token === '(';
    this.wait(token, UNARY, () => {
      const [ifTrue, ifFalse] = this.proof;
      this.emit({ kind: 'unary', operate, at });
      if (token === '!') this.proof = [ifFalse, ifTrue];
    });
    return true;
  }

  protected readOperator(token: string): void {
    if (token === ')') this.close('(', token).finish();
    else if (token === '?') this.readThen();
    else if (token === ':') this.close('?', token).finish();
    else if (token === '&&' || token === '||' || token === '??') this.readLogical(token);
    else this.readBinary(token);
  }

  private readBinary(token: string): void {
    const { at } = this.tokens;
    const operate = this.operationOf(token);
    if (operate === undefined) throw new ExpressionError(`\`${token}' stands where an operator should`);
    if (token === '**' && this.waiting.at(-1)?.binding === UNARY) {
      throw new ExpressionError('a sign before ** needs parentheses, as in (-2) ** 2 or -(2 ** 2)');
    }
    const { binding } = BINARIES.get(token)!;
    // Powers group from the right, and so leave their own kind waiting.
    this.finishDownTo(token === '**' ? binding + 1 : binding);
    this.wait(token, binding, () => this.emit({ kind: 'binary', operate, at }));
  }

  private readLogical(token: '&&' | '||' | '??'): void {
    const binding = token === '&&' ? AND : OR;
    this.finishDownTo(AND + 1);
    const before = this.waiting.at(-1);
    if ((before?.binding === AND || before?.binding === OR) && (before.text === '??') !== (token === '??')) {
      throw new ExpressionError('?? beside && or || needs parentheses, as in (A ?? B) || C');
    }
    this.finishDownTo(binding);
    // The right side of && is reached if the left is true, and that of || if it is false.
    const side = token === '&&' ? 0 : 1;
    const found = token === '??' ? [] : this.proof[side];
    const jump = this.jump(token);
    this.guard(found, 1);
    this.wait(token, binding, () => {
      this.guard(found, -1);
      this.land(jump);
      this.meter.spend(this.proof[side].length);
      const all = token === '??' ? [] : found.concat(this.proof[side]);
      this.proof = side === 0 ? [all, []] : [[], all];
    });
  }

  private readThen(): void {
    this.finishDownTo(OR);
    const [ifTrue, ifFalse] = this.proof;
    const toElse = this.jump('unless');
    this.guard(ifTrue, 1);
    this.wait('?', OPENING, () => {
      const toEnd = this.jump('always');
      this.land(toElse);
      this.guard(ifTrue, -1);
      this.guard(ifFalse, 1);
      this.wait(':', ELSE, () => {
        this.guard(ifFalse, -1);
        this.land(toEnd);
        this.proof = NO_PROOF;
      });
    });
  }

  private guard(names: readonly string[], change: number): void {
    this.meter.spend(names.length);
    for (const name of names) this.guards.set(name, (this.guards.get(name) ?? 0) + change);
  }

  protected finishDownTo(binding: number): void {
    const { waiting } = this;
    while (waiting.length > 0 && waiting.at(-1)!.binding >= binding) waiting.pop()!.finish();
  }

  /** Ends all that lies within the innermost bracket, which must be one that `token` closes, and takes that off the stack. */
  protected close(opening: string, token: string): Waiting {
    this.finishDownTo(ELSE);
    if (CLOSERS[this.waiting.at(-1)?.text ?? ''] === token) return this.waiting.pop()!;
    throw this.unclosed() ?? new ExpressionError(`\`${token}' has no \`${opening}' before it`);
  }

  private unclosed(): ExpressionError | undefined {
    const last = this.waiting.at(-1);
    return last && new ExpressionError(`a \`${last.text}' lacks its \`${CLOSERS[last.text]}'`, last.at);
  }
}
