import { decodeAt, widthOf } from './characters.ts';

/** A cursor over a pattern's characters. */
export class Reader {
  at = 0;
  readonly #bytes: Uint8Array;
  readonly #unicode: boolean;

  constructor(bytes: Uint8Array, unicode: boolean) {
    this.#bytes = bytes;
    this.#unicode = unicode;
  }

  get remaining(): number {
    return this.#bytes.length - this.at;
  }

  /** A byte as a string, to compare with ASCII syntax; empty past the end. */
  peek(ahead = 0): string {
    return ahead < this.remaining ? String.fromCharCode(this.#bytes[this.at + ahead]) : '';
  }

  sees(text: string): boolean {
    if (text.length > this.remaining) return false;
    for (let i = 0; i < text.length; i++) if (this.#bytes[this.at + i] !== text.charCodeAt(i)) return false;
    return true;
  }

  eat(text: string): boolean {
    if (!this.sees(text)) return false;
    this.at += text.length;
    return true;
  }

  /** Takes one character, and returns its code. */
  take(): number {
    if (!this.#unicode) return this.#bytes[this.at++];
    const code = decodeAt(this.#bytes, this.at, this.#bytes.length);
    this.at += widthOf(code);
    return code;
  }
}
