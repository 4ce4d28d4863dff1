import type { Message } from '../diagnostics/messages.ts';

const hazard = (kind: string, text: string, detail: string): Message => ({
  severity: 'warning',
  code: `hazard-${kind}`,
  text,
  detail,
});

const USE_CODE = "set syntax: 'code'";

const BACKTICK_ADVICE = `if the backtick belongs to the code or its comments, ${USE_CODE}, or choose other quotes with changequote`;

/** For an opening quote that is never closed, and may not have been meant as one. */
export function adviceOnUnclosed(mark: string): string | undefined {
  if (mark === '<~') return 'to write <~ as text, put an empty pair of quotes inside it: <<~~>~';
  return mark === '`' ? BACKTICK_ADVICE : undefined;
}

export const backtick = (): Message =>
  hazard(
    'backtick',
    'm4 took this backtick for a quote, and dropped it along with a later apostrophe',
    BACKTICK_ADVICE,
  );

export const apostrophe = (): Message =>
  hazard(
    'apostrophe',
    "this apostrophe ends m4's quoted text early, and is dropped",
    `write strings in double quotes here, choose other quotes with changequote, or ${USE_CODE}`,
  );

export const quote = (mark: string): Message =>
  hazard(
    'quote',
    `m4 took this ${mark} for a quote, and dropped it along with the closing one`,
    'put one more pair of quotes around the two, or choose other quotes with changequote or the option syntax',
  );

export const builtin = (name: string, called: boolean): Message =>
  hazard(
    'builtin',
    `m4 ran its builtin \`${name}' here, where the name seems to be the file's own`,
    `quote the name, as in \`${name}'${called ? '(...)' : ''}, or ${USE_CODE}`,
  );

const COMMENT_ADVICE = `quote the #, turn comments off with changecom(), or ${USE_CODE}`;

export const hiddenMacro = (name: string): Message =>
  hazard('comment', `\`${name}' is not expanded, because m4 takes the # before it for a comment`, COMMENT_ADVICE);

export const hiddenParenthesis = (): Message =>
  hazard('comment', 'm4 takes this # for a comment, which hides the parenthesis that ends the call', COMMENT_ADVICE);

export const groupReference = (group: number, macro: string): Message =>
  hazard(
    'dollar',
    `m4 replaced this $${group} with nothing, because \`${macro}' was called without that argument`,
    'to keep it for the regular expression, put an empty pair of quotes after the $',
  );

export const unendedComment = (): Message =>
  hazard(
    'unended-comment',
    'the file ends in this comment with no newline, so the text after its include joins the comment',
    'end the file with a newline',
  );

export const bareCarriageReturns = (): Message =>
  hazard(
    'line-ends',
    "this file's lines end in a bare carriage return, which m4 takes for no line end, so this runs to the end of the file",
    'save it with LF or CRLF line ends',
  );
