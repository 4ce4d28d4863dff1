// Starts a machine: builtins, then defines, then the prelude. The state after a prelude is saved, and used again for as
// long as the options are the same and every search that the prelude made still finds the same bytes in the same place.
import { attempt } from '../builtins/builtin.ts';
import type { Machine, State } from '../core/machine.ts';
import { textToBinary } from '../core/utf8.ts';
import { SystemFailure } from '../core/world.ts';
import * as messages from '../diagnostics/messages.ts';
import type { Dialect } from '../dialects/dialect.ts';
import { initialState } from '../dialects/syntax.ts';
import { applyDefines, type Define } from './defines.ts';
import { Files } from './files.ts';
import type { Lookup, Session } from './session.ts';
import type { SourceFile } from './source-file.ts';

interface Saved {
  readonly state: State;
  readonly lookups: readonly Lookup[];
  readonly sources: readonly SourceFile[];
  readonly callCount: number;
  readonly steps: number;
}

const MOST_SAVED = 8;
const initialStates = new Map<string, State>();
const savedStates = new Map<string, Saved>();
const dialectIds = new Map<Dialect, number>();

function remember<T>(cache: Map<string, T>, key: string, value: T): T {
  cache.delete(key);
  if (cache.size === MOST_SAVED) cache.delete(cache.keys().next().value!);
  cache.set(key, value);
  return value;
}

export function startMachine(session: Session, defines: readonly Define[], prepare: (m: Machine) => void): Machine {
  const { settings, syntax, prelude, encoding, options } = session.config;
  const { dialect, limits, unicode, origins } = settings;
  if (!dialectIds.has(dialect)) dialectIds.set(dialect, dialectIds.size);
  const language = JSON.stringify([dialectIds.get(dialect), syntax]);
  const key =
    prelude.length === 0
      ? ''
      : language +
        JSON.stringify([
          prelude,
          defines,
          limits,
          unicode,
          origins,
          encoding,
          !options.displayName,
          options.ignoreWarnings,
        ]);

  const saved = options.onCall ? undefined : savedStates.get(key);
  if (saved !== undefined && restore(session, saved)) {
    const m = session.start(remember(savedStates, key, saved).state);
    m.callCount = saved.callCount;
    m.budget.spend(saved.steps);
    prepare(m);
    return m;
  }

  const m = session.start(
    initialStates.get(language) ?? remember(initialStates, language, initialState(dialect, syntax)),
  );
  prepare(m);
  m.guard(() => applyDefines(m, defines));
  if (prelude.length === 0) return m;
  readPrelude(session, m);
  const { lookups, files, log } = session;
  // What is said of the source depends on what has been said already, so a prelude that says anything is read anew.
  if (session.savable && log.diagnostics.length === 0) {
    remember(savedStates, key, {
      state: m.save(),
      lookups: lookups.slice(),
      sources: files.sources.slice(),
      callCount: m.callCount,
      steps: m.budget.spent,
    });
  }
  return m;
}

function readPrelude(session: Session, m: Machine): void {
  for (const name of session.config.prelude.map(textToBinary)) {
    m.guard(() => {
      m.site = undefined;
      const source = attempt(() => session.read(name));
      if (source instanceof SystemFailure) m.report(messages.cannotOpen('fatal', name, source));
      else session.expand(source);
    });
  }
  session.flush();
  m.output.redirect(1);
  m.output.clear();
}

/** Takes over a saved state's files, if it is still true. */
function restore(session: Session, saved: Saved): boolean {
  const files = new Files(session.config);
  if (!saved.lookups.every((lookup) => stillHolds(files, lookup))) return false;
  for (const path of files.dependencies) session.files.dependencies.add(path);
  for (const path of files.missing) session.files.missing.add(path);
  session.files.sources = saved.sources.slice();
  return true;
}

function stillHolds(files: Files, { name, from, found }: Lookup): boolean {
  try {
    const now = files.search(name, from, false);
    return now.file === found?.file && now.path === found.path && sameContent(now.raw, found.raw);
  } catch (error) {
    return found === undefined && error instanceof SystemFailure;
  }
}

function sameContent(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false;
  const [viewA, viewB] = [a, b].map((bytes) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length));
  let at = 0;
  while (at + 4 <= a.length && viewA.getInt32(at, true) === viewB.getInt32(at, true)) at += 4;
  while (at < a.length && a[at] === b[at]) at++;
  return at === a.length;
}
