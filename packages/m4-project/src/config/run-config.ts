/**
 * Runs a config file, and records what it imports. Node can neither forget an ES module nor tell what one imports, so
 * jiti resolves the project's own files and turns them into functions, which are called here. jiti's own loader would
 * hand ES modules back to Node. Its output calls `jitiImport` and `jitiESMResolve`, and marks a syntax error with
 * `__JITI_ERROR__`. Those names are not public: tried with jiti 2.7, and test/config.test.ts fails if they change.
 */
import nodeModule from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { types } from 'node:util';
import { extensionPattern } from 'm4-engine/internal';
import { jiti, jsTokens } from '../base/lazy.ts';
import { canonical, exists } from '../base/paths.ts';
import { record, type Snapshot } from '../files/contents.ts';
import { isDependency, monorepoOf, packageOf, packageTypeOf } from '../files/packages.ts';

const PARAMETERS =
  'exports, require, module, __filename, __dirname, jitiImport, jitiImportNow, jitiESMResolve, import$meta';
const TYPESCRIPT = new RegExp(String.raw`\.${extensionPattern('ts', 'tsx')}$`);
const SOURCE = new RegExp(String.raw`\.${extensionPattern('script', 'json')}$`);
const NEVER_OWN = /^(?:unplugin-m4|m4-engine)(?:\/|$)|^data:/;
/** Text that may load anything but Node's modules and ours. A false alarm costs only the time to load jiti. */
const MAY_IMPORT = /require|import\s*\(\s*[^\s'"]|(?:import|from)[\s(]*(?!['"](?:node:|unplugin-m4['"]))['"/]/i;

export class NeedsAwait extends Error {
  constructor(cause = 'it uses top-level await or exports a promise') {
    super(`${cause}, which a synchronous caller cannot wait for`);
  }
}

type Exports = { __esModule?: boolean; default?: unknown } | undefined;

/** What Node has loaded, as `import` would give it, in the form that jiti's output expects. */
const asExports = (loaded: object): Exports => ({
  ...loaded,
  ...(!types.isModuleNamespaceObject(loaded) && { default: loaded }),
  __esModule: true,
});

// oxlint-disable-next-line no-underscore-dangle -- the mark of an ES module compiled to CommonJS
const defaultOf = (from: Exports): unknown => (from?.__esModule ? defaultOf(from.default as Exports) : from);

/** What a config file exports. */
export interface ConfigExports {
  config: unknown;
  modes: unknown;
}

const toConfigExports = (from: Exports): ConfigExports => ({ config: defaultOf(from), modes: Object(from).modes });

let imports = 0;

/** Node keeps an ES module for good, so each load takes a new query. */
const importAfresh = async (file: string): Promise<Exports> =>
  asExports(await import(`${process.versions.bun ? file : pathToFileURL(file).href}?m4-config=${++imports}`));

/** A module's code as a function, or the syntax error that keeps it from being one. */
function toFunction(code: string, file: string, prefix: '' | 'async'): ((...args: unknown[]) => unknown) | Error {
  const source = `(${prefix} function (${PARAMETERS}) {${code.replace(/^#!/, '//')}\n})`;
  try {
    return process.getBuiltinModule('node:vm').runInThisContext(source, { filename: file });
  } catch (error) {
    return error as Error;
  }
}

/** jiti fills in `import.meta.url` and its like, but leaves any other use, which no function may hold. */
function renameImportMeta(code: string): string {
  if (!code.includes('import.meta')) return code;
  const tokens = Array.from(jsTokens()(code), ({ value }) => value);
  return tokens
    .map((token, at) => (token === '.' && tokens[at - 1] === 'import' && tokens[at + 1] === 'meta' ? '$' : token))
    .join('');
}

/** One run of a config and of the project's files that it imports. Installed packages are left to Node. */
class ConfigRun {
  readonly #snapshot: Snapshot;
  readonly #home: string;
  readonly #modules = new Map<string, { exports: Exports }>();

  constructor(file: string, snapshot: Snapshot) {
    this.#snapshot = snapshot;
    this.#home = packageOf(dirname(file)) ?? dirname(file);
  }

  require(file: string): Exports {
    if (!this.#modules.has(file)) {
      const code = this.#compile(file).replaceAll('await jitiImport(', 'jitiImportNow(');
      const body = toFunction(code, file, '');
      if (typeof body !== 'function' && typeof toFunction(code, file, 'async') === 'function') throw new NeedsAwait();
      this.#call(body, file);
    }
    return this.#modules.get(file)!.exports;
  }

  async import(file: string): Promise<Exports> {
    if (!this.#modules.has(file)) await this.#call(toFunction(this.#compile(file), file, 'async'), file);
    return this.#modules.get(file)!.exports;
  }

  #jitiAt(file: string) {
    const installed = [this.#home, monorepoOf(this.#home)].map((folder) => join(folder, 'node_modules')).find(exists);
    // Without this, jiti would keep code in the system's temporary folder, where other users can write.
    return jiti().createJiti(file, { fsCache: installed ? join(installed, '.cache', 'jiti') : false });
  }

  #compile(file: string): string {
    const source = new TextDecoder().decode(record(this.#snapshot, file));
    if (file.endsWith('.json')) return `module.exports = JSON.parse(${JSON.stringify(source)});`;
    const ts = TYPESCRIPT.test(file);
    if (!ts && !/\b(?:import|export)\b/.test(source)) return source;
    const code = this.#jitiAt(file).transform({ source, filename: file, ts, async: true });
    const failure = /^exports\.__JITI_ERROR__ = (.*)/.exec(code);
    if (!failure) return renameImportMeta(code);
    const { message, line, column } = JSON.parse(failure[1]);
    throw new SyntaxError(`${message.trim()} at ${file}:${line}:${column}`);
  }

  #call(body: ReturnType<typeof toFunction>, file: string): unknown {
    if (typeof body !== 'function') throw body;
    const require = this.#requireFrom(file);
    const module = { exports: {}, require };
    this.#modules.set(file, module);
    const urlOf = (specifier: string) => this.#jitiAt(file).esmResolve(specifier);
    const pathOf = (specifier: string) => fileURLToPath(urlOf(specifier));
    const importNow = (specifier: string) => {
      if (nodeModule.isBuiltin(specifier)) return require(specifier);
      const own = this.#ownFile(specifier, file, pathOf);
      return own ? this.require(own) : asExports(nodeModule.createRequire(file)(pathOf(specifier)));
    };
    const importLater = async (specifier: string) => {
      if (nodeModule.isBuiltin(specifier)) return require(specifier);
      const own = this.#ownFile(specifier, file, pathOf);
      return own ? this.import(own) : asExports(await import(urlOf(specifier)));
    };
    const meta = {
      url: pathToFileURL(file).href,
      filename: file,
      dirname: dirname(file),
      resolve: urlOf,
      env: process.env,
    };
    const { exports } = module;
    return body.call(exports, exports, require, module, file, meta.dirname, importLater, importNow, urlOf, meta);
  }

  #requireFrom(file: string): (specifier: string) => unknown {
    const native = nodeModule.createRequire(file);
    const pathOf = (specifier: string) => this.#jitiAt(file).resolve(specifier);
    const createRequire = (from: string | URL) =>
      this.#requireFrom(String(from).startsWith('file:') ? fileURLToPath(from) : String(from));
    const require = (specifier: string) => {
      if (/^(?:node:)?module$/.test(specifier)) return { ...native(specifier), createRequire };
      const own = !nodeModule.isBuiltin(specifier) && this.#ownFile(specifier, file, pathOf);
      return own ? this.require(own) : native(specifier);
    };
    return Object.assign(require, native);
  }

  /** The file that a specifier leads to, if it is source of the project's own or of a linked package. */
  #ownFile(specifier: string, from: string, pathOf: (specifier: string) => string): string | undefined {
    if (NEVER_OWN.test(specifier)) return undefined;
    // The path as written is a dependency too, for it may be missing, or be a link that is pointed elsewhere.
    const extensions = !specifier.startsWith('.') ? [] : SOURCE.test(specifier) ? [''] : ['.js', '.ts', '.json'];
    for (const extension of extensions) record(this.#snapshot, resolve(dirname(from), specifier + extension));
    const file = canonical(pathOf(specifier));
    return SOURCE.test(file) && !isDependency(file, this.#home) ? file : undefined;
  }
}

/** Runs a config file, which is named by its canonical path. */
export function runConfigSync(file: string, snapshot: Snapshot): ConfigExports {
  try {
    const exported = toConfigExports(new ConfigRun(file, snapshot).require(file));
    if (exported.config instanceof Promise) throw new NeedsAwait();
    return exported;
  } catch (error) {
    const { code, message } = Object(error) as NodeJS.ErrnoException;
    // Outside an async function, `await (x)` is a call.
    throw code === 'ERR_REQUIRE_ASYNC_MODULE' || message === 'await is not defined' ? new NeedsAwait() : error;
  }
}

async function importConfig(file: string, snapshot: Snapshot): Promise<Exports> {
  const source = new TextDecoder().decode(record(snapshot, file));
  // Most configs are one ES module that imports nothing. Node runs that in a fraction of the time that jiti takes to load.
  const isModule = file.endsWith('.mjs') || (file.endsWith('.js') && packageTypeOf(dirname(file)) !== 'commonjs');
  const standsAlone = isModule && /^export default\b/m.test(source) && !MAY_IMPORT.test(source);
  try {
    if (standsAlone) return await importAfresh(file);
  } catch (error) {
    // Node does not say where a syntax error is, and jiti does.
    if (!(error instanceof SyntaxError)) throw error;
  }
  return new ConfigRun(file, snapshot).import(file);
}

export async function runConfig(file: string, snapshot: Snapshot): Promise<ConfigExports> {
  const { config, modes } = toConfigExports(await importConfig(file, snapshot));
  return { config: await config, modes };
}
