// Words that were meant as a macro and are none, such as `m4_ifdeff(`. m4 never stops at a word that it does not know,
// so these are found in the text of each file once the module has ended, when it is known what has been defined.
import { STANDARD_MACROS } from '../../builtins/standard/index.ts';
import { editDistance } from '../../option-rules.ts';
import type { Findings } from '../findings.ts';
import { UNITS } from './loop-variables.ts';
import * as hazards from './messages.ts';
import { isCommentedOut } from './other-syntax.ts';
import type { HostText } from '../text.ts';
import { correct, insert, replace, type Span, spanAt } from '../written-call.ts';

// Each pattern finds the suspects of one kind. Most are innocent and come many times, so each spelling is judged once.
const PREFIXED_WORD = /m4_\w+(?: *\()?/g;
const JOINED_WORD = /[A-Za-z_]m4_\w+\(?/g;
const WORD_BEFORE_QUOTE =
  /\b[a-z]{3,13}(?: *\((?:`|<~))|\b(?:if|def|undef|push)[a-z]{1,6}\((?=[A-Z_]+,)|\)d(?:nl|ln)\b|^dnl /gm;
const NAME_WITH_UNIT = new RegExp(String.raw`\b[A-Z][A-Z\d_]*${UNITS}\b`, 'g');

/** What users of other preprocessors write, and the nearest builtin. */
const BORROWED: Record<string, string | undefined> = { if: 'ifelse', undef: 'undefine', def: 'define', forloop: 'for' };
/** Builtins whose names programs also use, so that one with no prefix may be a call of the host's. */
const EVERYDAY = /^(?:builtin|eval|expr|format|index|len|paste|redirect|regexp|shift|substr)$/;

export function judgeSpelling(findings: Findings, file: HostText): void {
  if (file.hasPrefix) {
    forEachSuspect(findings, file, PREFIXED_WORD, judgePrefixed);
    forEachSuspect(findings, file, JOINED_WORD, judgeJoined);
  }
  forEachSuspect(findings, file, WORD_BEFORE_QUOTE, judgeUnprefixed);
  forEachSuspect(findings, file, NAME_WITH_UNIT, judgeUnit);
}

/** Returns what to do at each place where the suspect stands, or nothing if it is innocent wherever it stands. */
type Judge = (findings: Findings, file: HostText, suspect: string) => ((offset: number) => void) | undefined;

function forEachSuspect(findings: Findings, file: HostText, pattern: RegExp, judge: Judge): void {
  let verdicts: Map<string, (offset: number) => void> | undefined;
  for (const suspect of file.distinctMatches(pattern)) {
    const verdict = judge(findings, file, suspect);
    if (verdict !== undefined) (verdicts ??= new Map()).set(suspect, verdict);
  }
  if (verdicts === undefined) return;
  for (const { 0: suspect, index } of file.text.matchAll(pattern)) {
    if (verdicts.has(suspect) && !isCommentedOut(findings, file, index)) verdicts.get(suspect)!(index);
  }
}

const wordAt = ({ source }: HostText, offset: number, text: string): Span => spanAt(source.base + offset, text);

const continuesWord = ({ text }: HostText, offset: number): boolean => /[\w$.]/.test(text.charAt(offset - 1));

const judgePrefixed: Judge = (findings, file, suspect) => {
  const name = /^\w+/.exec(suspect)![0];
  if (findings.definitionOf(name) !== undefined) return judgeSpaced(findings, file, suspect, name);
  const isCall = suspect.endsWith('(');
  const isStandard = STANDARD_MACROS.some((macro) => macro.name === name);
  if (!findings.isPrefixed && (!isCall || file.mayBeAutoconf)) return undefined;
  if (isDefinedSomewhere(findings, name)) return undefined;
  const branches = `${findings.spell('ifdef')}(${['NAME', 'if so', 'if not'].map((text) => findings.quote(text)).join(', ')})`;
  const meant = isStandard ? undefined : nearestBuiltin(findings, name, isCall);

  return (offset) => {
    if (/[\w$]/.test(file.text.charAt(offset - 1)) && !/\$\d$/.test(file.before(offset))) return;
    const word = wordAt(file, offset, name);
    const hasQuotes = isCall && file.after(offset + suspect.length).startsWith(findings.quotes.openQuote);
    if (isStandard && isCall) findings.add(hazards.needsStandard(name), word.start);
    else if (/^m4_(?:else|elif|endif|fi)$/.test(name)) findings.add(hazards.blockKeyword(name, branches), word.start);
    else if (meant !== undefined) reportMisspelling(findings, word, meant);
    else if (hasQuotes && findings.isPrefixed) findings.add(hazards.unknownBuiltin(name), word.start);
  };
};

/** `getm4_upper(x)` is one word, and no call. */
const judgeJoined: Judge = (findings, file, suspect) => {
  const name = /^.(\w+)/.exec(suspect)![1];
  const builtin = findings.definitionOf(name)?.builtin;
  if (builtin === undefined || (builtin.minArguments > 0 && !suspect.endsWith('('))) return undefined;
  return (offset) => {
    const head = /[\w$]*$/.exec(file.before(offset + 1))![0];
    // A number takes in its unit, but leaves a builtin after it alone. So may whatever takes the place of a `$1`.
    if (/^\$?\d/.test(head) || findings.definitionOf(head + name) !== undefined) return;
    const word = wordAt(file, offset + 1 - head.length, head + name);
    const corrected = correct(word, [insert(word.start + head.length, findings.quote(''))]);
    findings.advise(hazards.joinedBuiltin(name), corrected, word.start + head.length);
  };
};

/** `GAPpx` is one word, and not `GAP` in pixels. */
const judgeUnit: Judge = (findings, file, suspect) => {
  const name = /^[^a-z]+/.exec(suspect)![0];
  if (findings.ownerOf(name) !== 'user' || findings.definitionOf(suspect) !== undefined) return undefined;
  if (isDefinedSomewhere(findings, suspect)) return undefined;
  return (offset) => {
    if (continuesWord(file, offset)) return;
    const word = wordAt(file, offset, suspect);
    const corrected = correct(word, [insert(word.start + name.length, findings.quote(''))]);
    findings.advise(hazards.joinedUnit(name, suspect), corrected, word.start);
  };
};

const judgeUnprefixed: Judge = (findings, file, suspect) => {
  const parts = /(\w+) *(\()?(`|<~)?/.exec(suspect)!;
  const name = parts[1];
  const isLineEater = parts[2] === undefined;
  const quote: string | undefined = parts[3];
  if (quote !== undefined && quote !== findings.m.settings.delimiters.openQuote) return undefined;
  if (findings.definitionOf(name) !== undefined) return judgeSpaced(findings, file, suspect, name);
  const meant = nearestBuiltin(findings, findings.spell(name), !isLineEater, true);
  if (meant === undefined || (findings.isPrefixed && EVERYDAY.test(name)) || isDefinedSomewhere(findings, name))
    return undefined;
  if (isLineEater && findings.isPrefixed && !file.hasPrefix) return undefined;

  return (index) => {
    const offset = index + suspect.indexOf(name);
    const isQuoted = quote !== '`' || /^[\w ./+*-]*'\s*[,)]/.test(file.after(index + suspect.length));
    if (isQuoted && !continuesWord(file, offset)) reportMisspelling(findings, wordAt(file, offset, name), meant);
  };
};

/** A builtin that needs arguments is plain text unless its parenthesis follows at once. */
function judgeSpaced(findings: Findings, file: HostText, suspect: string, name: string): ReturnType<Judge> {
  if (!findings.definitionOf(name)!.builtin?.minArguments || !suspect.includes(' ')) return undefined;
  return (offset) => {
    const [, space, rest] = /^( +)(\([^()]*\)?)/.exec(file.after(offset + name.length))!;
    const isProse = file.isOnCommentLine(offset) || /^\([a-z]+ [a-z]+/.test(rest);
    if (isProse || continuesWord(file, offset) || (rest.startsWith('(`') && !/^\(`[\w ./+*-]*'\s*[,)]/.test(rest)))
      return;
    const call = wordAt(file, offset, name + space + rest);
    const corrected = correct(call, [replace(spanAt(call.start + name.length, space), '')]);
    findings.advise(hazards.spacedBuiltin(name), corrected, call.start);
  };
}

function reportMisspelling(findings: Findings, word: Span, meant: string): void {
  const call = findings.writtenCallAt(word.start);
  const changes = [replace(word, meant)];
  findings.fileAt(word.start).hasMisspelling = true;
  if (word.text.endsWith('ifndef')) {
    // It is `ifdef` with its branches the other way round.
    if (call === undefined || call.args.length < 2) return findings.add(hazards.unknownBuiltin(word.text), word.start);
    const [, ifNot, ifSo] = call.args;
    changes.push(replace(ifNot, ifSo === undefined ? `, ${ifNot.text}` : ifSo.text));
    if (ifSo !== undefined) changes.push(replace(ifSo, ifNot.text));
  }
  findings.add(hazards.misspelling(word.text, meant, correct(call ?? word, changes)), word.start);
}

/** A macro may be defined for a while only, or in a branch that was not taken, and the host may have a function so named. */
function isDefinedSomewhere(findings: Findings, name: string): boolean {
  const pattern = String.raw`(?:(?:define|def|defun)\(\W{0,2}|\b(?:function|const|let|var|import) +(?:\{[^}]*)?)\b${name}\b`;
  return [...findings.files.values()].some((file) => file.has(pattern));
}

/** `isStrict` is for a word that has no prefix to show that it was meant for m4. */
function nearestBuiltin(findings: Findings, word: string, isCall: boolean, isStrict = false): string | undefined {
  const stem = word.replace(/^m4_/, '');
  const spell = (name: string): string => (name.startsWith('m4_') ? name : findings.spell(name));
  const candidates = findings.m.dialect.builtins
    .filter(({ minArguments }) => isCall || minArguments === 0)
    .map(({ name }) => spell(name))
    .filter((name) => name.startsWith('m4_') === word.startsWith('m4_') && findings.definitionOf(name) !== undefined);
  const borrowed = Object.hasOwn(BORROWED, stem) && isCall && !isStrict ? BORROWED[stem] : undefined;
  if (borrowed !== undefined) return candidates.find((name) => name.replace(/^m4_/, '') === borrowed);

  const letters = (text: string): string => text.split('').sort().join('');
  const allowed = stem.length >= (isStrict || !isCall ? 8 : 4) ? 2 : 1;
  let best: string | undefined;
  let least = allowed + 1;
  for (const name of candidates) {
    const distance = editDistance(word.toLowerCase(), name);
    // Two letters the wrong way round are one slip.
    const slips = distance === 2 && letters(word) === letters(name) ? 1 : distance;
    if (slips < least) [best, least] = [name, slips];
  }
  return isStrict && stem.length < 5 && isCall && least > 0 ? undefined : best;
}
