/**
 * Lints a plain file with directives, under its own name, once for each text that its builds give it. Read as it is, the
 * file has every branch at once, and need not even parse.
 */
import type { Linter, Rule } from 'eslint';
import { everyBuildOf, isScript, Lines, modesOf, pluginVersion, type Project, textWithDirective } from 'm4-project';
import { fromM4, LINE_END } from './messages.ts';
import { projects } from './projects.ts';

/** One build of a file, with spaces for the text that it drops, so that every offset is the file's own. */
interface Variant {
  text: string;
  /** The lines that it drops, from 1. The directives are among them. */
  dropped: Set<number>;
}

/** Between the two steps, by file. */
const pending = new Map<string, { lines: Lines; variants: Variant[]; own: Linter.LintMessage[] }>();

export const isScriptWithDirective = (file: string): boolean =>
  isScript(file) && textWithDirective(file) !== undefined && !projects().selecting(file);

function variantOf(source: string, code: string): Variant {
  const kept = code.split(LINE_END);
  const dropped = new Set<number>();
  let number = 0;
  const text = source.replace(/^.*$/gm, (line, at: number) => {
    // The pattern also finds an empty line within a CRLF.
    if (source[at - 1] === '\r' && source[at] === '\n') return line;
    if (kept[number++] === line) return line;
    dropped.add(number);
    return ' '.repeat(line.length);
  });
  return { text, dropped };
}

/** A build that fails is left to `unplugin-m4 check`. */
function otherCodesOf(project: Project, file: string, source: string): string[] {
  return everyBuildOf(modesOf(project), { mode: process.env.M4_MODE || undefined }).flatMap((build) => {
    const fork = project.fork({}, build);
    fork.loadSync();
    return fork.compilePlain(file, { source })?.code ?? [];
  });
}

/** Whether some lines include one that a build drops. */
const touches = ({ dropped }: Variant, first: number, last: number) =>
  [...dropped].some((line) => first <= line && line <= last);

const keyOf = ({ line, column, ruleId, message }: Linter.LintMessage) =>
  JSON.stringify([line, column, ruleId, message]);

/**
 * A fault counts if every build that has its line finds it. So an import that one build uses is not unused, and a `let`
 * that one build assigns to is not made a `const`.
 */
function merge(lists: Linter.LintMessage[][], variants: Variant[], lines: Lines): Linter.LintMessage[] {
  const byKey = lists.map((list) => new Map(list.map((message) => [keyOf(message), message])));
  const lineAt = (offset: number) => lines.positionAt(offset).line + 1;
  const isSafe = ({ range: [start, end] }: Rule.Fix) =>
    !variants.some((each) => touches(each, lineAt(start), lineAt(end)) && lineAt(start) !== lineAt(end));
  return [...new Map(byKey.flatMap((found) => [...found]))].flatMap(([key, { fix, suggestions, ...message }]) => {
    if (message.fatal) return message;
    const { line, column, endLine = line, endColumn = column } = message;
    const twins = variants.flatMap(({ dropped }, index) => (dropped.has(line) ? [] : [byKey[index].get(key)]));
    if (twins.length === 0 || twins.includes(undefined)) return [];
    // Rules of layout object to the blanks that stand for the dropped lines.
    const marked = variants.find(({ dropped }) => !dropped.has(line))!;
    const range = lines.offsetsOf({
      start: { line: line - 1, character: column - 1 },
      end: { line: endLine - 1, character: endColumn - 1 },
    });
    if (marked.text.slice(range.start, range.end).trim() === '' && touches(marked, line - 1, endLine)) return [];
    const isAgreed = fix && isSafe(fix) && twins.every((twin) => JSON.stringify(twin!.fix) === JSON.stringify(fix));
    const offered = suggestions?.filter((suggestion) => isSafe(suggestion.fix)) ?? [];
    return { ...message, ...(isAgreed && { fix }), ...(offered.length > 0 && { suggestions: offered }) };
  });
}

export const plainProcessor: Linter.Processor = {
  meta: { name: 'unplugin-m4/directives', version: pluginVersion() },
  supportsAutofix: true,

  preprocess(text, file) {
    projects().refresh();
    pending.delete(file);
    const source = text.replace(/^\uFEFF/, '');
    const project = projects().of(file);
    project.loadSync();
    const compiled = project.compilePlain(file, { source });
    if (!compiled) return [text];
    const lines = new Lines(source, LINE_END);
    const codes = compiled.code === undefined ? [] : [compiled.code, ...otherCodesOf(project, file, source)];
    const variants = [...new Set(codes)].map((code) => variantOf(source, code));
    pending.set(file, { lines, variants, own: fromM4(file, lines, compiled.diagnostics) });
    return variants.map((variant) => text.slice(0, text.length - source.length) + variant.text);
  },

  postprocess(lists, file) {
    const linted = pending.get(file);
    pending.delete(file);
    if (!linted) return lists.flat();
    const { lines, variants, own } = linted;
    return [...own, ...merge(lists, variants, lines)].sort((a, b) => a.line - b.line || a.column - b.column);
  },
};
