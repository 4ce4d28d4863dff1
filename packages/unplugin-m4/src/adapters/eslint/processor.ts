/** Gives ESLint a module's expansion to lint, and moves what it finds to the module's own text. */
import { basename } from 'node:path';
import type { Linter } from 'eslint';
import type { Place } from 'm4-engine';
import type { Span } from 'm4-engine/internal';
import { extensionOf, keyOf, Lines, plainNameOf, pluginVersion, readText } from 'm4-project';
import { Expansion } from './expansion.ts';
import { moveFix } from './fixes.ts';
import { fromM4, LINE_END, placed } from './messages.ts';
import { projects } from './projects.ts';

/** These rules object to a constant, which is just what a macro is there to put in. */
const DISLIKES_CONSTANTS =
  /(?:^|\/)(?:no-constant-(?:condition|binary-expression)|no-unnecessary-(?:condition|template-expression|boolean-literal-compare)|no-magic-numbers|no-self-compare|no-inferrable-types|no-useless-concat|yoda)$/;
/** ESLint reports that it has no `m4/` rule where a comment names one, and the byte-order mark is ours. */
const NOT_ABOUT_THE_MODULE = /^m4\/|^unicode-bom$/;
const UNUSED_COMMENT = /^Unused eslint-\w+ directive/;
const NOT_IN_PROJECT = /project service|parserOptions\.project/;

/** Between the two steps, by file. */
const pending = new Map<string, Expansion>();

function placeOf({ file, start }: Span): Place {
  const { line, character } = new Lines(readText(file)).positionAt(start);
  return { file, line: line + 1, column: character };
}

function fromRules(expansion: Expansion, lines: Lines, found: Linter.LintMessage[]): Linter.LintMessage[] {
  const output = new Lines(expansion.compiled.code ?? '', LINE_END);
  const offsetAt = (line: number, column = 1) =>
    output.offsetAt({ line: (line || 1) - 1, character: (column || 1) - 1 });
  const seen = new Set<string>();
  return found.flatMap(({ fix, suggestions, ...rest }) => {
    if (NOT_ABOUT_THE_MODULE.test(rest.ruleId ?? '')) return [];
    const { map, file } = expansion;
    const start = offsetAt(rest.line, rest.column);
    const range = { start, end: rest.endLine ? offsetAt(rest.endLine, rest.endColumn) : start };
    if (DISLIKES_CONSTANTS.test(rest.ruleId ?? '') && !map.editableSource(range)) return [];

    // A disable comment that is unused in one use of a body may be needed in another.
    const written = map.nearestSource(range);
    if (UNUSED_COMMENT.test(rest.message) && map.copiesOf({ ...written, offset: written.start }).length > 1) return [];
    // One fault in a body that is used twice is reported once, unless a comment has disabled the rule at every use.
    const key = JSON.stringify([keyOf(written), rest.ruleId, rest.message, 'suppressions' in rest]);
    if (seen.has(key)) return [];
    seen.add(key);

    const advice =
      rest.fatal && NOT_IN_PROJECT.test(rest.message) ? '\nPut m4.configs.recommended last in the config.' : '';
    const writtenAt = written.file === file ? undefined : placeOf(written);
    const message: Linter.LintMessage = {
      ...rest,
      ...placed(file, lines, map.shownIn(file, range), rest.message + advice, writtenAt),
    };
    const movedFix = fix && moveFix(expansion, fix);
    const movedSuggestions = (suggestions ?? []).flatMap((suggestion) => {
      const moved = moveFix(expansion, suggestion.fix);
      return moved ? [{ ...suggestion, fix: moved }] : [];
    });
    if (movedFix) message.fix = movedFix;
    if (movedSuggestions.length > 0) message.suggestions = movedSuggestions;
    return [message];
  });
}

export const processor: Linter.Processor = {
  meta: { name: 'unplugin-m4', version: pluginVersion() },
  supportsAutofix: true,

  preprocess(text, file) {
    projects().refresh();
    pending.delete(file);
    // A macro library means nothing by itself. It is linted through the modules that use it.
    if (extensionOf(file) === undefined) return [];
    const project = projects().selecting(file);
    if (!project) return file.endsWith('.m4') ? [] : [text];
    const expansion = new Expansion(project, file, text);
    pending.set(file, expansion);
    const { code } = expansion.compiled;
    // ESLint looks up a block's config only if the block differs from its file. It takes the mark off before it parses.
    const mark = code === text ? '\uFEFF' : '';
    return code === undefined ? [] : [{ text: mark + code, filename: basename(plainNameOf(file)) }];
  },

  postprocess(lists, file) {
    const expansion = pending.get(file);
    pending.delete(file);
    if (!expansion) return lists.flat();
    const lines = new Lines(expansion.source, LINE_END);
    return [...fromM4(file, lines, expansion.compiled.diagnostics), ...fromRules(expansion, lines, lists.flat())].sort(
      (a, b) => a.line - b.line || a.column - b.column,
    );
  },
};
