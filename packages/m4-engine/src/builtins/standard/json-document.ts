// JSON, read as text and never as JavaScript values. JSON.parse would round a long number, and would move keys such as
// "100" in front of the others.
import { binaryToText, textToBinary } from '../../core/text/utf8.ts';

/** Says what is wrong with some JSON, and where. */
export class JsonError extends Error {}

/** A value in a document: its number among all the values and keys, in the order written. */
export type JsonNode = number;
export const ROOT: JsonNode = 0;

/** UTF-8's, as a binary string. */
const BYTE_ORDER_MARK = '\xef\xbb\xbf';
const SPACES = /[ \t\r\n]*/y;
const SCALAR = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
/** Any character but a quote, a backslash or a control character. */
const PLAIN_CHARACTERS = /[ !#-[\]-\xff]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
/** With the flag `u`, a whole pair of surrogates is another character, and does not match. */
const LONE_SURROGATE = /[\ud800-\udfff]/u;
const EXCERPT_LENGTH = 24;

export class JsonDocument {
  private readonly source: string;
  /** For each node, where its text begins and ends, and the first node that is not within it. */
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];
  private readonly followers: JsonNode[] = [];
  private readonly arrays = new Map<JsonNode, JsonNode[]>();
  private readonly objects = new Map<JsonNode, Map<string, JsonNode>>();
  private at = 0;

  /** Reads a binary string in one pass, without recursion. Throws JsonError. */
  constructor(source: string) {
    this.source = source.startsWith(BYTE_ORDER_MARK) ? source.slice(BYTE_ORDER_MARK.length) : source;
    /** The arrays and objects that have not been closed yet. */
    const open: JsonNode[] = [];
    do {
      if (open.length > 0 && this.kindOf(open.at(-1)!) === 'object') this.readKey();
      const node = this.readValue();
      const kind = this.kindOf(node);
      if (kind === 'array' || kind === 'object') {
        open.push(node);
        if (this.peek() !== this.closerOf(node)) continue;
      }
      while (open.length > 0 && !this.readComma(open.at(-1)!)) this.end(open.pop()!);
    } while (open.length > 0);
    if (this.peek() !== undefined) this.fail('nothing more');
  }

  kindOf(node: JsonNode): 'array' | 'object' | 'string' | 'scalar' {
    const first = this.source[this.starts[node]];
    return first === '[' ? 'array' : first === '{' ? 'object' : first === '"' ? 'string' : 'scalar';
  }

  /** The length of a value as it is written. */
  lengthOf(node: JsonNode): number {
    return this.ends[node] - this.starts[node];
  }

  /** How many values and keys make up a value, counting itself. */
  nodesIn(node: JsonNode): number {
    return this.followers[node] - node;
  }

  /** The items of an array. For an object, these are its keys and values by turns. */
  itemsOf(node: JsonNode): readonly JsonNode[] {
    let items = this.arrays.get(node);
    if (items === undefined) {
      this.arrays.set(node, (items = []));
      for (let item = node + 1; item < this.followers[node]; item = this.followers[item]) items.push(item);
    }
    return items;
  }

  /** The entries of an object, in the order written. As in JavaScript, a key that comes twice has its last value. */
  entriesOf(node: JsonNode): ReadonlyMap<string, JsonNode> {
    let entries = this.objects.get(node);
    if (entries === undefined) {
      entries = new Map();
      const items = this.itemsOf(node);
      for (let index = 0; index < items.length; index += 2) entries.set(this.textOf(items[index]), items[index + 1]);
      this.objects.set(node, entries);
    }
    return entries;
  }

  /** A value as it is written. */
  writtenAt(node: JsonNode): string {
    return this.source.slice(this.starts[node], this.ends[node]);
  }

  /** A string's text, or any other value's JSON without white space, as a binary string. */
  textOf(node: JsonNode): string {
    const written = this.writtenAt(node);
    const kind = this.kindOf(node);
    if (kind === 'scalar') return written;
    if (kind !== 'string') return this.compact(node);
    if (!written.includes('\\')) return written.slice(1, -1);
    return written.slice(1, -1).replace(/(?:\\u.{4})+|\\./g, (escapes) => {
      const text = JSON.parse(`"${escapes}"`) as string;
      if (LONE_SURROGATE.test(text)) throw new JsonError(`${escapes} holds half of a character, which has no UTF-8`);
      return textToBinary(text);
    });
  }

  private compact(node: JsonNode): string {
    const { source, starts, ends } = this;
    const withoutSpaces = (start: number, end: number): string => source.slice(start, end).replace(/\s+/g, '');
    let text = '';
    let from = starts[node];
    for (let inner = node + 1; inner < this.followers[node]; inner++) {
      if (this.kindOf(inner) !== 'string') continue;
      text += withoutSpaces(from, starts[inner]) + source.slice(starts[inner], ends[inner]);
      from = ends[inner];
    }
    return text + withoutSpaces(from, ends[node]);
  }

  // Reading

  /** Reads a string or a scalar whole, and only the first character of an array or an object. */
  private readValue(): JsonNode {
    const first = this.peek();
    const node = this.starts.push(this.at) - 1;
    if (first === '[' || first === '{') this.at++;
    else if (first === '"') this.readString();
    else if (!this.skip(SCALAR)) this.fail('a value');
    this.end(node);
    return node;
  }

  private readString(): void {
    this.at++;
    do this.skip(PLAIN_CHARACTERS);
    while (this.skip(ESCAPE));
    if (this.source[this.at] !== '"') this.fail(this.source[this.at] === '\\' ? 'a valid escape' : 'a closing "');
    this.at++;
  }

  private readKey(): void {
    if (this.peek() !== '"') this.fail('a key in double quotes');
    this.readValue();
    if (this.peek() !== ':') this.fail('a colon');
    this.at++;
  }

  /** Reads what follows a member, and says whether that was a comma and not the end of `parent`. */
  private readComma(parent: JsonNode): boolean {
    const next = this.peek();
    if (next !== ',' && next !== this.closerOf(parent)) this.fail(`a comma or ${this.closerOf(parent)}`);
    this.at++;
    return next === ',';
  }

  private closerOf(node: JsonNode): string {
    return this.kindOf(node) === 'array' ? ']' : '}';
  }

  private end(node: JsonNode): void {
    this.ends[node] = this.at;
    this.followers[node] = this.starts.length;
  }

  /** The next character that is not white space. */
  private peek(): string | undefined {
    if (this.source[this.at] <= ' ') this.skip(SPACES);
    return this.source[this.at];
  }

  private skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.source)) return false;
    this.at = pattern.lastIndex;
    return true;
  }

  private fail(expected: string): never {
    const { source, at } = this;
    const lines = source.slice(0, at).split('\n');
    const place = `line ${lines.length}, column ${binaryToText(lines.at(-1)!).length + 1} of the JSON`;
    const [excerpt] = source.slice(at, at + EXCERPT_LENGTH).split(/[\r\n]/);
    const found = excerpt !== '' ? `\`${excerpt}'` : at < source.length ? 'the end of the line' : 'its end';
    throw new JsonError(`expected ${expected} at ${place}, and found ${found}`);
  }
}
