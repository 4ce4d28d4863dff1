import type { Config } from '../api/options.ts';
import type { SourceFile } from '../api/source-file.ts';
import { ApiWorld } from '../api/world.ts';
import type { State } from '../core/state.ts';
import { Site } from '../core/text/sources.ts';
import type { Problem } from '../core/world.ts';
import { BranchIds, Forcing } from './forcing.ts';
import { ObservedMachine } from './observed-machine.ts';
import { Places } from './places.ts';
import type { Repairs } from './repairs.ts';

/** What all the runs of one analysis share. */
export interface Shared {
  readonly repairs: Repairs;
  readonly forced: ReadonlySet<string> | undefined;
  /** Forcing begins after the prelude, whose saved state then serves. A run sets this if it finds that too late. */
  forcesPrelude: boolean;
  /** The name of the outermost file. */
  readonly main: string;
  /** The name that facts give to the file at an absolute path. */
  readonly fileOf: (path: string) => string;
  /** Each file's own text, by that name. */
  readonly texts: Map<string, string>;
}

/** The world of one observed run. It reads files with their repairs, and never changes the system. */
export class AnalysisWorld extends ApiWorld {
  declare machine: ObservedMachine;
  readonly places: Places;
  /** The error that stopped the run, if one did. */
  fatal: Problem | undefined = undefined;

  constructor(
    config: Config,
    private readonly shared: Shared,
  ) {
    super(config);
    this.places = new Places(this.files, shared.fileOf, shared.repairs);
  }

  /** A prelude that reads the outermost file would be saved with that file's repairs and forced branches. */
  override get isSavable(): boolean {
    const { fileOf, main } = this.shared;
    return super.isSavable && this.files.sources.every(({ path }) => fileOf(path) !== main);
  }

  /** Whether the run ended in an error, before its input did. */
  get wasCutShort(): boolean {
    return this.fatal !== undefined || this.log.diagnostics.some(({ code }) => code === 'exit');
  }

  override start(state: State): ObservedMachine {
    // The files of a saved state are not opened again.
    for (const source of this.files.sources) this.keepText(source);
    this.machine = new ObservedMachine(this, state, this.places, this.shared.repairs);
    if (this.shared.forcesPrelude) this.beginForcing();
    return this.machine;
  }

  private beginForcing(): void {
    const { machine, shared } = this;
    if (machine.forcing !== undefined || !shared.forced?.size) return;
    machine.forcing = new Forcing(shared.forced, this.places, new BranchIds(shared.texts));
    shared.forcesPrelude ||= machine.forcing.wantsAny(machine.recorder.facts);
  }

  private keepText(source: SourceFile): void {
    const { texts, fileOf } = this.shared;
    if (!texts.has(fileOf(source.path))) texts.set(fileOf(source.path), source.text);
  }

  override open(file: string, path: string, raw: string | Uint8Array, includedBy?: Site): SourceFile {
    const name = this.shared.fileOf(path);
    const source = super.open(file, path, this.shared.repairs.repairedText(name) ?? raw, includedBy);
    this.keepText(source);
    this.machine.recorder.opened(name);
    if (name === this.shared.main) this.beginForcing();
    return source;
  }

  /** Gives the machine the whole file at once, so that the heights of what it has not read never shift. */
  override expand(source: SourceFile): void {
    const chunks = source.bytes.length === 0 ? [] : [{ source, start: 0, end: source.bytes.length }];
    this.fallback = Site.at(source, 0);
    // Whatever has been expanded before is prelude, whose output is not kept.
    this.machine.recorder.outputCleared();
    this.machine.read(() => chunks.pop());
  }

  override read(binaryName: string, site?: Site): SourceFile {
    const source = super.read(binaryName, site);
    const { current } = this.machine.recorder;
    if (site !== undefined && current !== undefined) current.file = this.shared.fileOf(source.path);
    return source;
  }

  override report(problem: Problem): void {
    if (problem.message.severity === 'fatal') this.fatal ??= problem;
    super.report(problem);
  }

  override run(): { status: number; output: Uint8Array } {
    this.log.print('not-run', 'an editor runs no commands, so this gives nothing here\n', this.machine.site!);
    return { status: 0, output: new Uint8Array() };
  }

  override createFile(): boolean {
    return true;
  }

  override setDebugFile(path: string | undefined): void {
    super.setDebugFile(path === undefined ? path : '');
  }
}
