// A project's modules tend to include the same few libraries. The first to include one runs a trial of it (trial.ts), and
// then takes over the trial's outcome in place of reading the text. So does every later run, wherever its include stands,
// as long as all that the trial read is unchanged: the names that it looked up, found or not, and the files.
import { hashOfName, NO_SYMBOL } from '../../core/macros/symbols.ts';
import { noteBranch } from '../../core/text/branches.ts';
import { Site, type Source } from '../../core/text/sources.ts';
import { SystemFailure } from '../../hosts/failures.ts';
import { DEFAULT_LIMITS } from '../../option-rules.ts';
import type { Limits } from '../../types.ts';
import { keyOfSearch, type Search } from '../files.ts';
import type { SourceFile } from '../source-file.ts';
import { bytesFor } from '../world.ts';
import { confirm } from './freshness.ts';
import { readingKey } from './keys.ts';
import { hasSameMeaning } from './same-meaning.ts';
import { isShared, SharingWorld } from './shared-sources.ts';
import { isAtRest, LONGEST_LOGGED, type Outcome, runTrial, type Trial, TRIAL_LIMITS } from './trial.ts';
import { memoize } from '../../memoize.ts';

/** What is known of one file. */
interface History {
  /** The latest first, each with all that it began from besides names and files. */
  trials: { readonly context: string; readonly trial: Trial }[];
  /**
   * A trial is slower than reading the file, so one that every module makes read differently should stop having them. Each
   * trial uses up one credit, and each reuse earns one.
   */
  credit: number;
}

const MOST_TRIALS = 8;
/** What a file earns by being read in the ordinary way, so that it is tried again now and then. */
const CREDIT_FOR_READING = 1 / 16;

/**
 * A trial's machine counts work and memory a little differently from the includer's. Under limits this wide, the whole
 * of the work that a run takes over is a small part of what it may do. Under narrower ones every include is read.
 */
const LEAST_SHARE_OF_DEFAULT_LIMITS = 1 / 2;
const MOST_STEPS_BEFORE = TRIAL_LIMITS.work;

const areWide = (limits: Required<Limits>): boolean =>
  (['work', 'memory', 'depth'] as const).every(
    (limit) => limits[limit] >= DEFAULT_LIMITS[limit] * LEAST_SHARE_OF_DEFAULT_LIMITS,
  );

/** A trial that holds for a run, and the names that the run has defined otherwise than the trial's includer had. */
interface Match {
  readonly trial: Trial;
  readonly unlike: readonly string[];
}

const historyOf = memoize<SourceFile, History>(() => ({ trials: [], credit: MOST_TRIALS }));

export class ReusingWorld extends SharingWorld {
  private readonly offered = new Set<Source>();

  takeOver(included: Source, site: Site): boolean {
    const source = included as SourceFile;
    // A file that one run includes again and again is a template, whose names mean something else each time.
    if (this.offered.has(source) || !isShared(source) || !this.mayReuse()) return false;
    this.offered.add(source);
    // Comparing tables uses no define. What counts is what the trial has looked up.
    const { symbols } = this.machine;
    const { log } = symbols;
    symbols.log = undefined;
    try {
      const found = this.findTrial(source);
      if (found?.trial.outcome === undefined) return false;
      this.usedDefines?.adopt((hash) => found.trial.asked.has(hash));
      this.apply(found, found.trial.outcome, site);
      return true;
    } finally {
      symbols.log = log;
    }
  }

  private mayReuse(): boolean {
    const { limits, spent } = this.machine.budget;
    return isAtRest(this.machine) && spent < MOST_STEPS_BEFORE && (limits === DEFAULT_LIMITS || areWide(limits));
  }

