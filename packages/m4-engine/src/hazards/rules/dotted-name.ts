// A bundler's own `define` takes names such as `process.env.PORT`. m4 lets such a name be defined, but reads it as three
// words, and so never expands it.
import { memoize } from '../../memoize.ts';
import type { RuleContext } from '../context.ts';
import { replace } from '../finding.ts';
import type { Rule } from '../rule.ts';

const DOTTED_NAME = /^[A-Za-z_$][\w$]*(?:[.-][\w$]+)+$/;
const DOTTED_TEXT = /(?<![\w$.-])[A-Za-z_$][\w$]*(?:[.-][\w$]+)+/g;
const LONGEST_NAME = 200;

/** Such names that a file other than a library has defined. */
const definedIn = memoize<RuleContext, Set<string>>(() => new Set());

export const dottedName: Rule = {
  code: 'hazard-name',
  priority: 'word',
  builtins: ({ name }) => name === 'define',

  builtinCall(cx, call) {
    if (call.origin <= 0 || call.length(1) > LONGEST_NAME || cx.fileAt(call.origin).isLibrary) return;
    const name = call.text(1);
    if (DOTTED_NAME.test(name)) definedIn(cx).add(name);
  },

  // Reports the first place where each name has reached the output.
  moduleEnd(cx) {
    const given = [...cx.facts.defines.filter((name) => DOTTED_NAME.test(name)), ...definedIn(cx)];
    const names = new Set(given.filter((name) => cx.definitionOf(name) !== undefined));
    for (const { start, text } of names.size === 0 ? [] : cx.findInOutput(DOTTED_TEXT)) {
      // A property may be read of the name.
      let name = text.slice(0, LONGEST_NAME);
      while (!names.has(name) && name.includes('.')) name = name.slice(0, name.lastIndexOf('.'));
      const file = cx.fileAt(start);
      // A name that was quoted is in the output on purpose.
      if (!names.has(name) || file.before(file.offsetOf(start)).endsWith(cx.lexer.openQuote)) continue;
      names.delete(name);
      const indir = cx.definitionOf(cx.spell('indir')) && `${cx.spell('indir')}(${cx.quote(name)})`;
      const rename = `give it a name such as ${name.replaceAll(/[.-]/g, '_')}`;
      cx.report({
        position: start,
        problem: `\`${name}' is defined, but is not expanded, because m4 reads it as several words`,
        advice: indir ? `write ${indir}, or ${rename}` : rename,
        fix: indir ? replace({ start, end: start + name.length }, indir) : undefined,
      });
    }
  },
};
