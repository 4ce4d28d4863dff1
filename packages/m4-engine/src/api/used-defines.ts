// Notes which of the options' defines a run looks up. Its result is the same whatever values the others have.
import { hashOfName, type NameLog } from '../core/macros/symbols.ts';
import { textToBinary } from '../core/text/utf8.ts';

const hashOf = (name: string): number => hashOfName(textToBinary(name));

export class UsedDefines implements NameLog {
  readonly #names: string[];
  /** The hashes of the names that nothing has asked for yet. */
  readonly #unasked: Set<number>;

  constructor(names: string[]) {
    this.#names = names;
    this.#unasked = new Set(names.map(hashOf));
  }

  asked(hash: number): void {
    this.#unasked.delete(hash);
  }

  listed(): void {
    this.#unasked.clear();
  }

  /** Counts what some saved work has asked for. */
  adopt(wasAsked: (hash: number) => boolean): void {
    for (const hash of this.#unasked) if (wasAsked(hash)) this.#unasked.delete(hash);
  }

  get unasked(): ReadonlySet<number> {
    return new Set(this.#unasked);
  }

  get names(): string[] {
    return this.#names.filter((name) => !this.#unasked.has(hashOf(name)));
  }
}
