import type { Call } from '../../core/macros/calls.ts';
import type { Builtin } from '../../core/macros/builtin.ts';
import { isSpace } from '../../core/text/bytes.ts';
import { Mark, marksWithin, QUOTED } from '../../core/text/marks.ts';
import type { Tape } from '../../core/text/tape.ts';
import type { BuiltinContext } from '../builtin.ts';
import { argumentOf, argumentOrMacro, describe, readJson, type Stretch, textOf } from './data.ts';
import { type JsonDocument, JsonError, type JsonNode, ROOT } from './json-document.ts';
import { readList } from './list.ts';
import { Loop } from './loop.ts';
import { BadCall, reportingFaults, shown, standard } from './standard.ts';
import { calculateArgument } from './text.ts';

/** What a value that waits for its round is taken to cost in memory, besides its text. */
const VALUE_BYTES = 64;

function writeLiteral(to: Tape, text: string, isString = false): void {
  to.write(text);
  to.markLiteral(0, isString);
}

/** A value from JSON. A string's text may look like any other value's. */
interface Item {
  readonly text: string;
  readonly isString: boolean;
}

const itemOf = (m: BuiltinContext, json: JsonDocument, node: JsonNode): Item => ({
  text: textOf(m, json, node),
  isString: json.kindOf(node) === 'string',
});

/** `items` has the value of each variable for the first round, then for the second, and so on. */
function runOverItems(loop: Loop, variables: number, items: readonly Item[]): void {
  const length = items.reduce((sum, { text }) => sum + text.length, 0);
  loop.run(items.length / variables, length + items.length * VALUE_BYTES, (to, round, variable) => {
    const { text, isString } = items[round * variables + variable];
    writeLiteral(to, text, isString);
    return isString ? 'string' : undefined;
  });
}

// m4_for

function numberAt(m: BuiltinContext, call: Call, index: number, parameter: string): number {
  const value = calculateArgument(m, call, index, parameter);
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  throw new BadCall('bad-arguments', `${parameter} is ${value}, and must be a number`);
}

/** How many digits a number has after its decimal point. */
function decimalPlaces(value: number): number {
  const [, fraction = '', exponent] = /(?:\.(\d+))?e(.*)/.exec(value.toExponential())!;
  return Math.max(fraction.length - Number(exponent), 0);
}

function countFrom(m: BuiltinContext, call: Call): void {
  const loop = new Loop(m, call, 1, 4);
  const step = call.length(6) === 0 ? 1 : numberAt(m, call, 6, 'STEP');
  if (step === 0) throw new BadCall('bad-arguments', 'STEP is 0, so the loop would never end');
  const first = numberAt(m, call, 2, 'FIRST');
  const last = numberAt(m, call, 3, 'LAST');

  // Counting in whole tenths, hundredths or the like makes three steps of 0.1 come to 0.3 exactly.
  const scale = 10 ** Math.max(decimalPlaces(first), decimalPlaces(step));
  const [from, by] = [Math.round(first * scale), Math.round(step * scale)];
  if (![from, by, Math.round(last * scale)].every(Number.isSafeInteger)) {
    throw new BadCall('bad-arguments', `from ${first} to ${last} by ${step} has too many digits to count exactly`);
  }
  const valueIn = (round: number): number => (from + round * by) / scale;
  // The quotient may be a hair too small or too large, so the nearest round is tried.
  const nearest = Math.round((last - first) / step);
  const overshoots = step > 0 ? valueIn(nearest) > last : valueIn(nearest) < last;
  loop.run(overshoots ? nearest : nearest + 1, 0, (to, round) => writeLiteral(to, String(valueIn(round))));
}

// m4_foreach

function trimmed({ tape, start, end }: Stretch): Stretch {
  const isPadding = (at: number): boolean => isSpace(tape.block.bytes[at]) && !tape.hasMarks(at, at + 1);
  while (start < end && isPadding(start)) start++;
  while (start < end && isPadding(end - 1)) end--;
  return { tape, start, end };
}

