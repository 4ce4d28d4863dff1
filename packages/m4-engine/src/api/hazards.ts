// Attaches the watcher of hazards/ to a run, and turns what it finds into diagnostics.
import { Site, type Source } from '../core/text/sources.ts';
import { binaryToText, textToBinary } from '../core/text/utf8.ts';
import type { Message } from '../diagnostics/messages.ts';
import type { Hazard } from '../hazards/findings.ts';
import { HazardWatcher } from '../hazards/watcher.ts';
import type { Diagnostic } from '../types.ts';
import type { Log } from './log.ts';
import type { ApiWorld } from './world.ts';

/** Errors that come of the options or the system, whatever the text holds. */
const UNRELATED = /^(?:access-denied|function-failed|unsupported)$/;
/** The hazards that can make something else fail, the likeliest first. */
const CAUSES = [
  'syntax',
  'unclosed',
  'backtick',
  'apostrophe',
  'comment',
  'builtin',
  'argument',
  'name',
  'misspelling',
];

/** `module` is left out when only a prelude or an included file was read. */
export type ReportHazards = (module?: Source, endsDiscarding?: boolean) => void;

/** Starts to watch for hazards. Returns what reports them, to be called once the expansion has ended, well or not. */
export function watchHazards({ machine, files, log, includers, config }: ApiWorld): ReportHazards {
  const isPrefixed = config.syntax.prefixed !== 'nothing';
  const watcher = new HazardWatcher(machine, isPrefixed, (position) => files.sourceAt(position));
  machine.watcher = watcher;
  const siteAt = (position: number): Site => {
    const source = files.sourceAt(position);
    return Site.at(source, position - source.base, includers.get(source));
  };

  return (source, endsDiscarding = false) => {
    const errors = log.diagnostics.filter(({ severity, code }) => severity === 'error' && !UNRELATED.test(code));
    const last = errors.at(-1)?.code;
    const unclosed = last === 'unclosed-parenthesis' ? 'call' : last === 'unclosed-quote' ? 'quote' : undefined;
    const defines = Object.keys(config.options.defines ?? {}).map(textToBinary);
    const module = source && { source, sources: files.sources, defines, endsDiscarding };
    const firstOfCode = new Map<string, [Message, Site]>();
    // A shared source has the positions that it got in some earlier run, so they do not tell the order of reading.
    const rank = ({ position }: Hazard): number => files.sources.indexOf(files.sourceAt(position));
    const hazards = watcher.finish([...includers.keys()], unclosed, module).sort((a, b) => rank(a) - rank(b));
    for (const { message, position, site, explains } of hazards) {
      const at = site ?? siteAt(position);
      if (explains && !config.options.ignoreWarnings?.includes(message.code))
        dropExcessArguments(log, siteAt(explains));
      log.add(message, at);
      if (!firstOfCode.has(message.code)) firstOfCode.set(message.code, [message, at]);
    }
    const cause =
      errors.length === 0 ? undefined : CAUSES.map((kind) => firstOfCode.get(`hazard-${kind}`)).find(Boolean);
    if (cause !== undefined) for (const error of errors) addCause(log, error, ...cause);
  };
}

/** One mistake should draw one warning, so a hazard replaces the builtin's own complaint. */
function dropExcessArguments(log: Log, call: Site): void {
  const { file, line, column } = log.placeOf(call);
  log.diagnostics = log.diagnostics.filter(
    (one) => one.code !== 'too-many-arguments' || one.file !== file || one.line !== line || one.column !== column,
  );
}

/** Whoever sees only an error should still learn of its likely cause. */
function addCause(log: Log, error: Diagnostic, message: Message, site: Site): void {
  const [text, detail] = [message.text, message.detail!].map(binaryToText);
  // An opener that is never closed is a puzzle when its closer is in plain sight, so there the cause is spelled out.
  const tookCloser = error.code.startsWith('unclosed-') && /^hazard-(?:unclosed|comment|argument)$/.test(message.code);
  const addition = tookCloser ? `${text}; ${detail}` : detail;
  if (!error.message.includes(detail)) error.message += `; the likely cause is in the last note: ${addition}`;
  const place = log.placeOf(site);
  if (place.line !== error.line || place.column !== error.column || error.code !== 'unclosed-quote') {
    error.notes.push({ message: `${text},`, ...place });
  }
}
