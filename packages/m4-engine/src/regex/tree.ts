import type { CharacterSet } from './characters.ts';
import { RegexSyntaxError } from './types.ts';

/** A choice has at least two branches, and a sequence may be empty. */
export type Tree =
  | { type: 'character'; code: number }
  | { type: 'set'; set: CharacterSet }
  | { type: 'anchor'; mask: number }
  | { type: 'reference'; group: number }
  | { type: 'group'; group: number; body: Tree }
  | { type: 'repeat'; min: number; max: number; body: Tree }
  | { type: 'sequence'; items: Tree[] }
  | { type: 'choice'; branches: Tree[] };

export interface Pattern {
  tree: Tree;
  groupCount: number;
  hasReferences: boolean;
}

const REASONS = {
  badPattern: 'Invalid regular expression',
  badCollation: 'Invalid collation character',
  badClass: 'Invalid character class name',
  badRange: 'Invalid range end',
  badReference: 'Invalid back reference',
  badInterval: 'Invalid content of \\{\\}',
  badRepeat: 'Invalid preceding regular expression',
  trailingBackslash: 'Trailing backslash',
  openBracket: 'Unmatched [, [^, [:, [., or [=',
  openBrace: 'Unmatched \\{',
  openGroup: 'Unmatched ( or \\(',
  strayClose: 'Unmatched ) or \\)',
  outOfMemory: 'Memory exhausted',
  tooBig: 'Regular expression too big',
};

export function reject(reason: keyof typeof REASONS): never {
  throw new RegexSyntaxError(REASONS[reason]);
}
