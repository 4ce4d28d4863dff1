// What is said of each mistake.
import type { Quotes } from '../../core/text/enclosures/m4-text.ts';
import type { EnclosureKind } from '../../core/text/enclosures/reader.ts';
import type { Correction, Message } from '../../diagnostics/messages.ts';
import { correctable, hazard } from '../message.ts';
import type { Corrected } from '../written-call.ts';

// Arguments

/** m4 divided at a comma, or ended at a parenthesis, that is text to the host; or it failed to, after an unmatched `(`. */
export type ArgumentFault = 'comma' | 'parenthesis' | 'unmatched';

interface DividedArgument {
  readonly macro: string;
  readonly kind: EnclosureKind;
  readonly fault: ArgumentFault;
  /** Whether the comma or parenthesis stands in the call, or came there by an expansion. */
  readonly isWrittenHere: boolean;
  readonly corrected: Corrected | undefined;
  readonly optionHelps: boolean;
  readonly quotes: Quotes;
}

export function dividedArgument(facts: DividedArgument): Message {
  const { macro, kind, fault, isWrittenHere, corrected, optionHelps, quotes } = facts;
  const within = `within ${kind.endsWith('s') ? '' : kind === 'element' ? 'an ' : 'a '}${kind}`;
  const subject = isWrittenHere
    ? `this ${fault}, though ${within},`
    : `a ${fault} that comes of this, though ${within},`;
  const text = {
    comma: `${subject} ends an argument of \`${macro}'`,
    parenthesis: `${subject} ends the call of \`${macro}'`,
    unmatched: `m4 counts a parenthesis ${within} too, so the argument of \`${macro}' runs on past its end`,
  }[fault];
  const advice = corrected
    ? `write ${corrected.shown}`
    : `put the argument in ${quotes.openQuote} and ${quotes.closeQuote}`;
  return hazard('argument', text, advice + (optionHelps ? ', or set wholeArguments: true' : ''), corrected?.fix);
}

export const spreadArgument = (name: string, macro: string, corrected: Corrected): Message =>
  correctable(
    'argument',
    `the comma in the value of \`${name}' ends this argument, and \`${macro}' drops the rest`,
    corrected,
  );

export const bareComma = (macro: string, corrected: Corrected): Message =>
  correctable(
    'argument',
    `this comma ends the last argument that \`${macro}' uses, and the rest is dropped`,
    corrected,
  );

export const droppedArguments = (name: string, value: string, corrected: Corrected): Message =>
  correctable(
    'call',
    `m4 takes the parentheses for arguments of \`${name}', which has no use for them, and gives only ${value}`,
    corrected,
  );

export const spacedCall = (name: string, corrected: Corrected): Message =>
  correctable('call', `\`${name}' gets no arguments, because a space comes before the parenthesis`, corrected);

export const spacedBuiltin = (name: string, corrected: Corrected): Message =>
  correctable('call', `\`${name}' is not called, because a space comes before the parenthesis`, corrected);

export const joinedBuiltin = (name: string, corrected: Corrected): Message =>
  correctable('call', `\`${name}' is not called, because it is joined to the word before it`, corrected);

export const joinedUnit = (name: string, word: string, corrected: Corrected): Message =>
  correctable('call', `\`${word}' is one word, so the \`${name}' in it is not expanded`, corrected);

export const earlyInBody = (name: string, definer: string, corrected: Corrected): Message =>
  correctable(
    'early',
    `\`${name}' runs now, as \`${definer}' reads the body, and not on each call's argument`,
    corrected,
  );

export const earlyInBranch = (name: string, conditional: string, corrected: Corrected): Message =>
  correctable('early', `\`${name}' runs before \`${conditional}' chooses, and so whichever branch is taken`, corrected);

export const nearComparison = (value: string, bySpace: boolean, corrected: Corrected): Message =>
  correctable(
    'comparison',
    `both sides are ${value}, but do not match, because ${bySpace ? 'the space before a comma is' : "a string's quotes are"} part of the text`,
    corrected,
  );

export const notACondition = (ifelse: string, corrected: Corrected): Message =>
  correctable('comparison', `\`${ifelse}' takes no condition, but compares its first two arguments as text`, corrected);

export const quotedInComparison = (ifelse: string, corrected: Corrected): Message =>
  correctable('comparison', `this macro is quoted, so \`${ifelse}' compares its name and not its value`, corrected);

