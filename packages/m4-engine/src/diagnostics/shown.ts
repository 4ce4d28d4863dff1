const LONGEST_SHOWN = 60;

/** A binary string as a message shows it: in quotes, and cut short between two characters if it is long. */
export function shown(text: string): string {
  if (text.length <= LONGEST_SHOWN) return `\`${text}'`;
  return `\`${text.slice(0, LONGEST_SHOWN).replace(/[\xc0-\xff][\x80-\xbf]*$/, '')}...'`;
}
