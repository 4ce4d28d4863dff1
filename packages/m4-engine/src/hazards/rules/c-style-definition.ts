// `define(F(x), x * 2)` and `define(A 1)`, as for C's preprocessor, define names that nothing can call.
import { insert, replace, rewrite } from '../finding.ts';
import type { Rule } from '../rule.ts';

const LONGEST_JUDGED = 200;

export const cStyleDefinition: Rule = {
  code: 'hazard-name',
  priority: 'call',
  builtins: ({ roles }) => roles[0] === 'definition',

  firstBuiltinCall(cx, call, _builtin, file) {
    if (file.isLibrary || call.length(1) > LONGEST_JUDGED) return;
    const parts = /^([A-Za-z_]\w*)(?:\(([a-z]\w*(?:, *[a-z]\w*)*)\)| +(\S.*))$/.exec(call.text(1));
    if (parts === null) return;
    const [, name, list, value] = parts;
    const written = cx.writtenCallAt(call.origin);
    if (written === undefined || written.args.length !== (value === undefined ? 2 : 1)) return;
    const [first, body] = written.args;
    const quoted = cx.quote(name);
    if (value !== undefined) {
      const head = [quoted, name].find((one) => first.text.startsWith(`${one} `));
      if (head === undefined || (head === name && !/^[A-Z]/.test(name))) return;
      const problem = `with no comma after \`${name}', the value is taken for part of the name`;
      return cx.report({
        position: first.start,
        problem,
        ...rewrite(written, insert(first.start + head.length, ',')),
        call,
      });
    }
    const parameters = list.split(/, */);
    const text = body.text.replaceAll(/(?<![\w$.])\w+/g, (word) =>
      parameters.includes(word) ? `$${parameters.indexOf(word) + 1}` : word,
    );
    if (text === body.text) return;
    cx.report({
      position: first.start,
      problem: `a macro's parameters have numbers and no names, so this does not define \`${name}'`,
      // The body must wait for the arguments.
      ...rewrite(written, replace(first, quoted), replace(body, body.text === body.unquoted ? cx.quote(text) : text)),
      call,
    });
  },
};
