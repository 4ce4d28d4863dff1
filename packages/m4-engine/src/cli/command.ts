import { meterFor } from '../builtins/patterns.ts';
import { parseDebugFlags } from '../core/debug.ts';
import type { Feed } from '../core/input/input.ts';
import { Machine } from '../core/machine.ts';
import { SyncLines } from '../core/output/sync-lines.ts';
import { fromBinary } from '../core/text/bytes.ts';
import { Halt, untilHalt } from '../core/world.ts';
import * as messages from '../diagnostics/messages.ts';
import { chooseDialect } from '../dialects/index.ts';
import { CLASSIC, CODE, initialState, type Syntax } from '../dialects/syntax.ts';
import { attempt, codeOf, fileError, SystemFailure, systemFailure } from '../hosts/failures.ts';
import { node, writeFully } from '../hosts/system.ts';
import { compileRegex, RegexSyntaxError } from '../regex/index.ts';
import type { Limits } from '../types.ts';
import { includePathsFromEnvironment, localeIsUtf8, toBytes } from './arguments.ts';
import { formatDepfile, isMisread, linkMisread } from './depfile.ts';
import { parseFlags } from './flags.ts';
import { freeze, thaw } from './frozen.ts';
import { HELP, VERSION } from './help.ts';
import type { Flags, Step } from './option-table.ts';
import { Reader } from './reader.ts';
import { saveFile } from './save.ts';
import { STDOUT, Streams, type Writer } from './streams.ts';
import { CommandWorld } from './world.ts';

/** No limit on work. The others only turn what would be a crash into a message. */
const LIMITS = { depth: 4_000_000, memory: 3_000_000_000, work: Infinity };

/**
 * Runs the command, and returns its exit status. `argv` holds binary strings. `onLongRun` is called once, if the input
 * proves to be more than a few milliseconds' work.
 */
export function runCommand(
  argv: readonly string[],
  write: Writer = writeFully,
  limits: Limits = {},
  onLongRun?: () => void,
): number {
  const flags = parseFlags(argv);
  const world = setUp(flags, new Streams(write), limits);
  world.onLongRun = onLongRun;
  let status = untilHalt(() => {
    for (const line of flags.messages) world.say(line);
    if (flags.action === 'run') run(flags, world, world.machine);
    else if (flags.action === 'fail') throw new Halt(1);
    else world.streams.write(STDOUT, toBytes(flags.action === 'help' ? HELP : VERSION));
  });
  const closing = untilHalt(() => {
    world.reader?.release(world.machine.input);
    world.flush();
    world.streams.flushDebug();
  });
  world.streams.reportFailures();
  status ||= closing || Number(world.failed || world.streams.failed);
  if (status === 0 && flags.action === 'run' && flags.depfile !== undefined) {
    return untilHalt(() => writeDepfile(flags, flags.depfile!, world)) ?? 0;
  }
  return status;
}

function setUp(flags: Flags, streams: Streams, limits: Limits): CommandWorld {
  const dialect = chooseDialect(flags.dialect, flags.gnuMode, {
    redirect: flags.redirect,
    std: flags.std || flags.syntax === 'code',
  });
  const classic: Syntax = flags.prefixBuiltins ? { ...CLASSIC, prefixed: 'builtins' } : CLASSIC;
  const syntax = flags.syntax === 'code' ? CODE : classic;
  const folders = dialect.searchesIncludePaths ? [...flags.includePaths, ...includePathsFromEnvironment()] : [];
  const world = new CommandWorld(streams, folders, flags.fatalWarnings);
  const settings = {
    dialect,
    delimiters: syntax.delimiters,
    limits: { ...LIMITS, ...limits },
    unicode: syntax === CODE || (dialect.followsLocale && localeIsUtf8()),
    origins: false,
    endsLastLine: false,
    quiet: flags.quiet,
    nestingLimit: flags.nestingLimit,
    argumentLength: flags.argLength,
  };
  world.machine = new Machine(settings, world, initialState(dialect, syntax, flags.reload === undefined));
  world.machine.placesArguments = true;
  return world;
}

function run(flags: Flags, world: CommandWorld, m: Machine): void {
  if (flags.interactive) process.on('SIGINT', () => {});
  if (flags.debug !== undefined) m.debug.update({ flags: flags.debug === '' ? 0 : parseDebugFlags(flags.debug) });
  if (flags.debugfile !== undefined) setDebugFile(world, flags.debugfile, flags.debugfile);
  if (flags.warnMacroSequence) warnOfSequences(world, flags.warnMacroSequence);
  const { reload, freeze: frozen } = flags;
  if (reload !== undefined) {
    const source = attempt(() => world.read(reload));
    if (source instanceof SystemFailure) return fail(world, `cannot open ${reload}: ${source.message}`);
    m.debug.foundFile(reload, source.name);
    m.guard(() => thaw(m, source));
  }

  const steps = flags.steps.some(({ kind }) => kind === 'file') ? flags.steps : [...flags.steps, STDIN_STEP];
  for (const step of steps) {
    m.outerSite = undefined;
    m.guard(() => take(world, m, step, flags));
  }
  m.readWrapped();
  if (frozen === undefined) return m.undivertAll();
  world.flush();
  m.guard(() => save(world, frozen, freeze(m), 'unable to create frozen state'));
}

