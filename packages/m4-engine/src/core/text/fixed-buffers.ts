// V8 reads a typed array in two instructions if the array is a constant of the module, and in about seven otherwise. So
// the input and the arguments normally live in the two buffers here, and the quick paths name them directly. A machine
// that outgrows them, or that runs inside another machine, gets buffers of its own and takes the general paths.
//
// A function should copy these constants into local ones before its loop. Inside a loop, V8 learns what they are too
// late to profit by it.
import { Block } from './bytes.ts';

/** A small run does not pay for this size, because the system provides memory only as it is touched. */
export const FIXED_SIZE = 4_194_304;
/** The quick paths read four bytes at a time, and must be able to do so at the last byte. */
const SLACK = 4;

export const INPUT_BLOCK: Block = new Block(FIXED_SIZE, SLACK);
export const INPUT: Uint8Array = INPUT_BLOCK.bytes;
export const INPUT_WORDS: DataView = INPUT_BLOCK.view;

export const ARGUMENTS_BLOCK: Block = new Block(FIXED_SIZE, SLACK);
export const ARGUMENTS: Uint8Array = ARGUMENTS_BLOCK.bytes;
export const ARGUMENT_WORDS: DataView = ARGUMENTS_BLOCK.view;

/**
 * Substitution copies backwards, eight bytes at a time, and may reach in front of a text. So the tapes that it copies
 * from begin with this many unused bytes.
 */
export const MARGIN = 8;
