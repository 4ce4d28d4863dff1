// Which builtin a word that is no macro was meant to be. A wrong guess is worse than none, so the word must be one slip
// away, and its arguments must suit the builtin.
import type { Builtin } from '../../core/macros/builtin.ts';
import { editDistance } from '../../option-rules.ts';
import type { RuleContext } from '../context.ts';
import { type Advice, correct, replace, type Span } from '../finding.ts';

const GUESS_STEPS = 400;
/** In a shorter name, one other letter makes another word, as in `set` and `get`. */
const SHORTEST_WITH_WRONG_LETTER = 5;
/** What users of other preprocessors write for a builtin that takes the same arguments. */
const BORROWED = new Map([
  ['undef', 'undefine'],
  ['def', 'define'],
  ['forloop', 'for'],
]);

const stemOf = (name: string): string => name.replace(/^m4_/i, '');
const lettersOf = (text: string): string => text.split('').sort().join('');

function isOneSlip(word: string, name: string): boolean {
  if (Math.abs(word.length - name.length) > 1) return false;
  const distance = editDistance(word, name);
  // Two letters the wrong way round are one slip.
  if (distance === 2) return word.length === name.length && lettersOf(word) === lettersOf(name);
  return (
    distance === 0 || (distance === 1 && (word.length !== name.length || name.length >= SHORTEST_WITH_WRONG_LETTER))
  );
}

/** `isCall` says that a parenthesis follows the word. */
export function nearestBuiltin(cx: RuleContext, word: string, isCall: boolean): Builtin | undefined {
  cx.spend(GUESS_STEPS);
  const stem = stemOf(word).toLowerCase();
  const candidates = cx.m.dialect.builtins.filter(({ name, minArguments }) => {
    const spelled = cx.spell(name);
    return (isCall || minArguments === 0) && spelled.startsWith('m4_') === word.startsWith('m4_');
  });
  const named = (name: string | undefined): Builtin | undefined => candidates.find((one) => stemOf(one.name) === name);
  const near = candidates.filter(({ name }) => isOneSlip(stem, stemOf(name)));
  // A letter is more often left out than added.
  near.sort((a, b) => stemOf(b.name).length - stemOf(a.name).length);
  const builtin = named(stem) ?? named(BORROWED.get(stem)) ?? near[0];
  return builtin && cx.definitionOf(cx.spell(builtin.name))?.builtin === builtin ? builtin : undefined;
}

/** The advice to write a builtin in place of a word, unless its arguments do not suit that builtin. */
export function adviseBuiltin(cx: RuleContext, word: Span, builtin: Builtin): Advice | undefined {
  const call = cx.writtenCallAt(word.start);
  const count = call?.args.length;
  if (count !== undefined && (count < builtin.minArguments || count > builtin.maxArguments)) return undefined;
  const meant = cx.spell(builtin.name);
  const changes = [replace(word, meant)];
  if (word.text.endsWith('ifndef')) {
    // It is `ifdef` with its branches the other way round.
    if (call === undefined) return undefined;
    const [, ifNot, ifSo] = call.args;
    changes.push(replace(ifNot, ifSo === undefined ? `, ${ifNot.text}` : ifSo.text));
    if (ifSo !== undefined) changes.push(replace(ifSo, ifNot.text));
  }
  const { shown, fix } = correct(call ?? word, changes);
  const file = cx.fileAt(word.start);
  const isUnclosed = call === undefined && file.text[file.offsetOf(word.end)] === '(';
  return { advice: `did you mean \`${meant}'? Write ${shown}`, fix: isUnclosed ? undefined : fix };
}

export const noMacro = (word: string): string => `\`${word}' is no macro, and stays as text`;
