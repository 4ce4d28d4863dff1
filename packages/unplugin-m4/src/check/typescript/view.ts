/** What TypeScript sees of one build: each module's mirror beside the module, and each plain file's text in its place. */
import { basename, dirname, join, parse, relative } from 'node:path';
import {
  cached,
  contentsOf,
  isInside,
  isNodeResolution,
  isScript,
  isTyped,
  languageOf,
  MANIFEST,
  memoize,
  MENTIONS_M4,
  mirrorOf,
  mirrorPathOf,
  outlineOf,
  ownTypesFolder,
  pathsOf,
  plainNameOf,
  readText,
  redirectPathOf,
  redirectTo,
} from 'm4-project';
import { getTsconfig, jsonc } from '../../base/libraries.ts';
import { type Expansion, type Expansions, hasFailed } from '../expansions.ts';
import { traceOf } from '../places.ts';
import type { Sources } from '../sources.ts';
import type { View } from './copy.ts';
import { allowsJs, isGeneratedBase, isSolution, stringsOf, type Tsconfig } from './tsconfigs.ts';
import { outputPathOf, wrapperOf, wrapperText } from './wrapper.ts';

/** A file of the view that stands for a module. */
export interface Shown {
  /** The module's path. */
  path: string;
  text: string;
  /** Where the module's code starts in the text. Undefined for a redirect. */
  shift: number | undefined;
}

export interface BuildView {
  view: View;
  shown: Map<string, Shown>;
}

/** Tells whether a tsconfig's `files` and `include` take a file. */
const matcherOf = memoize((config: Tsconfig) => {
  const { path, files, include, exclude, options } = config;
  const compilerOptions = { allowJs: allowsJs(config), outDir: stringsOf(options.outDir)[0] };
  const matcher = getTsconfig().createFilesMatcher(
    { path, config: { files, include, exclude, compilerOptions } },
    true,
  );
  return (file: string) => matcher(file) !== undefined;
});

/** The same for globs that name m4 files themselves, as a content mapper allows. */
const mapperMatcherOf = memoize((config: Tsconfig) => {
  const mirrored = (paths?: string[]) => paths?.filter((path) => path.endsWith('.m4')).map((path) => `${path}.ts`);
  return matcherOf({ ...config, files: mirrored(config.files) ?? [], include: mirrored(config.include) });
});

/** The folders that a project's declarations are written to. What lies there on the disk may be stale, and is not copied. */
const outputFoldersOf = ({ path, options, emits }: Tsconfig): string[] =>
  stringsOf(emits && (options.declarationDir ?? options.outDir))
    .filter((folder) => !isInside(folder, path))
    .map(outputPathOf);

export class Viewer {
  readonly #home: string;
  readonly #sources: Sources;
  readonly #configs: Tsconfig[];
  readonly #resolvesAsNode: boolean;
  /** The last code of each plain file that had no error. */
  readonly #lastGood = new Map<string, string>();
  readonly #namesM4File = new Map<string, boolean>();
  readonly #rootsOfModules = new Map<string, Tsconfig[]>();

  constructor(home: string, sources: Sources, configs: Tsconfig[]) {
    this.#home = home;
    this.#sources = sources;
    this.#configs = configs;
    this.#resolvesAsNode = configs.some(({ options }) => isNodeResolution(options));
  }

