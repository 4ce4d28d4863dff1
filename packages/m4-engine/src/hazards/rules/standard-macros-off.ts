// A call of a standard macro where the option `std` is off is plain text.
import { builtinsOf } from '../../builtins/index.ts';
import { hasSeveralArguments } from '../../written/block-reader.ts';
import { directiveLinesIn } from '../../written/directive-line.ts';
import type { RuleContext } from '../context.ts';
import { isAutoconf } from '../questions/autoconf.ts';
import { forEachSuspect, isKnownName, isQuotedAsText } from '../questions/suspects.ts';
import type { Rule } from '../rule.ts';
import type { WatchedFile } from '../watched-file.ts';

const PREFIXED_CALL = /\bm4_\w+(?=\()/g;
const STANDARD = new Set(builtinsOf('std').map(({ name }) => name));

export const standardMacrosOff: Rule = {
  code: 'hazard-syntax',
  priority: 'call',

  moduleEnd(cx, module) {
    if (cx.m.dialect.builtins.some(({ isStandard }) => isStandard)) return;
    for (const file of module.files) {
      if (!file.has('m4_') || isAutoconf(cx, file)) continue;
      forEachSuspect(cx, file, PREFIXED_CALL, (name) => {
        if (!STANDARD.has(name) || cx.definitionOf(name) !== undefined || isKnownName(module, name)) return undefined;
        return (offset) => {
          // With several arguments it is m4sugar's `m4_if`, which the option would not bring.
          const isOther = name === 'm4_if' && hasSeveralArguments(file.after(offset + 'm4_if('.length).split(')')[0]);
          if (!isOther && !isQuotedAsText(cx, file, offset)) report(cx, file, offset, name, name === 'm4_if');
        };
      });
      if (cx.definitionOf('m4_if') === undefined && !isKnownName(module, 'm4_if')) findCommentedBlock(cx, file);
    }
  },
};

function report(cx: RuleContext, file: WatchedFile, offset: number, name: string, isBlock: boolean): void {
  const position = file.range.start + offset;
  const problem = `\`${name}' stays as text${isBlock ? ', and so does every branch' : ''}, because the standard macros are off`;
  // The block's other directives are only further signs of this.
  const end = isBlock ? file.search(report, (text) => text.lastIndexOf('m4_endif')) + 1 : 0;
  cx.report({ position, problem, advice: 'set std: true', hides: { start: position, end: file.range.start + end } });
}

/** A block whose lines are m4's own comments, as `# m4_if(A)` is under the classic syntax. */
function findCommentedBlock(cx: RuleContext, file: WatchedFile): void {
  if (!file.has('m4_endif')) return;
  const find = (text: string): number => {
    for (const found of directiveLinesIn(text)) if (!('meant' in found) && found.name === 'm4_if') return found.at;
    return -1;
  };
  const offset = file.search(findCommentedBlock, find);
  if (offset >= 0 && !isQuotedAsText(cx, file, offset)) report(cx, file, offset, 'm4_if', true);
}
