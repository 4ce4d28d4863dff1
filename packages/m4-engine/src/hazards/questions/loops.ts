// Questions about the loops among the standard macros, and about the words of their bodies.
import type { Builtin } from '../../core/macros/builtin.ts';
import { readArguments } from '../../written/arguments.ts';
import type { Range } from '../../written/lexer.ts';
import type { RuleContext } from '../context.ts';
import { type Span, spanAt } from '../finding.ts';
import { namesInExpression } from './expressions.ts';

export const isLoop = ({ roles }: Builtin): boolean => roles[0] === 'variable';

/** The numbers of the arguments that name a loop's variables. */
export const variablesOf = ({ roles }: Builtin): number[] =>
  roles.flatMap((role, index) => (role === 'variable' ? index + 1 : []));

/** The number of the argument that is a loop's body. */
export const bodyOf = ({ roles }: Builtin): number => roles.indexOf('round') + 1;

export interface BodyWord extends Span {
  /** How many quotes are open around it, within the body. */
  readonly depth: number;
  /** The variables of the loops around it, within the body. */
  readonly variables: readonly string[];
  /** Whether it is a name in an expression, which m4 does not replace, and where quotes cannot stand. */
  readonly isInExpression?: boolean;
}

/** Where some text of a body stands. */
interface Nesting extends Pick<BodyWord, 'depth' | 'variables'> {
  /** Whether it is being collected as an argument. */
  readonly inCall: boolean;
  readonly calls: number;
}

const WORD_PART = /[\w$\x80-\xff-]/;
/** Calls within one another are read once for each level, so the deepest are passed over. */
const DEEPEST = 16;

/**
 * The words of a body, as m4 will read them. A hyphen is part of a word only in a stylesheet, and there only outside the
 * arguments of macros. Text in quotes counts only within a call, where it may be another body or a branch.
 */
export function wordsOf(cx: RuleContext, { start: base, text }: Span, takesHyphens: boolean): BodyWord[] {
  const { lexer } = cx;
  const words: BodyWord[] = [];
  const takes = (word: string) => (cx.takesExpression(word) ? 'expression' : undefined);

  function read({ start: from, end: to }: Range, nesting: Nesting): void {
    cx.spend(to - from);
    for (let at = from, token; nesting.calls < DEEPEST && (token = lexer.next(text, at, to, false)) !== undefined;) {
      const content = token.kind === 'quote' && nesting.inCall ? lexer.contentOf(text, token) : undefined;
      if (content !== undefined) read(content, { ...nesting, inCall: false, depth: nesting.depth + 1 });
      if (token.kind === 'word') at = readWord(token, { start: at, end: to }, nesting);
      // A `#` is more often a colour or an id than a comment, which has a rule of its own.
      else at = token.kind === 'comment' ? token.start + lexer.openComment.length : token.end;
    }
  }

  /** Reads a word with all that is joined to it, and its arguments if it is a call. Returns where they end. */
  function readWord({ start, end }: Range, bounds: Range, nesting: Nesting): number {
    const { depth, variables, inCall, calls } = nesting;
    while (start > bounds.start && WORD_PART.test(text[start - 1])) start--;
    while (end < bounds.end && WORD_PART.test(text[end])) end++;
    const pieces = takesHyphens && !inCall ? /(?:--|[^-])(?:(?!-m4_).)*/g : /[^-]+/g;
    for (const { 0: piece, index } of text.slice(start, end).matchAll(pieces))
      words.push({ ...spanAt(base + start + index, piece), depth, variables });

    const definition = text[end] === '(' ? cx.definitionOf(words.at(-1)!.text.replace(/^-+/, '')) : undefined;
    if (definition === undefined || end === bounds.end) return end;
    const isExpression = definition.builtin?.takesExpression;
    const list = readArguments(text, end, { lexer, keepsWhole: false, isExpression, takes, limit: bounds.end });
    if (isExpression) {
      for (const name of namesInExpression(cx, spanAt(base + end + 1, text.slice(end + 1, list.args[0].end))))
        words.push({ ...name, depth, variables, isInExpression: true });
      return list.end;
    }
    const own = definition.builtin === undefined ? [] : variablesOf(definition.builtin);
    const names = own.flatMap((index) => /\w+/.exec(text.slice(list.args[index - 1]?.start, list.end))?.[0] ?? []);
    for (const range of list.args)
      read(range, { depth, variables: [...variables, ...names], inCall: true, calls: calls + 1 });
    return list.end;
  }

  read({ start: 0, end: text.length }, { depth: 0, variables: [], inCall: false, calls: 0 });
  return words;
}

/** Seconds are left out, as `URLs` is more often a plural. */
export const UNITS = '(?:px|r?em|ms|deg|fr|ch|[dsl]?v[wh])';
