/** Runs tsc on the views of the builds, two at a time, and never twice on the same files. */
import { rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { cached } from 'm4-project';
import { Copy, type View } from './copy.ts';
import type { Scratch } from './scratch.ts';
import { type Compiler, onOneCore, runTsc, type TscResult } from './tsc.ts';
import type { Tsconfig } from './tsconfigs.ts';
import { buildInfoOf, wrapperOf } from './wrapper.ts';

/** A compiler may take gigabytes, so more of them could exhaust the memory of a machine that has the cores. */
const MOST_AT_ONCE = 2;

/** Whether two views have the same files, and the same text in those that `matters` picks. */
function isAlike(a: View, b: View, matters = (_path: string) => true): boolean {
  if (a.size !== b.size) return false;
  for (const [path, text] of a) if (text !== b.get(path) && (!b.has(path) || matters(path))) return false;
  return true;
}

export class Runner {
  readonly #compiler: Compiler;
  readonly #configs: Tsconfig[];
  readonly #signal: AbortSignal;
  readonly #scratch: Scratch;
  readonly #copies: Copy[];
  readonly #idle: Copy[];
  readonly #waiting: ((copy: Copy) => void)[] = [];
  readonly #started: { view: View; results: Promise<TscResult[]> }[] = [];
  readonly #finished = new Map<Tsconfig, { view: View; result: TscResult }[]>();

  constructor(compiler: Compiler, configs: Tsconfig[], scratch: Scratch, signal: AbortSignal) {
    this.#compiler = compiler;
    this.#configs = configs;
    this.#signal = signal;
    this.#scratch = scratch;
    const length = Math.min(availableParallelism(), MOST_AT_ONCE);
    this.#copies = Array.from(
      { length },
      (_, index) => new Copy(join(scratch.folder, String(index)), scratch.hasLinks),
    );
    this.#idle = [...this.#copies];
  }

  /** Gives a result for each tsconfig. `isLast` says that no other view is expected. */
  run(view: View, packages: Map<string, string>, isLast: boolean): Promise<TscResult[]> {
    const twin = this.#started.find((other) => isAlike(other.view, view));
    if (twin) return twin.results;
    const compiler = isLast || availableParallelism() > MOST_AT_ONCE ? this.#compiler : onOneCore(this.#compiler);
    const results = this.#runAll(compiler, view, new Map(packages));
    this.#started.push({ view, results });
    return results;
  }

  /** Call it once every run has settled. */
  close(): void {
    for (const copy of this.#copies) copy.remove();
    this.#scratch.remove();
  }

  async #runAll(compiler: Compiler, view: View, packages: Map<string, string>): Promise<TscResult[]> {
    const copy = this.#idle.pop() ?? (await new Promise<Copy>((resolve) => this.#waiting.push(resolve)));
    try {
      const results: TscResult[] = [];
      for (const config of this.#configs) {
        const finished = cached(this.#finished, config, () => []);
        const result =
          this.#earlierResult(config, view) ?? (await this.#runOne(compiler, config, view, packages, copy));
        finished.push({ view, result });
        results.push(result);
      }
      return results;
    } finally {
      (this.#waiting.shift() ?? ((free) => this.#idle.push(free)))(copy);
    }
  }

  /** The result for another view, if no file that tsc then read is different now. */
  #earlierResult(config: Tsconfig, view: View): TscResult | undefined {
    return this.#finished.get(config)!.find(({ view: other, result }) => {
      const read = new Set([wrapperOf(config.path), ...result.read]);
      // Declarations that tsc writes are in no view.
      const hasOutputs = result.read.length > 0 && this.#configs.some(({ emits }) => emits);
      return !hasOutputs && isAlike(other, view, (path) => read.has(path));
    })?.result;
  }

  #runOne(
    compiler: Compiler,
    config: Tsconfig,
    view: View,
    packages: Map<string, string>,
    copy: Copy,
  ): Promise<TscResult> {
    this.#signal.throwIfAborted();
    copy.show(view, packages);
    rmSync(copy.pathOf(buildInfoOf(config.path)), { force: true });
    return runTsc(compiler, copy, config.path, this.#signal);
  }
}
