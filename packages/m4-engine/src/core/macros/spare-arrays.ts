// Every module copies a symbol table or two when it first defines something. Allocating the arrays takes several times as
// long as filling them, so those of a finished table are kept for the next.
import { Block } from '../text/bytes.ts';

export interface TableArrays {
  readonly slots: Int32Array;
  readonly records: Int32Array;
  readonly names: Block;
}

const MOST_SPARES = 4;
const LARGEST_SPARE_BYTES = 1 << 20;
const spares: TableArrays[] = [];

/** Arrays of these lengths, which may hold anything. */
export function takeArrays(slots: number, records: number, names: number): TableArrays {
  const index = spares.findIndex(
    (spare) => spare.slots.length === slots && spare.records.length === records && spare.names.bytes.length === names,
  );
  if (index >= 0) return spares.splice(index, 1)[0];
  return { slots: new Int32Array(slots), records: new Int32Array(records), names: new Block(names) };
}

export function giveBackArrays(arrays: TableArrays): void {
  if (arrays.slots.byteLength + arrays.names.bytes.length > LARGEST_SPARE_BYTES) return;
  if (spares.push(arrays) > MOST_SPARES) spares.shift();
}
