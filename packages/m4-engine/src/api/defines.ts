import { type BuiltinContext, expandTo, unlistedBuiltin } from '../builtins/builtin.ts';
import type { Call } from '../core/macros/calls.ts';
import { Definition, type Holds } from '../core/macros/definitions.ts';
import type { Tape } from '../core/text/tape.ts';
import { decodeUtf8, encodeUtf8, textToBinary } from '../core/text/utf8.ts';
import { escapeForScript } from '../expression/index.ts';
import { messageOf } from '../hosts/failures.ts';
import { isFlag, isLiteral } from '../literal.ts';
import { toJson } from '../option-rules.ts';
import type { Options } from '../types.ts';
import type { ApiWorld } from './world.ts';

export interface Text {
  readonly text: string;
  readonly literal: boolean;
  readonly holds?: Holds;
}

/** Plain data, so that it can be part of a cache's key. A function is found by its name when it is called. */
export type Define = readonly [name: string, value: Text | 'function' | 'undefined'];

/** What it costs to turn one argument or result from bytes into a string, or back. */
const CROSSING_STEPS = 64;

function toText(value: unknown): Text {
  if (isLiteral(value)) return { text: value.text, literal: true, holds: isFlag(value) ? 'flag' : 'string' };
  if (typeof value === 'string') return { text: value, literal: false, holds: 'string' };
  if (typeof value === 'number') return { text: String(value), literal: false, holds: 'number' };
  if (typeof value === 'boolean' || typeof value === 'bigint') {
    return { text: String(value), literal: false };
  }
  if (value instanceof Promise) throw new TypeError('it is a promise, and m4 cannot wait for one');
  const text = toJson(value, (item) => (isLiteral(item) ? item.text : item)) as string | undefined;
  if (text === undefined) throw new TypeError(`a ${typeof value} has no text`);
  return { text: escapeForScript(text, /</g), literal: true };
}

export function readDefines(defines: Options['defines'] = {}): Define[] {
  return Object.entries(defines).map(([name, value]) => {
    if (value === undefined) return [name, 'undefined'];
    if (typeof value === 'function') return [name, 'function'];
    try {
      return [name, toText(value)];
    } catch (cause) {
      throw new TypeError(`m4 option defines.${name} cannot be made text: ${messageOf(cause)}`, { cause });
    }
  });
}

function write(m: BuiltinContext, { text, literal, holds }: Text): Tape {
  const tape = m.scratch();
  tape.writeBytes(encodeUtf8(text));
  if (literal) tape.markLiteral(0, holds === 'string');
  return tape;
}

function callFunction(m: BuiltinContext, call: Call, name: string): void {
  const args = Array.from({ length: call.count }, (_, index) => decodeUtf8(call.bytes(index + 1)));
  m.budget.spend(CROSSING_STEPS * (2 + call.count));
  let text: Text | undefined;
  // A saved state outlives the options that it was made with, so the function is the current world's.
  (m.world as ApiWorld).runUserCode(name, (fn) => {
    const value = fn(...args);
    if (value !== undefined) text = toText(value);
  });
  if (text !== undefined) expandTo(m, write(m, text));
}

const functionDefinition = (name: string): Definition =>
  Definition.ofBuiltin(unlistedBuiltin(textToBinary(name), (m, call) => callFunction(m, call, name), true));

function textDefinition(m: BuiltinContext, text: Text): Definition {
  const tape = write(m, text);
  const definition = m.store.create(tape, 0, tape.length, undefined);
  definition.holds = text.holds;
  return definition;
}

export function applyDefines(m: BuiltinContext, defines: readonly Define[]): void {
  for (const [name, value] of defines) {
    const symbol = m.symbols.internName(textToBinary(name));
    if (value === 'undefined') {
      m.symbols.remove(symbol);
      continue;
    }
    const definition = value === 'function' ? functionDefinition(name) : textDefinition(m, value);
    definition.isFromOptions = true;
    m.symbols.set(symbol, definition);
  }
}