  /** A trial that holds here: a saved one, or else a new one. */
  private findTrial(source: SourceFile): Match | undefined {
    const { delimiters, output, debug, watcher, symbols } = this.machine;
    const switches = `${output.number} ${output.isMuted} ${debug.state.flags} ${!watcher}`;
    const context = `${readingKey(this.config)} ${switches} ${delimiters.key}`;
    const history = historyOf(source);

    for (const saved of history.trials) {
      const { trial } = saved;
      if (saved.context !== context) continue;
      const unlike = symbols.namesUnlike(trial.before);
      if (!unlike.every((name) => this.isHarmless(name, trial)) || !this.fits(trial)) continue;
      if (confirm(this, trial.searches)) {
        history.credit = Math.min(history.credit + 1, MOST_TRIALS);
        return { trial, unlike };
      }
      // A file that it includes has changed, which says nothing against trying it.
      history.trials = history.trials.filter((other) => other !== saved);
      history.credit++;
    }

    if (history.credit < 1) {
      history.credit += CREDIT_FOR_READING;
      return undefined;
    }
    history.credit--;
    const [trial, files] = this.machine.stepAside(() => runTrial(this, source));
    history.trials = [{ context, trial }, ...history.trials.slice(0, MOST_TRIALS - 1)];
    if (trial.outcome === undefined || !this.fits(trial)) return undefined;
    this.files.dependOn(files);
    return { trial, unlike: [] };
  }

  private isHarmless(name: string, trial: Trial): boolean {
    if (!trial.asked.has(hashOfName(name))) return name.length <= LONGEST_LOGGED;
    return hasSameMeaning(trial, trial.before.named(name), this.machine.symbols.named(name));
  }

  /** Whether this run could have the trial's files, and has diverted nothing that the trial would have brought back. */
  private fits({ searches, outcome }: Trial): boolean {
    if (outcome?.readsDiversions && this.machine.output.holdsText) return false;
    return searches.every((search) => this.couldOpen(search));
  }

  private couldOpen({ name, from, opened }: Search): boolean {
    const own = this.files.opened.get(keyOfSearch(name, from));
    if (opened instanceof SystemFailure) return own === undefined || own instanceof SystemFailure;
    return own === undefined ? this.files.positions.isFree(opened.base, opened.bytes.length) : own === opened;
  }

  private apply({ trial: { before, searches }, unlike }: Match, outcome: Outcome, includedAt: Site): void {
    const m = this.machine;
    const { symbols, output, budget } = m;
    for (const search of searches) {
      if (search.found) budget.hold(bytesFor(search.found));
      this.adopt(search, rooted(search.site, includedAt));
    }

    // The outcome's table differs from the one that is wanted only by what the two includers had defined. That is
    // usually a few names, where the library has hundreds.
    const lastMacro = outcome.lastMacro ?? (m.lastMacro === NO_SYMBOL ? undefined : symbols.label(m.lastMacro));
    const isLeftAlone = (name: string): boolean => outcome.symbols.named(name) === before.named(name);
    const untouched = unlike.filter(isLeftAlone);
    const own = untouched.map((name) => symbols.named(name));
    symbols.share(outcome.symbols);
    untouched.forEach((name, index) => symbols.put(name, own[index]));
    if (lastMacro !== undefined) m.lastMacro = symbols.internName(lastMacro);

    m.delimiters = outcome.delimiters;
    m.debug.update(outcome.debug);
    for (const { text, site } of outcome.wrapped) m.wrapped.push({ text, site: rooted(site, includedAt) });
    for (const branch of outcome.branches) noteBranch(m.branches, branch.at, branch);
    for (const [diversion, { tape, start, end }] of outcome.output) {
      output.divert(diversion);
      output.current?.appendUnmarked(tape, start, end);
    }
    output.divert(outcome.diversion);
    m.callCount += outcome.callCount;
    budget.hold(outcome.bytes);
    budget.spend(outcome.steps);
  }
}

/** A site of a trial, as it is when the trial's file is included at `root`. */
function rooted(site: Site | undefined, root: Site): Site {
  if (site === undefined) return root;
  return new Site(site.source, site.offset, site.origin, site.macro, site.inFile, rooted(site.parent, root));
}
