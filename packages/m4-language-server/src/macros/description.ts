// What can be told of a macro: where and how it was defined, its comment, and its parameters.
import { basename } from 'node:path';
import type { Documents } from '../workspace/documents.ts';
import type { Macro, Span } from 'm4-engine/internal';
import { codeBlock, plainText } from '../base/markdown.ts';
import { findDefineKeys } from '../workspace/config-keys.ts';
import type { Expansion } from '../workspace/expansion.ts';

/** A line that is a comment, to m4 or to the usual host languages. */
const COMMENT_LINE =
  /^\s*(?:(?:m4_)?dnl\b|#+(?=\s|$)|\/\/+|\/\*+|\*+(?!\/)|(?=\*\/))(.*?)(?:\*+\/)?\s*(?:(?:m4_)?dnl)?$/;
const MOST_COMMENT_LINES = 40;
const MOST_PARAMETERS = 20;

/** Where a macro's name is written in its definition, or in the config file. */
export function placeOf(macro: Macro, expansion: Expansion, documents: Documents): Span | undefined {
  const configFile = macro.kind === 'option' ? expansion.configsOf(macro.name).at(0) : undefined;
  if (configFile === undefined) return macro.span;
  const { start, end } = findDefineKeys(documents.textOf(configFile), macro.name).keys.at(0) ?? { start: 0, end: 0 };
  return { file: configFile, start, end };
}

/** The whole call in which a name is defined, as it is written. */
export function statementAround(span: Span, expansion: Expansion): Span {
  const call = expansion.outlineOf(span.file)?.argumentAround(span)?.call;
  return call ? { file: span.file, start: call.start, end: call.end } : span;
}

/** The comment lines just above a place, without their markers. */
function commentAbove(text: string, offset: number): string {
  const lines: string[] = [];
  for (let end = text.lastIndexOf('\n', offset); end > 0 && lines.length < MOST_COMMENT_LINES;) {
    const start = text.lastIndexOf('\n', end - 1);
    const line = COMMENT_LINE.exec(text.slice(start + 1, end).trimEnd())?.[1];
    if (line === undefined) break;
    lines.unshift(line.trim());
    end = start;
  }
  return lines.join('\n').trim();
}

export interface Description {
  /** As in `NAME(A, B)`. */
  label: string;
  /** One that may be left out ends in `?`, and one that may be repeated in `…`. */
  parameters: readonly string[];
  /** Plain text. */
  comment: string;
  /** The definition and the comment. */
  markdown: string;
}

/** The parameters that a comment names in the form `NAME(a, b)`, or else those that the text uses. */
function parametersOf({ name, text = '' }: Macro, comment: string): string[] {
  const named = comment.split('\n').find((line) => line.startsWith(`${name}(`) && line.includes(')'));
  if (named)
    return named
      .slice(name.length + 1, named.indexOf(')'))
      .split(',')
      .flatMap((each) => each.trim() || []);
  const highest = [...text.matchAll(/\$(\d+)/g)].reduce((most, [, digits]) => Math.max(most, Number(digits)), 0);
  const numbered = Array.from({ length: Math.min(highest, MOST_PARAMETERS) }, (_, index) => `$${index + 1}`);
  return /\$[@*]/.test(text) ? [...numbered, '…'] : numbered;
}

const labelOf = (name: string, parameters: readonly string[]) =>
  parameters.length === 0 ? name : `${name}(${parameters.join(', ')})`;

export function describe(macro: Macro, expansion: Expansion, documents: Documents): Description {
  const { builtin } = macro;
  const place = placeOf(macro, expansion, documents);
  if (place === undefined) {
    const { parameters = [], description: comment = 'Is defined by m4, as nothing, for ifdef.' } = builtin ?? {};
    const label = labelOf(macro.name, parameters);
    return { label, parameters, comment, markdown: `${codeBlock('m4', label)}\n\n${plainText(comment)}` };
  }

  const text = documents.textOf(place.file);
  const statement = macro.kind === 'option' ? place : statementAround(place, expansion);
  const comment = (place.end > 0 && commentAbove(text, statement.start)) || (builtin?.description ?? '');
  const isFunction = macro.kind === 'option' && macro.text === undefined;
  const parameters =
    builtin?.parameters ?? parametersOf(isFunction ? { name: macro.name, kind: 'option', text: '$@' } : macro, comment);
  const where = `${basename(place.file)}:${documents.rangeOf(place).start.line + 1}`;
  const written =
    macro.kind === 'option'
      ? codeBlock('js', `${macro.name}: ${isFunction ? '(...args) => …' : JSON.stringify(macro.text)}`)
      : codeBlock('m4', text.slice(statement.start, statement.end));
  const source = { option: 'Set in', variable: "A loop's variable, in", defined: 'Defined in', builtin: '' }[
    macro.kind
  ];
  const markdown = [written, plainText(comment), plainText(`${source} ${where}`)].filter(Boolean).join('\n\n');
  return { label: labelOf(macro.name, parameters), parameters, comment, markdown };
}
