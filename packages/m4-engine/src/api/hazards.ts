import { Site } from '../core/text/sources.ts';
import type { Message } from '../diagnostics/messages.ts';
import { HazardWatcher } from '../hazards/watcher.ts';
import type { ApiWorld } from './world.ts';

/** Errors that come of the options or the system, whatever the text holds. */
const UNRELATED = /^(?:access-denied|function-failed|unsupported)$/;
/** The hazards that can make something else fail, the likeliest first. */
const CAUSES = ['hazard-backtick', 'hazard-apostrophe', 'hazard-comment', 'hazard-builtin'];

/** Starts to watch for hazards. Returns what reports them, to be called once the expansion has ended, well or not. */
export function watchHazards({ machine, files, log, includers }: ApiWorld): () => void {
  const watcher = new HazardWatcher(machine, (position) => files.sourceAt(position));
  machine.watcher = watcher;
  return () => {
    const errors = log.diagnostics.filter(({ severity, code }) => severity === 'error' && !UNRELATED.test(code));
    const sites = new Map<string, [Message, Site]>();
    // A shared source has the positions that it got in some earlier run, so they do not tell the order of reading.
    const rank = ({ position }: { position: number }): number => files.sources.indexOf(files.sourceAt(position));
    const hazards = watcher.finish([...includers.keys()]).sort((a, b) => rank(a) - rank(b));
    for (const { message, position, site } of hazards) {
      const source = files.sourceAt(position);
      const at = site ?? Site.at(source, position - source.base, includers.get(source));
      log.add(message, at);
      if (!sites.has(message.code)) sites.set(message.code, [message, at]);
    }
    // Whoever sees only an error should still learn of its likely cause.
    const cause = CAUSES.map((code) => sites.get(code)).find(Boolean);
    if (cause === undefined) return;
    const [{ text, detail }, site] = cause;
    for (const error of errors) {
      if (!error.message.includes(detail!)) error.message += `; the likely cause is in the last note: ${detail}`;
      const place = log.placeOf(site);
      if (place.line !== error.line || place.column !== error.column || error.code !== 'unclosed-quote') {
        error.notes.push({ message: `${text},`, ...place });
      }
    }
  };
}