export const otherTruth = (ifelse: string, corrected: Corrected): Message =>
  correctable(
    'comparison',
    `\`${ifelse}' finds no match here, as eval gives 1 or 0, and m4_calc true or false`,
    corrected,
  );

export const digitClass = (corrected: Corrected): Message =>
  correctable('pattern', "in m4's patterns \\d matches a d, not a digit", corrected);

// Names

export const missingComma = (name: string, corrected: Corrected): Message =>
  correctable('name', `with no comma after \`${name}', the value is taken for part of the name`, corrected);

export const namedParameters = (name: string, corrected: Corrected): Message =>
  correctable('name', `a macro's parameters have numbers and no names, so this does not define \`${name}'`, corrected);

export const expressionAsName = (ifdef: string, corrected: Corrected): Message =>
  correctable('name', `\`${ifdef}' takes one name and no expression, so this is never defined`, corrected);

export const memberAsName = (ifdef: string, object: string, shown: string): Message =>
  hazard('name', `\`${ifdef}' takes a macro's name, and does not look into \`${object}'`, `write ${shown}`);

/** A function has no `value` before it is called. */
export function unquotedName(name: string, value: string | undefined, builtin: string, corrected: Corrected): Message {
  const given = value === undefined ? 'its result' : value === '' ? 'its empty value' : `its value, ${value},`;
  return correctable(
    'name',
    `\`${name}' is already a macro, so \`${builtin}' gets ${given} in place of the name`,
    corrected,
  );
}

export const oddName = (name: string, bySpace: boolean, corrected: Corrected): Message =>
  correctable(
    'name',
    `this is not the name \`${name}', because ${bySpace ? 'the space after it is' : "a string's quotes are"} part of it`,
    corrected,
  );

export const expandedKey = (name: string, corrected: Corrected): Message =>
  correctable('name', `\`${name}' is replaced in this key as well as in its value`, corrected);

export const dottedName = (name: string, { shown, fix }: Corrected): Message =>
  hazard(
    'name',
    `\`${name}' is defined, but is not expanded, because m4 reads it as several words`,
    `write ${shown}, or give it a name such as ${name.replaceAll(/[.-]/g, '_')}`,
    fix,
  );

export const ifdefOfFalse = (name: string, ifdef: string, shown: string, fix?: Correction): Message =>
  hazard(
    'ifdef-false',
    `\`${name}' is false, but \`${ifdef}' asks only whether it is defined, and takes the first branch`,
    `write ${shown}`,
    fix,
  );

export const misspelling = (word: string, meant: string, { shown, fix }: Corrected): Message =>
  hazard('misspelling', `\`${word}' is no macro, and stays as text`, `did you mean \`${meant}'? Write ${shown}`, fix);

export const unknownBuiltin = (word: string): Message =>
  hazard('misspelling', `\`${word}' is no macro, and stays as text`, 'correct the name, or define it first');

export const blockKeyword = (word: string, ifdef: string): Message =>
  hazard(
    'misspelling',
    `\`${word}' is no macro, and stays as text`,
    `a condition's branches are its arguments: write ${ifdef}`,
  );

export const needsStandard = (name: string): Message =>
  hazard('syntax', `\`${name}' stays as text, because the standard macros are off`, 'set std: true');

export const otherSyntax = (syntax: string, shown: string, fix?: Correction): Message =>
  hazard(
    'syntax',
    'this is written in another syntax than the one that the file is expanded with',
    `set syntax: ${syntax}, or write ${shown}`,
    fix,
  );

// Values and output

export function overflow(
  name: string,
  expression: string,
  wrapped: number,
  exact: string | undefined,
  corrected: Corrected | undefined,
): Message {
  const text = `\`${name}' works in 32 bits, so ${expression} gives ${wrapped}${exact === undefined ? '' : `, not ${exact}`}`;
  if (corrected !== undefined) return correctable('overflow', text, corrected);
  return hazard('overflow', text, `write (${expression}) and leave it to the host language, or use m4_calc`);
}

export const stillDiscarding = (cure: string, fix?: Correction): Message =>
  hazard(
    'discarded',
    'this discards the output, and nothing ends that, so the rest of the module is lost',
    `write ${cure} after the definitions`,
    fix,
  );

