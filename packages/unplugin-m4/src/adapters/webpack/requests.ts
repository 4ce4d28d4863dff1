/**
 * A request is `name!=!`, then `!`, `-!` or `!!`, then loaders that each end in `!`, then the resource. All but the
 * last are optional. Rules match the name in place of the file, so `x.ts.m4.ts!=!./x.ts.m4` gets the user's own `.ts`
 * rules. The prefixes `-!` and `!!`, which css-loader puts on an `@import`, turn off the rule that adds our loader.
 */
import { aliasOf, fileOf, type Project } from 'm4-project';
import { PLAIN_LOADER, PLUGIN_LOADER } from './context.ts';
import { mayTakeAlias } from './downstream.ts';
import type { PlainFiles } from './plain-files.ts';

const REQUEST = /^([^!]+!=!)?(-!|!!?)?(.*!)?(.*)$/s;
/** A URL, and not a path with a drive letter. */
const HAS_SCHEME = /^[a-z][a-z\d+.-]+:/i;
// oxlint-disable no-control-regex -- webpack escapes a `#` in a path with a NUL, and Rspack with a zero-width space
const PATH = /^(?:[\0\u200b].|[^?#])*/s;
const ESCAPE = /[\0\u200b](?=[#?!])/g;

function splitResource(resource: string): { path: string; suffix: string } {
  const [path] = PATH.exec(resource)!;
  return { path, suffix: resource.slice(path.length) };
}

/** The path on the disk in a resolved resource. */
export const pathOf = (resource: string): string => splitResource(resource).path.replace(ESCAPE, '');

export function parseRequest(request: string) {
  const [, name = '', prefix = '', loaders = '', resource] = REQUEST.exec(request)!;
  return { name, prefix, loaders, resource };
}

/** A loader that saw a module under its alias may ask for it by that name, as those that extract CSS do. */
export function withoutAlias(request: string): string {
  if (!request.includes('.m4.') || HAS_SCHEME.test(request)) return request;
  const { name, prefix, loaders, resource } = parseRequest(request);
  const { path, suffix } = splitResource(resource);
  return name + prefix + loaders + fileOf(path) + suffix;
}

export class Requests {
  /** Our loader's rule passes over these files, whatever the options have come to say. */
  isPassedOver: (path: string) => boolean = () => false;
  readonly #project: Project;
  readonly #query: string;
  readonly #plainFiles: PlainFiles | undefined;

  /** `ident` names the options of our loader's rule. With `plainFiles`, files with directives get the loader too. */
  constructor(project: Project, ident: string, plainFiles?: PlainFiles) {
    this.#plainFiles = plainFiles;
    this.#project = project;
    this.#query = `??${ident}!`;
  }

  /** Gives a request for an m4 file its alias and our loader. `resolved` is the absolute resource that it leads to. */
  rewrite(request: string, resolved: string): string {
    if (!this.#plainFiles && this.#project.selectsByName && !resolved.includes('.m4')) return request;
    const { path, suffix } = splitResource(resolved);
    if (HAS_SCHEME.test(request) || !this.#needsLoader(path)) return request;
    let { name, prefix, loaders, resource } = parseRequest(request);
    const isPassedOver = this.isPassedOver(path);
    const hasOtherName = name && !this.#needsLoader(splitResource(name.slice(0, -3)).path);
    // A name puts loaders that the request spells out before those of the rules, and undoes the type they imply.
    const mayName = !name && (prefix.length === 2 || !loaders);
    if (mayName && (aliasOf(path) !== path || isPassedOver)) name = `${aliasOf(path)}${suffix}!=!`;
    const missesRule = prefix.length === 2 || hasOtherName || isPassedOver;
    if (missesRule && !loaders.includes(this.#query)) loaders += PLUGIN_LOADER + this.#query;
    return name + prefix + loaders + resource;
  }

  /**
   * The alias in place of the resource, for code that goes by the resource itself, whatever name the rules matched.
   * Our loader's `pitch` then reads the real file. Takes a resolved request, with all its loaders.
   */
  aliasedResource(fullRequest: string): string {
    const { loaders, resource } = parseRequest(fullRequest);
    const { path, suffix } = splitResource(resource);
    const isOursToRead = loaders.endsWith(this.#query) && !loaders.includes(PLAIN_LOADER) && this.#isOurs(path);
    return isOursToRead && mayTakeAlias(path) ? aliasOf(path) + suffix : resource;
  }

  /** Whether Rspack's native code is next to see our output. It picks a syntax or a MIME type by the resource. */
  goesNative(fullRequest: string): boolean {
    const { loaders } = parseRequest(fullRequest);
    const ours = PLUGIN_LOADER + this.#query;
    return loaders === ours || (loaders.endsWith(ours) && loaders.includes('builtin:swc-loader'));
  }

  #needsLoader(path: string): boolean {
    return this.#isOurs(path) || (this.#plainFiles?.needsLoader(pathOf(path)) ?? false);
  }

  #isOurs(path: string): boolean {
    return !HAS_SCHEME.test(path) && this.#project.matches(fileOf(pathOf(path)));
  }
}
