// With `LOG` defined as `console.log`, `LOG(x)` gives `console.log`: m4 takes the parentheses for its own.
import { insert, rewrite } from '../finding.ts';
import { referencesOf } from '../questions/bodies.ts';
import { mayBeScript } from '../questions/name-places.ts';
import type { Rule } from '../rule.ts';
import type { WatchedFile } from '../watched-file.ts';
import type { WrittenCall } from '../written-call.ts';

const LONGEST_ALIAS = 80;

export const droppedParentheses: Rule = {
  code: 'hazard-call',
  priority: 'call',

  firstMacroCall(cx, call, file) {
    const { definition } = call;
    if (call.count === 0 || referencesOf(cx, definition).length > 0) return;
    if (definition.end - definition.start > LONGEST_ALIAS) return;
    const { text } = definition;
    // A macro that is defined as nothing, or as a plain value, is there to drop its arguments.
    if (!/^[A-Za-z_$][\w$.]*$/.test(text) || /^(?:undefined|null|true|false)$/.test(text)) return;
    const written = cx.writtenCallAt(call.origin);
    if (written === undefined) return;
    if (written.text.endsWith('()') && written.args[0].text === '' && !isHostCall(file, written, text)) return;
    cx.report({
      position: call.origin,
      problem: `m4 takes the parentheses for arguments of \`${written.name.text}', which has no use for them, and gives only ${text}`,
      ...rewrite(written, insert(written.name.end, cx.quote(''))),
      call,
    });
  },
};

/**
 * Empty parentheses are m4's ordinary way to end a name. They are a call only in a script's code, where the macro gives a
 * method, or a name that would be a statement by itself.
 */
function isHostCall(file: WatchedFile, { start, end }: WrittenCall, value: string): boolean {
  const offset = file.offsetOf(start);
  const endsStatement = file.text[file.offsetOf(end)] === ';';
  const isStatement = endsStatement && /(?:^|[;{}]|\bawait)\s*$/.test(file.before(offset));
  // A component, or a source with no name, may be markup here.
  const isScript = file.language?.kind === 'script' || (mayBeScript(file) && endsStatement);
  return isScript && (value.includes('.') || isStatement) && file.surroundingsAt(offset) === 'code';
}