// What took a closing parenthesis or quote

export function expandedParenthesis(name: string, macro: string, opens: boolean, corrected?: Corrected): Message {
  const text = opens
    ? `\`${name}' expands to an unmatched (, which takes the ) that was to end the call of \`${macro}'`
    : `\`${name}' expands to an unmatched ), which ends the call of \`${macro}' early`;
  return corrected ? correctable('unclosed', text, corrected) : hazard('unclosed', text, 'quote the whole argument');
}

export const closerInComment = (mark: string, macro: string, corrected: Corrected): Message =>
  correctable(
    'unclosed',
    `the comment that begins at this ${mark} takes the ) that was to end the call of \`${macro}'`,
    corrected,
  );

export const closerEnclosed = (kind: EnclosureKind, macro: string, shown: string): Message =>
  hazard(
    'unclosed',
    `the ${kind} that begins here takes the ) that was to end the call of \`${macro}'`,
    `write ${shown}`,
  );

export const closerInQuotes = (macro: string, closeQuote: string): Message =>
  hazard('unclosed', `this ) is within quotes, and so does not end the call of \`${macro}'`, `write ${closeQuote})`);

export const quoteInComment = (openQuote: string, closeQuote: string, fix?: Correction): Message =>
  hazard(
    'unclosed',
    `this ${openQuote} counts even in a comment, and takes the ${closeQuote} that was to close the quote around it`,
    `remove it, or write ${openQuote}${closeQuote}`,
    fix,
  );

export const expandedComment = (name: string, macro: string, quoted: string): Message =>
  hazard(
    'unclosed',
    `\`${name}' expands to a comment, which takes the ) that was to end the call of \`${macro}'`,
    `write ${quoted}`,
  );

export const closerInMacro = (name: string, closer: string, fix: Correction | undefined): Message =>
  hazard(
    'unclosed',
    `\`${name}' is not expanded within quotes, so the ${closer} in it closes nothing`,
    `write ${closer} itself`,
    fix,
  );

// Loops

export const earlyInLoop = (name: string, variable: string, corrected: Corrected): Message =>
  correctable('early', `\`${name}' runs once, before the loop gives \`${variable}' a value`, corrected);

export const quotedVariable = (variable: string, corrected: Corrected): Message =>
  correctable('loop', `these quotes give the name \`${variable}', and not its value`, corrected);

export const joinedVariable = (variable: string, word: string, corrected: Corrected): Message =>
  correctable('loop', `\`${word}' is one word, so the loop does not replace the \`${variable}' in it`, corrected);

export const keptVariable = (variable: string, corrected: Corrected): Message =>
  correctable(
    'loop',
    `this macro keeps the name \`${variable}', which has no value once the loop has ended`,
    corrected,
  );

export const unquotedList = (corrected: Corrected): Message =>
  correctable('loop', 'this list has no quotes, so its second item is taken for the body', corrected);

export const bareSeparator = (corrected: Corrected): Message =>
  correctable('loop', 'this comma ends an empty SEPARATOR, and is not one itself', corrected);

export const spilledList = (list: string, corrected: Corrected): Message =>
  correctable(
    'loop',
    `the commas that \`${list}' expands to end the list, and its next item is taken for the body`,
    corrected,
  );

export const undefinedList = (name: string): Message =>
  hazard('loop', `\`${name}' is not defined, so it is the list's only item`, 'define it, or quote it if that is meant');

export const trailingComma = (corrected: Corrected): Message =>
  correctable('loop', 'this comma adds an empty item to the list', corrected);

export const dividedItem = (corrected: Corrected): Message =>
  correctable('argument', 'm4 divides the list here, within a string or brackets', corrected);

// Comments of the host's

export const leavesComment = (name: string, corrected: Corrected): Message =>
  correctable('comment', `\`${name}' is expanded even in this comment, and its later lines become code`, corrected);

export const endsInComment = (name: string, shown: string, fix?: Correction): Message =>
  hazard('comment', `\`${name}' ends in a // comment, which takes the code after its call`, `write ${shown}`, fix);

export const dnlInComment = (dnl: string, corrected: Corrected): Message =>
  correctable(
    'comment',
    `\`${dnl}' drops the end of this line, so the next line becomes part of the // comment`,
    corrected,
  );
