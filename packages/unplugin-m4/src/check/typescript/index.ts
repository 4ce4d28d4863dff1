/** Checks the types of each build with the project's own TypeScript and tsconfig. */
import { basename, dirname, extname, join, sep } from 'node:path';
import type { Diagnostic } from 'm4-engine';
import {
  ancestors,
  exists,
  extensionPattern,
  fileError,
  fileWarning,
  isDependency,
  isInside,
  isTyped,
  Lines,
  monorepoOf,
  orUndefined,
  type Project,
  readText,
} from 'm4-project';
import { getTsconfig } from '../../base/libraries.ts';
import { type Expansions, hasFailed } from '../expansions.ts';
import { errorAt, errorInCode } from '../places.ts';
import type { Sources } from '../sources.ts';
import { Runner } from './runner.ts';
import { makeScratch } from './scratch.ts';
import { failure, findCompiler, type TscError, type TscResult } from './tsc.ts';
import { isGeneratedBase, readTsconfigs, stringsOf, type Tsconfig } from './tsconfigs.ts';
import { type BuildView, Viewer } from './view.ts';
import { wrapperOf } from './wrapper.ts';

export interface TypeErrors {
  errors: Diagnostic[];
  /** The modules that are part of a program. Undefined if that is not known. */
  read: Set<string> | undefined;
  /** A crash, a broken tsconfig or a module that failed may have hidden errors. */
  isPartial: boolean;
}

export interface TypeChecker {
  /** TypeScript's. */
  version: string;
  check(project: Project, expansions: Expansions): Promise<TypeErrors>;
  /** Call it once every check has settled. */
  close(): void;
}

const NOT_CHECKED = 'types-not-checked';
const TYPESCRIPT_LINE_END = /\r\n?|[\n\u2028\u2029]/g;
/** The errors of an import whose module has no types, or lacks some. Each names that module. */
const UNTYPED_IMPORT = /^TS(?:1192|2305|2306|2307|2613|2614|2724|2882)$/;
/** Only a framework's own checker has the types of a component. */
const COMPONENT = new RegExp(String.raw`\.${extensionPattern('component')}(?:\.m4)?['"]`);

/** A `jsconfig.json` is mostly for editors alone, and counts only if it asks for checks. */
function findTsconfig(home: string): string | undefined {
  const top = monorepoOf(home);
  const candidates = [...ancestors(home)]
    .filter((folder) => isInside(top, folder))
    .flatMap((folder) => [join(folder, 'tsconfig.json'), join(folder, 'jsconfig.json')]);
  return candidates.find(
    (path) => exists(path) && (path.endsWith('tsconfig.json') || readTsconfigs(path).at(-1)!.options.checkJs),
  );
}

/** Takes in the files that a tsconfig names, wherever they are. */
function addInputs(sources: Sources, home: string, config: Tsconfig): void {
  const { path, bases, files = [], include = [], options } = config;
  for (const file of [path, ...bases]) {
    if (exists(file) && !isGeneratedBase(file) && !isDependency(file, home)) sources.files.add(file);
  }
  const types = stringsOf(options.types).filter((name) => name.startsWith('.'));
  for (const file of [...files, ...types.map((name) => join(dirname(path), name))]) sources.addTarget(file);
  for (const pattern of [...include, ...stringsOf(options.typeRoots), ...stringsOf(options.rootDirs)]) {
    const start = pattern.replace(/[\\/][^\\/]*[*?].*/, '');
    if (start === pattern) sources.addTarget(pattern);
    if (!isDependency(start + sep, home)) sources.addFolder(start, isTyped);
  }
  const compilerOptions = { baseUrl: stringsOf(options.baseUrl)[0], paths: options.paths };
  // It throws for a pattern that tsc refuses too.
  const alias = orUndefined(() => getTsconfig().createPathsMatcher({ path, config: { compilerOptions } }));
  if (alias) sources.aliases.push(alias);
}

