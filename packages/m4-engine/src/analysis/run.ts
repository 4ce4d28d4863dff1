import { SourceFile } from '../api/source-file.ts';
import { forEachStretch } from '../core/text/stretches.ts';
import { decodeUtf8 } from '../core/text/utf8.ts';
import type { Diagnostic } from '../types.ts';
import type { CallRecord, Facts, Macro, Piece } from './facts.ts';
import type { Repairs } from './repairs.ts';
import type { AnalysisWorld, Shared } from './world.ts';
import { untilHalt } from '../core/world.ts';

/** What a run has left. */
export class Run {
  readonly output: string;
  /** They cover the output, in order. */
  readonly pieces: Piece[] = [];
  /** The text of each file that was read, by its name. */
  readonly sources: Map<string, string>;
  readonly dependencies: string[];
  readonly missingDependencies: string[];
  /** What `expand` gives or throws, whatever has been repaired since. */
  readonly diagnostics: Diagnostic[];
  /** Whether there were errors, so that the output is only what could be made of the text. */
  readonly recovered: boolean;
  /** Whether the run came to the end of its input, if only after repairs. */
  readonly isComplete: boolean;
  /** In the order in which they ran. After very many, only the first at each place is listed. */
  readonly calls: CallRecord[];
  /** Every meaning that any name has had, in the order in which they were given. */
  readonly macros: Macro[];
  protected readonly facts: Facts;
  protected readonly wholeArguments: boolean;
  protected readonly repairs: Repairs;

  /** The first world has the diagnostics that a build would give. The last has come furthest. */
  constructor(worlds: AnalysisWorld[], { repairs, texts }: Shared) {
    const [{ log }] = worlds;
    const { machine, places, wasCutShort } = worlds.at(-1)!;
    const { facts, finalText } = machine.recorder;
    machine.recorder.begin();
    finalText.ended();
    // A run that is cut short drops what it has diverted, which is still worth showing.
    if (wasCutShort) untilHalt(() => machine.undivertAll());

    const tape = machine.output.main;
    const bytes = tape.bytes();
    const text = decodeUtf8(bytes);
    const units = new SourceFile('', '', { bytes, text }, 0);
    const indexAt = (address: number): number => Math.min(units.indexAt(Math.min(address, bytes.length)), text.length);
    for (const call of facts.calls) {
      call.output &&= { start: indexAt(call.output.start), end: indexAt(call.output.end) };
    }
    forEachStretch(tape, 0, tape.length, (origin, length, address) => {
      const source = (origin < 0 ? facts.firstCalls.get(~origin)?.span : undefined) ?? places.spanAt(origin, length);
      const [start, end] = [indexAt(address), indexAt(address + length)];
      if (end > start) this.pieces.push({ start, end, copied: origin > 0, source });
    });

    this.output = text;
    this.sources = texts;
    this.dependencies = [...new Set(worlds.flatMap(({ files }) => [...files.dependencies]))];
    this.missingDependencies = [...new Set(worlds.flatMap(({ files }) => [...files.missing]))];
    this.diagnostics = log.diagnostics;
    this.recovered = log.failed;
    this.isComplete = !wasCutShort;
    this.calls = facts.calls;
    this.macros = facts.macros;
    this.facts = facts;
    this.wholeArguments = machine.settings.wholeArguments ?? false;
    this.repairs = repairs;
  }
}
