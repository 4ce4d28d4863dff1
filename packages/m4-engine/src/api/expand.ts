import type { Machine } from '../core/machine.ts';
import { giveBackOutput } from '../core/output/spare-block.ts';
import { Site } from '../core/text/sources.ts';
import { binaryToText, decodeUtf8, findInvalidUtf8, textToBinary } from '../core/text/utf8.ts';
import { untilHalt } from '../core/world.ts';
import { M4Error } from '../diagnostics/error.ts';
import * as messages from '../diagnostics/messages.ts';
import { isStyleSheet } from '../host-language/languages.ts';
import { attempt, codeOf, messageOf, SystemFailure } from '../hosts/failures.ts';
import { memoryHost } from '../hosts/memory.ts';
import type { Options, Result } from '../types.ts';
import { readOnce } from './contents.ts';
import { type Define, readDefines } from './defines.ts';
import { tryDecodeUtf8 } from './encoding.ts';
import { DENIED } from './files.ts';
import { type ReportHazards, watchHazards } from './hazards.ts';
import { type Config, readOptions } from './options.ts';
import { listOrigins } from './origins.ts';
import { PlainFile } from './plain-file.ts';
import { Recent } from './recent.ts';
import { ReusingWorld } from './saved/includes.ts';
import { type SavedPreludes, startMachine } from './saved/prelude.ts';
import { SourceFile } from './source-file.ts';
import { ApiWorld } from './world.ts';

/** Telling `onCall` of a call costs this, and a step for each byte of its arguments. */
const OBSERVED_CALL_STEPS = 64;

/** Expands m4 text. Throws M4Error if the text has an error, and TypeError if the options have one. */
export function expand(source: string | Uint8Array, options: Options = {}): Result {
  if (typeof source !== 'string' && !(ArrayBuffer.isView(source) && source.BYTES_PER_ELEMENT === 1)) {
    throw new TypeError(`expand() takes a string or a Uint8Array, and was given ${typeof source}`);
  }
  return run(readOptions(options), options.filename ?? 'stdin', undefined, source)[0];
}

/** As `expand`, for a file. It is the first of the result's `dependencies`. */
export function expandFile(path: string, options: Options = {}): Result {
  if (typeof path !== 'string') throw new TypeError(`expandFile() takes a path, and was given ${typeof path}`);
  return run(readOptions(options), options.filename ?? path, path, undefined)[0];
}

const savedPreludes: SavedPreludes = new Recent(8);

/** With less work behind it than this, a process has little optimised code to lose. */
const STEPS_BEFORE_SPECIMEN = 1_000_000;
let stepsSoFar = 0;
const specimens: ApiWorld[] = [];

/**
 * When the last object of a class dies, V8 may drop its hidden class, and with it all the code optimised for it. A process
 * that goes on expanding therefore keeps one small finished world, which has an object of each hot class.
 */
function keepSpecimen(): void {
  const world = new ReusingWorld(readOptions({ origins: true, host: memoryHost() }));
  const source = `define(\`f', \`ifelse(\`$#', 29, , \`f(shift($@))')')f(${'x,'.repeat(29)}x)patsubst(ab, \`\\(a\\)', \\1)`;
  expandOnce(world, [['text', { text: 'x', literal: true }]], undefined, 'specimen', undefined, source);
  specimens.push(world);
}

/** Expands `source`, or else the file at `path`. `file` is its name in results. Gives the finished world too. */
export function run(
  config: Config,
  file: string,
  path: string | undefined,
  source: string | Uint8Array | undefined,
): [Result, ApiWorld] {
  const defines = readDefines(config.options.defines);
  if (specimens.length === 0 && stepsSoFar >= STEPS_BEFORE_SPECIMEN) keepSpecimen();
  const once = (chosen: Config): [ApiWorld, Result | undefined] => {
    const world = config.reuses ? new ReusingWorld(chosen) : new ApiWorld(chosen);
    return [world, expandOnce(world, defines, config.reuses ? savedPreludes : undefined, file, path, source)];
  };
  const exact = (repeats: boolean): Config => {
    // Origins take more work and memory, which the caller did not ask for.
    const { depth, memory, work } = config.settings.limits;
    const limits = repeats ? { depth, memory: memory * 2, work: work * 4 } : config.settings.limits;
    return { ...config, settings: { ...config.settings, limits, origins: true } };
  };
  // A run that calls one of the user's functions cannot be repeated, so it tracks origins from the start.
  let [world, result] = once(defines.some(([, value]) => value === 'function') ? exact(false) : config);
  if (wantsExactPlaces(world)) [world, result] = once(exact(true));
  if (result !== undefined) {
    const { output, symbols, budget } = world.machine;
    stepsSoFar += budget.spent;
    giveBackOutput(output.main.block);
    symbols.retire();
    return [result, world];
  }
  throw new M4Error(accountOf(world), world.cause === undefined ? undefined : { cause: world.cause });
}

/**
 * Without origins, a problem can be put only at the outermost call. Tracking them always would slow every run, so one
 * that had a problem is run again with them, unless it cannot be repeated or has already used up a limit.
 */