/** Whether an error comes only of a component, or of a module that has failed and has been reported. */
function isFollowOn({ file, code, message }: TscError, { shown }: BuildView, failed: string[]): boolean {
  if (file !== undefined && shown.has(file) && failed.includes(shown.get(file)!.path)) return true;
  if (!UNTYPED_IMPORT.test(code)) return false;
  const names = failed.flatMap((path) => [basename(path), basename(path, extname(path))]);
  return (
    COMPONENT.test(message) || names.some((name) => ['"', "'", '.js'].some((end) => message.includes(`/${name}${end}`)))
  );
}

function locate(error: TscError, tsconfig: string, { shown }: BuildView, expansions: Expansions): Diagnostic {
  const { file, code, message } = error;
  if (file === undefined || file === wrapperOf(tsconfig)) return fileError(tsconfig, code, message);
  const { path, text = readText(file), shift } = shown.get(file) ?? {};
  const offset = new Lines(text, TYPESCRIPT_LINE_END).offsetAt(error);
  if (path === undefined) return errorAt(file, offset, { code, message });
  const expansion = expansions.get(path)!;
  return shift === undefined
    ? fileError(expansion.file, code, message)
    : errorInCode(expansion, offset - shift, { code, message });
}

/** tsc may find a way out of the copy, and what it then says of a file with directives is true of no build. */
function withoutRawReads(result: TscResult, { shown }: BuildView): TscResult {
  const file = result.outside.find((each) => shown.has(each));
  if (file === undefined) return result;
  const message =
    `types were not checked, because tsc would read every branch of ${file}. ` +
    `Import that file by a relative path, or through the tsconfig's paths`;
  return failure(NOT_CHECKED, message);
}

/** Takes each build's project. Without a tsconfig or a compiler there is no checker, and `lack` says why. */
export function openTypeChecker(
  projects: Project[],
  sources: Sources,
  { tsconfig = findTsconfig(projects[0].home), signal }: { tsconfig?: string; signal: AbortSignal },
): { checker?: TypeChecker; lack?: string; warnings: Diagnostic[] } {
  const [{ home, options }] = projects;
  if (tsconfig === undefined) return { lack: 'there is no tsconfig.json', warnings: [] };
  const compiler = findCompiler(home) ?? findCompiler(dirname(tsconfig));
  if (compiler === undefined) {
    const message = `types were not checked, because TypeScript is not installed. Install typescript, or put '${NOT_CHECKED}' in ignoreWarnings`;
    const warnings = options.ignoreWarnings?.includes(NOT_CHECKED) ? [] : [fileWarning(tsconfig, NOT_CHECKED, message)];
    return { lack: 'TypeScript is not installed', warnings };
  }
  const configs = readTsconfigs(tsconfig);
  for (const config of configs) addInputs(sources, home, config);
  const viewer = new Viewer(home, sources, configs);
  const runner = new Runner(compiler, configs, makeScratch(home), signal);
  const toCome = new Set(projects.map(({ fingerprint }) => fingerprint));

  async function check({ fingerprint }: Project, expansions: Expansions): Promise<TypeErrors> {
    toCome.delete(fingerprint);
    const built = viewer.viewOf(expansions);
    const ran = await runner.run(built.view, sources.packages, toCome.size === 0);
    const results = ran.map((result) => withoutRawReads(result, built));
    const read = new Set(results.flatMap((result) => result.read.flatMap((file) => built.shown.get(file)?.path ?? [])));
    const failed = [...read].filter((path) => hasFailed(expansions.get(path)!));
    const errors = results.flatMap((result, index) =>
      result.errors
        .filter((error) => !isFollowOn(error, built, failed))
        .map((error) => locate(error, configs[index].path, built, expansions)),
    );
    const isInConfig = ({ file }: Diagnostic) =>
      configs.some(({ path, bases }) => path === file || bases.includes(file));
    return { errors, read, isPartial: failed.length > 0 || errors.some(isInConfig) };
  }
  return { checker: { version: compiler.version, check, close: () => runner.close() }, warnings: [] };
}
