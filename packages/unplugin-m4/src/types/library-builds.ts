/**
 * tsdown and tsup make declarations with a TypeScript of their own, which reads the disk and knows no plugin. Both can
 * use the files under `.m4/`, and neither says so when it cannot. Tried with tsdown 0.23 and tsup 9, whose private names
 * are in this file, and tested in test/stacks/libraries.
 */
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import type { PluginBuild } from 'esbuild';
import type { InputOptions, Plugin } from 'rolldown';
import {
  fileOf,
  filesUnder,
  fileWarning,
  FOLDER,
  isInside,
  isTyped,
  messageOf,
  ownTypesFolder,
  pathsOf,
  type Project,
  textWithDirective,
} from 'm4-project';
import { getTsconfig } from '../base/libraries.ts';
import { findModules } from './modules.ts';
import { BASE, findsTypes, isBaseWanted } from './tsconfig.ts';
import { writeTypes } from './write.ts';

const CODE = 'untyped-declarations';
const DECLARATION = /\.d\.[cm]?ts$/;
const SET_UP = `Add "extends": "./${BASE}" to it, and run unplugin-m4 types before the build`;
const EVERY_BRANCH =
  'the declarations are made from every branch of this file, because TypeScript reads it from the disk. Set ' +
  'isolatedDeclarations in tsconfig.json, or list this code in ignoreWarnings if no branch changes a type';

function warningFor(project: Project, tsconfig: string, advice: string): string | undefined {
  if (project.options.ignoreWarnings?.includes(CODE) || findModules(project).length === 0) return undefined;
  return messageOf(fileWarning(tsconfig, CODE, `the declarations may lack the types of m4 modules. ${advice}`));
}

/** Has rolldown-plugin-dts, which is tsdown's, declare an m4 module from its generated file. */
export function declarationsPlugin(project: Project, input: InputOptions, onLoad: (id: string) => void): Plugin {
  const { home } = project;
  const mirror = join(home, FOLDER);
  const tsconfig = resolve(input.cwd ?? '.', typeof input.tsconfig === 'string' ? input.tsconfig : 'tsconfig.json');
  let isActive = false;
  let readsDisk = false;
  return {
    name: 'unplugin-m4:declarations',
    async buildStart() {
      // Isolated declarations are made from the text that we load, and need no file.
      const { compilerOptions } = existsSync(tsconfig) ? getTsconfig().parseTsconfig(tsconfig) : {};
      readsDisk = !compilerOptions?.isolatedDeclarations;
      if (!readsDisk || !existsSync(tsconfig)) return;
      isActive = findsTypes(home, tsconfig);
      if (isActive) await writeTypes(project);
      const warning = !isActive && warningFor(project, tsconfig, SET_UP);
      if (warning) this.warn(warning);
    },
    buildEnd() {
      if (!readsDisk || project.options.ignoreWarnings?.includes(CODE)) return;
      const files = [...this.getModuleIds()].filter((id) => isTyped(id) && textWithDirective(id) !== undefined);
      for (const file of files.filter((each) => project.coversDirectives(each))) {
        this.warn(messageOf(fileWarning(file, CODE, EVERY_BRANCH)));
      }
    },
    resolveId: {
      order: 'pre',
      async handler(source, importer, options) {
        if (!isActive || !importer) return null;
        const isMirrored = isInside(mirror, importer);
        // A generated file is loaded for its declarations alone.
        if (!DECLARATION.test(importer)) return isMirrored ? { id: source, external: true } : null;
        const from = isMirrored && source.startsWith('.') ? realImporter(importer, source) : importer;
        const asSource = await this.resolve(source, from.replace(DECLARATION, '.ts'), options);
        const file = asSource && !asSource.external ? fileOf(asSource.id) : '';
        const [generated] = file.endsWith('.m4') && isTyped(file) ? pathsOf(file, ownTypesFolder(home)) : [];
        if (!generated || !existsSync(generated)) return from === importer ? null : this.resolve(source, from, options);
        await this.load({ id: generated });
        return generated.replace(/\.([cm]?ts)x?$/, '.d.$1');
      },
    },
    load: {
      order: 'pre',
      handler(id) {
        if (!isActive || !isInside(mirror, id) || DECLARATION.test(id)) return null;
        onLoad(id);
        return readFileSync(id, 'utf8');
      },
    },
  };

  /** An import that leaves the root was given a level more to go, and leads to the right place as it is. */
  function realImporter(importer: string, source: string): string {
    return isInside(mirror, resolve(dirname(importer), source)) ? join(home, relative(mirror, importer)) : importer;
  }
}

/** What a warning waits for already. tsup sets the plugin up once for each format. */
const warned = new Set<string>();

/** tsup makes declarations in a thread that no plugin hears of, so only its output shows that it has. */
function warnIfDeclared(key: string, outdir: string, warningOf: () => string | undefined): void {
  if (warned.has(key)) return;
  warned.add(key);
  const isNew = (file: string) => DECLARATION.test(file) && statSync(file).mtimeMs > performance.timeOrigin;
  process.once('exit', () => {
    const warning = [...filesUnder(resolve(outdir))].some(isNew) && warningOf();
    if (warning) console.warn(warning);
  });
}

/** For a plain TypeScript file whose directives tsup's esbuild has had carried out, and its TypeScript has not. */
export function checkTsupDirectives(project: Project, { initialOptions }: PluginBuild, file: string): void {
  if (project.options.ignoreWarnings?.includes(CODE)) return;
  const message =
    'tsup makes declarations from the disk, so they may hold every branch of this file, and of others with directives. ' +
    `If the branches export the same types, list ${CODE} in ignoreWarnings. Otherwise make the file an m4 module`;
  warnIfDeclared(project.root, initialOptions.outdir ?? 'dist', () => messageOf(fileWarning(file, CODE, message)));
}

export async function checkTsup(project: Project, { initialOptions }: PluginBuild): Promise<void> {
  const { outdir = 'dist', tsconfig: named = 'tsconfig.json' } = initialOptions;
  const tsconfig = resolve(named);
  if (!existsSync(tsconfig)) return;
  // tsup takes `rootDirs` only as absolute paths, which the file that we write has.
  const isSetUp = isBaseWanted(project.home) && findsTypes(project.home, tsconfig);
  if (isSetUp && !(await writeTypes(project)).changed) return;
  const advice = isSetUp ? 'Those were out of date: run unplugin-m4 types before the build' : SET_UP;
  warnIfDeclared(tsconfig, outdir, () => warningFor(project, tsconfig, advice));
}
