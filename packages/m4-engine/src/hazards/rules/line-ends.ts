// In a file whose lines end in a bare carriage return, the first `dnl` or comment runs to the end of the file.
import { CARRIAGE_RETURN, NEWLINE } from '../../core/text/bytes.ts';
import { replace } from '../finding.ts';
import type { Rule } from '../rule.ts';

export const lineEnds: Rule = {
  code: 'hazard-line-ends',
  priority: 'file',

  fileEnd(cx, file) {
    const { bytes } = file.source;
    if (bytes[bytes.length - 1] === NEWLINE || bytes.includes(NEWLINE) || !bytes.includes(CARRIAGE_RETURN)) return;
    const { text } = file;
    const offset = text.search(cx.lexer.openComment === '#' ? /\b(?:m4_)?dnl\b|(?<=^|\r)# / : /\b(?:m4_)?dnl\b/);
    if (offset < 0 || !text.trimEnd().includes('\r', offset)) return;
    cx.report({
      position: file.range.start + offset,
      problem:
        "this file's lines end in a bare carriage return, which m4 takes for no line end, so this runs to the end of the file",
      advice: 'save it with LF or CRLF line ends',
      fix: replace(file.range, text.replaceAll('\r', '\n')),
    });
  },
};
