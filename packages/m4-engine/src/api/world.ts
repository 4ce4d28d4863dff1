import { Machine } from '../core/machine.ts';
import type { Call } from '../core/macros/calls.ts';
import type { State } from '../core/state.ts';
import { CHARACTER_BYTES } from '../core/text/budget.ts';
import { fromBinary } from '../core/text/bytes.ts';
import { computedAt } from '../core/text/origins.ts';
import { Site, type Source } from '../core/text/sources.ts';
import { binaryToText, decodeUtf8, textToBinary } from '../core/text/utf8.ts';
import type { Problem, World } from '../core/world.ts';
import * as messages from '../diagnostics/messages.ts';
import type { Message } from '../diagnostics/messages.ts';
import { describeFailure, type Failure } from '../hazards/causes.ts';
import { attempt, codeOf, messageOf, systemFailure, SystemFailure } from '../hosts/failures.ts';
import type { Diagnostic, Host, MacroFunction } from '../types.ts';
import { decode } from './encoding.ts';
import { DENIED, Files, type Found, keyOfSearch, type Search } from './files.ts';
import { Log } from './log.ts';
import type { Config } from './options.ts';
import type { SourceFile } from './source-file.ts';
import type { UsedDefines } from './used-defines.ts';

const DEBUG_WRITE_STEPS = 2000;

/** The outermost file goes into the input in pieces of this size, which stay in the processor's cache. */
const CHUNK = 1 << 16;
/** What a diagnostic is taken to cost in memory, besides its text. */
const DIAGNOSTIC_BYTES = 1024;
const MOST_CALLERS = 4;

/** What an included file is taken to cost in memory. */
export const bytesFor = ({ raw }: Found): number => DIAGNOSTIC_BYTES + CHARACTER_BYTES * raw.length;

/** The world of one call of the API: it reads through the host, and turns all that is said into diagnostics. */
export class ApiWorld implements World {
  readonly log: Log;
  /** The call that first read each included file. */
  readonly includers: Map<Source, Site> = new Map();
  /** While hazards are watched for, the errors that one of them may have led to. */
  readonly failures: Map<Diagnostic, Failure> = new Map();
  /** Set by `start`. */
  machine!: Machine;
  /** Whether running again would give the same result and do no harm. */
  repeatable = true;
  /** What the user's function threw. */
  cause: unknown = undefined;
  /** Where a problem is put when it has no site of its own. */
  fallback!: Site;
  /** With `notesDefines`, once the machine has started. */
  usedDefines: UsedDefines | undefined = undefined;
  /** Whether the run has learned or done something, besides reading files, that a machine's state does not hold. */
  private hasReachedOut = false;
  /** Where `debugfile` has sent the traces. Undefined makes diagnostics of them, and the empty path discards them. */
  private debugFile: string | undefined = undefined;

  constructor(
    readonly config: Config,
    readonly files: Files = new Files(config),
  ) {
    this.log = new Log(this.files, config.options.ignoreWarnings);
  }

  /** Whether the machine's state says all that has happened so far, given the same files. */
  get isSavable(): boolean {
    // What is said later depends on what has been said already.
    return !this.hasReachedOut && this.log.diagnostics.length === 0;
  }

  start(state: State): Machine {
    return (this.machine = new Machine(this.config.settings, this, state));
  }

  /** Expands one file as the outermost. */
  expand(source: SourceFile): void {
    let end = 0;
    this.fallback = Site.at(source, 0);
    this.machine.read(() => {
      const start = end;
      end = Math.min(start + CHUNK, source.bytes.length);
      return start === end ? undefined : { source, start, end };
    });
  }

  open(file: string, path: string, raw: string | Uint8Array, includedBy?: Site): SourceFile {
    const decoded = decode(raw, this.config.encoding);
    const source = this.files.create(file, path, decoded);
    if (includedBy) this.includers.set(source, includedBy);
    const { fault } = decoded;
    if (fault) this.log.add(messages.invalidEncoding(fault.reason), Site.at(source, fault.offset, includedBy));
    return source;
  }

  report({ message, site = this.fallback }: Problem): void {
    const callers: Site[] = [];
    let call = this.machine.calls.top;
    // What `m4_if` finds wrong may be anywhere in its block.
    if (message.code === 'unclosed-parenthesis' || call?.definition.builtin?.name === 'm4_if') call = call?.parent;
    for (; call !== undefined && callers.length < MOST_CALLERS; call = call.parent) callers.push(call.site);
    const added = this.log.add(this.withAdvice(message, site), site, callers);
    if (added?.severity !== 'error' || this.machine.watcher === undefined) return;
    const failure = describeFailure(this.machine, message.code, site);
    if (failure !== undefined) this.failures.set(added, failure);
  }

  private withAdvice(message: Message, { inFile, parent }: Site): Message {
    if (message.code !== 'unclosed-quote') return message;
    const advice = messages.adviceOnUnclosed(this.machine.delimiters.set.openQuote, inFile ? undefined : parent?.macro);
    return advice ? { ...message, detail: `${message.detail}; ${advice}` } : message;
  }

  print(channel: 'errprint' | 'debug', text: string, site: Site = this.fallback): void {
    const { debugFile } = this;
    if (channel === 'debug' && debugFile !== undefined) {
      this.machine.budget.spend(DEBUG_WRITE_STEPS);
      if (debugFile !== '') this.orStop(() => this.useHost('appendFile')(debugFile, fromBinary(text)));
      return;
    }
    this.machine.budget.hold(DIAGNOSTIC_BYTES + CHARACTER_BYTES * text.length);
    this.log.print(channel === 'debug' ? 'trace' : channel, binaryToText(text), site);
  }

