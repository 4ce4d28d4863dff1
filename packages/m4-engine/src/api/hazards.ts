// Attaches the rules of hazards/ to a run, and turns what they find into diagnostics.
import { LimitExceeded } from '../core/text/budget.ts';
import { Site, type Source } from '../core/text/sources.ts';
import { binaryToText, textToBinary } from '../core/text/utf8.ts';
import * as messages from '../diagnostics/messages.ts';
import type { Hazard } from '../hazards/hazard-list.ts';
import { HazardRunner } from '../hazards/runner.ts';
import type { Diagnostic } from '../types.ts';
import type { Log } from './log.ts';
import type { ApiWorld } from './world.ts';

/** `module` is left out when only a prelude or an included file was read. */
export type ReportHazards = (module?: Source, endsDiscarding?: boolean) => void;

/** Starts to watch for hazards. Returns what reports them, to be called once the expansion has ended, well or not. */
export function watchHazards(world: ApiWorld): ReportHazards {
  const { machine, files, log, includers, config, failures } = world;
  const { defines = {}, ignoreWarnings = [] } = config.options;
  const runner = new HazardRunner(machine, {
    isPrefixed: config.syntax.prefixed !== 'nothing',
    defines: Object.keys(defines).map(textToBinary),
    undefinedNames: config.settings.undefinedNames ?? [],
    sources: files.sources,
    includers,
    sourceAt: (position) => files.sourceAt(position),
  });
  machine.watcher = runner;
  const siteAt = (position: number): Site => {
    const source = files.sourceAt(position);
    return Site.at(source, position - source.base, includers.get(source));
  };
  const siteOf = ({ site, position }: Hazard): Site => site ?? siteAt(position);

  return (source, endsDiscarding = false) => {
    try {
      runner.finish([...failures.values()], source && { source, endsDiscarding });
    } catch (error) {
      if (!(error instanceof LimitExceeded)) throw error;
      if (!log.halted) log.add(messages.hazardsExceededLimit(config.settings.limits.work), world.fallback);
    }
    for (const [{ code }, reason] of runner.broken) log.add(messages.ruleFailed(code, reason), world.fallback);

    const hazards = runner.list();
    if (hazards.length === 0) return;
    // A shared source has the positions that it got in some earlier run, so they do not tell the order of reading.
    const order = new Map<Source, number>(files.sources.map((one, index) => [one, index]));
    const orderOf = ({ position }: Hazard): number => order.get(files.sourceAt(position)) ?? -1;
    for (const hazard of hazards.sort((a, b) => orderOf(a) - orderOf(b))) {
      const { code, problem, advice, fix, spoils = 0 } = hazard;
      // The reader of a block has said more exactly what is wrong with a directive.
      if (['bad-directive', 'near-directive'].some((other) => log.find(other, siteOf(hazard)).length > 0)) continue;
      if (spoils > 0 && !ignoreWarnings.includes(code)) {
        for (const complaint of ['too-few-arguments', 'too-many-arguments']) log.withdraw(complaint, siteAt(spoils));
      }
      log.add({ severity: 'warning', code, text: problem, detail: advice, fix }, siteOf(hazard));
    }
    for (const [error, failure] of failures) {
      const cause = runner.causeOf(failure, hazards);
      if (cause !== undefined) addCause(log, error, cause, siteOf(cause));
    }
    failures.clear();
  };
}

/** Whoever sees only an error should still learn of its cause. */
function addCause(log: Log, error: Diagnostic, cause: Hazard, site: Site): void {
  const [problem, advice] = [cause.problem, cause.advice].map(binaryToText);
  // An opener that is never closed is a puzzle when its closer is in plain sight, so there the cause is spelled out.
  const addition = cause.takesCloser || cause.explains ? `${problem}; ${advice}` : advice;
  if (!error.message.includes(advice)) error.message += `; the likely cause is in the last note: ${addition}`;
  const place = log.placeOf(site);
  if (place.line !== error.line || place.column !== error.column || error.code !== 'unclosed-quote') {
    error.notes.push({ message: `${problem},`, ...place });
  }
}
