// Starts a machine: builtins, then defines, then the prelude. The state after that is saved for the same options.
import { attempt } from '../builtins/builtin.ts';
import type { Machine, State } from '../core/machine.ts';
import { textToBinary } from '../core/utf8.ts';
import { SystemFailure } from '../core/world.ts';
import * as messages from '../diagnostics/messages.ts';
import type { Dialect } from '../dialects/dialect.ts';
import { initialState } from '../dialects/syntax.ts';
import type { Config } from './config.ts';
import { applyDefines, type Define } from './defines.ts';
import { Recent } from './recent.ts';
import { confirm, save, type Saved } from './saved.ts';
import type { Session } from './session.ts';

const initialStates = new Recent<State>(8);
const savedStates = new Recent<Saved>(8);
const dialectIds = new Map<object, number>();

/** All that the state after the prelude depends on, apart from files. */
function factsOf({ settings, syntax, prelude, encoding, options }: Config, defines: readonly Define[]): unknown[] {
  const { dialect, limits, unicode, origins } = settings;
  const { displayName, hazards, ignoreWarnings = [] } = options;
  const facts: unknown[] = [idOf(dialect), syntax, unicode, origins, encoding, !displayName, !hazards];
  facts.push(limits.depth, limits.memory, limits.work, prelude.length, ignoreWarnings.length);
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

export function startMachine(session: Session, defines: readonly Define[], prepare: (m: Machine) => void): Machine {
  const { settings, syntax, options } = session.config;
  const key = keyOf(factsOf(session.config, defines));
  const saved = options.onCall ? undefined : savedStates.get(key);
  if (saved !== undefined && confirm(session, saved)) {
    session.files.sources = saved.sources.slice();
    session.base = saved;
    const m = session.start(saved.state);
    m.callCount = saved.callCount;
    m.budget.spend(saved.steps);
    return m;
  }

  const { dialect } = settings;
  const language = JSON.stringify([idOf(dialect), syntax]);
  const m = session.start(initialStates.get(language) ?? initialStates.set(language, initialState(dialect, syntax)));
  prepare(m);
  m.guard(() => applyDefines(m, defines));
  readPrelude(session, m);
  session.base = options.onCall ? undefined : save(session);
  if (session.base !== undefined) savedStates.set(key, session.base);
  return m;
}

function readPrelude(session: Session, m: Machine): void {
  for (const name of session.config.prelude.map(textToBinary)) {
    m.guard(() => {
      const source = attempt(() => session.read(name));
      if (source instanceof SystemFailure) m.report(messages.cannotOpen('fatal', name, source));
      else session.expand(source);
    });
  }
  session.flush();
  m.output.redirect(1);
  m.output.clear();
}
