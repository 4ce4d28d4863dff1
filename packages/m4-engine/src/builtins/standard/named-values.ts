// What a name stands for in an expression.
import { hideMarked } from '../../core/input/text-around.ts';
import type { Definition } from '../../core/macros/definitions.ts';
import { EXAMINED_SHIFT } from '../../core/text/budget.ts';
import { marksWithin } from '../../core/text/marks.ts';
import {
  decode,
  ExpressionError,
  type Meter,
  meterOn,
  numberFrom,
  payForText,
  type Value,
} from '../../expression/index.ts';
import { memoize } from '../../memoize.ts';
import { Lexer } from '../../written/lexer.ts';
import type { BuiltinContext } from '../builtin.ts';
import { parseJson } from './data.ts';
import { type JsonDocument, JsonError, type JsonNode, ROOT } from './json-document.ts';
import { shown } from './standard.ts';

/** What it costs to make a value of one node of JSON. */
const NODE_STEPS = 8;
/** What a value is taken to cost in memory: for each byte of its text, and for each array or object in it. */
const BYTES_PER_BYTE = 8;
const CONTAINER_BYTES = 256;
const WORD_STEPS = 4;
const WORDS = new Map<string, Value>([
  ['true', true],
  ['false', false],
  ['null', null],
]);

/** A node comes before all that is within it, so going backwards needs no recursion. */
function valueOfJson(json: JsonDocument, meter: Meter): Value {
  const count = json.nodesIn(ROOT);
  meter.spend(count * NODE_STEPS);
  /** The values that wait for the array or object that holds them, the first on top. */
  const stack: Value[] = [];
  for (let node: JsonNode = count - 1; node >= ROOT; node--) {
    const kind = json.kindOf(node);
    if (kind === 'string' || kind === 'scalar') {
      const written = json.writtenAt(node);
      if (kind === 'string') stack.push(JSON.parse(decode(written)) as string);
      else stack.push(WORDS.has(written) ? WORDS.get(written)! : numberFrom(written));
      continue;
    }
    meter.allocate(CONTAINER_BYTES);
    const items = stack.splice(stack.length - json.itemsOf(node).length).reverse();
    const entries = kind === 'object' ? new Map<string, Value>() : undefined;
    for (let index = 0; entries && index < items.length; index += 2)
      entries.set(items[index] as string, items[index + 1]);
    stack.push(entries ?? items);
  }
  return stack[0];
}

const MAY_BE_JSON = /^(?:\xef\xbb\xbf)?\s*(?:[[{"\d-]|true|false|null)/;

function asJson(m: BuiltinContext, text: string, meter: Meter): Value | undefined {
  try {
    return MAY_BE_JSON.test(text) ? valueOfJson(parseJson(m, text), meter) : undefined;
  } catch (error) {
    if (error instanceof JsonError) return undefined;
    throw error;
  }
}

/** The value of a definition if no other definition and no quotes bear on it, or else nothing. */
function ownValue(m: BuiltinContext, { text, holds, tape, start, end }: Definition, meter: Meter): Value | undefined {
  meter.spend(text.length >> EXAMINED_SHIFT);
  meter.allocate(text.length * BYTES_PER_BYTE);
  if (holds === 'flag') return true;
  const [mark] = marksWithin(tape.marks, start, end);
  const isLiteral = mark?.length === end - start;
  if (holds === 'string' || (isLiteral && mark.isString)) return decode(text);
  if (holds === 'number') return Number(text);
  const json = asJson(m, text, meter);
  if (isLiteral) return json === undefined ? decode(text) : json;
  // A string is as likely to be a template of some host's code as to be data.
  return typeof json === 'string' ? undefined : json;
}

/** What a macro expands to, which is its text less one level of quotes. It must call no macro and use no argument. */
function plainExpansion(m: BuiltinContext, name: string, { text, tape, start, end }: Definition): string {
  m.budget.spend(text.length >> EXAMINED_SHIFT);
  const lexer = Lexer.of(m.delimiters.set);
  const unmarked = hideMarked(text, marksWithin(tape.marks, start, end));
  const parameter = /\$[\d#*@]/.exec(unmarked)?.[0];
  if (parameter !== undefined) {
    throw new ExpressionError(`${shown(name)} has no value, since its text uses the argument ${parameter}`);
  }
  let expansion = '';
  let copied = 0;
  for (let at = 0, token; (token = lexer.next(unmarked, at, text.length, false)) !== undefined; at = token.end) {
    m.budget.spend(WORD_STEPS);
    if (token.kind === 'quote') {
      expansion += text.slice(copied, token.start);
      expansion += text.slice(token.start + lexer.openQuote.length, token.end - lexer.closeQuote.length);
      copied = token.end;
    }
    if (token.kind !== 'word') continue;
    const word = text.slice(token.start, token.end);
    const inner = m.symbols.named(word);
    if (inner === undefined || (inner.builtin?.minArguments && text[token.end] !== '(')) continue;
    const advice = `an expression expands no macros, so leave ${word} out of the quotes where ${name} is defined`;
    throw new ExpressionError(`the text of ${shown(name)} holds the macro ${shown(word)}; ${advice}`);
  }
  return expansion + text.slice(copied);
}

interface Kept {
  readonly definition: Definition;
  readonly value: Value | undefined;
  readonly bytes: number;
}

/** The last value that a run has read for each name, so that a large JSON is parsed once. */
const keptBy = memoize<BuiltinContext, Map<string, Kept>>(() => new Map());

function keptValue(m: BuiltinContext, name: string, definition: Definition): Value | undefined {
  const { budget } = m;
  const kept = keptBy(m);
  const last = kept.get(name);
  if (last?.definition === definition) return last.value;
  budget.release(last?.bytes ?? 0);
  kept.delete(name);
  const meter = meterOn(budget);
  meter.allocate(CONTAINER_BYTES);
  const value = ownValue(m, definition, meter);
  budget.hold(meter.allocated);
  kept.set(name, { definition, value, bytes: meter.allocated });
  return value;
}

/** Throws ExpressionError. */
export function valueOfDefinition(m: BuiltinContext, name: string, definition: Definition, meter: Meter): Value {
  if (definition.builtin !== undefined) {
    const what = definition.builtin.isUsers ? 'a function' : 'a builtin';
    const advice = 'define a macro as its result, and name that';
    throw new ExpressionError(`${shown(name)} is ${what}, which an expression cannot call; ${advice}`);
  }
  const own = keptValue(m, name, definition);
  if (own !== undefined) return own;
  const expansion = plainExpansion(m, name, definition);
  payForText(meter, expansion.length);
  const json = asJson(m, expansion, meter);
  return json === undefined ? decode(expansion) : json;
}
