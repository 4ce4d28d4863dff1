/**
 * Vue's plugin keeps one parse of each component for all environments, and fills any gap in that from the disk. Its
 * compiler reads imported types from there too. Tried with @vitejs/plugin-vue 6.
 */
import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Environment, Plugin } from 'vite';
import { fileOf, orUndefined, parseId, readText, textWithDirective, toError, toPosix } from 'm4-project';
import { NAME } from '../rollup/modules.ts';
import type { App } from './app.ts';
import type { Placed } from './internals.ts';
import type { Session } from './session.ts';

const BLOCK = /\?vue&type=/;

interface VueOptions {
  compiler?: { invalidateTypeCache?: (file: string) => void };
  features?: { componentIdGenerator?: unknown };
  script?: { fs?: typeof DISK };
}

const DISK = {
  fileExists: (file: string) => existsSync(file) && statSync(file).isFile(),
  readFile: (file: string) => orUndefined(() => readFileSync(file, 'utf8')),
  realpath: (file: string) => realpathSync(file),
};

const vuePluginOf = ({ config }: App) => config.plugins.find(({ name }) => name === 'vite:vue');
const handlerOf = (hook: unknown) => (typeof hook === 'function' ? hook : (hook as { handler: Function }).handler);

/** The class of scoped styles comes from a hash of the source. That must be one for the server's HTML and the client's CSS. */
const componentIdIn =
  (root: string) => (path: string, source: string, isProduction: boolean, hash: (text: string) => string) =>
    hash(path + (isProduction ? readText(fileOf(resolve(root, path))) || source : ''));

/** The compiler keeps the types of a file for the whole process, whichever side asked for them. */
function typesIn(app: App, file: string): string | undefined {
  const [compiled, ...others] = app.projects.map((project) => project.compilePlain(file));
  if (!compiled) return undefined;
  app.client.follow(file, compiled, { owner: toPosix(file) });
  app.devWatch?.echo(toPosix(file));
  const reason =
    'Vue reads its types once for both sides. Move the types of props to a file that does not depend on ssr';
  const error = others.some((other) => other?.code !== compiled.code)
    ? app.client.project.checkRawReads([file], reason)[0]
    : compiled.diagnostics.find(({ severity }) => severity === 'error');
  if (error) throw toError(error);
  return compiled.code;
}

/** Gives a function that makes Vue forget the types which it has been given, as the next build may have other options. */
function setOptions(app: App, api: { options: VueOptions }): () => void {
  const { features, script } = api.options;
  const read = new Set<string>();
  const { options, readsSide } = app.client.project;
  const hasDirectives = options.directives !== undefined;
  if ((hasDirectives || readsSide || app.isPerEnvironment) && !features?.componentIdGenerator) {
    api.options = { ...api.options, features: { ...features, componentIdGenerator: componentIdIn(app.config.root) } };
  }
  if (hasDirectives) {
    const fs = script?.fs ?? DISK;
    const readFile = (file: string) => {
      if (textWithDirective(file) === undefined) return fs.readFile(file);
      read.add(file);
      return typesIn(app, file) ?? fs.readFile(file);
    };
    api.options = { ...api.options, script: { ...script, fs: { ...fs, readFile } } };
  }
  return () => read.forEach((file) => api.options.compiler?.invalidateTypeCache?.(file));
}

export function vueHooks(session: Session): Placed[] {
  const { app } = session;
  const vue = vuePluginOf(app);
  if (!vue?.api?.options) return [];
  let forgetTypes: (() => void) | undefined;

  /** Has Vue parse this side's text, and cut the block from it before any other side can take its turn. */
  async function loadBlock(this: { environment: Environment }, id: string, options: object) {
    const { path, file, query } = parseId(id);
    if (!BLOCK.test(query) || /&src\b/.test(query)) return null;
    const isAtRisk = session.owns(file) ? app.client.project.hidesUntaken : session.expands(file);
    if (!isAtRisk || (session.side === 'client' && app.rules?.mayServe(file) === false)) return null;
    const { code } = await session.expand(file, { owner: path, build: this.environment.name });
    const withSide = { ...options, ssr: session.side === 'server' };
    const whole = handlerOf(vue!.transform).call(this, code, path, withSide);
    const [, block] = await Promise.all([whole, (async () => handlerOf(vue!.load).call(this, id, withSide))()]);
    return block;
  }

  const plugin: Plugin = {
    name: NAME,
    perEnvironmentStartEndDuringDev: true,
    buildStart() {
      forgetTypes ??= setOptions(app, vue.api);
    },
    load: { filter: { id: BLOCK }, handler: loadBlock as never },
    buildEnd: () => forgetTypes?.(),
  };
  return [['beforeResolver', plugin]];
}
