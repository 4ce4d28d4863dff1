// Allocating a block takes as long as expanding a small module, so one run leaves its output block for the next.
import { Block } from '../text/bytes.ts';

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
