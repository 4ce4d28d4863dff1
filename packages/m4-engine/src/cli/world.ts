import { KEPT_BEHIND } from '../core/input/input.ts';
import { startOfHead } from '../core/input/text-around.ts';
import type { Machine } from '../core/machine.ts';
import { fromBinary } from '../core/text/bytes.ts';
import { Source } from '../core/text/sources.ts';
import type { Tape } from '../core/text/tape.ts';
import { binaryToText, findInvalidUtf8 } from '../core/text/utf8.ts';
import { Halt, type Problem, type World } from '../core/world.ts';
import { isInherited, isWritable } from '../hosts/descriptors.ts';
import { codeOf, fileError, systemFailure } from '../hosts/failures.ts';
import { candidatePaths } from '../hosts/search.ts';
import { createPrivateFile, node, readWholeFile, runShell } from '../hosts/system.ts';
import { toBytes } from './arguments.ts';
import type { Reader } from './reader.ts';
import { STDERR, STDOUT, type Streams } from './streams.ts';
import { cached } from '../memoize.ts';

/** GNU m4 goes on after these even under `-E -E`. */
const NEVER_FATAL = ['cannot-create'];
/** The shell's status when there is no such command. */
const NOT_FOUND = 127;

/** The output is flushed at every checkpoint, and the first of those comes just after this much work. */
const LONG_RUN_STEPS = 50_000;

/** The world of the command: real descriptors, and messages in GNU's form. */
export class CommandWorld implements World {
  /** Every file read, by the name that it was opened by. */
  readonly dependencies: Set<string> = new Set();
  machine!: Machine;
  /** The operand being read. */
  reader: Reader | undefined = undefined;
  failed = false;
  onLongRun: (() => void) | undefined = undefined;
  private readonly inherited = new Map<number, boolean>();

  constructor(
    readonly streams: Streams,
    private readonly folders: readonly string[],
    private readonly fatalWarnings: number,
  ) {}

  report({ message, gnuSite }: Problem): void {
    if (message.atEndOfInput) this.endOperand();
    this.say(gnuSite ? `m4:${gnuSite.source.name}:${gnuSite.line}: ${message.text}` : `m4: ${message.text}`);
    if (message.severity !== 'warning' || this.fatalWarnings > 0) this.failed = true;
    if (this.fatalWarnings > 1 && !NEVER_FATAL.includes(message.code)) throw new Halt(1);
  }

  /** Writes a line to standard error, after all output so far. */
  say(line: string): void {
    this.print('errprint', `${line}\n`);
  }

  endOperand(): void {
    const { reader } = this;
    this.reader = undefined;
    reader?.release(this.machine.input);
    if (reader) this.machine.debug.endInput(reader.end);
  }

  print(channel: 'errprint' | 'debug', text: string): void {
    if (channel === 'errprint' || !this.streams.buffersDebug) this.flush();
    if (channel === 'errprint') this.streams.complain(text);
    else this.streams.writeDebug(text);
  }

  /** Applies `open` to each place where a file may be, until it succeeds. A failure is that of the first. */
  search<T>(name: string, open: (path: Buffer) => T): [path: string, opened: T] {
    let first: unknown;
    for (const path of candidatePaths(name, this.folders)) {
      try {
        const opened = open(toBytes(path));
        this.dependencies.add(path);
        return [path, opened];
      } catch (error) {
        first ??= error;
      }
    }
    throw systemFailure(first ?? fileError('ENOENT', name));
  }

  read(name: string): Source {
    this.streams.flushDebug();
    return new Source(...this.search(name, readWholeFile));
  }

  identify({ name }: Source): string {
    try {
      return node('fs').realpathSync.native(toBytes(name), 'latin1');
    } catch {
      // A pipe has no path.
      return name;
    }
  }

  displayName(source: Source): string {
    return source.name;
  }

  permit(): void {}

  /** Whether a descriptor is the parent's, and not Node's or ours. */
  private inherits(descriptor: number): boolean {
    const ours =
      descriptor === this.streams.debugDescriptor || (descriptor > STDERR && descriptor === this.reader?.descriptor);
    return cached(this.inherited, descriptor, () => !ours && isInherited(descriptor));
  }

  run(command: string, capture: boolean): { status: number; output?: Uint8Array } {
    this.flush();
    this.streams.flushDebug();
    this.reader?.release(this.machine.input);
    const stdio = Array.from({ length: 10 }, (_, descriptor) =>
      capture && descriptor === STDOUT ? 'pipe' : this.inherits(descriptor) ? descriptor : 'ignore',
    );
    const complaint = `m4: ${capture ? 'esyscmd' : 'syscmd'} subprocess failed`;
    try {
      const { status, stdout } = runShell(forShell(command), stdio);
      if (status === NOT_FOUND && !capture) this.say(complaint);
      return { status, output: capture ? stdout : undefined };
    } catch (error) {
      const failure = systemFailure(error);
      this.say(`${complaint}: ${failure.message}`);
      throw failure;
    } finally {
      this.reader?.resume();
    }
  }

  createFile(path: string): boolean {
    try {
      createPrivateFile(toBytes(path));
      return true;
    } catch (error) {
      if (codeOf(error) === 'EEXIST') return false;
      throw systemFailure(error);
    }
  }

  setDebugFile(path: string | undefined): void {
    try {
      this.streams.setDebugFile(path);
    } catch (error) {
      throw error instanceof Halt ? error : systemFailure(error);
    }
  }

  processId(): number {
    return process.pid;
  }

  /** `isMidLine` says that the scanner may be at a directive, whose indentation and comment mark must stay to be taken back. */
  flush(isMidLine = false): void {
    if (this.onLongRun !== undefined && this.machine.budget.spent > LONG_RUN_STEPS) {
      this.onLongRun();
      this.onLongRun = undefined;
    }
    const { main, redirected, descriptor } = this.machine.output;
    const keepsHead = isMidLine && this.machine.input.bodies !== undefined;
    drain(main, keepsHead, (bytes) => this.streams.write(STDOUT, bytes));
    if (redirected === undefined || redirected.length === 0) return;
    drain(redirected, keepsHead, (bytes) => {
      if (this.inherits(descriptor) && isWritable(descriptor)) this.streams.write(descriptor, bytes);
    });
  }
}

/** Takes the text off a tape, or all but what may be the start of a directive's line, and has it written. */
function drain(tape: Tape, keepsHead: boolean, write: (bytes: Uint8Array) => void): void {
  const bytes = tape.bytes();
  const end = keepsHead ? startOfHead(bytes, bytes.length, Math.max(bytes.length - KEPT_BEHIND, 0)) : bytes.length;
  tape.truncate(0);
  write(bytes.subarray(0, end));
  tape.writeBytes(bytes.subarray(end));
}

/** Node passes arguments as UTF-8, so a command with other bytes is spelled in octal for the shell to put together. */
function forShell(command: string): string {
  const bytes = fromBinary(command);
  if (findInvalidUtf8(bytes) < 0) return binaryToText(command);
  return `eval "$(printf '${Array.from(bytes, (byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('')}')"`;
}