  viewOf(expansions: Expansions): BuildView {
    const view: View = new Map();
    const shown = new Map<string, Shown>();
    const outputs = this.#configs.flatMap(outputFoldersOf);
    const sources = [...this.#sources.files].filter(
      (path) => isTyped(path) && !outputs.some((out) => isInside(out, path)),
    );
    // An entry of `exports` or `imports` leads only to a redirect.
    const needsRedirects =
      this.#resolvesAsNode ||
      sources.some(
        (path) =>
          basename(path) === MANIFEST && cached(this.#namesM4File, path, () => MENTIONS_M4.test(readText(path))),
      );
    for (const path of sources) {
      const expansion = expansions.get(path);
      if (expansion) for (const entry of this.#show(path, expansion, needsRedirects)) shown.set(...entry);
      else if (!path.endsWith('.m4')) view.set(path, true);
    }
    for (const [path, { text }] of shown) view.set(path, text);
    for (const config of this.#configs) this.#addConfig(config, view, shown);
    return { view, shown };
  }

  #addConfig(config: Tsconfig, view: View, shown: Map<string, Shown>): void {
    for (const base of config.bases) if (isGeneratedBase(base)) view.set(base, '{}');
    const roots = { added: [] as string[], removed: [] as string[], hasClientTypes: this.#sources.needsClientTypes };
    const [output] = outputFoldersOf(config);
    for (const [file, { path, text }] of shown) {
      if (file === path) continue;
      const isRoot = this.#configsOf(path).includes(config);
      if (isRoot !== matcherOf(config)(file)) roots[isRoot ? 'added' : 'removed'].push(file);
      // tsc does not copy a declaration file, and the declarations that it writes import this one.
      const rootDir = stringsOf(config.options.rootDir)[0] ?? dirname(config.path);
      if (isRoot && output && file === redirectPathOf(path) && isInside(rootDir, file))
        view.set(join(output, relative(rootDir, file)), text);
    }
    view.set(wrapperOf(config.path), wrapperText(config, roots));
  }

  /** The tsconfigs that have a module among their files: by its plain name, its own name or its mirror's in `.m4/`. */
  #configsOf(path: string): Tsconfig[] {
    return cached(this.#rootsOfModules, path, () => {
      const plain = plainNameOf(path);
      // JavaScript without `allowJs`, and JSON, are shown as TypeScript.
      const names = [plain, plain.replace(/\.json$/, '.ts').replace(/js(x?)$/, 'ts$1')];
      if (isInside(this.#home, path)) names.push(pathsOf(path, ownTypesFolder(this.#home))[0]);
      const isExcluded = ({ exclude = [] }: Tsconfig) => exclude.includes(path);
      return this.#configs.filter(
        (config) => !isExcluded(config) && (names.some(matcherOf(config)) || mapperMatcherOf(config)(`${path}.ts`)),
      );
    });
  }

  /** A module that failed is shown as far as can be made out, so that its importers draw no errors for that. */
  #codeOf(path: string, expansion: Expansion): string {
    const { code } = expansion;
    if (!hasFailed(expansion)) {
      if (expansion.isPlain) this.#lastGood.set(path, code!);
      return code!;
    }
    const nearest =
      code ?? (expansion.isPlain ? (this.#lastGood.get(path) ?? readText(path)) : traceOf(expansion).code);
    return isScript(path) ? nearest : JSON.stringify(jsonc().parse(nearest) ?? {});
  }

  #show(path: string, expansion: Expansion, needsRedirect: boolean): [string, Shown][] {
    const code = this.#codeOf(path, expansion);
    const at = (file: string, text: string, shift?: number): [string, Shown] => [file, { path, text, shift }];
    if (!path.endsWith('.m4')) return [at(path, code, 0)];

    const resolvesAsNode = () => this.#resolvesAsNode;
    const { syntax, format } = languageOf(path)!;
    const owners = this.#configsOf(path).length > 0 ? this.#configsOf(path) : this.#configs;
    if (
      isScript(path) &&
      syntax.startsWith('js') &&
      !owners.every((config) => isSolution(config) || allowsJs(config))
    ) {
      const inPlace = { from: parse(path).root, to: parse(path).root };
      const [[mirror, redirect], [text, redirectText]] = [
        pathsOf(path, inPlace),
        contentsOf(path, code, inPlace, resolvesAsNode),
      ];
      return [at(mirror, text, text.indexOf('\n') + 1), at(redirect, redirectText)];
    }
    const mirror = mirrorPathOf(path);
    const { text, shift } = mirrorOf(path, code);
    // To a bundler every file is a module, whose names are its own.
    const isGlobal = syntax.startsWith('ts') && !/\.d\.\w+\.m4$/.test(path) && !/\b(?:im|ex)port\b/.test(text);
    const files = [at(mirror, isGlobal ? `${text}\nexport {};\n` : text, shift)];
    // A bundler's resolution finds the mirror itself, unless it would have to add `.mts` or its like.
    if (!needsRedirect && format === undefined) return files;
    return [
      ...files,
      at(redirectPathOf(path), redirectTo(mirror, outlineOf(text, mirror.endsWith('x')), resolvesAsNode)),
    ];
  }
}
