// Parentheses and commas as m4 counts them, in text whose quotes are hidden or of no account.

/** The index of the parenthesis that matches the first one from `open` on, or else `limit`. */
export function findCloser(text: string, open: number, limit: number = text.length): number {
  for (let at = open, depth = 0; at < limit; at++) {
    if (text[at] === '(') depth++;
    else if (text[at] === ')' && --depth === 0) return at;
  }
  return limit;
}

/**
 * The indexes of the commas and parentheses that would divide or unbalance an argument made of this text. Matched
 * parentheses, and the commas between them, do neither.
 */
export function findDividers(text: string): number[] {
  const dividers: number[] = [];
  /** For each open parenthesis, how many dividers came before it. */
  const counts: number[] = [];
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (char === ')' && counts.length > 0) {
      dividers.length = counts.pop()!;
    } else if (char === '(' || char === ')' || char === ',') {
      if (char === '(') counts.push(dividers.length);
      dividers.push(at);
    }
  }
  return dividers;
}

/** Whether the text has more closing parentheses than opening ones. */
export const closesMore = (text: string): boolean => text.split(')').length > text.split('(').length;
