// m4 has no grammar to parse: a word is a macro only if it was defined. So the colours follow what the last run saw.
import type { Extension } from '@codemirror/state';
import { Decoration, MatchDecorator, ViewPlugin } from '@codemirror/view';
import type { Syntax } from '../state/project.ts';

const TOKENS: Record<Syntax, RegExp> = {
  code: /(?<comment>\bm4_dnl\b.*)|(?<quote><~|~>)|(?<parameter>\$[\d#*@])|\w+/g,
  classic: /(?<comment>\bdnl\b.*|^\s*#.*)|(?<quote>[`'])|(?<parameter>\$[\d#*@])|\w+/g,
};

export function m4Colors(syntax: Syntax, macros: ReadonlySet<string>): Extension {
  function kindOf({ 0: text, groups = {} }: RegExpExecArray): string | undefined {
    const named = Object.keys(groups).find((name) => groups[name] !== undefined);
    return named ?? (macros.has(text) || (syntax === 'code' && text.startsWith('m4_')) ? 'macro' : undefined);
  }
  const matcher = new MatchDecorator({
    regexp: TOKENS[syntax],
    decoration(match) {
      const kind = kindOf(match);
      return kind ? Decoration.mark({ class: `m4-${kind}` }) : null;
    },
  });
  return ViewPlugin.define(
    (view) => ({
      marks: matcher.createDeco(view),
      update(update) {
        this.marks = matcher.updateDeco(update, this.marks);
      },
    }),
    { decorations: ({ marks }) => marks },
  );
}
