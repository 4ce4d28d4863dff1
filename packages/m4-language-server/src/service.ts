// The language service, which knows no transport. It puts the answers of m4 and of the host language together.
import type * as lsp from 'vscode-languageserver';
import { Documents } from './documents.ts';
import type { Point } from './expansion.ts';
import { wholeExpansion } from './features/expansion.ts';
import { createHostLanguages } from './host/index.ts';
import type { HostLanguages } from './host-languages.ts';
import { Modules } from './modules.ts';
import type { ExpansionParams } from './protocol.ts';
import { type Client, Publisher } from './publisher.ts';

type Token = lsp.CancellationToken;

export class Service {
  readonly #documents = new Documents();
  readonly #modules = new Modules(this.#documents);
  readonly #host: HostLanguages;
  readonly #publisher: Publisher;

  constructor(params: lsp.InitializeParams, client: Client) {
    const folders = params.workspaceFolders?.map(({ uri }) => uri) ?? (params.rootUri ? [params.rootUri] : []);
    this.#modules.folders = folders.flatMap((uri) => this.#documents.addFolder(uri) ?? []);
    this.#host = createHostLanguages({
      modules: this.#modules,
      client: params,
      refreshDiagnostics: () => this.#publisher.refresh(),
      log: (message) => client.log(message),
    });
    this.#publisher = new Publisher(this.#modules, this.#host, client);
  }

  async dispose(): Promise<void> {
    this.#publisher.stop();
    await this.#host.dispose?.();
  }

  open({ textDocument: { uri, languageId, version, text } }: lsp.DidOpenTextDocumentParams): void {
    const file = this.#documents.open(uri, languageId, version, text);
    if (file !== undefined) this.#host.opened?.(file);
    this.#publisher.refresh();
  }

  change({ textDocument: { uri, version }, contentChanges }: lsp.DidChangeTextDocumentParams): void {
    this.#documents.change(uri, version, contentChanges);
    this.#publisher.refresh();
  }

  close({ textDocument: { uri } }: lsp.DidCloseTextDocumentParams): void {
    const file = this.#documents.close(uri);
    if (file === undefined) return;
    this.#publisher.closed(file, uri);
    this.#host.closed?.(file);
    this.#publisher.refresh();
  }

  filesChanged({ changes }: lsp.DidChangeWatchedFilesParams): void {
    const files = changes.flatMap(({ uri, type }) => {
      const file = this.#documents.fileOf(uri);
      return file === undefined ? [] : { file, type };
    });
    this.#host.filesChanged?.(files);
    this.#publisher.refresh();
  }

  /** The file that a request is about, if it is an m4 file. */
  async #fileOf({ textDocument }: { textDocument: lsp.TextDocumentIdentifier }): Promise<string | undefined> {
    const file = this.#documents.fileOf(textDocument.uri);
    if (file === undefined) return undefined;
    await this.#modules.projects.load(file);
    return this.#modules.isM4(file) && this.#documents.get(file) ? file : undefined;
  }

  async #pointOf(params: lsp.TextDocumentPositionParams): Promise<Point | undefined> {
    const file = await this.#fileOf(params);
    return file === undefined ? undefined : { file, offset: this.#documents.get(file)!.offsetAt(params.position) };
  }

  async expansion(params: ExpansionParams) {
    const file = await this.#fileOf(params);
    return file === undefined ? undefined : wholeExpansion(this.#modules, file);
  }

  async hover(params: lsp.HoverParams, token: Token) {
    const at = await this.#pointOf(params);
    return at && this.#host.hover?.(at, token);
  }

  async completion(params: lsp.CompletionParams, token: Token) {
    const at = await this.#pointOf(params);
    return at && this.#host.completion?.(at, params.context, token);
  }

  async resolveCompletion(item: lsp.CompletionItem, token: Token) {
    return (item.data !== undefined && (await this.#host.resolveCompletion?.(item, token))) || item;
  }

  async signatureHelp(params: lsp.SignatureHelpParams, token: Token) {
    const at = await this.#pointOf(params);
    return at && this.#host.signatureHelp?.(at, params.context, token);
  }

  async definition(params: lsp.DefinitionParams, token: Token) {
    const at = await this.#pointOf(params);
    return at && this.#host.definition?.(at, token);
  }

  async references(params: lsp.ReferenceParams, token: Token) {
    const at = await this.#pointOf(params);
    return at && this.#host.references?.(at, params.context.includeDeclaration, token);
  }

  async prepareRename(params: lsp.PrepareRenameParams, token: Token) {
    const at = await this.#pointOf(params);
    return at && this.#host.prepareRename?.(at, token);
  }

  async rename(params: lsp.RenameParams, token: Token) {
    const at = await this.#pointOf(params);
    return at && this.#host.rename?.(at, params.newName, token);
  }
}
