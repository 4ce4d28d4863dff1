// Starts a machine: builtins, then defines, then the prelude. The state after that is saved for the same options.
import type { Dialect } from '../../core/dialect.ts';
import type { Machine } from '../../core/machine.ts';
import type { State } from '../../core/state.ts';
import { textToBinary } from '../../core/text/utf8.ts';
import * as messages from '../../diagnostics/messages.ts';
import { initialState } from '../../dialects/syntax.ts';
import { attempt, SystemFailure } from '../../hosts/failures.ts';
import { applyDefines, type Define } from '../defines.ts';
import type { Config } from '../options.ts';
import { Recent } from '../recent.ts';
import type { ApiWorld } from '../world.ts';
import { confirm, save } from './state.ts';

const initialStates = new Recent<State>(8);
const dialectIds = new Map<object, number>();

/** All that the state after the prelude depends on, apart from files. */
function factsOf({ settings, syntax, prelude, encoding, options }: Config, defines: readonly Define[]): unknown[] {
  const { dialect, limits, unicode, origins, wholeArguments } = settings;
  const { displayName, hazards, ignoreWarnings = [] } = options;
  const facts: unknown[] = [idOf(dialect), syntax, unicode, origins, encoding, !displayName, !hazards];
  facts.push(wholeArguments, limits.depth, limits.memory, limits.work, prelude.length, ignoreWarnings.length);
  for (const name of prelude) facts.push(name);
  for (const code of ignoreWarnings) facts.push(code);
  for (const [name, value] of defines) {
    if (typeof value === 'string') facts.push(name, value, null);
    else facts.push(name, value.text, value.literal);
  }
  return facts;
}

function idOf(dialect: Dialect): number {
  if (!dialectIds.has(dialect)) dialectIds.set(dialect, dialectIds.size);
  return dialectIds.get(dialect)!;
}

let last = { facts: [] as unknown[], key: '' };

/** Most calls have the options of the one before, and comparing them costs less than making a key. */
function keyOf(facts: unknown[]): string {
  const isSame = facts.length === last.facts.length && facts.every((fact, index) => fact === last.facts[index]);
  if (!isSame) last = { facts, key: JSON.stringify(facts) };
  return last.key;
}

export function startMachine(world: ApiWorld, defines: readonly Define[], prepare: (m: Machine) => void): Machine {
  const { settings, syntax, options } = world.config;
  const key = keyOf(factsOf(world.config, defines));
  const savedStates = options.onCall ? undefined : world.savedStates;
  const saved = savedStates?.get(key);
  if (saved !== undefined && confirm(world, saved)) {
    world.files.sources = saved.sources.slice();
    world.base = saved;
    const m = world.start(saved.state);
    m.callCount = saved.callCount;
    m.budget.spend(saved.steps);
    return m;
  }

  const { dialect } = settings;
  const language = JSON.stringify([idOf(dialect), syntax]);
  const m = world.start(initialStates.get(language) ?? initialStates.set(language, initialState(dialect, syntax)));
  if (options.wholeArguments || options.hazards) m.delimiters = m.delimiters.with({ readsHost: true });
  prepare(m);
  m.guard(() => applyDefines(m, defines));
  readPrelude(world, m);
  world.base = savedStates && save(world);
  if (world.base !== undefined) savedStates!.set(key, world.base);
  return m;
}

function readPrelude(world: ApiWorld, m: Machine): void {
  for (const name of world.config.prelude.map(textToBinary)) {
    m.guard(() => {
      const source = attempt(() => world.read(name));
      if (source instanceof SystemFailure) m.report(messages.cannotOpen('fatal', name, source));
      else world.expand(source);
    });
  }
  world.flush();
  m.output.redirect(1);
  m.output.clear();
}
