/**
 * What we assume of Next that its manual does not promise. Tried with Next 16.5, and tested in test/stacks/next.
 */
import { createRequire } from 'node:module';
import { basename, dirname, join, resolve } from 'node:path';
import type { Diagnostic } from 'm4-engine';
import type { Compiler } from 'webpack';
import { directivesOf, entriesOf, fileError, localFirstEnvFilesOf, outlineOf, type Tool } from 'm4-project';
import { callers } from '../versions.ts';
import { NAME } from '../webpack/context.ts';
import type { Requests } from '../webpack/requests.ts';
import type { Node } from './syntax.ts';

const CONFIG_NAME = /^next\.config\./;

/** When a dev server reloads `.env`, it drops the variables that a config function has set, unless they start so. */
export const LASTING_PREFIX = '__NEXT_PRIVATE_UNPLUGIN_M4';

export function configFileIn(folder: string): string | undefined {
  const entry = entriesOf(folder).find(({ name }) => CONFIG_NAME.test(name));
  return entry && join(folder, entry.name);
}

/** `next build apps/site` does not change the working folder, and a config that is an object is not told the app's. */
export function appFolder(): string {
  const config = callers().find((file) => CONFIG_NAME.test(basename(file)));
  if (config) return dirname(config);
  if (!configFileIn('.')) {
    console.warn(`unplugin-m4 takes ${resolve()} for the app's folder. If it is not, call m4() in next.config itself`);
  }
  return '.';
}

/** Nor is it told the phase. `next start` loads the config too, where there may be no sources and no disk to write. */
export function phase(): 'dev' | 'build' | undefined {
  if (process.argv[2] === 'build') return 'build';
  return isDev() ? 'dev' : undefined;
}

/** `next build` loads the config again in a worker, which has other arguments but inherits this variable. */
const BUILDING = `${LASTING_PREFIX}_BUILDING`;

/** Each command keeps a `NODE_ENV` that it was given. Only a custom server has no other sign. */
function isDev(): boolean {
  if (process.argv[2] === 'build') process.env[BUILDING] = '1';
  const { __NEXT_DEV_SERVER: isDevServer, NODE_ENV } = process.env;
  return !process.env[BUILDING] && (Boolean(isDevServer) || NODE_ENV === 'development');
}

/** What Next knows of the build of one side. It has copied its `.env` files into the process by now. */
export function toolFor(ssr: boolean): Tool {
  const dev = isDev();
  const mode = dev ? 'development' : 'production';
  return {
    kind: 'bundler',
    name: 'Next',
    mode,
    ssr,
    dev,
    loadedEnvFiles: localFirstEnvFilesOf(process.env.NODE_ENV === 'test' ? 'test' : mode),
  };
}

/** In this mode of `next build`, Next checks no types. */
export const isOnlyCompiling = (): boolean => /--experimental-build-mode[ =]compile/.test(process.argv.join(' '));

/** The files whose type errors Next passes over: tests, and the types that a dev server has written. */
export const UNCHECKED = /(?:^|\/)__(?:tests|mocks)__\/|(?:^|[/.])(?:spec|test)\.[^/]+$|\/dev\/types\//;

export const usesTurbopack = (): boolean => Boolean(process.env.TURBOPACK);

/** Reads a variable without making Turbopack's cache depend on it. */
export const readUnnoted = (variable: string): string | undefined =>
  Object.getOwnPropertyDescriptor(process.env, variable)?.value;

/** Under webpack, Next tells a style sheet by a module's resource, and lists client components under it. */
export function aliasResources(compiler: Compiler, requests: Requests): void {
  compiler.hooks.normalModuleFactory.tap(NAME, (factory) => {
    factory.hooks.afterResolve.tap(NAME, ({ createData }) => {
      if (!createData.resource?.includes('.m4')) return;
      const resource = requests.aliasedResource(createData.request!);
      if (resource === createData.resource) return;
      const { resourceResolveData: resolved } = createData;
      const path = resource.slice(0, resource.length - `${resolved!.query}${resolved!.fragment}`.length);
      Object.assign(createData, { resource, resourceResolveData: { ...resolved, path } });
    });
  });
}

