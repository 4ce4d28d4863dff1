// A trial reads one included file on a machine of its own, which starts as the includer's stands. It notes every name
// that is looked up and every file that is searched for, and changes nothing outside itself.
import type { DebugState } from '../../core/debug.ts';
import type { Delimiters } from '../../core/input/delimiters.ts';
import type { Machine } from '../../core/machine.ts';
import { type NameLog, NO_SYMBOL, type Symbols } from '../../core/macros/symbols.ts';
import type { Text } from '../../core/output/diversions.ts';
import type { Wrapped } from '../../core/state.ts';
import type { Branch } from '../../core/text/branches.ts';
import type { Site } from '../../core/text/sources.ts';
import { Halt, untilHalt } from '../../core/world.ts';
import { HazardRunner } from '../../hazards/runner.ts';
import { isLibraryName } from '../../host-language/languages.ts';
import type { Limits } from '../../types.ts';
import { Files, type Found, type Search } from '../files.ts';
import { watchHazards } from '../hazards.ts';
import { SourceFile } from '../source-file.ts';
import type { ApiWorld } from '../world.ts';
import { isShared, SharingWorld } from './shared-sources.ts';

/** All that including a file has done. */
export interface Outcome {
  readonly symbols: Symbols;
  readonly delimiters: Delimiters;
  readonly debug: DebugState;
  readonly wrapped: readonly Wrapped[];
  readonly branches: readonly Branch[];
  /** What was added to each diversion, and the one that was in force at the end. */
  readonly output: readonly (readonly [diversion: number, text: Text])[];
  readonly diversion: number;
  /** Whether it called `undivert`, and so holds only where nothing has been diverted before. */
  readonly readsDiversions: boolean;
  readonly lastMacro: string | undefined;
  readonly callCount: number;
  readonly steps: number;
  /** The memory that its definitions and wrapped texts have added. */
  readonly bytes: number;
}

export interface Trial {
  readonly source: SourceFile;
  /** The table that it began with, and the hashes of the names that it asked that table for. */
  readonly before: Symbols;
  readonly asked: ReadonlySet<number>;
  readonly searches: readonly Search[];
  /** Undefined if the file did something that an outcome cannot hold, such as warn, or run a command. */
  readonly outcome: Outcome | undefined;
}

/** A trial gives up beyond these, which are a hundredth of the default limits, so that it costs little and keeps little. */
export const TRIAL_LIMITS: Required<Limits> = { depth: 2500, memory: 4_000_000, work: 2_000_000 };

/** The scanner may pass over a word that is longer than every name, so a trial takes names to be at least this long. */
export const LONGEST_LOGGED = 1024;

class TrialFiles extends Files {
  /** Whether anything has asked for the text at a position that lies in no shared library. */
  hasLookedElsewhere = false;

  override sourceAt(position: number): SourceFile {
    const source = super.sourceAt(position);
    if (!isShared(source) || !isLibraryName(source.name)) this.hasLookedElsewhere = true;
    return source;
  }
}

class TrialWorld extends SharingWorld implements NameLog {
  declare readonly files: TrialFiles;
  readonly hashes = new Set<number>();

  constructor(private readonly includer: ApiWorld) {
    const config = { ...includer.config, settings: { ...includer.config.settings, limits: TRIAL_LIMITS } };
    super(config, new TrialFiles(config));
    for (const source of includer.files.sources) this.files.positions.add(source);
  }

  asked(hash: number): void {
    this.hashes.add(hash);
  }

  listed(): void {
    throw new Halt(1);
  }

  protected override doOnce(): void {
    throw new Halt(1);
  }

  protected override openFound(found: Found, site: Site | undefined, key: string): SourceFile {
    // The includer would not search again for what it has opened.
    const opened = this.includer.files.opened.get(key);
    const source = opened instanceof SourceFile ? this.files.add(opened) : super.openFound(found, site, key);
    if (!isShared(source)) throw new Halt(1);
    return source;
  }
}

/** Whether nothing is in force that a trial's machine would not share. */
export function isAtRest({ output, debug, commandStatus, watcher }: Machine): boolean {
  if (watcher instanceof HazardRunner && watcher.hasSuspicions) return false;
  return output.redirected === undefined && debug.isSilent && commandStatus === 0;
}

/** Returns the trial, and the files that it has read. */
export function runTrial(includer: ApiWorld, source: SourceFile): [Trial, Files] {
  const world = new TrialWorld(includer);
  const state = { ...includer.machine.save(), wrapped: [], branches: undefined };
  const m = world.start(state);
  m.symbols.log = world;
  m.symbols.longestName = Math.max(m.symbols.longestName, LONGEST_LOGGED);
  m.output.divert(includer.machine.output.number);
  if (includer.machine.output.isMuted) m.output.mute(true);
  world.files.add(source);
  const isClean = readAlone(world, source, includer.machine.watcher !== undefined);
  m.symbols.log = undefined;
  const outcome = isClean ? outcomeOf(m, state.symbols) : undefined;
  return [{ source, before: state.symbols, asked: world.hashes, searches: world.files.searches, outcome }, world.files];
}

/** Returns whether the machine's state now says all that including the file would do. */
function readAlone(world: TrialWorld, source: SourceFile, watchesHazards: boolean): boolean {
  const reportHazards = watchesHazards ? watchHazards(world) : undefined;
  const status = untilHalt(() => {
    world.expand(source);
    reportHazards?.();
  });
  if (status !== undefined) return false;
  const { machine, files } = world;
  // The final newline ends every token, unless it might be the start of a delimiter.
  const { openQuote, openComment } = machine.delimiters.set;
  if ((openQuote + openComment).includes('\n') || machine.input.wasTooShort) return false;
  if (!world.isSavable || !isAtRest(machine)) return false;
  if (!(machine.watcher instanceof HazardRunner)) return true;
  // Text in the host language is judged as a whole, together with what the including file does to it.
  return machine.watcher.isBlank && !files.hasLookedElsewhere && files.sources.every(({ name }) => isLibraryName(name));
}

function outcomeOf(m: Machine, before: Symbols): Outcome {
  const { symbols, delimiters, debug, wrapped } = m.save();
  let bytes = sizeOf(symbols) - sizeOf(before);
  for (const { text } of wrapped) bytes += text.size;
  return {
    symbols,
    delimiters,
    debug,
    wrapped,
    branches: [...m.branches.values()],
    output: m.output.texts(),
    diversion: m.output.number,
    readsDiversions: m.output.wasRead,
    lastMacro: m.lastMacro === NO_SYMBOL ? undefined : symbols.label(m.lastMacro),
    callCount: m.callCount,
    steps: m.budget.spent,
    bytes,
  };
}

function sizeOf({ definitions }: Symbols): number {
  let size = 0;
  for (const top of definitions) {
    for (let definition = top; definition !== undefined; definition = definition.below) size += definition.size;
  }
  return size;
}
