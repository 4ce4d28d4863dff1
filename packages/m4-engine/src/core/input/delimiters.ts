import { OPENERS } from '../../host-language/enclosures.ts';
import type { Notation } from '../../written/lexer.ts';
import {
  CLOSE_PAREN,
  COMMA,
  DOLLAR,
  EACH_BYTE,
  FIRST_NON_ASCII,
  fromBinary,
  isDigit,
  isLetter,
  isSpace,
  MINUS,
  OPEN_PAREN,
  UNDERSCORE,
} from '../text/bytes.ts';

// The scanner looks each byte up in a table, which tells what kind of token the byte may begin. These are the kinds.
// PLAIN is text that means nothing to m4, and SEPARATOR is the comma.
export const PLAIN = 0;
export const NAME = 1;
export const LEFT_PAREN = 2;
export const RIGHT_PAREN = 3;
export const SEPARATOR = 4;
/** A quoted string, when the quotes are two different bytes. */
export const QUOTE = 5;
/**
 * The first byte of a comment, or of a quote that QUOTE does not cover. The general path finds out whether the rest
 * follows.
 */
export const DELIMITER = 6;
/** Perhaps an identifier of the host language that is no m4 name. */
export const WORD = 7;
/** Not in the tables: what the scanner finds at the input's limit. */
export const STOP = 8;
/** Only in an argument, with `readsHost`: perhaps the start of a string or bracket of the host, or else as DELIMITER. */
export const HOST = 9;

// What a byte may be within a word, besides 0 for its end.
export const NAME_PART = 1;
/** Perhaps part of an identifier of the host language. */
export const WORD_PART = 2;

/** The delimiters are binary strings. */
export interface DelimiterSet extends Notation {
  /** Whether the scanner stops at the host language's strings and brackets in an argument: see enclosed-text.ts. */
  readonly readsHost?: boolean;
}

const CACHE_SIZE = 64;
const LONGEST_CACHED = 256;
const cache = new Map<string, Delimiters>();

/** The quotes and comment markers in force, with the scanner's tables for them. Never changes. */
export class Delimiters {
  readonly openQuote: Uint8Array;
  readonly closeQuote: Uint8Array;
  readonly openComment: Uint8Array;
  readonly closeComment: Uint8Array;
  /** What each byte may begin, outside any call and inside an argument. */
  readonly outside: Uint8Array = new Uint8Array(256);
  readonly inside: Uint8Array;
  /** Which bytes may continue a word. */
  readonly wordParts: Uint8Array = new Uint8Array(256);
  /** Whether both quotes are one byte. */
  readonly hasShortQuotes: boolean;
  /** The first byte of each quote, four times over. */
  readonly openPattern: number;
  readonly closePattern: number;
  /**
   * Whether balanced text between these quotes always reads back as itself, also with commas between several such.
   * Only then may quoted text be passed by reference.
   */
  readonly transparent: boolean;

  /** The same set usually gives the same object, so that identity is a quick test that nothing has changed. */
  static of(set: DelimiterSet): Delimiters {
    const { openQuote, closeQuote, openComment, closeComment, words } = set;
    const lengths = `${openQuote.length},${closeQuote.length},${openComment.length},${closeComment.length}`;
    const key = lengths + words + (set.readsHost ? '+' : '-') + openQuote + closeQuote + openComment + closeComment;
    let delimiters = cache.get(key);
    if (delimiters === undefined) {
      delimiters = new Delimiters(set, key);
      if (cache.size === CACHE_SIZE) cache.clear();
      if (key.length <= LONGEST_CACHED) cache.set(key, delimiters);
    }
    return delimiters;
  }

  private constructor(
    readonly set: DelimiterSet,
    /** Equal for equal sets. */
    readonly key: string,
  ) {
    const open = (this.openQuote = fromBinary(set.openQuote));
    const close = (this.closeQuote = fromBinary(set.closeQuote));
    const comment = (this.openComment = fromBinary(set.openComment));
    this.closeComment = fromBinary(set.closeComment);

    const { outside, wordParts } = this;
    const identifiers = set.words !== 'm4';
    for (let byte = 0; byte < 256; byte++) {
      if (this.beginsName(byte)) outside[byte] = NAME;
      else if (identifiers && (isDigit(byte) || byte >= FIRST_NON_ASCII)) outside[byte] = WORD;
      if (outside[byte] === NAME || isDigit(byte)) wordParts[byte] = NAME_PART;
    }
    const inside = (this.inside = outside.slice());
    inside[OPEN_PAREN] = LEFT_PAREN;
    inside[CLOSE_PAREN] = RIGHT_PAREN;
    inside[COMMA] = SEPARATOR;
    // In an argument a hyphen is more likely a minus sign.
    if (set.words === 'style') outside[MINUS] = WORD;
    for (let byte = 0; byte < 256; byte++) if (outside[byte] === WORD && !isDigit(byte)) wordParts[byte] = WORD_PART;
    this.hasShortQuotes = open.length === 1 && close.length === 1;
    this.openPattern = Math.imul(open[0] ?? 0, EACH_BYTE);
    this.closePattern = Math.imul(close[0] ?? 0, EACH_BYTE);

    // A comment is recognised before a name, a name before a quote, and a quote before punctuation.
    const clashes = open.length === 0 || inside[open[0]] !== PLAIN;
    if (open.length > 0 && !this.beginsName(open[0])) {
      outside[open[0]] = inside[open[0]] = this.hasShortQuotes && open[0] !== close[0] ? QUOTE : DELIMITER;
    }
    if (comment.length > 0) outside[comment[0]] = inside[comment[0]] = DELIMITER;
    if (set.readsHost) this.addHostBytes();

    this.transparent =
      !clashes &&
      !isSpace(open[0]) &&
      wordParts[open[0]] !== NAME_PART &&
      open.length === close.length &&
      open[0] !== close[0] &&
      !open.includes(COMMA) &&
      !close.includes(COMMA) &&
      (comment.length === 0 || (comment[0] !== open[0] && comment[0] !== COMMA));
  }

  private addHostBytes(): void {
    const { inside, set } = this;
    // Where a delimiter begins with a comma or a parenthesis, no host's text could be told from m4's.
    if (inside[OPEN_PAREN] !== LEFT_PAREN || inside[CLOSE_PAREN] !== RIGHT_PAREN || inside[COMMA] !== SEPARATOR) return;
    for (const byte of fromBinary(OPENERS + set.closeQuote.charAt(0) + set.openComment.charAt(0))) {
      const isPunctuation = byte < FIRST_NON_ASCII && !isSpace(byte) && this.wordParts[byte] === 0;
      if (isPunctuation && (inside[byte] === PLAIN || inside[byte] === DELIMITER)) inside[byte] = HOST;
    }
  }

  beginsName(byte: number): boolean {
    return isLetter(byte) || byte === UNDERSCORE || (byte === DOLLAR && this.set.words !== 'm4');
  }

  continuesName(byte: number): boolean {
    return this.wordParts[byte] === NAME_PART;
  }

  with(changes: Partial<DelimiterSet>): Delimiters {
    const { set } = this;
    return Delimiters.of({
      openQuote: changes.openQuote ?? set.openQuote,
      closeQuote: changes.closeQuote ?? set.closeQuote,
      openComment: changes.openComment ?? set.openComment,
      closeComment: changes.closeComment ?? set.closeComment,
      words: changes.words ?? set.words,
      readsHost: changes.readsHost ?? set.readsHost,
    });
  }
}
