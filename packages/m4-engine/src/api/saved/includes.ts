// A project's modules tend to begin by including the same library. When a file is included a second time into the same
// saved state, it is tried by itself; if it does no more than define and print, the outcome is saved, and later includes
// take that over instead of reading the text again.
import type { Machine } from '../../core/machine.ts';
import { UNMETERED } from '../../core/text/budget.ts';
import { NEWLINE } from '../../core/text/bytes.ts';
import { Site, type Source } from '../../core/text/sources.ts';
import { Tape } from '../../core/text/tape.ts';
import { Halt } from '../../core/world.ts';
import { isLibraryName } from '../../hazards/text.ts';
import type { Found } from '../files.ts';
import { watchHazards } from '../hazards.ts';
import { Recent } from '../recent.ts';
import type { ApiWorld } from '../world.ts';
import { confirm, isSameFile, save, type Saved } from './state.ts';

interface Outcome {
  readonly saved: Saved;
  readonly output: Tape;
  readonly includers: ReadonlyMap<Source, Site>;
}

interface Entry {
  readonly found: Found;
  /** Undefined before the trial, and null if the file failed it. */
  outcome: Outcome | null | undefined;
}

const entries = new Recent<Entry>(32);
/** A trial is given up beyond these, so that it costs little and keeps little alive. */
const TRIAL = { depth: 1000, memory: 1 << 22, work: 2_000_000 };

/** Does all that including a file would do, if that is saved or can be. Otherwise does nothing, and returns false. */
export function takeOverInclude(world: ApiWorld, found: Found, site: Site): boolean {
  const { machine: m, base, files } = world;
  if (base === undefined || !isAsSaved(world, base) || found.raw.at(-1) !== NEWLINE) return false;
  if (found.raw.length > TRIAL.memory / 4) return false;
  const key = `${base.id} ${m.delimiters.key}${found.file}`;
  const entry = entries.get(key);
  if (entry === undefined || !isSameFile(found, entry.found)) {
    entries.set(key, { found, outcome: undefined });
    return false;
  }
  if (entry.outcome === null) return false;
  if (entry.outcome === undefined || !confirm(world, entry.outcome.saved)) {
    entry.outcome = tryAlone(world, base, found);
    if (entry.outcome === null || !confirm(world, entry.outcome.saved)) return false;
  }

  const { saved, output, includers } = entry.outcome;
  for (const source of saved.sources.slice(base.sources.length)) {
    files.sources.push(source);
    world.includers.set(source, rooted(includers.get(source), site));
  }
  m.takeOver(saved.state);
  m.callCount += saved.callCount;
  m.budget.spend(saved.steps);
  m.output.main.appendUnmarked(output, 0, output.length);
  world.base = saved;
  return true;
}

/** Whether nothing has happened since `base` that an included file could tell. */
function isAsSaved({ machine: m, files }: ApiWorld, base: Saved): boolean {
  // The one source more is the outermost file.
  const sameFiles = files.sources.length === base.sources.length + 1 && files.hasFixedPositions;
  return sameFiles && m.symbols.isCopyOf(base.state.symbols) && m.commandStatus === 0 && isAtRest(m);
}

function isAtRest({ output, debug }: Machine): boolean {
  return output.current === output.main && !output.holdsText && !debug.active && debug.state.flags === 0;
}

function tryAlone(world: ApiWorld, base: Saved, found: Found): Outcome | null {
  const { limits } = world.config.settings;
  const trial = world.trial({
    depth: Math.min(limits.depth / 2, TRIAL.depth),
    memory: Math.min(limits.memory / 2, TRIAL.memory),
    work: Math.min(limits.work / 2, TRIAL.work),
  });
  trial.files.sources = base.sources.slice();
  trial.files.beginIncludes();
  const m = trial.start({
    ...base.state,
    delimiters: world.machine.delimiters,
    debug: world.machine.debug.state,
    wrapped: [],
  });
  const reportHazards = world.config.options.hazards ? watchHazards(trial) : undefined;
  try {
    trial.expand(trial.open(found.file, found.path, found.raw));
  } catch (error) {
    if (error instanceof Halt) return null;
    throw error;
  }
  reportHazards?.();

  // The final newline ends every token, unless it might be the start of a delimiter.
  const { openQuote, openComment } = m.delimiters.set;
  if (!isAtRest(m) || m.wrapped.length > 0 || (openQuote + openComment).includes('\n')) return null;
  // Text in the host language is judged as a whole, with what the including file does to it.
  const added = trial.files.sources.slice(base.sources.length);
  if (reportHazards && !added.every(({ name }) => isLibraryName(name))) return null;
  const saved = save(trial);
  if (saved === undefined) return null;
  const output = new Tape(UNMETERED, m.output.main.length, m.tracksOrigins);
  output.appendUnmarked(m.output.main, 0, m.output.main.length);
  return { saved, output, includers: trial.includers };
}

/** A site of the trial, as it is when the file is included at `root`. */
function rooted(site: Site | undefined, root: Site): Site {
  if (site === undefined) return root;
  return new Site(site.source, site.offset, site.origin, site.macro, site.inFile, rooted(site.parent, root));
}