const JSON_START = /^(?:\xef\xbb\xbf)?[ \t\r\n]*([[{])/;
const LONGEST_START = 256;

const openingOf = ({ tape, start, end }: Stretch): string | undefined =>
  JSON_START.exec(tape.text(start, Math.min(end, start + LONGEST_START)))?.[1];

/** The JSON that a list is, or nothing for an m4 list. What begins as an array must be one, unless that is a quote. */
function asJson(m: BuiltinContext, list: Stretch): JsonDocument | undefined {
  const opening = openingOf(list);
  if (opening === undefined) return undefined;
  try {
    return readJson(m, list);
  } catch (error) {
    const mayBeList = opening === '{' || m.delimiters.set.openQuote.startsWith(opening);
    if (!(error instanceof JsonError) || !mayBeList || isLiteral(list)) throw error;
    return undefined;
  }
}

function isLiteral({ tape, start, end }: Stretch): boolean {
  return start < end && marksWithin(tape.marks, start, end)[0]?.length === end - start;
}

function runOverArray(m: BuiltinContext, loop: Loop, json: JsonDocument): void {
  if (json.kindOf(ROOT) !== 'array')
    throw new BadCall('bad-arguments', 'LIST is an object; loop over it with m4_entries');
  const items = json.itemsOf(ROOT).map((item) => itemOf(m, json, item));
  runOverItems(loop, 1, items);
}

/** An item of an m4 list is given as if in quotes. What is literal in it stays so. */
function writeQuoted(to: Tape, { tape, start, end }: Stretch): void {
  to.appendUnmarked(tape, start, end);
  let covered = 0;
  for (const mark of marksWithin(tape.marks, start, end)) {
    if (covered < mark.address) to.addMark(new Mark(QUOTED, covered, mark.address - covered));
    to.addMark(mark);
    covered = mark.address + mark.length;
  }
  if (covered < to.length) to.addMark(new Mark(QUOTED, covered, to.length - covered));
}

function forEach(m: BuiltinContext, call: Call): void {
  const loop = new Loop(m, call, 1, 3);
  const json = asJson(m, argumentOrMacro(m, call, 2));
  if (json !== undefined) return runOverArray(m, loop, json);

  const list = trimmed(argumentOf(call, 2));
  if (isLiteral(list)) {
    throw new BadCall('bad-arguments', `LIST is the literal text ${shown(call.text(2))}, which is no JSON array`);
  }
  const { openQuote } = m.delimiters.set;
  const beginsQuoted = list.tape.text(list.start, Math.min(list.end, list.start + openQuote.length)) === openQuote;
  readList(m, loop, list, (items) =>
    reportingFaults(m, loop.site, 'm4_foreach', () => {
      // A list that is one call, such as that of m4_get, may come to nothing, or to an array.
      if (items.length === 1 && !beginsQuoted) {
        if (items[0].start === items[0].end) return;
        const inner = isLiteral(items[0]) ? asJson(m, items[0]) : undefined;
        if (inner !== undefined) return runOverArray(m, loop, inner);
      }
      const bytes = items.at(-1)!.end - items[0].start + items.length * VALUE_BYTES;
      loop.run(items.length, bytes, (to, round) => writeQuoted(to, items[round]));
    }),
  );
}

// m4_entries

function entries(m: BuiltinContext, call: Call): void {
  const loop = new Loop(m, call, 2, 4);
  const json = readJson(m, argumentOrMacro(m, call, 3));
  if (json.kindOf(ROOT) !== 'object') {
    const advice = json.kindOf(ROOT) === 'array' ? '; loop over it with m4_foreach' : '';
    throw new BadCall('bad-arguments', `OBJECT is ${describe(json, ROOT)}${advice}`);
  }
  const items = [...json.entriesOf(ROOT)].flatMap(([text, value]) => [
    { text, isString: true },
    itemOf(m, json, value),
  ]);
  runOverItems(loop, 2, items);
}

export const loopMacros: Builtin[] = [
  standard({
    name: 'm4_for',
    parameters: {
      VAR: 'variable',
      FIRST: 'number',
      LAST: 'number',
      BODY: 'round',
      'SEPARATOR?': 'round',
      'STEP?': 'number',
    },
    description: 'BODY for each number from FIRST to LAST, with VAR as the number.',
    run: countFrom,
  }),
  standard({
    name: 'm4_foreach',
    parameters: { VAR: 'variable', LIST: 'list', BODY: 'round', 'SEPARATOR?': 'round' },
    description: 'BODY for each item of a JSON array or a quoted m4 list, with VAR as the item.',
    run: forEach,
  }),
  standard({
    name: 'm4_entries',
    parameters: { KEY: 'variable', VALUE: 'variable', OBJECT: 'json', BODY: 'round', 'SEPARATOR?': 'round' },
    description: 'BODY for each entry of a JSON object.',
    run: entries,
  }),
];
