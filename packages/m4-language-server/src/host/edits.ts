import type { Stretch } from './mapping.ts';

export interface Edit extends Stretch {
  text: string;
}

/** The edits must not overlap. */
export function applyEdits(text: string, edits: Edit[]): string {
  let result = '';
  let reached = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    result += text.slice(reached, edit.start) + edit.text;
    reached = edit.end;
  }
  return result + text.slice(reached);
}