const STDIN_STEP: Step = { kind: 'file', name: '-' };

function fail(world: CommandWorld, text: string): never {
  world.say(`m4: ${text}`);
  throw new Halt(1);
}

function take(world: CommandWorld, m: Machine, step: Step, flags: Flags): void {
  if (step.kind === 'file') return readOperand(world, m, step.name);
  if (step.kind === 'synclines') return void (m.syncLines ??= new SyncLines());
  // GNU m4 words this failure with the name given to -o.
  if (step.kind === 'debugfile') return setDebugFile(world, step.name, flags.debugfile ?? 'stderr');
  const symbol = m.symbols.internName(step.name);
  if (step.kind === 'undefine') return m.symbols.remove(symbol);
  if (step.kind === 'trace') return m.debug.trace(symbol);
  if (step.name === '' && !m.dialect.emptyNames) return m.report(messages.emptyName('-D'));
  const text = m.scratch();
  text.write(step.value);
  const definition = m.store.create(text, 0, text.length, m.symbols.definitions[symbol]?.below);
  m.symbols.set(symbol, definition);
  m.onDefine?.(step.name, definition);
}

function openOperand(path: Buffer): number {
  const fs = node('fs');
  const descriptor = fs.openSync(path, 'r');
  if (!fs.fstatSync(descriptor).isDirectory()) return descriptor;
  fs.closeSync(descriptor);
  throw fileError('EISDIR', String(path));
}

function readOperand(world: CommandWorld, m: Machine, name: string): void {
  const opened = name === '-' ? (['stdin', 0] as const) : attempt(() => world.search(name, openOperand));
  if (opened instanceof SystemFailure) {
    world.failed = true;
    return world.say(`m4: ${messages.cannotOpen('error', name, opened).text}`);
  }
  const [path, descriptor] = opened;
  if (name !== '-') m.debug.foundFile(name, path);
  m.debug.enterFile(path);
  const reader = (world.reader = new Reader(path, descriptor));
  const feed: Feed = () => {
    // Whoever feeds us may be waiting for the answer to what they have sent.
    world.flush(true);
    try {
      return reader.next();
    } catch {
      m.report(messages.readError(), reader.end);
      return undefined;
    }
  };
  try {
    m.read(feed);
    world.endOperand();
  } finally {
    if (name !== '-') node('fs').closeSync(descriptor);
  }
}

function setDebugFile(world: CommandWorld, path: string | undefined, shown: string): void {
  const outcome = attempt(() => world.setDebugFile(path));
  if (outcome instanceof SystemFailure) world.machine.report(messages.cannotSetDebugFile(shown, outcome));
}

function warnOfSequences(world: CommandWorld, pattern: string): void {
  const m = world.machine;
  const meter = meterFor(m.budget);
  try {
    const regex = compileRegex(fromBinary(pattern), { syntax: 'emacs', unicode: false });
    m.onDefine = (name, { tape, start, end }) => {
      for (let from = start, match; (match = regex.search(tape.block.bytes, start, end, from, false, meter));) {
        from = Math.max(match[1], match[0] + 1);
        if (match[0] < match[1]) m.report(messages.macroSequence(name, tape.text(match[0], match[1])));
      }
    };
  } catch (error) {
    if (!(error instanceof RegexSyntaxError)) throw error;
    fail(world, `--warn-macro-sequence: ${messages.badRegex('fatal', pattern, error.message, false).text}`);
  }
}

function save(world: CommandWorld, name: string, bytes: Uint8Array, writeFailure: string): void {
  try {
    saveFile(name, bytes);
  } catch (error) {
    const writing = (error as NodeJS.ErrnoException).syscall === 'write' || codeOf(error) === 'ENOSPC';
    fail(world, `${writing ? writeFailure : `cannot open \`${name}'`}: ${systemFailure(error).message}`);
  }
}

function writeDepfile(flags: Flags, name: string, world: CommandWorld): void {
  const target = flags.depfileTarget ?? flags.freeze ?? name.replace(/(?<=.)\.d$/, '');
  const unnamable = [target, ...world.dependencies].find((path) => path.includes('\n'));
  if (unnamable !== undefined) fail(world, `a depfile cannot name \`${unnamable}', which holds a newline`);
  const paths = linkMisread(name, [...world.dependencies]);
  save(world, name, toBytes(formatDepfile(target, paths)), `cannot write \`${name}'`);
  for (const path of [target, ...paths].filter(isMisread)) {
    world.say(`m4: warning: Make or Ninja will misread the name \`${path}' in the depfile`);
  }
}
