import type { Call } from '../../core/macros/calls.ts';
import type { Builtin, Definition } from '../../core/macros/definitions.ts';
import { sameBytes, toBinary } from '../../core/text/bytes.ts';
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

/** Reading JSON costs a step for each byte, and this many besides. */
const DOCUMENT_STEPS = 64;
/** The most memory that a document takes for each byte of its text. */
const BYTES_PER_BYTE = 12;
/** As a power of two, how many bytes can be compared in a step. */
const COMPARED_SHIFT = 3;
const SHORTEST_KEPT = 1024;
const MOST_KEPT = 4;

interface Kept {
  stretch: Stretch;
  readonly bytes: Uint8Array;
  readonly document: JsonDocument;
}

/** The long documents that each run has read last, latest first. A module tends to look into the same few. */
const keptByRun = new WeakMap<BuiltinContext, Kept[]>();

/** Throws JsonError. */
export function readJson(m: BuiltinContext, stretch: Stretch): JsonDocument {
  const { tape, start, end } = stretch;
  const length = end - start;
  const isLong = length >= SHORTEST_KEPT;
  const kept = (isLong && keptByRun.get(m)) || [];
  // A definition never changes, and each argument gets a new stretch, so the same stretch has the same text.
  let found = kept.find((one) => one.stretch === stretch);
  if (found === undefined) {
    m.budget.spend(length >> COMPARED_SHIFT);
    found = kept.find(({ bytes }) => bytes.length === length && sameBytes(bytes, 0, tape.block.bytes, start, length));
  }
  if (found === undefined) {
    m.budget.spend(DOCUMENT_STEPS + length);
    m.budget.check(length * BYTES_PER_BYTE);
    const document = new JsonDocument(toBinary(tape.block.bytes, start, end));
    if (!isLong) return document;
    found = { stretch, bytes: tape.bytes(start, end).slice(), document };
  }
  found.stretch = stretch;
  keptByRun.set(m, [found, ...kept.filter((one) => one !== found)].slice(0, MOST_KEPT));
  return found.document;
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

const get = standard('m4_get', (m, call) => {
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
  m.budget.spend(json.lengthOf(node));
  expandToLiteral(m, json.textOf(node));
});

export const dataMacros: Builtin[] = [get];
