// One analysis of a file, for editors. It is no part of the engine's public API: the language server and the content
// mapper are built with it.
import { readDefines } from '../api/defines.ts';
import { expandOnce } from '../api/expand.ts';
import { readOptions } from '../api/options.ts';
import { Recent } from '../api/recent.ts';
import type { SavedPreludes } from '../api/saved/prelude.ts';
import type { Site } from '../core/text/sources.ts';
import { binaryToText } from '../core/text/utf8.ts';
import type { Limits, Options } from '../types.ts';
import { Analysis } from './analysis.ts';
import { decodedLexerOf } from './decoded-lexer.ts';
import { Repairs } from './repairs.ts';
import { AnalysisWorld, type Shared } from './world.ts';

export interface Request {
  /** The ids of branches to take whatever their conditions say. */
  forced?: ReadonlySet<string>;
  /** The name by which the analysis is to know the file at an absolute path. Default: that path. */
  fileOf?: (path: string) => string;
}

/** How often a file is run again after an error. A runaway counts several times, since it uses up the limits. */
const MOST_REPAIRS = 16;
const RUNAWAY_REPAIRS = 6;

/** A runaway uses these up at every keystroke, so they are far below a build's. A limit that the options state holds. */
const LIMITS = { work: 10_000_000, memory: 100_000_000, depth: 20_000 };

/** The states after a prelude. They are apart from those of `expand`, of which no facts are known. */
const savedPreludes: SavedPreludes = new Recent(8);

/**
 * Expands a text as `expand` does, and tells what m4 did where. It does not throw if the text has errors, but makes what
 * it can of the rest. It runs no commands.
 */
export function analyze(source: string | Uint8Array, options: Options, request: Request = {}): Analysis {
  const { forced, fileOf = (path: string) => path } = request;
  const stated = typeof options.limits === 'object' ? options.limits : {};
  const config = readOptions({ ...options, origins: false, limits: { ...LIMITS, ...stated } });
  const observed = { ...config, settings: { ...config.settings, origins: true } };
  const defines = readDefines(options.defines);
  const filename = options.filename ?? 'stdin';
  const main = fileOf(config.host.resolve(filename));
  const repairs = new Repairs();
  const shared: Shared = { repairs, forced, forcesPrelude: false, main, fileOf, texts: new Map() };

  const worlds: AnalysisWorld[] = [];
  for (let left = MOST_REPAIRS; ;) {
    const world = new AnalysisWorld(observed, shared);
    // A state must be what the prelude's own text makes, and nothing else.
    const { forcesPrelude } = shared;
    const isPreludeAsWritten =
      !forcesPrelude && !repairs.skipsMacros && [...repairs.files].every((file) => file === main);
    expandOnce(world, defines, isPreludeAsWritten ? savedPreludes : undefined, filename, undefined, source);
    if (shared.forcesPrelude !== forcesPrelude) continue;
    explainLimits(world, stated);
    worlds.push(world);
    left -= isRunaway(world) ? RUNAWAY_REPAIRS : 1;
    if (left < 0 || !repair(world, shared)) return new Analysis(worlds, shared);
  }
}

const isRunaway = ({ fatal }: AnalysisWorld): boolean => fatal?.message.code.startsWith('limit-') ?? false;

function explainLimits({ log }: AnalysisWorld, stated: Limits): void {
  for (const diagnostic of log.diagnostics) {
    const name = /raise the option limits\.(\w+)$/.exec(diagnostic.message)?.[1];
    if (name !== undefined && !(name in stated)) diagnostic.message += ', which is lower in an editor unless it is set';
  }
}

/** The call, written in a file, whose expansion led to a site. */
function outermost(site: Site): Site {
  return site.inFile || site.parent === undefined ? site : outermost(site.parent);
}

/** Arranges for the next run to get past what stopped this one. Returns false if nothing did, or nothing can be done. */
function repair(world: AnalysisWorld, { repairs, texts }: Shared): boolean {
  if (!world.wasCutShort) return false;
  const { fatal, machine, places } = world;
  const site = fatal?.site ?? machine.site;
  if (site === undefined) return false;
  const lexer = decodedLexerOf(machine.delimiters.set);
  const code = fatal?.message.code;
  const point = places.pointAt(site.origin);
  const text = texts.get(point.file) ?? '';

  const opener = code === 'unclosed-quote' ? lexer.openQuote : code === 'unclosed-comment' ? lexer.openComment : '';
  if (site.origin > 0 && opener !== '' && text.startsWith(opener, point.offset)) {
    if (code === 'unclosed-quote') repairs.blankQuotes(point, lexer, text);
    else repairs.blank(point.file, [point.offset], opener.length, text);
    return true;
  }
  if (code === 'unclosed-parenthesis') {
    // Closing the outermost call closes those that begin on its line too.
    let call = machine.calls.top!;
    while (call.parent !== undefined) call = call.parent;
    const { file, end } = places.spanAt(call.origin, call.length(0));
    if (call.origin > 0 && texts.get(file)?.[end] === '(') {
      repairs.close({ file, offset: end }, lexer, texts.get(file)!);
      return true;
    }
  }
  // A builtin that fails is left out. Of text that goes wrong in any other way, the call that led to it is.
  const isOwnFault = !isRunaway(world) && (code === 'unclosed-block' || !code?.startsWith('unclosed-'));
  const culprit = !isOwnFault ? outermost(site) : site.macro === '' ? (machine.site ?? site) : site;
  if (culprit.macro === '') return false;
  const macro = machine.recorder.facts.firstCalls.get(culprit.origin)?.macro;
  // A macro that runs away once is likely to do so wherever it is called.
  const isToBlame = isRunaway(world) && macro?.builtin === undefined;
  return repairs.skip(places.pointAt(culprit.origin), isToBlame ? binaryToText(culprit.macro) : undefined);
}
