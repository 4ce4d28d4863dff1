/**
 * A request is `name!=!`, then `!`, `-!` or `!!`, then loaders that each end in `!`, then the resource. All but the
 * last are optional. Rules match the name in place of the file, so `x.ts.m4.ts!=!./x.ts.m4` gets the user's own `.ts`
 * rules. The prefixes `-!` and `!!`, which css-loader puts on an `@import`, turn off the rule that adds our loader.
 */
import type { Compiler, ResolveData } from 'webpack';
import { aliasOf, fileOf } from '../../core/ids.ts';
import type { Project } from '../../core/project.ts';
import { NAME, PLAIN_LOADER, PLUGIN_LOADER } from './context.ts';

type Factory = Parameters<Parameters<Compiler['hooks']['normalModuleFactory']['tap']>[1]>[0];

const REQUEST = /^([^!]+!=!)?(-!|!!?)?(.*!)?(.*)$/s;
const HAS_SCHEME = /^[a-z][a-z\d+.-]+:/i;
/** webpack escapes a `#` or `?` in a path with a NUL, and Rspack with a zero-width space. */
// oxlint-disable no-control-regex
const PATH = /^(?:[\0\u200b].|[^?#])*/s;
const ESCAPE = /[\0\u200b](?=[#?!])/g;

function splitResource(resource: string): { path: string; suffix: string } {
  const [path] = PATH.exec(resource)!;
  return { path, suffix: resource.slice(path.length) };
}

function parseRequest(request: string) {
  const [, name = '', prefix = '', loaders = '', resource] = REQUEST.exec(request)!;
  return { name, prefix, loaders, resource };
}

class Rewriter {
  readonly #project: Project;
  readonly #loader: string;

  constructor(project: Project, ident: string) {
    this.#project = project;
    this.#loader = `${PLUGIN_LOADER}??${ident}!`;
  }

  /** A loader that saw a module under its alias may ask for it by that name, as Rsbuild's `?worker` does. */
  withoutAlias(request: string): string {
    if (!request.includes('.m4.') || HAS_SCHEME.test(request)) return request;
    const { name, prefix, loaders, resource } = parseRequest(request);
    const { path, suffix } = splitResource(resource);
    return name + prefix + loaders + fileOf(path) + suffix;
  }

  /** `resolved` is the absolute resource that the request leads to. */
  rewrite(request: string, resolved: string): string {
    const { path, suffix } = splitResource(resolved);
    if (HAS_SCHEME.test(request) || HAS_SCHEME.test(path) || !this.#project.matches(path.replace(ESCAPE, ''))) {
      return request;
    }
    let { name, prefix, loaders, resource } = parseRequest(request);
    if (!name && aliasOf(path) !== path) name = `${aliasOf(path)}${suffix}!=!`;
    const isExpanded = [PLUGIN_LOADER, PLAIN_LOADER].some((loader) => this.#isIn(loaders, loader));
    if (prefix.length === 2 && !isExpanded) loaders += this.#loader;
    return name + prefix + loaders + resource;
  }

  #isIn(loaders: string, loader: string): boolean {
    const tail = loader.replaceAll('\\', '/').split('/').slice(-3).join('/');
    return loaders.replaceAll('\\', '/').includes(tail);
  }
}

/** Lets webpack resolve as it would, and has it match its rules again where the result is an m4 file. */
function rewriteAfterResolving(factory: Factory, rewriter: Rewriter): void {
  factory.hooks.afterResolve.tapAsync({ name: NAME, stage: -100 }, (data, done) => {
    const request = rewriter.rewrite(data.request, data.createData.resource!);
    if (request === data.request) return done();
    data.request = request;
    factory.hooks.resolve.callAsync(data, (error) => done(error));
  });
}

/** Rspack cannot be asked to match again, so we look first where a request leads. */
function rewriteBeforeResolving(factory: Factory, rewriter: Rewriter): void {
  const resolvers = ['esm', 'commonjs'].map((dependencyType) =>
    factory.getResolver('normal', { dependencyType, fullySpecified: false }),
  );
  const lookUp = ({ context, request }: ResolveData) => {
    for (const resolver of resolvers) {
      try {
        return resolver.resolveSync({}, context, parseRequest(request).resource);
      } catch {
        // If no resolver finds it, Rspack reports that itself.
      }
    }
    return false;
  };
  factory.hooks.beforeResolve.tap({ name: NAME, stage: 100 }, (data) => {
    const resolved = !HAS_SCHEME.test(data.request) && lookUp(data);
    if (resolved) data.request = rewriter.rewrite(data.request, resolved);
  });
}

/** `ident` names the options of our loader's rule. */
export function rewriteRequests(compiler: Compiler, project: Project, ident: string): void {
  const rewriter = new Rewriter(project, ident);
  compiler.hooks.normalModuleFactory.tap(NAME, (factory) => {
    factory.hooks.beforeResolve.tap(NAME, (data) => void (data.request = rewriter.withoutAlias(data.request)));
    ('rspack' in compiler ? rewriteBeforeResolving : rewriteAfterResolving)(factory, rewriter);
  });
}
