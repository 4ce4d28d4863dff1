// Starts a machine: builtins, then defines, then the prelude. The state after that is saved for the same options.
import { attempt } from '../builtins/builtin.ts';
import type { Machine, State } from '../core/machine.ts';
import { textToBinary } from '../core/utf8.ts';
import { SystemFailure } from '../core/world.ts';
import * as messages from '../diagnostics/messages.ts';
import { initialState } from '../dialects/syntax.ts';
import { applyDefines, type Define } from './defines.ts';
import { confirm, Recent, save, type Saved } from './saved.ts';
import type { Session } from './session.ts';

const initialStates = new Recent<State>(8);
const savedStates = new Recent<Saved>(8);
const dialectIds = new Map<object, number>();
const syntaxKeys = new WeakMap<object, string>();

export function startMachine(session: Session, defines: readonly Define[], prepare: (m: Machine) => void): Machine {
  const { settings, syntax, prelude, encoding, options } = session.config;
  const { dialect, limits, unicode, origins } = settings;
  if (!dialectIds.has(dialect)) dialectIds.set(dialect, dialectIds.size);
  if (!syntaxKeys.has(syntax)) syntaxKeys.set(syntax, JSON.stringify(syntax));
  const language = `${dialectIds.get(dialect)}${syntaxKeys.get(syntax)}`;
  const switches = [unicode, origins, encoding === 'auto', !options.displayName, !options.hazards].map(Number);
  const { depth, memory, work } = limits;
  const key = language + JSON.stringify([prelude, defines, switches, depth, memory, work, options.ignoreWarnings]);

  const saved = options.onCall ? undefined : savedStates.get(key);
  if (saved !== undefined && confirm(session, saved)) {
    session.files.sources = saved.sources.slice();
    session.base = saved;
    const m = session.start(saved.state);
    m.callCount = saved.callCount;
    m.budget.spend(saved.steps);
    return m;
  }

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
