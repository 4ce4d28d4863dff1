// Runs a parsed expression. Nothing here runs code of the user's, and nothing recurses.
import { shown } from '../diagnostics/shown.ts';
import { lengthOf } from './comparison.ts';
import { ExpressionError, type Meter } from './error.ts';
import { holderOf, memberOf, toKey } from './members.ts';
import { callMath, callMethod } from './methods.ts';
import { joinTexts, payForItems, payToRead } from './prices.ts';
import type { Instruction, Jump, Program } from './program.ts';
import { isTrue, Missing, type Operand, present, toText, type Value } from './values.ts';

export interface Scope {
  readonly meter: Meter;
  /** What a name stands for, or nothing if it is not defined. It may throw ExpressionError. */
  valueOf(name: string): Value | undefined;
  isDefined(name: string): boolean;
  /** Whether NaN is a value like any other, and not an error. */
  readonly allowsNaN?: boolean;
}

/** Throws ExpressionError. */
export function evaluate({ instructions }: Program, scope: Scope): Operand {
  const stack: Operand[] = [];
  let next = 0;
  try {
    while (next < instructions.length) {
      const instruction = instructions[next++];
      if (instruction.kind === 'jump') {
        if (isTaken(instruction, stack)) next = instruction.to;
        continue;
      }
      const result = resultOf(instruction, stack, scope);
      // Every comparison with NaN is false, which would take a branch in silence.
      if (Number.isNaN(result) && !scope.allowsNaN) throw new ExpressionError('this gives NaN');
      // Whatever takes the value off the stack may read all of it.
      payToRead(scope.meter, lengthOf(result));
      stack.push(result);
    }
  } catch (error) {
    // JavaScript's own methods refuse some arguments, as `repeat` does a negative one.
    const fault = error instanceof RangeError ? new ExpressionError(error.message) : error;
    if (fault instanceof ExpressionError) fault.at ??= instructions[next - 1].at;
    throw fault;
  }
  return stack[0];
}

function isTaken({ when, at }: Jump, stack: Operand[]): boolean {
  if (when === 'always') return true;
  if (when === 'unless') return !isTrue(stack.pop()!);
  const top = stack.at(-1)!;
  const isAbsent = top === null || top instanceof Missing;
  if (when === '?.') {
    if (top === null) stack[stack.length - 1] = new Missing(at, () => 'the value before ?. is null');
    return isAbsent;
  }
  const isDecided = when === '??' ? !isAbsent : isTrue(top) === (when === '||');
  if (!isDecided) stack.pop();
  return isDecided;
}

function resultOf(instruction: Exclude<Instruction, Jump>, stack: Operand[], scope: Scope): Operand {
  const { meter } = scope;
  const { at } = instruction;
  switch (instruction.kind) {
    case 'value':
      return instruction.value;
    case 'name':
      return orMissing(scope.valueOf(instruction.name), at, () => `${shown(instruction.name)} is undefined`);
    case 'defined':
      return scope.isDefined(instruction.name);
    case 'unary':
      return instruction.operate(stack.pop()!);
    case 'binary': {
      const right = stack.pop()!;
      return instruction.operate(stack.pop()!, right, meter);
    }
    case 'member': {
      const key = toKey(stack.pop()!);
      return memberOf(stack.pop()!, key, at, meter);
    }
    case 'math':
    case 'method': {
      const { kind, name, count } = instruction;
      const args = take(stack, count, meter).map((arg) => present(arg, `given to ${name}()`));
      const result =
        kind === 'math' ? callMath(name, args, meter) : callMethod(holderOf(stack.pop()!, name), name, args, meter);
      return orMissing(result, at, () => `${name}() finds nothing there`);
    }
    case 'array':
      return take(stack, instruction.count, meter).map((item) => present(item, 'put in an array'));
    case 'object': {
      const parts = take(stack, instruction.count, meter);
      const entries = new Map<string, Value>();
      for (let index = 0; index < parts.length; index += 2) {
        entries.set(toKey(parts[index]), present(parts[index + 1], 'put in an object'));
      }
      return entries;
    }
    case 'template':
      return joinTexts(
        meter,
        take(stack, instruction.count, meter).map((part) => toText(part)),
      );
  }
}

const orMissing = (value: Value | undefined, at: number, explain: () => string): Operand =>
  value === undefined ? new Missing(at, explain) : value;

function take(stack: Operand[], count: number, meter: Meter): Operand[] {
  payForItems(meter, count);
  return stack.splice(stack.length - count);
}
