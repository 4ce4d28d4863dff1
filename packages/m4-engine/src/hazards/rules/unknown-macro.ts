// The prefix `m4_` is ours, so a call of such a name that is no macro is a mistake, which m4 would copy to the output.
import { BUILTINS } from '../../builtins/index.ts';
import { directiveMeantBy, formOf } from '../../written/directive-line.ts';
import type { RuleContext } from '../context.ts';
import type { Advice, Span } from '../finding.ts';
import { isAutoconf } from '../questions/autoconf.ts';
import { preferIf } from '../questions/conditions.ts';
import { adviseBuiltin, nearestBuiltin, noMacro } from '../questions/spelling.ts';
import { declaredNamesIn, definedNamesIn, forEachSuspect, isInQuotes, isQuotedAsText } from '../questions/suspects.ts';
import type { Module, Rule } from '../rule.ts';
import { NOTHING, type WatchedFile } from '../watched-file.ts';

const PREFIXED_WORD = /m4_\w+\(?/g;
/** What other preprocessors have for conditions. */
const CONDITION = /^m4_(?:if|else|el(?:se?_?)?if|end(?:_?if)?|fi|defined|unless)$/;

export const unknownMacro: Rule = {
  code: 'hazard-misspelling',
  priority: 'word',

  moduleEnd(cx, module) {
    for (const file of module.files) {
      if (!file.has('m4_') || isAutoconf(cx, file)) continue;
      forEachSuspect(cx, file, PREFIXED_WORD, (suspect) => judge(cx, module, file, suspect));
    }
  },
};

function judge(
  cx: RuleContext,
  module: Module,
  file: WatchedFile,
  suspect: string,
): ((offset: number) => void) | undefined {
  const isCall = suspect.endsWith('(');
  const name = isCall ? suspect.slice(0, -1) : suspect;
  const definition = cx.definitionOf(name);
  if (definition?.builtin !== undefined || (!isCall && (definition !== undefined || !cx.facts.isPrefixed)))
    return undefined;
  if (declaredNamesIn(module).has(name)) return undefined;
  const isDefinedSometimes = definition !== undefined || definedNamesIn(module).has(name);
  if (isDefinedSometimes && (!isCall || file.isLibrary)) return undefined;
  const builtin = isDefinedSometimes || CONDITION.test(name) ? undefined : nearestBuiltin(cx, name, isCall);
  if (!isCall && builtin === undefined && !CONDITION.test(name)) return undefined;

  return (offset) => {
    const isJoined = /[\w$\x80-\xff]/.test(file.text.charAt(offset - 1)) && !/(?:\$|\b)\d+$/.test(file.before(offset));
    if (isJoined || isQuotedAsText(cx, file, offset)) return;
    // In quotes it may be called later, or never. Outside them m4 has read it, and has found no macro at that time.
    if (isDefinedSometimes && (file.eventAt(offset) !== NOTHING || isInQuotes(file, offset, 'argument'))) return;
    const word = file.spanAt(offset, name);
    const advice = isDefinedSometimes
      ? { advice: 'define it before this call' }
      : builtin && adviseBuiltin(cx, word, builtin);
    const garbles = cx.writtenCallAt(word.start) ?? word;
    cx.report({ position: word.start, problem: noMacro(name), ...(advice ?? adviseOtherwise(cx, word)), garbles });
  };
}

function adviseOtherwise(cx: RuleContext, word: Span): Advice {
  if (CONDITION.test(word.text)) return adviseCondition(cx, word);
  const name = word.text.slice('m4_'.length);
  if (BUILTINS.some((one) => one.name === name) && !cx.m.dialect.builtins.some((one) => one.name === name))
    return { advice: 'this dialect does not have that builtin' };
  return { advice: `correct the name or define it first, or write ${cx.quote(word.text)} to keep it as text` };
}

function adviseCondition(cx: RuleContext, word: Span): Advice {
  const ifelse = cx.m.dialect.builtins.find(({ name }) => name === 'ifelse')!;
  const [left, right, ...branches] = (word.text === 'm4_if' && cx.writtenCallAt(word.start)?.args) || [];
  // m4sugar's `m4_if` is `ifelse`. With three arguments the first may as well be a condition, unless the second equals it.
  const value = left && (cx.definitionOf(left.text)?.text ?? left.text);
  const isMatch =
    branches.length === 1 && value === (right.content ?? right).text && !/^(?:true|false|\d+)$/.test(value);
  const advice =
    isMatch || (branches.length > 1 && branches.length % 3 !== 0) ? adviseBuiltin(cx, word, ifelse) : undefined;
  if (advice !== undefined && cx.facts.isPrefixed) return advice;

  if (cx.definitionOf('m4_if')?.builtin?.isStandard && word.text !== 'm4_defined') {
    const meant = directiveMeantBy(word.text);
    return { advice: `write ${meant ? formOf(meant) : 'm4_if(!CONDITION)'}` };
  }
  const call = (name: string, ...first: string[]): string =>
    `${cx.spell(name)}(${[...first, cx.quote('if so'), cx.quote('if not')].join(', ')})`;
  const forms = [call('ifdef', cx.quote('NAME')), call('ifelse', 'A', 'B')];
  const condition = word.text === 'm4_defined' ? 'defined(NAME)' : 'CONDITION';
  return preferIf(cx, condition, { advice: `give the branches as arguments: ${forms.join(' or ')}` });
}
