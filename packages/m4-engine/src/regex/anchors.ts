// An anchor looks only at the sort of thing on each side of a position. So a position is one bit out of 16, for its
// pair of sides, and an anchor is the mask of the positions where it holds.

export const EDGE = 0;
export const LINE_BREAK = 1;
export const WORD = 2;
export const OTHER = 3;

export const positionBit = (before: number, after: number): number => 1 << (before * 4 + after);

function anchor(holds: (before: number, after: number) => boolean): number {
  let mask = 0;
  for (let before = EDGE; before <= OTHER; before++) {
    for (let after = EDGE; after <= OTHER; after++) if (holds(before, after)) mask |= positionBit(before, after);
  }
  return mask;
}

export const TEXT_START = anchor((before) => before === EDGE);
export const TEXT_END = anchor((_, after) => after === EDGE);
export const LINE_START = anchor((before) => before === EDGE || before === LINE_BREAK);
export const LINE_END = anchor((_, after) => after === EDGE || after === LINE_BREAK);
export const WORD_START = anchor((before, after) => before !== WORD && after === WORD);
export const WORD_END = anchor((before, after) => before === WORD && after !== WORD);
export const INSIDE_WORD = anchor((before, after) => before === WORD && after === WORD);
export const OUTSIDE_WORD = anchor((before, after) => before !== WORD && after !== WORD);
