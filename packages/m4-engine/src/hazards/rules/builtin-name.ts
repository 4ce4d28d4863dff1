// Without a prefix, m4 takes the host's own `shift`, `format` or `define` for its builtin.
import { USE_CODE } from '../../diagnostics/messages.ts';
import { replace } from '../finding.ts';
import { isHostsOwn } from '../questions/builtin-uses.ts';
import type { Rule } from '../rule.ts';

export const builtinName: Rule = {
  code: 'hazard-builtin',
  priority: 'unmeant',

  fileEnd(cx, file) {
    for (const use of file.uses) {
      if (!isHostsOwn(cx, file, use)) continue;
      const name = file.spanAt(use.offset, use.name);
      // An argument is read again, so one pair of quotes may not be enough there.
      const fix = use.isInArgument ? undefined : replace(name, use.quotes.openQuote + use.name + use.quotes.closeQuote);
      const remedy = fix
        ? `quote the name, as in ${fix.text}${use.count > 0 ? '(...)' : ''}`
        : 'quote the name, and the argument around it too';
      cx.report({
        position: name.start,
        problem: `m4 ran its builtin \`${use.name}' here, where the name seems to be the file's own`,
        advice: `${remedy}, or ${USE_CODE}`,
        fix,
        call: use,
        // What the host's `define` was given becomes a macro, which was not meant either.
        unmeant: (use.name === 'define' ? cx.writtenCallAt(name.start) : undefined) ?? name,
        spoils: name.start,
      });
    }
  },
};
