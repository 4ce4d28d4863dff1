// Renames a macro. Any word may be a call in m4, so an edit is offered only after every module that it touches has been
// expanded again, with each of its branches taken, and has given the same text as before.
import { join } from 'node:path';
import { entriesOf, hasDirective, pathFrom, startKeyOf } from 'm4-project';
import type { Range, WorkspaceEdit } from 'vscode-languageserver';
import type { CallRecord, Mention } from 'm4-engine/internal';
import { Refusal } from '../base/refusal.ts';
import { type Family, familyOf, type Found } from '../macros/mentions.ts';
import { findDefineKeys } from '../workspace/config-keys.ts';
import { type Edit, textsAfter, workspaceEditOf } from '../workspace/edits.ts';
import type { Expansion, Span } from '../workspace/expansion.ts';
import type { Modules, Texts, Variant } from '../workspace/modules.ts';
import { isInstalled } from '../workspace/projects.ts';

/** The files beside a config file in which a bundler or a script may be given defines of its own. */
const OTHER_CONFIG = /^(?!m4\.config\.).*\.config\.[cm]?[jt]s$|^package\.json$/;

const hasWord = (text: string, word: string): boolean => text.split(/[^\w$]+/).includes(word);

export function prepareRename({ documents }: Modules, { mention }: Found): { range: Range; placeholder: string } {
  const { name, macro, pasted, span } = mention;
  if (pasted) throw new Refusal(`Cannot rename ${name}: its name is put together here, and not written out.`);
  if (macro?.kind === 'builtin') throw new Refusal(`Cannot rename ${name}: it is built into m4.`);
  return { range: documents.rangeOf(span), placeholder: name };
}

export function rename(modules: Modules, found: Found, newName: string): WorkspaceEdit {
  prepareRename(modules, found);
  if (newName === found.mention.name) return { changes: {} };
  return workspaceEditOf(modules.documents, planRename(modules, found, newName));
}

