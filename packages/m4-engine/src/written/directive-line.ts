// What a line that holds only a directive looks like. The plugin asks this of plain files without loading the engine, so
// this file must import nothing.

/** A first filter for a file's text. It has no lookaround, so that bundlers in Go and Rust can run it. */
export const MENTIONS_DIRECTIVE = /m4_(?:if|elif|else|endif|error)\b/;

const OPENER = String.raw`(?:\/\/\/?|#|--|\{?\/\*|<!--)`;
const CLOSER = String.raw`(?:\*\/\}?|-->)`;
const DIRECTIVE_LINE = new RegExp(
  String.raw`(?<=^\ufeff?[ \t]*(?:${OPENER}[ \t]*)?)m4_(?:(?:if|elif|error)[ \t]*\(|(?:else|endif)[ \t]*${CLOSER}?[ \t]*$)`,
  'm',
);

/** Where the name of a text's first directive stands, or -1 if it has none. */
export const firstDirectiveIn = (text: string): number =>
  MENTIONS_DIRECTIVE.test(text) ? text.search(DIRECTIVE_LINE) : -1;
