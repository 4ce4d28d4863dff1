// A call's parenthesis must follow its name at once. `GAP (2)` calls the macro with no arguments, and `m4_eval (1)` is
// plain text.
import { COUNT } from '../../core/macros/references.ts';
import { SPACE } from '../../core/text/bytes.ts';
import { isComment } from '../../host-language/literals.ts';
import type { RuleContext } from '../context.ts';
import { type Advice, replace, shorten } from '../finding.ts';
import { highestArgumentOf, usesOf } from '../questions/bodies.ts';
import { continuesWord, endingIn, forEachSuspect, isQuotedAsText, QUOTED_ARGUMENT } from '../questions/suspects.ts';
import type { Rule } from '../rule.ts';
import type { WatchedFile } from '../watched-file.ts';

/** With no prefix, only a quote after the parenthesis shows that the name is a builtin's. */
const SPACED_NAME = endingIn(/ \(/, /\bm4_\w+ +\(|\b[a-z]{3,13} +\((?=`|<~)/);
const SPACES = / +(?=\()/y;

export const spacedCall: Rule = {
  code: 'hazard-call',
  priority: 'call',

  firstMacroCall(cx, call, file) {
    const offset = file.offsetOf(call.origin);
    if (call.count > 0 || file.source.bytes[offset + call.length(0)] !== SPACE) return;
    // A macro that asks how many arguments it has is prepared for none.
    if (highestArgumentOf(cx, call.definition) === 0 || usesOf(cx, call.definition).includes(COUNT)) return;
    const name = call.site.macro;
    const spaced = readSpaced(file, offset, name);
    if (spaced === undefined) return;
    const problem = `\`${name}' gets no arguments, because a space comes before the parenthesis`;
    cx.report({ position: call.origin, problem, ...spaced.advice, call });
  },

  moduleEnd(cx, { files }) {
    for (const file of files) {
      forEachSuspect(cx, file, SPACED_NAME, (suspect) => {
        const [name] = suspect.split(' ', 1);
        if (!cx.definitionOf(name)?.builtin?.minArguments) return undefined;
        return (offset) => judgeBuiltin(cx, file, offset, name);
      });
    }
  },
};

/** The parentheses that follow a name after some spaces, as far as the line has them, unless all that is in a comment. */
function readSpaced(file: WatchedFile, offset: number, name: string): { args: string; advice: Advice } | undefined {
  const end = (SPACES.lastIndex = offset + name.length);
  const spaces = SPACES.exec(file.text)?.[0];
  if (spaces === undefined || isComment(file.surroundingsAt(offset))) return undefined;
  const args = /^\([^()]*\)?/.exec(file.after(end + spaces.length))![0];
  return { args, advice: { advice: `write ${shorten(name + args)}`, fix: replace(file.spanAt(end, spaces), '') } };
}

function judgeBuiltin(cx: RuleContext, file: WatchedFile, offset: number, name: string): void {
  const spaced = continuesWord(file, offset) ? undefined : readSpaced(file, offset, name);
  if (spaced === undefined || isQuotedAsText(cx, file, offset)) return;
  const { args, advice } = spaced;
  const isProse = /^\([a-z]+ [a-z]+/.test(args);
  const isQuoted = args.startsWith(cx.m.settings.delimiters.openQuote, 1);
  const isTemplate = args.startsWith('(`') && !QUOTED_ARGUMENT.test(args.slice(1));
  if (isProse || isTemplate || !(isQuoted || name.startsWith('m4_'))) return;
  const problem = `\`${name}' is not called, because a space comes before the parenthesis`;
  cx.report({ position: file.range.start + offset, problem, ...advice });
}
