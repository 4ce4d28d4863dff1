// Starts a machine: builtins, then defines, then the prelude. The state after that is saved for the same options.
import type { Machine } from '../../core/machine.ts';
import type { State } from '../../core/state.ts';
import { textToBinary } from '../../core/text/utf8.ts';
import * as messages from '../../diagnostics/messages.ts';
import { initialState } from '../../dialects/syntax.ts';
import { attempt, SystemFailure } from '../../hosts/failures.ts';
import { applyDefines, type Define } from '../defines.ts';
import type { Search } from '../files.ts';
import { watchHazards } from '../hazards.ts';
import { Recent } from '../recent.ts';
import { UsedDefines } from '../used-defines.ts';
import type { ApiWorld } from '../world.ts';
import { confirm } from './freshness.ts';
import { languageKey, preludeKey } from './keys.ts';

/** A machine after its prelude. Machines copy a state before they change it, so nothing leaks from one run to the next. */
export interface SavedPrelude {
  readonly state: State;
  readonly searches: readonly Search[];
  readonly callCount: number;
  readonly steps: number;
  /** The hashes of the defines that the prelude has not looked up, if that was noted. */
  readonly unasked?: ReadonlySet<number>;
}

export type SavedPreludes = Recent<SavedPrelude>;

const initialStates = new Recent<State>(8);

/** `prepare` is given a new machine before it reads anything. Without `preludes`, nothing is looked up or saved. */
export function startMachine(
  world: ApiWorld,
  defines: readonly Define[],
  preludes: SavedPreludes | undefined,
  prepare: (m: Machine) => void,
): Machine {
  const { settings, syntax, options } = world.config;
  const { notesDefines } = world.config;
  const used = (world.usedDefines = notesDefines ? new UsedDefines(defines.map(([name]) => name)) : undefined);
  const key = preludeKey(world.config, defines);
  const saved = preludes?.get(key);
  if (saved !== undefined && confirm(world, saved.searches)) {
    for (const search of saved.searches) world.adopt(search, search.site);
    const m = world.start(saved.state);
    m.symbols.log = used;
    if (world.config.prelude.length > 0) used?.adopt((hash) => !saved.unasked?.has(hash));
    m.callCount = saved.callCount;
    m.budget.spend(saved.steps);
    return m;
  }

  const language = languageKey(world.config);
  const state = initialStates.get(language) ?? initialStates.set(language, initialState(settings.dialect, syntax));
  const m = world.start(state);
  if (options.wholeArguments || options.hazards) m.delimiters = m.delimiters.with({ readsHost: true });
  prepare(m);
  m.guard(() => applyDefines(m, defines));
  m.symbols.log = used;
  // A prelude that draws a warning is not saved, so each module reports it.
  const reportHazards = options.hazards && world.config.prelude.length > 0 ? watchHazards(world) : undefined;
  try {
    readPrelude(world, m);
  } finally {
    reportHazards?.();
  }
  if (world.isSavable) {
    const searches = world.files.searches.slice();
    preludes?.set(key, {
      state: m.save(),
      searches,
      callCount: m.callCount,
      steps: m.budget.spent,
      unasked: used?.unasked,
    });
  }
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
