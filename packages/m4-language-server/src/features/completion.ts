import { statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { entriesOf } from 'm4-project';
import { type CompletionItem, CompletionItemKind, MarkupKind } from 'vscode-languageserver';
import type { Macro, WrittenArgument } from 'm4-engine/internal';
import { describe } from '../macros/description.ts';
import type { Point } from '../workspace/expansion.ts';
import type { Modules } from '../workspace/modules.ts';

export interface Completions {
  items: CompletionItem[];
  /** Whether nothing of the host language could stand at the place. */
  isExclusive: boolean;
}

const NAME = /^[A-Za-z_$][\w$]*$/;
const LONGEST_DETAIL = 60;

/** The files and folders that the search for an include would find under what has been typed. */
function paths(modules: Modules, { file, offset }: Point, argument: WrittenArgument): CompletionItem[] {
  const { documents } = modules;
  const text = documents.textOf(file);
  const typed = text.slice(Math.min(argument.content.start, offset), offset);
  const folder = typed.slice(0, typed.lastIndexOf('/') + 1);
  const [rest] = /^[^/]*/.exec(text.slice(offset, Math.max(argument.content.end, offset)))!;
  const range = documents.rangeOf({ file, start: offset - typed.length + folder.length, end: offset + rest.length });

  const items = new Map<string, CompletionItem>();
  for (const candidate of modules.projects.setUp(file).options.searchPaths!(`${folder}any`, file)) {
    for (const entry of entriesOf(dirname(candidate))) {
      const { name } = entry;
      const path = join(dirname(candidate), name);
      if (name.startsWith('.') || name === 'node_modules' || path === file || items.has(name)) continue;
      const isFolder = (entry.isSymbolicLink() ? statSync(path, { throwIfNoEntry: false }) : entry)?.isDirectory();
      const kind = isFolder ? CompletionItemKind.Folder : CompletionItemKind.File;
      const sortText = `${name.endsWith('.m4') ? 0 : isFolder ? 1 : 2}${name}`;
      items.set(name, { label: name, kind, sortText, textEdit: { range, newText: name } });
    }
  }
  return [...items.values()];
}

/** The names of the variables of the loops around an argument. */
function variablesAround(argument: WrittenArgument | undefined, text: string): string[] {
  if (argument === undefined) return [];
  const own = argument.role === 'round' ? argument.call.arguments.filter(({ role }) => role === 'variable') : [];
  const names = own.map(({ content }) => text.slice(content.start, content.end));
  return [...names, ...variablesAround(argument.call.parent, text)];
}

function detailOf({ kind, builtin, text = '' }: Macro): string {
  const parameters = builtin?.parameters;
  if (parameters?.length) return `(${parameters.join(', ')})`;
  const line = text.trim().replace(/\s+/g, ' ');
  return line.length > LONGEST_DETAIL ? `${line.slice(0, LONGEST_DETAIL)}…` : line || `m4 ${kind}`;
}

function kindOf({ kind, builtin, text }: Macro): CompletionItemKind {
  if (kind === 'variable') return CompletionItemKind.Variable;
  const isConstant = builtin === undefined && text !== undefined && !/\$[\d@*#]/.test(text);
  return isConstant ? CompletionItemKind.Constant : CompletionItemKind.Function;
}

/** `isTriggered` says that a character has asked for the list, and not the user or a word. */
export function completion(modules: Modules, at: Point, isTriggered: boolean): Completions {
  const { file, offset } = at;
  const [expansion] = modules.contextsOf(file);
  const outline = expansion.outlineOf(file);
  const argument = outline?.argumentAround({ start: offset, end: offset });
  const text = modules.documents.textOf(file);
  const isAfterQuote = outline !== undefined && text.endsWith(outline.lexerAt(offset).openQuote, offset);
  if (argument?.role === 'path') {
    const isOutside = argument.isQuoted && (offset < argument.content.start || offset > argument.content.end);
    const isWanted = !isOutside && (!isTriggered || isAfterQuote || /[./]/.test(text[offset - 1]));
    return { items: isWanted ? paths(modules, at, argument) : [], isExclusive: true };
  }

  const [typed] = /[\w$]*$/.exec(text.slice(Math.max(offset - 200, 0), offset))!;
  const start = offset - typed.length;
  const isName = argument?.role === 'use' || argument?.role === 'definition';
  const isMember = text[start - 1] === '.' && text[start - 2] !== '.' && !typed.startsWith('m4_');
  const isComment = outline?.comments.some((each) => each.start < offset && offset < each.end);
  const isUnasked = isTriggered && !(argument?.role === 'use' && isAfterQuote);
  if (isComment || isUnasked || (isMember && !isName)) return { items: [], isExclusive: isName };

  const macros = new Map<string, Macro>();
  for (const [name, macro] of expansion.names) {
    // The name that is being typed in a definition has just been defined by it.
    const isTyped = macro?.span?.file === file && macro.span.start === start;
    if (macro !== undefined && macro.kind !== 'variable' && !isTyped) macros.set(name, macro);
  }
  for (const name of variablesAround(argument, text)) macros.set(name, { name, kind: 'variable' });
  const range = modules.documents.rangeOf({ file, start, end: offset });
  const items = [...macros.values()]
    .filter(({ name }) => NAME.test(name))
    .map((macro) => ({
      label: macro.name,
      kind: kindOf(macro),
      detail: detailOf(macro),
      // TypeScript's own names begin with 11 if they are local, and with 15 if they are global.
      sortText: `${macro.kind === 'builtin' ? 15 : 11}${macro.name}`,
      textEdit: { range, newText: macro.name },
      data: { macroIn: file },
    }));
  return { items, isExclusive: isName };
}

/** Adds the definition to one of those items. Returns nothing for any other item. */
export function resolveCompletion(modules: Modules, item: CompletionItem): CompletionItem | undefined {
  const file: unknown = item.data?.macroIn;
  if (typeof file !== 'string') return undefined;
  const [expansion] = modules.contextsOf(file);
  const macro = expansion.names.get(item.label);
  if (macro === undefined) return item;
  const value = describe(macro, expansion, modules.documents).markdown;
  return { ...item, documentation: { kind: MarkupKind.Markdown, value } };
}