  read(binaryName: string, site?: Site): SourceFile {
    const name = binaryToText(binaryName);
    const from = (site?.source as SourceFile | undefined)?.path;
    const source = this.files.opened.get(keyOfSearch(name, from)) ?? this.lookUp(name, from, site);
    if (source instanceof SystemFailure) throw source;
    return source;
  }

  private lookUp(name: string, from: string | undefined, site: Site | undefined): SourceFile | SystemFailure {
    const { files } = this;
    let found: Found;
    try {
      found = files.search(name, from);
    } catch (error) {
      const opened = this.failure(error);
      files.remember({ name, from, site, found: undefined, opened });
      return opened;
    }
    this.machine.budget.hold(bytesFor(found));
    const opened = this.openFound(found, site, keyOfSearch(name, from));
    files.remember({ name, from, site, found, opened });
    return opened;
  }

  /** Opens what the search with the given key has found. */
  protected openFound(found: Found, site: Site | undefined, _key: string): SourceFile {
    return this.open(found.file, found.path, found.raw, site);
  }

  /** Goes on as if this run had made a search that another has made. `site` is where it is made here. */
  adopt(search: Search, site: Site | undefined): void {
    const { files } = this;
    const { name, from, opened } = search;
    if (files.opened.has(keyOfSearch(name, from))) return;
    files.remember({ ...search, site });
    if (opened instanceof SystemFailure) return;
    files.add(opened);
    if (site) this.includers.set(opened, site);
  }

  /** What the host threw, as a failure. Halts if it is a refusal. */
  private failure(error: unknown): SystemFailure {
    if (codeOf(error) === DENIED) this.machine.report(messages.accessDenied(textToBinary(messageOf(error))));
    return error instanceof SystemFailure ? error : systemFailure(error);
  }

  /**
   * One of the host's optional methods, wrapped so that it fails with SystemFailure, as the methods of a world must.
   */
  private useHost<Name extends 'run' | 'createFile' | 'appendFile' | 'writeDescriptor'>(
    name: Name,
  ): Required<Host>[Name] {
    const { host } = this.config;
    // A command may change any file.
    this.files.opened.clear();
    return ((...args: unknown[]): unknown => {
      if (host[name] === undefined) this.machine.report(messages.hostLacks(name));
      try {
        return Reflect.apply(host[name]!, host, args);
      } catch (error) {
        throw this.failure(error);
      }
    }) as Required<Host>[Name];
  }

  /** Runs a write whose failure no builtin could report, and so makes a fatal error of it. */
  private orStop(write: () => void): void {
    const failure = attempt(write);
    if (failure instanceof SystemFailure) this.machine.report(messages.writeError(failure));
  }

  identify(source: Source): string {
    const realPath = this.files.realPathOf((source as SourceFile).path);
    const search = this.files.searches.findLast(({ opened }) => opened === source);
    if (search !== undefined) search.realPath = realPath;
    return textToBinary(realPath);
  }

  displayName(source: Source): string {
    const { displayName } = this.config.options;
    if (displayName === undefined) return source.name;
    this.hasReachedOut = true;
    return textToBinary(displayName((source as SourceFile).file));
  }

  /** Says that something is about to happen that must not happen twice. */
  protected doOnce(): void {
    this.repeatable = false;
    this.hasReachedOut = true;
  }

  permit(call: Call): void {
    if (!this.config.options.allowCommands) this.machine.report(messages.commandsNotAllowed(call.text(0)));
    this.doOnce();
  }

  run(command: string, capture: boolean): { status: number; output?: Uint8Array } {
    const { status, stdout, stderr } = this.useHost('run')(binaryToText(command));
    const site = this.machine.site!;
    this.machine.budget.hold(CHARACTER_BYTES * stderr.length);
    this.log.print('command', decodeUtf8(stderr), site);
    if (capture) return { status, output: stdout };
    this.machine.output.main.writeBytes(stdout, computedAt(site.origin));
    return { status };
  }

  createFile(path: string): boolean {
    try {
      this.useHost('createFile')(this.config.host.resolve(binaryToText(path)));
      return true;
    } catch (error) {
      if (error instanceof SystemFailure && error.message === 'File exists') return false;
      throw error;
    }
  }

  setDebugFile(path: string | undefined): void {
    const file = path && this.config.host.resolve(binaryToText(path));
    if (file) this.useHost('appendFile')(file, new Uint8Array());
    this.hasReachedOut = true;
    this.debugFile = file;
  }

  processId(): number {
    return this.config.host.pid ?? 0;
  }

  flush(): void {
    const { redirected, descriptor } = this.machine.output;
    if (redirected === undefined || redirected.length === 0) return;
    const bytes = redirected.bytes().slice();
    redirected.truncate(0);
    this.orStop(() => this.useHost('writeDescriptor')(descriptor, bytes));
  }

  runUserCode(name: string, use: (fn: MacroFunction) => void): void {
    this.doOnce();
    try {
      use(this.config.options.defines![name] as MacroFunction);
    } catch (error) {
      this.cause = error;
      this.machine.report(messages.functionFailed(textToBinary(name), textToBinary(messageOf(error))));
    }
  }
}
