import type { Dialect } from '../core/dialect.ts';
import type { Call } from '../core/macros/calls.ts';
import type { Builtin } from '../core/macros/builtin.ts';
import { Definition, LONGEST_SHARED } from '../core/macros/definitions.ts';
import { NO_SYMBOL } from '../core/macros/symbols.ts';
import * as messages from '../diagnostics/messages.ts';
import { memoize } from '../memoize.ts';
import {
  ALL_BUT_UTEK,
  builtin,
  type BuiltinContext,
  EVERY_DIALECT,
  GNU_AND_BSD,
  MANY,
  unlistedBuiltin,
} from './builtin.ts';

const INDIRECT_CALL_STEPS = 24;

export const symbolOf = (m: BuiltinContext, call: Call, index: number): number =>
  m.symbols.find(call.tape.block.bytes, call.start(index), call.end(index));

export const definitionOf = (m: BuiltinContext, call: Call, index: number): Definition | undefined =>
  m.symbols.lookup(call.tape.block.bytes, call.start(index), call.end(index));

/** Complains if argument 1 is a builtin, where a name should be. */
function hasName(m: BuiltinContext, call: Call): boolean {
  if (!call.tokens?.has(1)) return true;
  m.report(messages.invalidName(call.text(0)));
  return false;
}

function setDefinition(m: BuiltinContext, call: Call, keepsOld: boolean): void {
  if (call.count === 0 || !hasName(m, call)) return;
  if (call.length(1) === 0 && !m.dialect.emptyNames) return m.report(messages.emptyName(call.text(0)));
  const { symbols, store } = m;
  const { tape, prefix } = call;
  const symbol = symbols.intern(tape.block.bytes, call.start(1), call.end(1));
  if (m.dialect.defineReplacesStack && !keepsOld) symbols.remove(symbol);
  const old = symbols.definitions[symbol];
  const below = keepsOld ? old : old?.below;
  const token = call.tokens?.get(2);
  if (token !== undefined) return symbols.set(symbol, Definition.ofBuiltin(token, below));
  const definition =
    prefix === undefined
      ? store.create(tape, call.start(2), call.end(2), below)
      : store.extend(prefix, tape, call.start(2), call.end(2), below);
  symbols.set(symbol, definition);
  m.onDefine?.(call.text(1), definition);
}

const define = builtin({
  name: 'define',
  parameters: { NAME: 'definition', 'TEXT?': 'body' },
  description: 'Defines NAME as TEXT, in which $1, $2 and so on stand for the arguments of a call.',
  dialects: EVERY_DIALECT,
  hasEffect: true,
  run: (m, call) => setDefinition(m, call, false),
});
const pushdef = builtin({
  name: 'pushdef',
  parameters: { NAME: 'definition', 'TEXT?': 'body' },
  description: 'Defines NAME, and keeps its old definition beneath for popdef to bring back.',
  dialects: ALL_BUT_UTEK,
  hasEffect: true,
  run: (m, call) => setDefinition(m, call, true),
});

const undefine = builtin({
  name: 'undefine',
  parameters: { 'NAME…': 'use' },
  description: 'Removes every definition of each name.',
  dialects: EVERY_DIALECT,
  arity: [1, MANY],
  hasEffect: true,
  run: (m, call) => {
    for (let index = 1; index <= call.count; index++) {
      const symbol = symbolOf(m, call, index);
      if (symbol !== NO_SYMBOL) m.symbols.remove(symbol);
    }
  },
});

const popdef = builtin({
  name: 'popdef',
  parameters: { 'NAME…': 'use' },
  description: 'Removes the current definition of each name, which brings back the one beneath.',
  dialects: ALL_BUT_UTEK,
  arity: [1, MANY],
  hasEffect: true,
  run: (m, call) => {
    for (let index = 1; index <= call.count; index++) {
      const symbol = symbolOf(m, call, index);
      if (symbol !== NO_SYMBOL) m.symbols.pop(symbol);
    }
  },
});