/** Next's copy of css-loader resolves an `@import` only to a name that ends in `.css`. */
export function admitStyleSheets(compiler: Compiler): void {
  const admit = (limit: string | RegExp) =>
    limit instanceof RegExp && limit.test('/a.css') ? new RegExp(`${limit.source}|\\.css\\.m4$`, limit.flags) : limit;
  compiler.resolverFactory.hooks.resolveOptions
    .for('normal')
    .tap(NAME, (options) => ({ ...options, restrictions: options.restrictions?.map(admit) }));
}

/**
 * Turbopack imports a client component again by the name that a rule gave it, and there is no such file. But after a
 * `#` the new extension is a fragment, and the name leads back to the real file.
 */
export const scriptNameFor = (extension: string): string => `*#${extension}`;

const BODY = '?m4-client-body';

/**
 * With that fragment, the component is a second module beside the one that other client code imports. So both only
 * re-export a third, which holds the code, and a context or a store in it exists once.
 */
export function clientBoundary(code: string, name: string, query: string): string | undefined {
  if (query === BODY || !code.includes('use client')) return undefined;
  if (!directivesOf(code).includes('use client')) return undefined;
  const { exports } = outlineOf(code, name.endsWith('x.m4'));
  const body = JSON.stringify(`./${name}${BODY}`);
  if (exports === 'none' || exports === 'assignment') return `'use client';\nmodule.exports = require(${body});\n`;
  return `'use client';\nexport * from ${body};\n${exports === 'default' ? `export { default } from ${body};\n` : ''}`;
}

/** For the browser, Turbopack reads a file of server functions from the disk by its new name, and fails at run time. */
export function refuseServerFunctions(code: string, file: string, target: string): Diagnostic[] {
  const directive = target === 'web' && directivesOf(code).find((text) => /^use (?:server|cache)/.test(text));
  if (!directive) return [];
  const message =
    `Turbopack cannot let client code import an m4 file that starts with '${directive}'. Pass its functions down ` +
    `from a server component, or put the directive in a plain file whose functions call this one's`;
  return [fileError(file, 'unexpanded-import', message)];
}

/** The exports of a route file that Next finds by parsing it. It takes the others, such as `dynamic`, from the module. */
export const VALUES_FROM_DISK =
  /^(?:config|runtime|preferredRegion|maxDuration|instant|prefetch|ensureStatic|unstable_\w+)$/;
export const FUNCTIONS_FROM_DISK = /^generate(?:Sitemaps|ImageMetadata)$/;

interface Swc {
  loadBindings(): Promise<{ parse(code: string, options: object): Promise<string> }>;
}

/** Gives the tree, or the syntax error. */
export async function parseAsNext(file: string, code: string): Promise<Node | string> {
  const parser = await (createRequire(file)('next/dist/build/swc') as Swc).loadBindings();
  const syntax = /\.[cm]?tsx?$/.test(file)
    ? { syntax: 'typescript', tsx: file.endsWith('x') }
    : { syntax: 'ecmascript', jsx: true };
  return parser.parse(code, { ...syntax, decorators: true, importAssertions: true, isModule: 'unknown' }).then(
    (tree) => JSON.parse(tree) as Node,
    ({ message }: Error) => `it has a syntax error:\n${message.replace(/\s*Caused by:.*/s, '')}\n`,
  );
}

const SYNTAX_ERROR = /^Parsing ecmascript source code failed/;

/**
 * Turbopack fails a build if the text on the disk of a route file has a syntax error or declares a name twice, as two
 * branches often do. These entries of `ignoreIssue` let that pass. They hide the same faults in the text that is built.
 */
export const issuesOfRawText = (path: RegExp): object[] => [
  { path, title: /^the name .* is (?:defined|exported) multiple times/ },
  { path, title: SYNTAX_ERROR },
  { path, description: SYNTAX_ERROR },
];
