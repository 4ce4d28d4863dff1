import { FIRST_NON_ASCII, setHas } from './characters.ts';
import { CHARACTER, type Program } from './program.ts';
import type { Subject } from './subject.ts';

/** No state has a transition for this letter, so looking one up falls into the slow path with no test of its own. */
const UNKNOWN = 0;
/** The letter for the edge of the subject. */
export const EDGE_LETTER = 1;

const MAX_REMEMBERED = 1 << 15;
const TICKS_PER_WIDE_CHARACTER = 8;

/** Gives one letter to all the characters that a program cannot tell apart, as they turn up. */
export class Alphabet {
  /** The letter of each byte that is a whole character and has been seen. */
  readonly byteLetters = new Int32Array(256);
  readonly #wideLetters = new Map<number, number>();
  readonly #bySignature = new Map<string, number>();
  readonly #literals = new Set<number>();
  readonly #program: Program;
  readonly #subject: Subject;
  readonly #signatureTicks: number;

  constructor(program: Program, subject: Subject) {
    this.#program = program;
    this.#subject = subject;
    this.#signatureTicks = 64 + 24 * program.sets.length;
    program.ops.forEach((op, node) => op === CHARACTER && this.#literals.add(program.values[node]));
  }

  letterOf(code: number): number {
    if (code < FIRST_NON_ASCII || !this.#program.unicode) {
      if (this.byteLetters[code] === UNKNOWN) this.byteLetters[code] = this.#classify(code);
      return this.byteLetters[code];
    }
    this.#subject.charge(TICKS_PER_WIDE_CHARACTER);
    let letter = this.#wideLetters.get(code);
    if (letter === undefined) {
      if (this.#wideLetters.size === MAX_REMEMBERED) this.#wideLetters.clear();
      this.#wideLetters.set(code, (letter = this.#classify(code)));
    }
    return letter;
  }

  #classify(code: number): number {
    const { sets, unicode } = this.#program;
    this.#subject.charge(this.#signatureTicks);
    let signature = `${this.#literals.has(code) ? code : ''}:${this.#subject.sideOf(code)}`;
    for (let i = 0; i < sets.length; i++) if (setHas(sets[i], code, unicode)) signature += `,${i}`;
    let letter = this.#bySignature.get(signature);
    if (letter === undefined) this.#bySignature.set(signature, (letter = EDGE_LETTER + 1 + this.#bySignature.size));
    return letter;
  }
}
