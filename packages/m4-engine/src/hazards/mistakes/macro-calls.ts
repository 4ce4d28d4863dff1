// Calls of the user's own macros that do not do what they seem to. Each place is judged once, at its first call.
import type { Call } from '../../core/macros/calls.ts';
import type { Definition } from '../../core/macros/definitions.ts';
import { COUNT, REFERENCE, WHICH } from '../../core/macros/references.ts';
import { NEWLINE, SPACE } from '../../core/text/bytes.ts';
import { NO_ORIGIN } from '../../core/text/origins.ts';
import { delayExpansion } from './arguments.ts';
import { excessParentheses, lineCommentIn, namesIn, referencesOf, usesOf } from '../bodies.ts';
import type { Findings } from '../findings.ts';
import * as hazards from './messages.ts';
import { judgeSurplus } from './surplus.ts';
import type { HostText } from '../text.ts';
import { correct, insert, replace, shorten } from '../written-call.ts';

const COLON = 0x3a;
const SLASH = 0x2f;
const LONGEST_ALIAS = 80;
const LONGEST_COMMENT = 200;
const HAS_LINE_COMMENTS = /\.(?:[cm]?[jt]sx?|s[ac]ss|less)(?:\.m4)?$/i;

/** The highest argument that a macro uses, which is Infinity if it uses them all. */
function highestUsed(findings: Findings, { definition }: Call): number {
  const references = referencesOf(findings, definition);
  let highest = 0;
  for (let at = WHICH; at < references.length; at += REFERENCE) {
    highest = Math.max(highest, references[at] < 0 ? Infinity : references[at]);
  }
  return highest;
}

/** `wasMisread` says that the call's arguments have already been found to be divided wrongly. */
export function judgeMacroCall(findings: Findings, call: Call, file: HostText, wasMisread: boolean): void {
  const offset = call.origin - file.source.base;
  const highest = highestUsed(findings, call);
  const next = file.source.bytes[offset + call.length(0)];
  if (call.count === 0 && highest > 0 && next === SPACE) judgeSpacedCall(findings, call, file, offset);
  else if (call.count === 0 && next === COLON) judgeKey(findings, call, file, offset);
  else if (call.count > 0 && highest === 0) judgeAlias(findings, call);
  else if (call.count > highest && !wasMisread) judgeSurplus(findings, call, highest);
  if (call.parent !== undefined && call.parent.enclosure === undefined) judgeParentheses(findings, call, call.parent);
  if (file.followsTwoSlashes(offset)) judgeCallInComment(findings, call, file, offset);
  else if (mayEndInComment(call.definition)) judgeEndingComment(findings, call, file, offset);
}

/** `GAP (2)` calls the macro with no arguments. */
function judgeSpacedCall(findings: Findings, call: Call, file: HostText, offset: number): void {
  const name = call.site.macro;
  const [, space, rest] = /^( +)(\([^()]*\)?)/.exec(file.after(offset + name.length)) ?? [];
  // A macro that asks how many arguments it has is prepared for none.
  if (space === undefined || usesOf(findings, call.definition).includes(COUNT) || isInComment(file, offset)) return;
  const end = call.origin + name.length;
  const fix = replace({ start: end, end: end + space.length }, '');
  findings.addInCall(hazards.spacedCall(name, { fix, shown: shorten(name + rest) }), call.origin, call);
}

const isInComment = (file: HostText, offset: number): boolean => /^\s*(?:\/\/|\/?\*)/.test(file.before(offset));

