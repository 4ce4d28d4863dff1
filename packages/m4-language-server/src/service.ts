// The language service, which knows no transport. It keeps track of the client's files, and hands each request on.
import { basename } from 'node:path';
import type * as lsp from 'vscode-languageserver';
import { FileChangeType } from 'vscode-languageserver';
import { Answers } from './answers.ts';
import { Documents } from './documents.ts';
import type { Point } from './expansion.ts';
import { wholeExpansion } from './features/expansion.ts';
import { quickFixes } from './features/quick-fixes.ts';
import { semanticTokens } from './features/semantic-tokens.ts';
import { documentSymbols, workspaceSymbols } from './features/symbols.ts';
import { createHostLanguages } from './host/index.ts';
import type { HostLanguages } from './host-languages.ts';
import { Modules } from './modules.ts';
import { type Client, Publisher } from './publisher.ts';

/** How often the disk is looked at for changes that the client has not told of, in milliseconds. */
const POLL_INTERVAL = 1000;

/** A change to one of these may mend a config file that has failed. */
const INSTALLATION = /^package\.json$|lock|^\.env/;

interface AboutFile {
  textDocument: lsp.TextDocumentIdentifier;
}

export class Service {
  readonly answers: Answers;
  readonly #documents = new Documents();
  readonly #modules = new Modules(this.#documents);
  readonly #capabilities: lsp.ClientCapabilities;
  readonly #host: HostLanguages;
  readonly #publisher: Publisher;
  readonly #poller: NodeJS.Timeout;

  constructor(params: lsp.InitializeParams, client: Client) {
    const modules = this.#modules;
    const folders = params.workspaceFolders?.map(({ uri }) => uri) ?? (params.rootUri ? [params.rootUri] : []);
    modules.folders = folders.flatMap((uri) => this.#documents.addFolder(uri) ?? []);
    this.#capabilities = params.capabilities;
    this.#host = createHostLanguages({
      modules,
      client: params,
      refreshDiagnostics: () => this.#publisher.refresh(),
      log: (message) => client.log(message),
    });
    this.answers = new Answers(modules, this.#host, params.capabilities);
    this.#publisher = new Publisher(modules, this.#host, client);
    modules.projects.onLoaded = () => this.#retryConfigs();
    this.#poller = setInterval(() => this.#poll(), POLL_INTERVAL).unref();
  }

  async dispose(): Promise<void> {
    clearInterval(this.#poller);
    this.#publisher.stop();
    await this.#host.dispose?.();
  }

  #poll(): void {
    if (!this.#capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration) this.#modules.forgetListing();
    this.#publisher.poll();
  }

  #retryConfigs(): void {
    this.#modules.retryConfigs();
    this.#publisher.refresh();
  }

  open({ textDocument: { uri, languageId, version, text } }: lsp.DidOpenTextDocumentParams): void {
    const file = this.#documents.open(uri, languageId, version, text);
    if (file === undefined) return;
    this.#host.opened?.(file);
    this.#publisher.refresh(file);
  }

  change({ textDocument: { uri, version }, contentChanges }: lsp.DidChangeTextDocumentParams): void {
    const file = this.#documents.change(uri, version, contentChanges);
    if (file !== undefined) this.#publisher.edited(file, contentChanges);
  }

  saved(): void {
    this.#retryConfigs();
  }

  close({ textDocument: { uri } }: lsp.DidCloseTextDocumentParams): void {
    const file = this.#documents.close(uri);
    if (file === undefined) return;
    this.#modules.forget(file);
    this.#publisher.closed(file, uri);
    this.#host.closed?.(file);
    this.#publisher.refresh();
  }

  filesChanged(params: lsp.DidChangeWatchedFilesParams): void {
    const changes = params.changes.flatMap(({ uri, type }) => {
      const file = this.#documents.fileOf(uri);
      return file === undefined ? [] : { file, type };
    });
    const names = changes.map(({ file }) => basename(file));
    // A config file says which files are modules.
    const mayChangeList = changes.some(({ type }) => type !== FileChangeType.Changed);
    if (mayChangeList || names.some((name) => name.startsWith('m4.config.'))) this.#modules.forgetListing();
    if (names.some((name) => INSTALLATION.test(name))) this.#modules.retryConfigs();
    this.#host.filesChanged?.(changes);
    this.#publisher.refresh();
  }

  foldersChanged({ added, removed }: lsp.WorkspaceFoldersChangeEvent): void {
    const gone = removed.map(({ uri }) => this.#documents.fileOf(uri));
    const kept = this.#modules.folders.filter((folder) => !gone.includes(folder));
    this.#modules.folders = [...kept, ...added.flatMap(({ uri }) => this.#documents.addFolder(uri) ?? [])];
    this.#publisher.refresh();
  }

  /** Gives the answer for the file that a request is about, if that is an m4 file. */
  #inFile<T>({ textDocument }: AboutFile, answer: (file: string) => T): T | undefined {
    const file = this.#documents.fileOf(textDocument.uri);
    return file !== undefined && this.#modules.isM4(file) && this.#documents.get(file) ? answer(file) : undefined;
  }

  /** The same for the place that a request is about. */
  at<T>(params: lsp.TextDocumentPositionParams, answer: (at: Point) => T): T | undefined {
    return this.#inFile(params, (file) =>
      answer({ file, offset: this.#documents.get(file)!.offsetAt(params.position) }),
    );
  }

  expansion(params: AboutFile) {
    return this.#inFile(params, (file) => wholeExpansion(this.#modules, file));
  }

  quickFixes(params: lsp.CodeActionParams) {
    if (params.context.only?.includes('quickfix') === false) return [];
    return this.#inFile(params, (file) => quickFixes(this.#modules, file, params.range));
  }

  semanticTokens(params: AboutFile) {
    return this.#inFile(params, (file) => semanticTokens(this.#modules, file));
  }

  documentSymbols(params: AboutFile): lsp.DocumentSymbol[] | lsp.SymbolInformation[] | undefined {
    const symbols = this.#inFile(params, (file) => documentSymbols(this.#modules, file));
    if (this.#capabilities.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport) return symbols;
    return symbols?.map(({ name, kind, range }) => ({ name, kind, location: { uri: params.textDocument.uri, range } }));
  }

  workspaceSymbols({ query }: lsp.WorkspaceSymbolParams) {
    return workspaceSymbols(this.#modules, query);
  }
}
