import { parseDebugFlags } from '../core/debug.ts';
import type { Call } from '../core/macros/calls.ts';
import type { Builtin } from '../core/macros/builtin.ts';
import type { Definition } from '../core/macros/definitions.ts';
import { NO_SYMBOL } from '../core/macros/symbols.ts';
import * as messages from '../diagnostics/messages.ts';
import { attempt, SystemFailure } from '../hosts/failures.ts';
import { ALL_BUT_UTEK, builtin, type BuiltinContext, EVERY_DIALECT, joinArguments, MANY } from './builtin.ts';
import { definitionOf, symbolOf } from './definitions.ts';

const DEBUG_FILE_STEPS = 2000;

function dumpdef(m: BuiltinContext, call: Call): void {
  const { symbols } = m;
  const count = call.count === 1 && call.length(1) === 0 && m.dialect.emptyNameDumpsAll ? 0 : call.count;
  const chosen = count === 0 ? symbols.defined() : [];
  for (let index = 1; index <= count; index++) {
    if (definitionOf(m, call, index) === undefined) m.report(messages.undefinedMacro(call.text(index)));
    else chosen.push(symbolOf(m, call, index));
  }
  for (const symbol of chosen.sort((a, b) => (symbols.label(a) < symbols.label(b) ? -1 : 1))) {
    const definition = symbols.definitions[symbol]!;
    m.print(m.dialect.dumpsWithTraces ? 'debug' : 'errprint', dumpLine(m, symbols.label(symbol), definition));
  }
}

function dumpLine(m: BuiltinContext, name: string, { builtin, text }: Definition): string {
  if (m.dialect.dumpForm === 'quoted') return `\`${name}'\t\`${builtin?.name ?? text}'\n`;
  return `${name}:\t${builtin ? `<${builtin.name}>` : m.debug.quote(text)}\n`;
}

function traceon(m: BuiltinContext, call: Call): void {
  for (const name of call.texts()) m.debug.trace(m.symbols.internName(name));
  if (call.count > 0) return;
  if (m.dialect.bareTrace !== 'defined') m.debug.update({ tracesAll: true });
  else for (const symbol of m.symbols.defined()) m.debug.trace(symbol);
}

function traceoff(m: BuiltinContext, call: Call): void {
  const { symbols, debug } = m;
  const { bareTrace } = m.dialect;
  if (call.count > 0 && bareTrace === 'all' && debug.state.tracesAll) {
    // The other macros stay traced.
    for (const symbol of symbols.defined()) debug.trace(symbol);
  }
  if (bareTrace !== 'defined') debug.update({ tracesAll: false });
  if (call.count === 0 && bareTrace !== 'switch') symbols.untraceAll();
  for (let index = 1; index <= call.count; index++) {
    const symbol = symbolOf(m, call, index);
    if (symbol !== NO_SYMBOL) symbols.setTraced(symbol, false);
  }
}

function debugmode(m: BuiltinContext, call: Call): void {
  const text = call.text(1);
  const sign = text[0] === '+' || text[0] === '-' ? text[0] : '';
  const given = call.count === 0 ? 0 : parseDebugFlags(text.slice(sign.length));
  if (given === undefined) return m.report(messages.badDebugFlags(text));
  if (call.count > 0) m.debug.dropTrace();
  const { flags } = m.debug.state;
  m.debug.update({ flags: sign === '+' ? flags | given : sign === '-' ? flags & ~given : given });
}

function debugfile(m: BuiltinContext, call: Call): void {
  const path = call.count === 0 ? undefined : call.text(1);
  if (path) m.world.permit(call);
  m.budget.spend(DEBUG_FILE_STEPS);
  const outcome = attempt(() => m.world.setDebugFile(path));
  if (outcome instanceof SystemFailure) m.report(messages.cannotSetDebugFile(path!, outcome));
}

function errprint(m: BuiltinContext, call: Call): void {
  const form = m.dialect.errprint;
  m.print('errprint', joinArguments(m, call, form !== 'first').text() + (form === 'line' ? ' \n' : ''));
}

export const debuggingBuiltins: Builtin[] = [
  builtin({
    name: 'dumpdef',
    parameters: { 'NAME…': 'use' },
    description: 'Prints definitions, by default all.',
    dialects: EVERY_DIALECT,
    hasEffect: true,
    run: dumpdef,
  }),
  builtin({
    name: 'traceon',
    parameters: { 'NAME…': 'use' },
    description: 'Starts reporting the calls of these macros, by default of all.',
    dialects: ALL_BUT_UTEK,
    hasEffect: true,
    run: traceon,
  }),
  builtin({
    name: 'traceoff',
    parameters: { 'NAME…': 'use' },
    description: 'Stops reporting the calls of these macros, by default of all.',
    dialects: ALL_BUT_UTEK,
    hasEffect: true,
    run: traceoff,
  }),
  builtin({
    name: 'debugmode',
    parameters: { 'LETTERS?': 'data' },
    description: 'Sets what traces and dumps show.',
    dialects: ['gnu'],
    hasEffect: true,
    run: debugmode,
  }),
  builtin({
    name: 'debugfile',
    parameters: { 'FILE?': 'data' },
    description: 'Appends traces and dumps to a file. Needs allowCommands.',
    dialects: ['gnu'],
    hasEffect: true,
    run: debugfile,
  }),
  builtin({
    name: 'errprint',
    parameters: { 'TEXT…': 'data' },
    description: "Writes its arguments to the build's log.",
    dialects: EVERY_DIALECT,
    arity: [1, MANY],
    hasEffect: true,
    run: errprint,
  }),
];
