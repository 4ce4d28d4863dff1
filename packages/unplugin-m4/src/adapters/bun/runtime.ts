/** `bun run` and `bun test`. Loading is synchronous, so that `require()` works too. */
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type { Diagnostic } from 'm4-engine';
import {
  type Compiled,
  fileWarning,
  MENTIONS_M4,
  messageOf,
  parseId,
  picomatch,
  type Project,
  report,
} from 'm4-project';
import { CHOOSE_BY_IMPORT, hasDirectiveOnDisk } from '../loader-directives.ts';
import { loadFilterOf, noLoader } from '../loaders.ts';
import { SKIPPED_PLUGIN } from '../skipped-plugins.ts';
import { isTooOld, requireVersion } from '../versions.ts';
import { type BunBuilder, loaderOf, patternOf } from './builder.ts';
import { BUNFIG, servePluginNames } from './serve-plugins.ts';

const FOLLOWING = '?m4-follow';
const LIST_IT = `List the plugin under [serve.static] plugins in ${BUNFIG}`;

/** `bun --watch` and `--hot` follow only the files that Bun itself has loaded. So it is made to load these, as text. */
function follow(files: string[]): void {
  if (!process.execArgv.some((flag) => flag === '--watch' || flag === '--hot')) return;
  for (const file of files) import(file + FOLLOWING, { with: { type: 'text' } }).catch(() => {});
}

/** Throws if there is an error. */
const show = (diagnostics: Diagnostic[]) =>
  report(diagnostics, { info: (message) => console.error(message), warn: (message) => console.warn(message) });

function toModule(
  { code, diagnostics, dependencies }: Compiled,
  loader: string | undefined,
  refuse: () => Diagnostic[],
) {
  follow(dependencies);
  show(code === undefined || (loader !== undefined && loader !== 'file') ? diagnostics : refuse());
  return loader === 'text' ? { exports: { default: code }, loader: 'object' } : { contents: code, loader };
}

/** An imported page is bundled by `Bun.serve`, with its scripts and styles, and a runtime plugin sees none of that. */
function checkPage(project: Project, file: string): Diagnostic[] {
  const { directives, ignoreWarnings } = project.options;
  if (directives === undefined || servePluginNames().length > 0) return [];
  const raw = project.checkRawReads([file], `Bun.serve bundles it without the runtime's plugins. ${LIST_IT}`);
  if (raw.length > 0 || ignoreWarnings?.includes(SKIPPED_PLUGIN)) return raw;
  const message = `Bun.serve bundles a page without the runtime's plugins, so its scripts keep every branch. ${LIST_IT}`;
  return [fileWarning(file, SKIPPED_PLUGIN, message)];
}

function loadPlainFile(project: Project, file: string, query: string) {
  const loader = query === '?raw' ? 'text' : loaderOf(file, '');
  if (loader === 'html') show(checkPage(project, file));
  const compiled = loader !== 'html' && hasDirectiveOnDisk(project, file) ? project.compilePlain(file) : undefined;
  if (!compiled) return undefined;
  if (compiled.code !== undefined && !project.coversDirectives(file)) {
    follow(compiled.dependencies);
    show(compiled.diagnostics);
    return undefined;
  }
  const reason = `Bun's runtime has no loader for it, and only one plugin can load a file. ${CHOOSE_BY_IMPORT}, or import its text with ?raw`;
  return toModule(compiled, loader, () => project.checkRawReads([file], reason));
}

/**
 * A plugin that was registered earlier may take a file first, and nothing says so. Such a file shows in the module cache,
 * though only once it has run. Gives a function that asks for a look there soon.
 */
function watchForRivals(project: Project, offered: Set<string>): () => void {
  const { cache } = createRequire(resolve('package.json'));
  const reason = `another plugin loaded it from the disk, or it was loaded before m4() was registered. ${CHOOSE_BY_IMPORT}`;
  let timer: NodeJS.Timeout | undefined;
  function look(): void {
    timer = undefined;
    const missed = Object.keys(cache).filter((path) => !offered.has(path) && offered.add(path));
    const files = missed.map((path) => parseId(path).file).filter((file) => hasDirectiveOnDisk(project, file));
    for (const diagnostic of project.checkRawReads(files, reason)) {
      console.error(messageOf(diagnostic));
      if (diagnostic.severity === 'error') process.exitCode = 1;
    }
  }
  process.once('exit', look);
  return () => void (timer ??= setTimeout(look).unref());
}

function load(project: Project, path: string) {
  const { file, query } = parseId(path);
  if (!project.mayMatch(file)) return loadPlainFile(project, file, query);
  return toModule(project.compile(file), loaderOf(file, query), () => [noLoader(file, "Bun's runtime")]);
}

export function setupRuntime(project: Project, build: BunBuilder): void {
  const hasOption = project.options.directives !== undefined;
  if (hasOption) requireVersion('Bun', process.versions.bun, 'The option directives needs that.');
  // An older Bun may not let a plugin pass a file by.
  const filter = isTooOld('Bun', process.versions.bun) ? loadFilterOf(project).pattern : patternOf(project);
  const offered = new Set<string>();
  const lookSoon = hasOption ? watchForRivals(project, offered) : undefined;
  const isHot = process.execArgv.includes('--hot');
  let isBusy = false;
  let isReloading = false;

  /** Our own libraries come through the hook too, and one that is half loaded cannot be asked about its own files. */
  function loadAlone(path: string) {
    isBusy = true;
    try {
      return load(project, path);
    } finally {
      isBusy = false;
    }
  }

  /** `--hot` runs the program again, but not the file that registered us. The program's entry is the first to get here. */
  async function reload(path: string) {
    isReloading = true;
    await project.load();
    isReloading = false;
    return loadAlone(path);
  }

  // `Bun.build` may load this library for another project, and so not by way of `loadAlone`.
  if (hasOption || !project.selectsByName || project.options.exclude !== undefined) picomatch();
  build.onLoad({ filter, namespace: 'file' }, ({ path }) => {
    offered.add(path);
    lookSoon?.();
    const isOurImport = isBusy || (isReloading && !hasDirectiveOnDisk(project, path));
    if (path.endsWith(FOLLOWING) || (isOurImport && !MENTIONS_M4.test(path))) return undefined;
    return isHot && !isReloading && project.hasChanged() ? reload(path) : loadAlone(path);
  });
}