/** The edits, in the order of the text. Throws a refusal unless they are safe. */
function planRename(modules: Modules, found: Found, newName: string): Edit[] {
  const { name } = found.mention;
  const { mention, expansion } = found;
  const words = expansion.lexerAt({ file: mention.span.file, offset: mention.span.start })?.words;
  if (!(words === 'm4' ? /^[A-Za-z_]\w*$/ : /^[A-Za-z_$][\w$]*$/).test(newName)) {
    refuse(`${newName} is not a name that m4 can call`);
  }

  modules.forgetListing();
  const variants = everyVariant();
  const family = familyOf(
    mention,
    variants.map((each) => each.expansion),
  );
  const related = new Set(family.expansions.map(({ file }) => file));
  for (const variant of variants) if (variant.forced.size === 0) checkRun(variant.expansion, related);
  checkFamily(family);
  checkDirectives();
  for (const { expansion: real, forced } of variants) {
    if (forced.size === 0 && related.has(real.file)) checkHiddenText(real, family);
  }
  for (const { expansion: other } of variants) if (!related.has(other.file)) checkOtherPackage(other, family);

  const written = family.mentions.map(({ span }) => ({ ...span, text: newName }));
  const all = [...written, ...family.configFiles.flatMap((file) => editsOfConfig(file))];
  const edits = [...new Map(all.map((edit) => [startKeyOf(edit), edit])).values()].sort((a, b) => a.start - b.start);
  const installed = edits.find(({ file }) => isInstalled(file));
  if (installed) refuse(`it is named in an installed package, at ${where(installed)}`);

  const texts = textsAfter(modules.documents, edits);
  const edited = new Set(edits.map(startKeyOf));
  for (const variant of variants) {
    // A module in which the name is no macro may yet read a file that is edited.
    const { file, dependencies } = variant.expansion;
    if (related.has(file) || dependencies.some((path) => texts.has(path))) verify(variant, texts, edited, family);
  }
  return edits;

  function refuse(reason: string): never {
    throw new Refusal(`Cannot rename ${name}: ${reason}.`);
  }

  function nameOf(file: string): string {
    return pathFrom(modules.projects.of(found.expansion.file).root, file);
  }

  function where({ file, start }: Pick<Span, 'file' | 'start'>): string {
    return `${nameOf(file)}:${modules.documents.rangeOf({ file, start, end: start }).start.line + 1}`;
  }

  /** Every way in which the modules can run, and the same for each library that none of those runs reads. */
  function everyVariant(): Variant[] {
    const files = [...new Set([found.expansion, ...modules.everyExpansion()].map(({ file }) => file))];
    const ofModules = files.filter((file) => modules.isModule(file)).flatMap((file) => modules.variantsOf(file));
    const read = new Set(ofModules.flatMap(({ expansion }) => expansion.dependencies));
    return [...ofModules, ...files.filter((file) => !read.has(file)).flatMap((file) => modules.variantsOf(file))];
  }

  /** A run that has errors may have missed uses. */
  function checkRun({ file, sources, diagnostics }: Expansion, related: Set<string>): void {
    const error = diagnostics.find(({ severity }) => severity === 'error');
    if (error === undefined) return;
    const mayHideUse = error.code === 'config' || error.code.startsWith('unclosed-');
    if (!related.has(file) && !(mayHideUse && hasWord(sources.get(file) ?? '', name))) return;
    refuse(`an error at ${nameOf(error.file)}:${error.line} may hide uses of it: ${error.message}`);
  }

  /** No run leaves out a branch that has no alternative, so the uses that such a branch hides would go unseen. */
  function checkHiddenText(expansion: Expansion, { mentions }: Family): void {
    const known = new Set(mentions.map(({ span }) => startKeyOf(span)));
    const isInBranch = (call: CallRecord) => {
      for (let inner: CallRecord | undefined = call; inner !== undefined; inner = inner.parent) {
        const { file, start } = inner.span;
        if (expansion.branchesIn(file).some(({ span }) => span.start <= start && start < span.end)) return true;
      }
      return false;
    };
    for (const call of expansion.calls) {
      const { macro, span } = call;
      const isRemoval = macro.builtin?.name === 'undefine' || macro.builtin?.name === 'popdef';
      const text = isRemoval ? expansion.sources.get(span.file)!.slice(span.start, span.end) : '';
      if (hasWord(text, name) && isInBranch(call) && hasWord(expansion.output, name)) {
        refuse(`the branch at ${where(span)} removes it, so its name is text here and a call in other builds`);
      }
      if (macro.builtin?.name !== 'm4exit') continue;
      for (const [file, source] of expansion.sources) {
        const isUnseen = (start: number) =>
          !known.has(startKeyOf({ file, start })) && !expansion.isReached({ file, offset: start });
        if ([...source.matchAll(/[\w$]+/g)].some((word) => word[0] === name && isUnseen(word.index))) {
          refuse(`m4 stops at ${where(span)}, and ${nameOf(file)} may name it after that`);
        }
      }
    }
  }

  /** A module of another package is built with the options of whichever app imports it, and that cannot be seen. */
  function checkOtherPackage(other: Expansion, { configFiles, expansions }: Family): void {
    const { projects } = modules;
    if (other.language === undefined || other.names.get(name) !== undefined) return;
    const isApart = expansions.every(({ file }) => projects.of(file).root !== projects.of(other.file).root);
    // One that has no config file gets the app's prelude too.
    const mayInherit = other.configFile === undefined && expansions.some(({ configFile }) => configFile !== undefined);
    if (!isApart || !(configFiles.length > 0 || mayInherit)) return;
    if ([...other.sources.values()].some((text) => hasWord(text, name))) {
      refuse(`${nameOf(other.file)}, in another package, names it too, and may get it from this one`);
    }
  }

  function checkFamily({ mentions, expansions, configFiles }: Family): void {
    const builtin = mentions.find(({ macro }) => macro?.kind === 'builtin');
    if (builtin) refuse(`it is one of m4's builtins at ${where(builtin.span)}`);
    const pasted = mentions.find((mention) => mention.pasted);
    if (pasted) refuse(`its name is put together at ${where(pasted.span)}, where no edit could change it`);
    const unsure = mentions.find(({ guess }) => guess === 'unsure');
    if (unsure)
      refuse(`m4 never comes to the text at ${where(unsure.span)}, and its quotes do not tell whether it is a use`);
    if (configFiles.length === 0 && !mentions.some(({ role }) => role === 'definition')) {
      refuse("no file defines it, so it must come from a bundler's options or a command line");
    }
    for (const { file, names, defines, configFile } of expansions) {
      if (names.has(newName)) refuse(`${newName} already means something in ${nameOf(file)}`);
      const holder = Object.entries(defines).find(([, text]) => typeof text === 'string' && hasWord(text, name));
      if (holder) refuse(`the value of ${holder[0]} in ${nameOf(configFile!)} names it`);
    }
    for (const root of new Set(expansions.map(({ file }) => modules.projects.of(file).root))) {
      checkOtherConfigs(root, configFiles);
    }
  }

  /** The server does not run plain files, so it keeps clear of a name that their directives use. */
  function checkDirectives(): void {
    for (const file of modules.filesWithDirectives()) {
      for (const { 0: line, index: start } of modules.documents.textOf(file).matchAll(/.+/g)) {
        if (hasDirective(line) && hasWord(line, name)) refuse(`the directive at ${where({ file, start })} names it`);
      }
    }
  }

  /** The server cannot see the options that a bundler gives the plugin, so it keeps clear of a name that they may set. */
  function checkOtherConfigs(root: string, configFiles: string[]): void {
    for (const entry of entriesOf(root)) {
      const file = join(root, entry.name);
      if (!OTHER_CONFIG.test(entry.name) || configFiles.includes(file)) continue;
      const text = modules.documents.textOf(file);
      for (const word of [name, newName]) {
        const flag = [...text.matchAll(/(?:-D ?|--define[ =])([\w$]+)/g)].find((match) => match[1] === word);
        const start = findDefineKeys(text, word).keys[0]?.start ?? flag?.index;
        if (start !== undefined) refuse(`${where({ file, start })} seems to set ${word}`);
      }
    }
  }

  function editsOfConfig(file: string): Edit[] {
    const { keys, doubt } = findDefineKeys(modules.documents.textOf(file), name);
    if (keys.length === 0) refuse(`${nameOf(file)} sets it, but not by a key that is written in its defines`);
    if (doubt !== undefined) refuse(`the code at ${where({ file, start: doubt })} may set or read it too`);
    return keys.map(({ start, end, isShorthand }) => {
      const text = isShorthand ? `${newName}: ${name}` : newName;
      return { file, start, end, text };
    });
  }

  function verify(
    { expansion: before, forced }: Variant,
    texts: Texts,
    edited: Set<string>,
    { configFiles }: Family,
  ): void {
    const isSet = before.configsOf(name).some((file) => configFiles.includes(file));
    const defines = Object.fromEntries(
      Object.entries(before.defines).map(([key, value]) => [isSet && key === name ? newName : key, value]),
    );
    const after = modules.expandWith(before.file, { texts, forced, defines });
    const run = nameOf(before.file) + (forced.size > 0 ? ', when its other branches are taken' : '');
    if (after.output !== before.output) {
      const lines = [before, after].map(({ output }) => output.split('\n'));
      const index = Math.max(
        lines[0].findIndex((line, at) => line !== lines[1][at]),
        0,
      );
      const [old, now] = lines.map((each) => JSON.stringify(each[index]?.trim().slice(0, 80) ?? ''));
      refuse(`that would change the expansion of ${run}, from ${old} to ${now}`);
    }
    if (after.recovered && !before.recovered) refuse(`that would cause an error in ${run}`);
    // The new name may also stand in text that nothing expands today.
    const places = (mentions: Mention[]) => new Set(mentions.map(({ span }) => startKeyOf(span)));
    const renamed = [...places(before.mentionsOf(name))].filter((key) => edited.has(key));
    if (places(after.mentionsOf(newName)).size > renamed.length) {
      refuse(`text that says ${newName} would become a call of it in ${run}`);
    }
  }
}
