// V8 compiles an access to a typed array that is a constant into two instructions, and any other into seven. So the
// input, the arguments and the scanner's tables normally live in these constants, and the hottest loops name them
// directly. A machine that outgrows them, or that runs inside another, has blocks of its own and takes the general paths.
//
// A function takes them into local constants before its loop: inside a loop, V8 finds out too late what they are.
import { Block } from './bytes.ts';
import type { Delimiters } from '../input/delimiters.ts';

/** The system gives the pages only as they are touched. */
export const WORKSPACE_SIZE = 4_194_304;
/** A word that begins at the last byte must fit. */
const SLACK = 4;

export const INPUT_BLOCK: Block = new Block(WORKSPACE_SIZE, SLACK);
export const INPUT: Uint8Array = INPUT_BLOCK.bytes;
export const INPUT_WORDS: DataView = INPUT_BLOCK.view;

export const ARGUMENTS_BLOCK: Block = new Block(WORKSPACE_SIZE, SLACK);
export const ARGUMENTS: Uint8Array = ARGUMENTS_BLOCK.bytes;
export const ARGUMENT_WORDS: DataView = ARGUMENTS_BLOCK.view;

/** Copies of the tables of `workspace.delimiters`. */
export const OUTSIDE: Uint8Array = new Uint8Array(256);
export const INSIDE: Uint8Array = new Uint8Array(256);
export const WORD_PARTS: Uint8Array = new Uint8Array(256);
/** The opening and the closing quote's first byte, four times over. */
export const QUOTE_PATTERNS: Int32Array = new Int32Array(new ArrayBuffer(8));

/** Tapes that are copied from backwards, eight bytes at a time, begin with this many unused bytes. */
export const MARGIN = 8;

export const workspace = {
  /** How many machines are in the middle of an input. One that is not holds nothing in the blocks. */
  running: 0,
  delimiters: undefined as Delimiters | undefined,
};

const OUTPUT_SIZE = 1 << 14;
let spareOutput: Block | undefined;

/** A block for a machine's output to begin in. */
export function takeOutput(): Block {
  const block = spareOutput ?? new Block(OUTPUT_SIZE);
  spareOutput = undefined;
  return block;
}

/** For the block that a finished machine's output ended in, once nothing will read it again. */
export function giveBackOutput(block: Block): void {
  if (block.bytes.length === OUTPUT_SIZE) spareOutput = block;
}

export function loadTables(delimiters: Delimiters): void {
  OUTSIDE.set(delimiters.outside);
  INSIDE.set(delimiters.inside);
  WORD_PARTS.set(delimiters.wordParts);
  QUOTE_PATTERNS[0] = delimiters.openPattern;
  QUOTE_PATTERNS[1] = delimiters.closePattern;
  workspace.delimiters = delimiters;
}
