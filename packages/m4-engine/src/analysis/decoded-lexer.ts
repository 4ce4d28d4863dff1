import { binaryToText } from '../core/text/utf8.ts';
import { memoize } from '../memoize.ts';
import { Lexer, type Notation } from '../written/lexer.ts';

/** The lexer for decoded text, of delimiters that are binary strings. */
export const decodedLexerOf = memoize(
  ({ openQuote, closeQuote, openComment, closeComment, words }: Notation) =>
    new Lexer({
      openQuote: binaryToText(openQuote),
      closeQuote: binaryToText(closeQuote),
      openComment: binaryToText(openComment),
      closeComment: binaryToText(closeComment),
      words,
    }),
);
