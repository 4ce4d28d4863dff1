/** What a dialect's `eval` understands. Tables are built once for each such object, so keep it and never change it. */
export interface Grammar {
  /** With `^` there is neither an exclusive or nor `**`. */
  power: '**' | '^' | 'none';
  /** `a ? b : c` */
  ternary: boolean;
  /** `0r16:ff` and `0b101` */
  radixLiterals: boolean;
  /** `& | ^ ~ << >>` */
  bitwise: boolean;
}

/** How GNU spells the operator that `grammar` spells `text`, or undefined if it has no such operator. */
export function gnuSpelling(text: string, grammar: Grammar): string | undefined {
  if (text === grammar.power) return '**';
  if (text === '**') return undefined;
  if (text === '?' || text === ':') return grammar.ternary ? text : undefined;
  return grammar.bitwise || !/^(?:[&|^~]|<<|>>)=?$/.test(text) ? text : undefined;
}
