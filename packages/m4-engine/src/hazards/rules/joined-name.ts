// A name that touches another word is part of it: `getm4_upper(x)` is no call, and `GAPpx` is not `GAP` in pixels.
import type { RuleContext } from '../context.ts';
import { type Advice, insert, rewrite, type Span } from '../finding.ts';
import { UNITS } from '../questions/loops.ts';
import { continuesWord, forEachSuspect, hasFinalQuotes, isKnownName, isQuotedAsText } from '../questions/suspects.ts';
import type { Module, Rule } from '../rule.ts';
import type { WatchedFile } from '../watched-file.ts';

const JOINED_BUILTIN = /[A-Za-z_]m4_\w+\(?/g;
const NAME_WITH_UNIT = new RegExp(String.raw`\b[A-Z][A-Z\d_]*${UNITS}\b`, 'g');

export const joinedName: Rule = {
  code: 'hazard-call',
  priority: 'word',

  moduleEnd(cx, module) {
    for (const file of module.files) {
      if (file.has('m4_')) findBuiltins(cx, file);
      findUnits(cx, module, file);
    }
  },
};

function findBuiltins(cx: RuleContext, file: WatchedFile): void {
  forEachSuspect(cx, file, JOINED_BUILTIN, (suspect) => {
    const name = /^.(\w+)/.exec(suspect)![1];
    const builtin = cx.definitionOf(name)?.builtin;
    if (builtin === undefined || (builtin.minArguments > 0 && !suspect.endsWith('('))) return undefined;
    return (offset) => {
      const head = /[\w$]*$/.exec(file.before(offset + 1))![0];
      // A number takes in its unit, but leaves a builtin after it alone. So may whatever takes the place of a `$1`.
      if (/^\$?\d/.test(head) || cx.definitionOf(head + name) !== undefined || isQuotedAsText(cx, file, offset)) return;
      const word = file.spanAt(offset + 1 - head.length, head + name);
      cx.report({
        position: word.start + head.length,
        problem: `\`${name}' is not called, because it is joined to the word before it`,
        ...part(cx, file, word, head.length),
      });
    };
  });
}

function findUnits(cx: RuleContext, module: Module, file: WatchedFile): void {
  forEachSuspect(cx, file, NAME_WITH_UNIT, (suspect) => {
    const name = /^[^a-z]+/.exec(suspect)![0];
    if (cx.ownerOf(name) !== 'user' || cx.definitionOf(suspect) !== undefined || isKnownName(module, suspect))
      return undefined;
    return (offset) => {
      if (continuesWord(file, offset) || isQuotedAsText(cx, file, offset)) return;
      const word = file.spanAt(offset, suspect);
      cx.report({
        position: word.start,
        problem: `\`${suspect}' is one word, so the \`${name}' in it is not expanded`,
        ...part(cx, file, word, name.length),
      });
    };
  });
}

/** The advice to divide a word after some characters. */
function part(cx: RuleContext, file: WatchedFile, word: Span, length: number): Advice {
  if (hasFinalQuotes(file, file.offsetOf(word.start))) return rewrite(word, insert(word.start + length, cx.quote('')));
  return { advice: `put an empty pair of quotes after ${word.text.slice(0, length)}` };
}
