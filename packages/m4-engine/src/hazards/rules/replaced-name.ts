// A macro is expanded wherever its name stands. With `DEBUG` defined as `false`, `process.env.DEBUG` becomes
// `process.env.false`. That is reported where the value cannot be what was wanted. A macro that gives a name may well be
// meant to give a property or a variable.
import type { Call } from '../../core/macros/calls.ts';
import { isString } from '../../host-language/literals.ts';
import type { RuleContext } from '../context.ts';
import { shorten } from '../finding.ts';
import { perDefinition } from '../questions/bodies.ts';
import { isInSentence, mayBeScript, type NamePlace, namePlaceAt } from '../questions/name-places.ts';
import { adviseKeepingName } from '../questions/quoting.ts';
import type { Rule } from '../rule.ts';
import type { WatchedFile } from '../watched-file.ts';

type ValueKind = 'flag' | 'number' | 'string' | 'json' | 'computed' | 'other';

const COLON = 0x3a;
const LONGEST_VALUE = 200;

/** A flag is a boolean, `null`, or the nothing that `-D DEBUG` gives. A call or a name in capitals may come to anything. */
const kindOf = perDefinition(({ tape, start, end }): ValueKind => {
  const text = tape.text(start, Math.min(end, start + LONGEST_VALUE));
  if (/^(?:true|false|null|)$/.test(text)) return 'flag';
  if (/^-?\d/.test(text)) return 'number';
  if (/^["'`]|^\w*:\/\/|^\//.test(text)) return 'string';
  return /^[[{]/.test(text) ? 'json' : /^[A-Z_][A-Z\d_]*$|\(|\$/.test(text) ? 'computed' : 'other';
});

/** The values that cannot stand in each place. */
const UNFIT: Record<NamePlace, readonly ValueKind[]> = {
  'environment variable': ['flag', 'number', 'string', 'json', 'other'],
  property: ['flag', 'number', 'string', 'json'],
  'declared name': ['flag', 'number', 'string'],
  'name in braces': ['flag', 'number'],
  key: ['flag'],
};

export const replacedName: Rule = {
  code: 'hazard-name',
  priority: 'word',

  firstMacroCall(cx, call, file) {
    if (call.count > 0) return;
    const offset = file.offsetOf(call.origin);
    const name = call.site.macro;
    const isKey = file.source.bytes[offset + name.length] === COLON && isOwnKey(file, offset, name);
    // A loop's variable is there to give names.
    const place = isKey ? 'key' : call.definition.takesArguments && mayBeScript(file) && judge(cx, call, file, offset);
    if (!place) return;
    const value = shorten(call.definition.text) || 'nothing';
    const { advice, fix } = adviseKeepingName(cx, call, file.spanAt(offset, name));
    cx.report({
      position: call.origin,
      problem: isKey
        ? `\`${name}' is replaced in this key as well as in its value`
        : `\`${name}' is replaced by ${value} here too, though it is ${place}`,
      advice: isKey ? advice + (fix ? `: ${name}` : '') : `${advice}, or give the macro another name`,
      fix,
      call,
    });
  },
};

/** `{ PORT: PORT }` becomes `{ 80: 80 }`. */
function isOwnKey(file: WatchedFile, offset: number, name: string): boolean {
  const value = /^: *["']?([\w$]+)/.exec(file.after(offset + name.length))?.[1];
  return value === name && /(?:^|[{,])\s*$/.test(file.before(offset));
}

/** What the name is to the host language, if its value cannot stand there. */
function judge(cx: RuleContext, call: Call, file: WatchedFile, offset: number): string | undefined {
  const kind = kindOf(cx, call.definition);
  const length = call.length(0);
  if (kind === 'computed' || (kind === 'other' && file.text[offset - 1] !== '.')) return undefined;
  // A macro before empty quotes gives only part of a word.
  if (file.text.startsWith(cx.lexer.openQuote, offset + length)) return undefined;
  const place = namePlaceAt(file, offset, length);
  if (place !== undefined && UNFIT[place].includes(kind) && !isFraction(cx, file, offset, kind)) {
    if (file.surroundingsAt(offset) === 'code') return `${place.startsWith('e') ? 'an' : 'a'} ${place}`;
  }
  const isWord = kind === 'flag' && call.definition.text !== '' && isInSentence(file, offset, length);
  return isWord && isString(file.surroundingsAt(offset)) ? 'a word of a sentence' : undefined;
}

/** In `MAJOR.MINOR` and `m4_eval(1).MINOR`, the dot is a decimal point. */
function isFraction(cx: RuleContext, file: WatchedFile, offset: number, kind: ValueKind): boolean {
  const [, word, parenthesis] = /(\w*)(\)?)\.$/.exec(file.before(offset).slice(-40)) ?? [];
  return kind === 'number' && word !== undefined && (parenthesis !== '' || cx.definitionOf(word) !== undefined);
}
