// Joins the service to a client's connection.
import {
  type Connection,
  DidChangeWatchedFilesNotification,
  type InitializeParams,
  type InitializeResult,
  LSPErrorCodes,
  ResponseError,
  type ServerCapabilities,
  TextDocumentSyncKind,
} from 'vscode-languageserver';
import { EXPANSION_CHANGED, EXPANSION_REQUEST, type ExpansionParams } from './protocol.ts';
import { Refusal } from './refusal.ts';
import { Service } from './service.ts';

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  hoverProvider: true,
  completionProvider: { resolveProvider: true, triggerCharacters: ['.', '"', "'", '/', '@', '<', ':', '-'] },
  signatureHelpProvider: { triggerCharacters: ['(', ',', '<'], retriggerCharacters: [')'] },
  definitionProvider: true,
  referencesProvider: true,
  renameProvider: { prepareProvider: true },
};

/** The protocol has null for no answer, and an error code for a refusal. */
async function answer<T>(result: T | undefined | Promise<T | undefined>): Promise<T | null> {
  try {
    return (await result) ?? null;
  } catch (error) {
    throw error instanceof Refusal ? new ResponseError(LSPErrorCodes.RequestFailed, error.message) : error;
  }
}

export function serve(connection: Connection, serverInfo: InitializeResult['serverInfo']): void {
  connection.onInitialize((params) => {
    start(connection, params);
    return { capabilities: CAPABILITIES, serverInfo };
  });
  connection.listen();
}

function start(connection: Connection, initialize: InitializeParams): void {
  const service = new Service(initialize, {
    diagnostics: (params) => void connection.sendDiagnostics(params),
    expansionChanged: (uri) => void connection.sendNotification(EXPANSION_CHANGED, { uri }),
    log: (message) => connection.console.log(message),
  });

  connection.onInitialized(() => {
    if (!initialize.capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration) return;
    void connection.client.register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: '**/*' }] });
  });
  connection.onShutdown(() => service.dispose());

  connection.onDidOpenTextDocument((params) => service.open(params));
  connection.onDidChangeTextDocument((params) => service.change(params));
  connection.onDidCloseTextDocument((params) => service.close(params));
  connection.onDidChangeWatchedFiles((params) => service.filesChanged(params));

  connection.onRequest(EXPANSION_REQUEST, (params: ExpansionParams) => answer(service.expansion(params)));
  connection.onHover((params, token) => answer(service.hover(params, token)));
  connection.onCompletion((params, token) => answer(service.completion(params, token)));
  connection.onCompletionResolve((item, token) => service.resolveCompletion(item, token));
  connection.onSignatureHelp((params, token) => answer(service.signatureHelp(params, token)));
  connection.onDefinition((params, token) => answer(service.definition(params, token)));
  connection.onReferences((params, token) => answer(service.references(params, token)));
  connection.onPrepareRename((params, token) => answer(service.prepareRename(params, token)));
  connection.onRenameRequest((params, token) => answer(service.rename(params, token)));
}
