/**
 * The TypeScript program that typed rules see. typescript-eslint finds a program only for a file on the disk. This one
 * has the user's tsconfig, the expansion being linted, and the expansion of each m4 module that is imported.
 */
import { dirname, resolve } from 'node:path';
import type TypeScript from '@typescript/typescript6';
import {
  cached,
  exists,
  hasM4Name,
  isTyped,
  mirrorOf,
  mirrorPathOf,
  orUndefined,
  withoutMirrorNames,
} from 'm4-project';
import { projects } from './projects.ts';

type Config = TypeScript.ParsedCommandLine;

/** The text of a module's mirror. Undefined for any other path, and for a module with an error. */
function mirrorAt(path: string): string | undefined {
  const file = resolve(withoutMirrorNames(path));
  const code = projects().selecting(file)?.compile(file, { reuse: true }).code;
  return code === undefined || !file.endsWith('.m4') ? code : orUndefined(() => mirrorOf(file, code).text);
}

function readConfig(ts: typeof TypeScript, path: string): Config | undefined {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} };
  const m4 = { extension: '.m4', isMixedContent: false, scriptKind: ts.ScriptKind.Deferred };
  return ts.getParsedCommandLineOfConfigFile(path, undefined, host, undefined, undefined, [m4]);
}

/** Among some tsconfigs and those that they refer to, the one that takes in a module. Failing that, the first. */
function configOf(ts: typeof TypeScript, module: string, given: string[]): Config | undefined {
  const paths = new Set(given);
  let first: Config | undefined;
  for (const path of paths) {
    const config = readConfig(ts, path);
    if (config?.fileNames.some((name) => resolve(name) === module)) return config;
    first ??= config;
    for (const reference of config?.projectReferences ?? []) paths.add(ts.resolveProjectReferencePath(reference));
  }
  return first;
}

/** A plain file with directives is linted under its own name. */
const moduleOf = (block: string) => (exists(block) ? block : dirname(block));

/** One tsconfig's language service, which keeps what it has parsed from one module to the next. */
function createService(ts: typeof TypeScript) {
  let config: Config;
  let block = { path: '', code: '' };
  const isBlock = (path: string) => resolve(path) === block.path;
  const virtual = (path: string) => (isBlock(path) ? block.code : mirrorAt(path));
  const readFile = (path: string) => virtual(path) ?? ts.sys.readFile(path);
  const fileExists = (path: string) => ts.sys.fileExists(withoutMirrorNames(path)) || isBlock(path);
  const files = { ...ts.sys, readFile, fileExists };
  const service = ts.createLanguageService({
    ...files,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCompilationSettings: () => config.options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [...config.fileNames.filter((name) => !hasM4Name(name)), block.path],
    getScriptVersion: (path) => virtual(path) ?? String(ts.sys.getModifiedTime?.(path)?.getTime()),
    getScriptSnapshot(path) {
      const text = readFile(path);
      return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
    },
    resolveModuleNameLiterals: (literals, importer, _, options, source) => {
      // ESLint names a block as if its module were a folder, but its imports start beside the module.
      const from = isBlock(importer) ? moduleOf(importer) : importer;
      return literals.map((literal) => {
        const name = isTyped(literal.text) ? mirrorPathOf(literal.text) : literal.text;
        const mode = ts.getModeForUsageLocation(source, literal, options);
        const { resolvedModule } = ts.resolveModuleName(name, from, options, files, undefined, undefined, mode);
        // The checker expects the import itself to end in .ts if it is told that the name did.
        const plain = name === literal.text ? {} : { resolvedUsingTsExtension: false };
        return { resolvedModule: resolvedModule && { ...resolvedModule, ...plain } };
      });
    },
  });
  return (latest: Config, path: string, code: string): TypeScript.Program => {
    [config, block] = [latest, { path, code }];
    return service.getProgram()!;
  };
}

const services = new Map<unknown, ReturnType<typeof createService>>();

/** `block` is ESLint's name for the expansion, as in `a.ts.m4/0_a.ts`. `tsconfigs` may be empty, for the nearest. */
export function programFor(
  ts: typeof TypeScript,
  block: string,
  code: string,
  tsconfigs: string[],
): TypeScript.Program {
  const module = moduleOf(block);
  const nearest = ts.findConfigFile(dirname(module), (path) => ts.sys.fileExists(path));
  const config = configOf(ts, module, [...tsconfigs, ...(nearest ? [nearest] : [])]);
  if (!config) throw new Error(`typed rules need a tsconfig.json, and none was found for ${module}`);
  return cached(services, config.options.configFilePath, () => createService(ts))(config, block, code);
}
