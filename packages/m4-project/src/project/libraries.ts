/** A library is read with the options of the module that includes it. This says so where its own package states others. */
import { isDeepStrictEqual } from 'node:util';
import type { Diagnostic, Options as EngineOptions } from 'm4-engine';
import { isLibraryName } from 'm4-engine/internal';
import { followLinks } from '../base/paths.ts';
import { fileWarning } from '../base/report.ts';
import type { LoadedConfig } from '../config/config.ts';
import type { Config } from '../options/options.ts';
import type { Access, Module } from './access.ts';

/** A library of another package than the module's, with what that package states. */
interface ForeignLibrary {
  file: string;
  text: string;
  config: Config;
  /** The config file or manifest that states it. */
  configFile: string;
}

export type ConfigOfLibrary = (library: string, includer: Module) => LoadedConfig | undefined;

/** The files of their options join the module's snapshot, since its warnings depend on them. */
export function foreignLibrariesOf(module: Module, access: Access, configOf: ConfigOfLibrary): ForeignLibrary[] {
  return [...access.filesRead].filter(isLibraryName).flatMap((file) => {
    const { config, file: configFile, snapshot = [] } = configOf(file, module) ?? {};
    for (const [path, content] of snapshot) access.snapshot.set(path, content);
    if (config === undefined || configFile === undefined) return [];
    return { file, text: new TextDecoder().decode(access.snapshot.get(file)), config, configFile };
  });
}

/** The options that decide how text is read, with their defaults. */
function readingOptions({ syntax = 'classic', dialect = 'gnu', wholeArguments = false, std }: Config | EngineOptions) {
  return { syntax, dialect, wholeArguments, std: std ?? syntax === 'code' };
}

/** Whether a text is plainly written for one of the two usual syntaxes. A package may ship a library for each. */
function isWrittenFor(syntax: EngineOptions['syntax'] = 'classic', text: string): boolean {
  const hasCodeQuotes = text.includes('<~');
  return syntax === 'code' ? hasCodeQuotes : syntax === 'classic' && !hasCodeQuotes && !text.includes('m4_');
}

/** What a library's package states that the module's options lack, as it would be written in a config. */
function unmetOptions({ text, config }: ForeignLibrary, used: EngineOptions): string[] {
  const [stated, actual] = [readingOptions(config), readingOptions(used)];
  const hasOtherSyntax = !isDeepStrictEqual(stated.syntax, actual.syntax);
  const words = new Set(text.match(/[\w$]+/g));
  // A name that the library defines too has a default there.
  const defined = new Set(Array.from(text.matchAll(/define\(\W*(\w+)/g), ([, name]) => name));
  const isUsed = (name: string) => words.has(name) && !defined.has(name);
  const defines = Object.keys(config.defines ?? {}).filter(
    (name) => !Object.hasOwn(used.defines ?? {}, name) && isUsed(name),
  );
  return [
    hasOtherSyntax && !isWrittenFor(used.syntax, text) && `syntax: ${JSON.stringify(stated.syntax)}`,
    config.dialect !== undefined && stated.dialect !== actual.dialect && `dialect: "${stated.dialect}"`,
    stated.wholeArguments && !actual.wholeArguments && 'wholeArguments: true',
    config.std && !actual.std && 'std: true',
    ...defines.map((name) => `defines.${name}`),
  ].filter((option) => typeof option === 'string');
}

/** The warnings take the place of those that tell the user to change the syntax of the whole app. */
export function reviewLibraries(
  diagnostics: Diagnostic[],
  libraries: ForeignLibrary[],
  module: Module,
  used: EngineOptions,
): Diagnostic[] {
  const warnings = libraries.flatMap((library) => {
    const unmet = unmetOptions(library, used);
    const message =
      `this library is read with the options of ${module.file}, which includes it, and not with the ${unmet.join(' and ')} ` +
      `of ${library.configFile}. Give that module the same options, or import a module of the library's package instead`;
    return unmet.length === 0 ? [] : fileWarning(library.file, 'ignored-config', message);
  });
  const isExplained = ({ code, file }: Diagnostic) =>
    code === 'hazard-syntax' && warnings.some((one) => one.file === followLinks(file));
  return [...warnings, ...diagnostics.filter((diagnostic) => !isExplained(diagnostic))];
}
