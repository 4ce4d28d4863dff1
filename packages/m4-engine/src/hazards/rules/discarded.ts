// `divert(-1)` discards the output, so that definitions can be laid out freely. Forgetting to end it loses the module.
import { NEWLINE } from '../../core/text/bytes.ts';
import { positionOf } from '../../core/text/origins.ts';
import type { Site } from '../../core/text/sources.ts';
import { readArguments, takenBy } from '../../written/arguments.ts';
import type { RuleContext } from '../context.ts';
import { type Finding, insert } from '../finding.ts';
import type { Module, Rule } from '../rule.ts';
import type { WatchedFile } from '../watched-file.ts';

const WORD = /\w*/y;
const BLANK = /\s*/y;

/** The module's last call of `divert` or `include` that was made while the output was being kept. */
const lastDiversion = new WeakMap<RuleContext, Site | undefined>();

export const discarded: Rule = {
  code: 'hazard-discarded',
  priority: 'call',
  builtins: ({ name, includesFile, hasEffect }) => name === 'divert' || (includesFile && !hasEffect),

  builtinCall(cx, { site }) {
    const { input, output } = cx.m;
    // What an included file does is put down to its `include`, since the file may be reused and not read at all.
    for (let inner = site; inner.parent !== undefined; inner = inner.parent) if (inner.inFile) return;
    // Once the module has been read to its end, as when `m4wrap` diverts, it has no text left to lose.
    if (output.current !== undefined) lastDiversion.set(cx, input.segments.chunkHeight > 0 ? site : undefined);
  },

  moduleEnd(cx, module) {
    const site = lastDiversion.get(cx);
    if (!module.endsDiscarding || site === undefined) return;
    let outermost = site;
    while (outermost.parent !== undefined) outermost = outermost.parent;
    if (module.file.isLibrary || outermost.source !== module.file.source) return;
    const lost = findLostText(cx, module.file, outermost.offset);
    if (lost === undefined) return;

    const cure = `${cx.spell('divert')}(0)${cx.spell('dnl')}`;
    // Text between the definitions may be a comment on them, so the place for the cure is sure only if some follows them.
    const fix = lost.followsDefinitions ? insert(module.file.range.start + lost.offset, `${cure}\n`) : undefined;
    const inLibrary = site.macro.endsWith('include') ? blameLibrary(module, cure) : undefined;
    cx.report({
      problem: 'this discards the output, and nothing ends that, so the rest of the module is lost',
      advice: `write ${cure} after the definitions`,
      ...(inLibrary ?? { position: positionOf(site.origin), fix, call: { site } }),
    });
  },
};

function skip(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}

/** The first text after the call at `start` that is neither a comment nor a call that is there for its effect. */
function findLostText(
  cx: RuleContext,
  { textWithoutDirectives: text }: WatchedFile,
  start: number,
): { offset: number; followsDefinitions: boolean } | undefined {
  const { lexer } = cx;
  const endOfCall = (at: number): number => {
    const end = skip(WORD, text, at);
    const takes = (word: string) => takenBy(cx.definitionOf(word)?.builtin);
    const isExpression = takes(text.slice(at, end)) === 'expression';
    return text[end] === '('
      ? readArguments(text, end, { lexer, keepsWhole: false, isExpression, takes, limit: text.length }).end
      : end;
  };
  let firstLost = -1;
  let afterDefinitions = 0;
  cx.spend(text.length - start);
  for (let at = endOfCall(start); (at = skip(BLANK, text, at)) < text.length;) {
    const nameEnd = skip(WORD, text, at);
    const builtin = cx.definitionOf(text.slice(at, nameEnd))?.builtin;
    const end = builtin !== undefined && text[nameEnd] === '(' ? endOfCall(at) : at;
    // A conditional is silent too if its branches define something.
    const defines =
      builtin?.roles.includes('branch') && /(?:define|pushdef|include|require)\(/.test(text.slice(at, end));
    if (end > at && (builtin!.hasEffect || builtin!.includesFile || defines)) {
      afterDefinitions = at = end;
      continue;
    }
    const isComment = builtin?.skipsLine || (lexer.openComment !== '' && text.startsWith(lexer.openComment, at));
    if (!isComment && (firstLost < 0 || firstLost < afterDefinitions)) firstLost = at;
    at = text.indexOf('\n', isComment ? at : Math.max(end, endOfLine(cx, text, at))) + 1 || text.length;
  }
  const followsDefinitions = firstLost >= afterDefinitions;
  // Among definitions, a call with quoted arguments is most likely one more, by a macro of the user's.
  const isDefiner = !followsDefinitions && text.startsWith(`(${lexer.openQuote}`, skip(WORD, text, firstLost));
  return firstLost < 0 || isDefiner ? undefined : { offset: firstLost, followsDefinitions };
}

/** The next newline that is not in quotes. */
function endOfLine({ lexer }: RuleContext, text: string, from: number): number {
  for (let at = from, token; (token = lexer.next(text, at, text.length, true)) !== undefined; at = token.end) {
    if (text[token.end - 1] === '\n') return token.end - 1;
  }
  return text.length;
}

/** The last included file whose last `divert` is one that discards is to blame. */
function blameLibrary({ file, files }: Module, cure: string): Pick<Finding, 'position' | 'fix'> | undefined {
  for (const library of files.slice(files.indexOf(file) + 1).reverse()) {
    const last = [...library.text.matchAll(/\b(?:m4_)?divert\b(\(\W{0,2}-1)?/g)].at(-1);
    if (last?.[1] === undefined) continue;
    const lineEnd = library.source.bytes.at(-1) === NEWLINE ? '' : '\n';
    return { position: library.range.start + last.index, fix: insert(library.range.end, `${lineEnd}${cure}\n`) };
  }
  return undefined;
}
