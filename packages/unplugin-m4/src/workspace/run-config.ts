/**
 * Runs a config file, and records what it imports. Node can neither forget an ES module nor tell what one imports, so
 * jiti resolves the project's own files and turns them into functions, which are called here. jiti's own loader would
 * hand ES modules back to Node. The names in PARAMETERS are those that its output uses; tried with jiti 2.7.
 */
import { existsSync } from 'node:fs';
import nodeModule from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { jiti } from '../core/lazy.ts';
import { canonical } from '../core/paths.ts';
import { record, type Snapshot } from './files.ts';
import { isDependency, packageOf, readManifest } from './packages.ts';

const PARAMETERS = 'exports, require, module, __filename, __dirname, jitiImport, jitiESMResolve';
const TYPESCRIPT = /\.[cm]?tsx?$/;
const SOURCE = /\.(?:[cm]?[jt]s|tsx|json)$/;
const OUR_PACKAGES = /^(?:unplugin-m4|m4-engine)(?:\/|$)/;
/** Text that may load anything but Node's modules and ours. A false alarm costs only the time to load jiti. */
const MAY_IMPORT = /require|import\s*\(\s*[^\s'"]|(?:import|from)[\s(]*(?!['"](?:node:|unplugin-m4['"]))['"/]/i;
const PARSE_ERROR = /^exports\.__JITI_ERROR__ = (.*)/;

/** The config uses top-level `await`, and was asked for synchronously. */
export class NeedsAwait extends Error {
  override message = 'it uses top-level await or exports a promise, which a synchronous caller such as compile() cannot wait for';
}

type Exports = { __esModule?: boolean; default?: unknown } | undefined;

const homeOf = (file: string) => packageOf(dirname(file)) ?? dirname(file);

let imports = 0;

/** Node keeps an ES module for good, so each load takes a new query. */
const importAfresh = async (file: string): Promise<Exports> =>
  asExports(await import(`${process.versions.bun ? file : pathToFileURL(file).href}?m4-config=${++imports}`));

const asExports = (namespace: object): Exports => ({ ...namespace, __esModule: true });

// oxlint-disable-next-line no-underscore-dangle -- the mark of an ES module compiled to CommonJS
const defaultOf = (exports: Exports): unknown =>
  exports?.__esModule ? defaultOf(exports.default as Exports) : exports;

function toFunction(code: string, file: string, prefix: string): (...args: unknown[]) => unknown {
  const source = `(${prefix} function (${PARAMETERS}) {${code.replace(/^#!/, '//')}\n})`;
  return process.getBuiltinModule('node:vm').runInThisContext(source, { filename: file });
}

/** One run of a config and of the project's files that it imports. Installed packages are left to Node. */
class Run {
  readonly #snapshot: Snapshot;
  readonly #home: string;
  readonly #modules = new Map<string, { exports: Exports }>();

  constructor(file: string, snapshot: Snapshot) {
    this.#snapshot = snapshot;
    this.#home = homeOf(file);
  }

  require(file: string): Exports {
    if (!this.#modules.has(file)) {
      const code = this.#compile(file, false);
      try {
        this.#call(toFunction(code, file, ''), file);
      } catch (error) {
        throw needsAwait(error, code, file) ? new NeedsAwait() : error;
      }
    }
    return this.#modules.get(file)!.exports;
  }

  async import(file: string): Promise<Exports> {
    if (!this.#modules.has(file)) {
      const code = this.#compile(file, true);
      // A bare `import.meta` is left as it is, and only Node can run that.
      if (!isValid(code, file, 'async') && !TYPESCRIPT.test(file)) return importAfresh(file);
      await this.#call(toFunction(code, file, 'async'), file);
    }
    return this.#modules.get(file)!.exports;
  }

  #jitiAt(file: string) {
    const installed = join(this.#home, 'node_modules');
    // Without this, jiti would keep code in the system's temporary folder, where other users can write.
    return jiti().createJiti(file, { fsCache: existsSync(installed) && join(installed, '.cache', 'jiti') });
  }

  #compile(file: string, async: boolean): string {
    const source = new TextDecoder().decode(record(this.#snapshot, file));
    if (file.endsWith('.json')) return `module.exports = JSON.parse(${JSON.stringify(source)});`;
    const ts = TYPESCRIPT.test(file);
    if (!ts && !/\b(?:import|export)\b/.test(source)) return source;
    const code = this.#jitiAt(file).transform({ source, filename: file, ts, async });
    const failure = PARSE_ERROR.exec(code);
    if (!failure) return code;
    const { message, line, column } = JSON.parse(failure[1]);
    throw new SyntaxError(`${message.trim()} at ${file}:${line}:${column}`);
  }

  #call(body: (...args: unknown[]) => unknown, file: string): unknown {
    const module = { exports: {}, require: this.#requireFrom(file) };
    this.#modules.set(file, module);
    const locate = (specifier: string) => this.#jitiAt(file).esmResolve(specifier);
    const load = async (specifier: string) => {
      if (nodeModule.isBuiltin(specifier)) return module.require(specifier);
      const own = this.#ownFile(specifier, file, (name) => fileURLToPath(locate(name)));
      return own ? this.import(own) : asExports(await import(locate(specifier)));
    };
    return body.call(module.exports, module.exports, module.require, module, file, dirname(file), load, locate);
  }

  #requireFrom(file: string): (specifier: string) => unknown {
    const native = nodeModule.createRequire(file);
    const locate = (specifier: string) => this.#jitiAt(file).resolve(specifier);
    const createRequire = (from: string | URL) =>
      this.#requireFrom(String(from).startsWith('file:') ? fileURLToPath(from) : String(from));
    const require = (specifier: string) => {
      if (/^(?:node:)?module$/.test(specifier)) return { ...nodeModule, createRequire };
      if (nodeModule.isBuiltin(specifier)) return native(specifier);
      const own = this.#ownFile(specifier, file, locate);
      return own ? this.require(own) : native(locate(specifier));
    };
    return Object.assign(require, native);
  }

  /** The file that a specifier leads to, if it is source of the project's own or of a linked package. */
  #ownFile(specifier: string, from: string, locate: (specifier: string) => string): string | undefined {
    if (OUR_PACKAGES.test(specifier) || specifier.startsWith('data:')) return undefined;
    // The path as written is a dependency too, for it may be missing, or be a link that is pointed elsewhere.
    if (specifier.startsWith('.')) record(this.#snapshot, resolve(dirname(from), specifier));
    const file = canonical(locate(specifier));
    return SOURCE.test(file) && !isDependency(file, this.#home) ? file : undefined;
  }
}

function isValid(code: string, file: string, prefix: string): boolean {
  try {
    return Boolean(toFunction(code, file, prefix));
  } catch {
    return false;
  }
}

function needsAwait(error: unknown, code: string, file: string): boolean {
  const { code: kind, message } = error as NodeJS.ErrnoException;
  // Outside an async function, `await (x)` is a call.
  if (kind === 'ERR_REQUIRE_ASYNC_MODULE' || message === 'await is not defined') return true;
  return !isValid(code, file, '') && isValid(code, file, 'async');
}

/** The default export of a config file, which is named by its canonical path. */
export function runConfigSync(file: string, snapshot: Snapshot): unknown {
  const exported = defaultOf(new Run(file, snapshot).require(file));
  if (exported instanceof Promise) throw new NeedsAwait();
  return exported;
}

export async function runConfig(file: string, snapshot: Snapshot): Promise<unknown> {
  const source = new TextDecoder().decode(record(snapshot, file));
  // Most configs are one ES module that imports nothing. Node runs that in a fraction of the time that jiti takes to load.
  const isModule = file.endsWith('.mjs') || (file.endsWith('.js') && readManifest(homeOf(file))?.type !== 'commonjs');
  const standsAlone = isModule && /^export default\b/m.test(source) && !MAY_IMPORT.test(source);
  return defaultOf(await (standsAlone ? importAfresh(file) : new Run(file, snapshot).import(file)));
}