/** `{ PORT: PORT }` becomes `{ 80: 80 }`. */
function judgeKey(findings: Findings, call: Call, file: HostText, offset: number): void {
  const name = call.site.macro;
  const value = /^: *["']?([\w$]+)/.exec(file.after(offset + name.length))?.[1];
  if (value !== name || !/(?:^|[{,])\s*$/.test(file.before(offset))) return;
  const quoted = findings.quote(name);
  const fix = replace({ start: call.origin, end: call.origin + name.length }, quoted);
  findings.addInCall(hazards.expandedKey(name, { fix, shown: `${quoted}: ${name}` }), call.origin, call);
}

/** With `LOG` defined as `console.log`, `LOG(x)` gives `console.log`: m4 takes the parentheses for its own. */
function judgeAlias(findings: Findings, call: Call): void {
  const { definition } = call;
  if (definition.end - definition.start > LONGEST_ALIAS) return;
  const { text } = definition;
  // A macro that is defined as nothing, or as a plain value, is there to drop its arguments.
  if (!/^[A-Za-z_$][\w$.]*$/.test(text) || /^(?:undefined|null|true|false)$/.test(text)) return;
  const written = findings.writtenCallAt(call.origin);
  if (written === undefined) return;
  const corrected = correct(written, [insert(written.name.end, findings.quote(''))]);
  findings.addInCall(hazards.droppedArguments(written.name.text, text, corrected), call.origin, call);
}

/** With `SMILE` defined as `:)`, the call in `F(SMILE and more)` ends at the smiley. */
function judgeParentheses(findings: Findings, call: Call, parent: Call): void {
  const { text } = call.definition;
  const excess = text.includes('(') || text.includes(')') ? excessParentheses(findings, text) : 0;
  if (excess === 0) return;
  const written = findings.writtenCallAt(parent.origin);
  const index = written?.args.findIndex(({ start, end }) => call.origin >= start && call.origin < end) ?? -1;
  if (index < 0) return;
  // One macro may open what another closes.
  const argument = written!.args[index];
  const bodies = namesIn(findings, argument.unquoted).map((name) => findings.definitionOf(name)!.text);
  if (excessParentheses(findings, bodies.join('\n')) === 0) return;
  const changes = delayExpansion(findings, parent, argument, index + 1);
  const corrected = changes.length === 0 ? undefined : correct(written!, changes);
  const message = hazards.expandedParenthesis(call.site.macro, written!.name.text, excess > 0, corrected);
  findings.addInCall(message, call.origin, call);
}

/** A macro of several lines that is only mentioned in a `//` comment puts all but its first line into the code. */
function judgeCallInComment(findings: Findings, call: Call, file: HostText, offset: number): void {
  const { text } = call.definition;
  if (!/^\s*\/\/.*\w/.test(file.before(offset)) || !/\n\s*(?!\/\/)\S/.test(text) || text.includes('dnl')) return;
  const name = call.site.macro;
  const shown = findings.quote(name);
  const fix = replace({ start: call.origin, end: call.origin + name.length }, shown);
  findings.addInCall(hazards.leavesComment(name, { fix, shown }), call.origin, call);
}

/** Whether the last line of a macro's text has `//`. It is a quick test, which makes no string. */
function mayEndInComment({ tape, start, end }: Definition): boolean {
  const { bytes } = tape.block;
  for (let at = end - 1; at > start && at > end - LONGEST_COMMENT && bytes[at] !== NEWLINE; at--) {
    if (bytes[at] === SLASH && bytes[at - 1] === SLASH) return true;
  }
  return false;
}

/** With `SIZE` defined as `4 // columns`, the comment takes the `* 2;` of `SIZE * 2;`. */
function judgeEndingComment(findings: Findings, call: Call, file: HostText, offset: number): void {
  const { tape, start, text } = call.definition;
  const lineStart = text.lastIndexOf('\n') + 1;
  const line = text.slice(lineStart);
  const at = lineCommentIn(findings, line);
  // A line that is all comment may be there to begin one, or to turn a line off.
  if (at < 0 || !/\S $/.test(line.slice(0, at)) || line.includes('dnl')) return;
  const isInString = /["'`]/.test(file.before(offset).replaceAll(/(["'`]).*?\1/g, ''));
  if (isInString || call.parent !== undefined || !HAS_LINE_COMMENTS.test(file.source.name)) return;
  const end = findings.writtenCallAt(call.origin)?.end ?? call.origin + call.length(0);
  const rest = file.after(end - file.source.base).trim();
  if (rest === '' || rest.startsWith('//') || rest.startsWith(findings.quotes.closeQuote)) return;

  const comment = line.slice(at);
  const shown = `/* ${comment.slice('//'.length).trim()} */`;
  const origin = tape.runs?.originAt(start + lineStart + at) ?? NO_ORIGIN;
  const home = origin > 0 ? findings.fileAt(origin) : undefined;
  const isWritten = home?.text.startsWith(comment, origin - home.source.base);
  const fix = isWritten ? replace({ start: origin, end: origin + comment.length }, shown) : undefined;
  findings.add(hazards.endsInComment(call.site.macro, shorten(shown), fix), isWritten ? origin : call.origin);
}