const defn = builtin({
  name: 'defn',
  parameters: { 'NAME…': 'use' },
  description: 'The definition of each name, in quotes.',
  dialects: ALL_BUT_UTEK,
  arity: [1, MANY],
  run: (m, call) => {
    for (let index = 1; index <= call.count; index++) {
      const token = definitionOf(m, call, index)?.builtin;
      if (token === undefined) continue;
      if (token === placeholder) m.report(messages.unsupportedBuiltin(call.text(index)));
      else if (call.count > 1) m.report(messages.joinedBuiltin(call.text(index)));
      else passToken(m, call, token);
    }
    const { input, delimiters } = m;
    for (let index = call.count; index >= 1; index--) {
      const definition = definitionOf(m, call, index);
      if (definition === undefined || definition.builtin !== undefined || passAsPrefix(m, call, definition)) continue;
      input.prependQuoted(definition.tape, definition.start, definition.end, delimiters, false);
    }
  },
});

/** A builtin is the very next token to be read. It counts only at the start of an argument. */
function passToken(m: BuiltinContext, call: Call, token: Builtin): void {
  const { parent } = call;
  if (parent !== undefined && m.calls.isAtArgumentStart(parent))
    (parent.tokens ??= new Map()).set(parent.count + 1, token);
}

/** In `define(name, defn(name)more)`, hands a long text to `define` without copying it. */
function passAsPrefix(m: BuiltinContext, call: Call, definition: Definition): boolean {
  const { parent } = call;
  if (definition.end - definition.start <= LONGEST_SHARED || call.count > 1 || parent === undefined) return false;
  const target = parent.definition.builtin;
  if ((target !== define && target !== pushdef) || parent.count !== 1 || parent.slice !== undefined) return false;
  if (!m.calls.isAtArgumentStart(parent) || m.isObserved(call) || m.isObserved(parent)) return false;
  if (!m.delimiters.transparent || !definition.isBalanced(m.delimiters)) return false;
  parent.prefix = definition;
  return true;
}

/** Calls what argument 1 names, and then what that call's argument 1 names, for as long as it is one of these two. */
function callIndirectly(m: BuiltinContext, call: Call, first: Builtin): void {
  for (let via: Builtin | undefined = first; hasName(m, call);) {
    const target: Definition | undefined =
      via === indir ? definitionOf(m, call, 1) : builtinsByName(m.dialect).get(call.text(1));
    if (target === undefined) {
      const unknown = via === indir ? messages.undefinedMacro : messages.undefinedBuiltin;
      return m.report({ ...unknown(call.text(1)), severity: m.dialect.unknownName });
    }
    if (target.builtin === undefined) m.lastMacro = symbolOf(m, call, 1);
    m.budget.fuel -= INDIRECT_CALL_STEPS;
    call.shift();
    via = target.builtin;
    if ((via !== indir && via !== builtinByName) || call.count === 0) return m.invoke(call, target);
  }
}

const builtinsByName = memoize(
  ({ builtins, hiddenBuiltins = [] }: Dialect) =>
    new Map([...hiddenBuiltins, ...builtins].map((one) => [one.name, Definition.ofBuiltin(one)])),
);

const indir: Builtin = builtin({
  name: 'indir',
  parameters: { NAME: 'use', 'ARGUMENT…': 'passed' },
  description: 'Calls the macro that has this name.',
  dialects: GNU_AND_BSD,
  run: (m, call) => callIndirectly(m, call, indir),
});
const builtinByName: Builtin = builtin({
  name: 'builtin',
  parameters: { NAME: 'data', 'ARGUMENT…': 'passed' },
  description: 'Calls a builtin by its original name, without any prefix.',
  dialects: GNU_AND_BSD,
  run: (m, call) => callIndirectly(m, call, builtinByName),
});

/** Stands for a builtin that a frozen file names and this m4 lacks. */
export const placeholder: Builtin = unlistedBuiltin('placeholder', (m, call) =>
  m.report(messages.unsupportedBuiltin(call.text(0))),
);

export const definitionBuiltins: Builtin[] = [define, pushdef, undefine, popdef, defn, indir, builtinByName];