function wantsExactPlaces({ config, repeatable, log }: ApiWorld): boolean {
  if (config.settings.origins || !repeatable) return false;
  const problems = log.diagnostics.filter(({ severity, code }) => severity !== 'info' && code !== 'invalid-encoding');
  return problems.length > 0 && !problems.some(({ code }) => code.startsWith('limit-'));
}

function accountOf({ files, log }: ApiWorld): Pick<Result, 'dependencies' | 'missingDependencies' | 'diagnostics'> {
  return {
    dependencies: [...files.dependencies],
    missingDependencies: [...files.missing],
    diagnostics: log.diagnostics,
  };
}

/** Runs a source in a world. Returns nothing after an error. */
export function expandOnce(
  world: ApiWorld,
  defines: readonly Define[],
  preludes: SavedPreludes | undefined,
  file: string,
  given: string | undefined,
  source: string | Uint8Array | undefined,
): Result | undefined {
  const { config, log } = world;
  const path = config.host.resolve(given ?? file);
  world.fallback = Site.at(new SourceFile(file, path, { bytes: new Uint8Array() }, 0), 0);
  const raw = source ?? readSource(world, given!);
  if (raw === undefined) return undefined;

  let main: SourceFile | undefined;
  let reportHazards: ReportHazards | undefined;
  let endsDiscarding = false;
  const status = untilHalt(() => {
    const m = startMachine(world, defines, preludes, (machine) => observe(world, machine));
    if (config.directivesOnly) {
      const plain = new PlainFile(m, (main = world.open(file, path, raw)));
      return m.guard(() => plain.expand());
    }
    if (m.delimiters.set.words === 'script' && isStyleSheet(file)) m.delimiters = m.delimiters.with({ words: 'style' });
    if (config.options.hazards) reportHazards = watchHazards(world);
    main = world.open(file, path, raw);
    m.guard(() => m.output.main.reserve(Math.min(main!.bytes.length, config.settings.limits.memory / 4)));
    world.expand(main);
    m.readWrapped();
    endsDiscarding = m.output.current === undefined;
    m.undivertAll();
  });
  if (status !== undefined) finishEarly(world, status);
  reportHazards?.(main, endsDiscarding);
  if (log.failed) return undefined;
  // A prelude that exits has no output to give.
  if (main === undefined) world.machine.output.clear();
  return collect(world, main ?? world.open(file, path, raw));
}

function readSource(world: ApiWorld, path: string): Uint8Array | undefined {
  try {
    const found = attempt(() => world.files.readFirst([path], readOnce));
    if (!(found instanceof SystemFailure)) return found.raw;
    world.log.add(messages.cannotOpen('fatal', textToBinary(path), found), world.fallback);
  } catch (error) {
    if (codeOf(error) !== DENIED) throw error;
    world.log.add(messages.accessDenied(textToBinary(messageOf(error))), world.fallback);
  }
  return undefined;
}

/** Attaches to a machine whatever the options ask to be told. */
function observe(world: ApiWorld, m: Machine): void {
  const { onCall } = world.config.options;
  if (onCall === undefined) return;
  m.onCall = (call) => {
    const [name, ...args] = call.texts(0).map(binaryToText);
    m.budget.spend(OBSERVED_CALL_STEPS + call.end(call.count) - call.start(0));
    const place = world.log.placeOf(call.site);
    return (result) => onCall({ name, args, result: binaryToText(result), depth: call.depth, ...place });
  };
}

/** After a fatal error or `m4exit`. */
function finishEarly(world: ApiWorld, status: number): void {
  const { log, machine } = world;
  if (status !== 0 && !log.halted) {
    // What a program prints just before it gives up is its reason.
    const last = log.diagnostics.at(-1);
    const reason = last?.code === 'errprint' ? textToBinary(last.message) : undefined;
    log.add(messages.exited(status, reason), machine.site ?? world.fallback);
  }
  untilHalt(() => world.flush());
}

function collect(world: ApiWorld, main: SourceFile): Result | undefined {
  const { config, log, files } = world;
  const tape = world.machine.output.main;
  const bytes = tape.bytes().slice();
  let output = tryDecodeUtf8(bytes);
  const isValid = output !== undefined;
  if (output === undefined) {
    output = decodeUtf8(bytes);
    if (config.encoding === 'auto' && files.sources.every((source) => tryDecodeUtf8(source.bytes) !== undefined)) {
      const origin = tape.runs?.originAt(findInvalidUtf8(bytes));
      const site = origin === undefined ? world.fallback : new Site(main, 0, origin, '', true);
      log.add(messages.brokenUtf8(config.options.hazards ? 'error' : 'warning'), site);
    }
  }
  if (log.failed) return undefined;
  const { dependencies, missingDependencies, diagnostics } = accountOf(world);
  if (!config.options.origins) return { output, bytes, dependencies, missingDependencies, diagnostics };
  const { origins, sources } = listOrigins(tape, output, isValid, files, main);
  return { output, bytes, dependencies, missingDependencies, diagnostics, origins, sources };
}
