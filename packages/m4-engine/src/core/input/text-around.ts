import { OPAQUE } from '../../host-language/scrap.ts';
import { toBinary } from '../text/bytes.ts';
import { CALLBACK, LINE_END, type Mark } from '../text/marks.ts';
import type { Input } from './input.ts';

/** The text of one body around the read position, as it was written. */
export interface TextAround {
  /** A binary string, and the same with all that is marked made opaque. */
  readonly raw: string;
  readonly text: string;
  /** The marks, with their offsets for addresses. */
  readonly marks: readonly Mark[];
  /** The height of the first byte. */
  readonly top: number;
  /** Whether the body ends with this text. */
  readonly isWhole: boolean;
  /** The depth of the body. */
  readonly depth: number;
}

/** What is marked, such as a `literal()`, can neither open nor close anything. */
export function hideMarked(text: string, marks: readonly { address: number; length: number }[]): string {
  let hidden = '';
  for (const { address, length } of marks) hidden += text.slice(hidden.length, address) + OPAQUE.repeat(length);
  return hidden + text.slice(hidden.length);
}

/** Whether the byte at a height was written in the branch that is being read, and not in a macro that this has called. */
export const isInBranch = (input: Input, height: number = input.height): boolean =>
  input.branch !== undefined && input.branch.around.depth === input.bodies!.at(height).depth;

/** Bytes that neither a comment's marks nor blanks have, and so end the search for the start of a directive's line. */
const ENDS_HEAD = Uint8Array.from({ length: 256 }, (_, byte) =>
  Number(!' \t/*{#<!-'.includes(String.fromCharCode(byte))),
);

/** Where the blanks and comment marks begin that stand just before `end`, but no earlier than `first`. */
export function startOfHead(bytes: Uint8Array, end: number, first: number): number {
  let start = end;
  while (start > first && !ENDS_HEAD[bytes[start - 1]]) start--;
  return start;
}

/**
 * The text from `back` bytes behind the read position, with as much of its line as a directive's line could have, to
 * `ahead` bytes in front of it or to the end of the body. The input must keep its bodies.
 */
function textAround(input: Input, back: number, ahead: number): TextAround {
  const { pos, height, block } = input;
  const { depth, floor, intactTo, isIntactFromStart } = input.bodies!.at(height + back);
  const first = Math.max(pos - (intactTo - height), 0);
  const start = startOfHead(block.bytes, Math.max(pos - back, 0), first);
  const head = start > first ? String.fromCharCode(block.bytes[start - 1]) : isIntactFromStart ? '' : OPAQUE;

  const all = input.marksAhead(Math.min(ahead, height - floor));
  const stop = all.find(({ kind }) => kind === CALLBACK || kind === LINE_END);
  const length = stop?.address ?? Math.max(Math.min(ahead, height - floor), 0);
  const raw = head + toBinary(block.bytes, start, pos + length);
  const behind = raw.length - length;
  const marks = all.filter(({ address }) => address < length);
  for (const mark of marks) mark.address += behind;
  const isWhole = stop !== undefined || (length >= height - floor && (depth > 0 || input.feed === undefined));
  return { raw, text: hideMarked(raw, marks), marks, top: height + behind, isWhole, depth };
}

const FIRST_WINDOW = 512;
/** Up to this size, a window takes only what the file has at hand, since whoever feeds it may be waiting for an answer. */
const LONGEST_PATIENT = 8192;

/** Ever more of the text around the read position, for the caller to stop at when it has enough or the text is whole. */
export function* windowsAround(input: Input, back: number): Generator<TextAround, never> {
  for (let size = FIRST_WINDOW; ;) {
    const around = textAround(input, back, size);
    yield around;
    if (size <= input.height) size *= 4;
    while (around.depth === 0 && input.height < size && input.refill() && size > LONGEST_PATIENT);
  }
}
