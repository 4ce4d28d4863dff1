/** The hooks for `require` where `registerHooks` does not serve. Both use `_compile`, which Node does not document. */
import { readFileSync } from 'node:fs';
import { createRequire, Module } from 'node:module';
import { fileURLToPath } from 'node:url';
import { extensionsOf, hasDirective, isScript, jiti, type Projects, tokensOf } from 'm4-project';
import { formatOf } from './format.ts';
import { announce, failure, type Loader, unlessBusy } from './loader.ts';

// oxlint-disable no-underscore-dangle -- Node's own name
type Compiling = NodeJS.Module & { _compile: (code: string, file: string, format?: string) => unknown };
type Handler = (module: NodeJS.Module, file: string) => unknown;

const { extensions } = createRequire(import.meta.url);
const INFIXED = extensionsOf('script', 'json').map((extension) => `.m4.${extension}`);
const MAY_IMPORT = /(?:^|[;}]|\*\/)[ \t]*(?:import|export)[\s{*'"]/m;

/** A handler that can be enumerated is also tried as an extension, so that `./a.ts` would find `a.ts.m4`. */
const setHidden = (extension: string, value: Handler) =>
  Object.defineProperty(extensions, extension, { value, enumerable: false, writable: true, configurable: true });

export function hookRequire(load: Loader): void {
  const wrap =
    (otherwise: Handler): Handler =>
    (module, file) => {
      const loaded = load(file, true);
      if (!loaded) return otherwise(module, file);
      if (loaded.format === 'json') module.exports = JSON.parse(loaded.source.replace(/^\ufeff/, ''));
      else (module as Compiling)._compile(loaded.source, file, loaded.format);
    };
  const plain = Object.getOwnPropertyNames(extensions).filter((extension) => extension !== '.node');
  for (const extension of plain) extensions[extension] = wrap(extensions[extension]!);

  // Node takes the longest extension that is registered, so those with `.m4` in them win over any that is added later.
  for (const extension of ['.m4', ...INFIXED]) {
    const asPlain: Handler = (...args) => (extensions[extension.slice('.m4'.length)] ?? extensions['.js'])(...args);
    setHidden(extension, wrap(asPlain));
  }
}

/** Before 22.15, Node calls no hook for the ES modules and JSON that a required ES module imports, at any depth. */
export function refuseUnhookedImports(projects: Projects, isUnderTsx: boolean): void {
  function check(file: string, code: string, required: string, seen: Set<string>): void {
    const tokens = tokensOf(code);
    for (const [at, { type, value }] of tokens.entries()) {
      if (type !== 'StringLiteral' || !/^(?:from|import)$/.test(tokens[at - 1]?.value)) continue;
      const url = jiti().createJiti(file, { fsCache: false }).esmResolve(value.slice(1, -1), { try: true });
      if (!url?.startsWith('file:') || seen.has(url)) continue;
      seen.add(url);
      const imported = fileURLToPath(url);
      const text = readFileSync(imported, 'utf8');
      const isCommonJs = () =>
        isScript(imported) && !imported.endsWith('.m4') && formatOf(imported, text) === 'commonjs';
      const project = projects.loadedFor(imported);
      const needsUs = projects.selecting(imported) || (hasDirective(text) && project.coversDirectives(imported));
      // CommonJS comes through the hook for `require`, and so do its own imports.
      if (needsUs && isCommonJs()) continue;
      if (needsUs) {
        throw failure(
          `${imported}: Node ${process.versions.node} would not expand this, because require() loads ${required}, ` +
            'which leads to it. Use import() there, or Node 22.15 or later',
        );
      }
      if (hasDirective(text) && !isCommonJs()) announce(project.compilePlain(imported)?.diagnostics ?? []);
      check(imported, text, required, seen);
    }
  }
  function guard(module: NodeJS.Module, file: string, code: string): void {
    // The main module has the id `.`, and Node imports it if it is an ES module.
    if (module.id !== '.' && MAY_IMPORT.test(code)) unlessBusy(() => check(file, code, file, new Set()));
  }
  const prototype = Module.prototype as Compiling;
  const compile = prototype._compile;
  prototype._compile = function (this: NodeJS.Module, code, file, format) {
    if (format !== 'commonjs') guard(this, file, code);
    return compile.call(this, code, file, format);
  };
  // Node's own handler for this extension does not call `_compile`. tsx's makes CommonJS, whose imports are hooked.
  const loadModule = extensions['.mjs'];
  if (!loadModule || isUnderTsx) return;
  setHidden('.mjs', (module, file) => {
    guard(module, file, readFileSync(file, 'utf8'));
    loadModule(module, file);
  });
}
