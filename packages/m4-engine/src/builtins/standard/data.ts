import type { Call } from '../../core/macros/calls.ts';
import type { Builtin } from '../../core/macros/builtin.ts';
import { Definition } from '../../core/macros/definitions.ts';
import { sameBytes } from '../../core/text/bytes.ts';
import { cached, memoize } from '../../memoize.ts';
import { type BuiltinContext, expandToLiteral } from '../builtin.ts';
import { definitionOf } from '../definitions.ts';
import { JsonDocument, type JsonNode, ROOT } from './json-document.ts';
import { BadCall, shown, standard } from './standard.ts';

/** Some text on a tape: an argument, or a definition. */
export type Stretch = Pick<Definition, 'tape' | 'start' | 'end'>;

export const argumentOf = (call: Call, index: number): Stretch => ({
  tape: call.tape,
  start: call.start(index),
  end: call.end(index),
});

/** An argument, or the definition that it names. Passing JSON by its macro's name spares a copy of it at each call. */
export function argumentOrMacro(m: BuiltinContext, call: Call, index: number): Stretch {
  const argument = argumentOf(call, index);
  const mayBeName = call.length(index) <= m.symbols.longestName && !call.tape.hasMarks(argument.start, argument.end);
  const named = mayBeName ? definitionOf(m, call, index) : undefined;
  return named === undefined || named.builtin !== undefined ? argument : named;
}

/** What it costs to read JSON: for each document, and for each value or key in it. */
const DOCUMENT_STEPS = 32;
const NODE_STEPS = 6;
/** As powers of two, how many bytes can be read as JSON in a step, and how many can be compared. */
const READ_SHIFT = 2;
const COMPARED_SHIFT = 3;
/** The most memory that a document takes for each byte of its text. */
const BYTES_PER_BYTE = 12;
const SHORTEST_LONG = 1024;
const MOST_LONG = 4;

/** What a run has read. A module looks into the same files again and again, and a loop's body into the same item. */
interface Kept {
  /** Long JSON that was given by its macro's name. It is kept for as long as that definition lives. */
  readonly named: WeakMap<Definition, JsonDocument>;
  /** The last few long texts, the latest first. */
  long: { readonly bytes: Uint8Array; readonly document: JsonDocument }[];
  short: { readonly text: string; readonly document: JsonDocument } | undefined;
}

const keptBy = memoize<BuiltinContext, Kept>(() => ({ named: new WeakMap(), long: [], short: undefined }));

/** Throws JsonError. */
export function parseJson({ budget }: BuiltinContext, text: string): JsonDocument {
  budget.spend(DOCUMENT_STEPS + (text.length >> READ_SHIFT));
  budget.check(text.length * BYTES_PER_BYTE);
  const document = new JsonDocument(text);
  budget.spend(document.nodesIn(ROOT) * NODE_STEPS);
  return document;
}

/** Throws JsonError. */
export function readJson(m: BuiltinContext, stretch: Stretch): JsonDocument {
  if (!(stretch instanceof Definition) || stretch.end - stretch.start < SHORTEST_LONG) return readText(m, stretch);
  return cached(keptBy(m).named, stretch, () => readText(m, stretch));
}

function readText(m: BuiltinContext, { tape, start, end }: Stretch): JsonDocument {
  const length = end - start;
  const kept = keptBy(m);
  m.budget.spend(length >> COMPARED_SHIFT);
  if (length < SHORTEST_LONG) {
    const text = tape.text(start, end);
    if (kept.short?.text !== text) kept.short = { text, document: parseJson(m, text) };
    return kept.short.document;
  }
  const isSame = (bytes: Uint8Array): boolean =>
    bytes.length === length && sameBytes(bytes, 0, tape.block.bytes, start, length);
  const found = kept.long.find(({ bytes }) => isSame(bytes)) ?? {
    document: parseJson(m, tape.text(start, end)),
    bytes: tape.bytes(start, end).slice(),
  };
  kept.long = [found, ...kept.long.filter((one) => one !== found)].slice(0, MOST_LONG);
  return found.document;
}

/** A value as `JsonDocument.textOf` gives it, at its price. */
export function textOf(m: BuiltinContext, json: JsonDocument, node: JsonNode): string {
  m.budget.spend((json.lengthOf(node) >> READ_SHIFT) + json.nodesIn(node) * NODE_STEPS);
  return json.textOf(node);
}

/** What a value is, for a message. */
export function describe(json: JsonDocument, node: JsonNode): string {
  const kind = json.kindOf(node);
  if (kind === 'array' || kind === 'object') return `an ${kind}`;
  return kind === 'string' ? `the string ${shown(json.textOf(node))}` : json.textOf(node);
}

const KEYS_SHOWN = 8;

function whatIsIn(json: JsonDocument, node: JsonNode): string {
  if (json.kindOf(node) === 'array') return `an array of length ${json.itemsOf(node).length}`;
  if (json.kindOf(node) !== 'object') return describe(json, node);
  const keys: string[] = [];
  for (const key of json.entriesOf(node).keys()) {
    if (keys.push(keys.length < KEYS_SHOWN ? shown(key) : '...') > KEYS_SHOWN) break;
  }
  return keys.length === 0 ? 'an empty object' : `an object with ${keys.join(', ')}`;
}

function memberOf(json: JsonDocument, node: JsonNode, key: string): JsonNode | undefined {
  const kind = json.kindOf(node);
  if (kind === 'object') return json.entriesOf(node).get(key);
  return kind === 'array' && /^(?:0|[1-9]\d*)$/.test(key) ? json.itemsOf(node)[Number(key)] : undefined;
}

function get(m: BuiltinContext, call: Call): void {
  const json = readJson(m, argumentOrMacro(m, call, 1));
  const keys = call.texts(2);
  let node = ROOT;
  for (const [index, key] of keys.entries()) {
    const member = memberOf(json, node, key);
    if (member === undefined) {
      const holder = index === 0 ? 'the JSON' : shown(keys.slice(0, index).join('.'));
      throw new BadCall('missing-key', `there is no ${shown(key)} in ${holder}, which is ${whatIsIn(json, node)}`);
    }
    node = member;
  }
  expandToLiteral(m, textOf(m, json, node), json.kindOf(node) === 'string');
}

export const dataMacros: Builtin[] = [
  standard({
    name: 'm4_get',
    parameters: { JSON: 'json', 'KEY…': 'data' },
    description: 'That member: a string as its text, and anything else as JSON.',
    run: get,
  }),
];
