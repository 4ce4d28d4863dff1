// Joins the service to a client's connection.
import {
  CodeActionKind,
  type Connection,
  DidChangeWatchedFilesNotification,
  type InitializeParams,
  type InitializeResult,
  LSPErrorCodes,
  ResponseError,
  type ServerCapabilities,
  type TextDocumentPositionParams,
  TextDocumentSyncKind,
} from 'vscode-languageserver';
import type { Point } from './expansion.ts';
import { LEGEND } from './features/semantic-tokens.ts';
import { EXPANSION_CHANGED, EXPANSION_REQUEST, type ExpansionParams } from './protocol.ts';
import { Refusal } from './refusal.ts';
import { Service } from './service.ts';

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  hoverProvider: true,
  completionProvider: { resolveProvider: true, triggerCharacters: ['.', '"', "'", '/', '@', '<', ':', '-', '~', '`'] },
  signatureHelpProvider: { triggerCharacters: ['(', ',', '<'], retriggerCharacters: [')'] },
  definitionProvider: true,
  referencesProvider: true,
  documentHighlightProvider: true,
  renameProvider: { prepareProvider: true },
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
  documentSymbolProvider: true,
  workspaceSymbolProvider: true,
  semanticTokensProvider: { legend: LEGEND, full: true },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

export function serve(connection: Connection, serverInfo: InitializeResult['serverInfo']): void {
  connection.onInitialize((params) => {
    start(connection, params);
    return { capabilities: CAPABILITIES, serverInfo };
  });
  connection.listen();
}

function start(connection: Connection, initialize: InitializeParams): void {
  const { workspace } = initialize.capabilities;
  const service = new Service(initialize, {
    diagnostics: (params) => void connection.sendDiagnostics(params),
    expansionChanged: (uri) => void connection.sendNotification(EXPANSION_CHANGED, { uri }),
    tokensChanged: () => {
      if (workspace?.semanticTokens?.refreshSupport) void connection.languages.semanticTokens.refresh();
    },
    log: (message) => connection.console.log(message),
  });

  connection.onInitialized(() => {
    if (workspace?.workspaceFolders) {
      connection.workspace.onDidChangeWorkspaceFolders((event) => service.foldersChanged(event));
    }
    if (!workspace?.didChangeWatchedFiles?.dynamicRegistration) return;
    void connection.client.register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: '**/*' }] });
  });
  connection.onShutdown(() => service.dispose());

  connection.onDidOpenTextDocument((params) => service.open(params));
  connection.onDidChangeTextDocument((params) => service.change(params));
  connection.onDidSaveTextDocument(() => service.saved());
  connection.onDidCloseTextDocument((params) => service.close(params));
  connection.onDidChangeWatchedFiles((params) => service.filesChanged(params));

  const { answers } = service;
  connection.onRequest(EXPANSION_REQUEST, (params: ExpansionParams) => service.expansion(params) ?? null);
  connection.onCodeAction((params) => service.quickFixes(params) ?? null);
  connection.onDocumentSymbol((params) => service.documentSymbols(params) ?? null);
  connection.onWorkspaceSymbol((params) => service.workspaceSymbols(params));
  connection.languages.semanticTokens.on((params) => service.semanticTokens(params) ?? { data: [] });
  connection.onCompletionResolve((item, token) => answers.resolveCompletion(item, token));

  /** The protocol has null for no answer, and an error code for a refusal. */
  async function at<T>(
    params: TextDocumentPositionParams,
    answer: (at: Point) => Promise<T | undefined> | T | undefined,
  ) {
    try {
      return (await service.at(params, answer)) ?? null;
    } catch (error) {
      throw error instanceof Refusal ? new ResponseError(LSPErrorCodes.RequestFailed, error.message) : error;
    }
  }
  connection.onHover((params, token) => at(params, (point) => answers.hover(point, token)));
  connection.onCompletion((params, token) => at(params, (point) => answers.completion(point, params.context, token)));
  connection.onSignatureHelp((params, token) =>
    at(params, (point) => answers.signatureHelp(point, params.context, token)),
  );
  connection.onDefinition((params, token) => at(params, (point) => answers.definition(point, token)));
  connection.onReferences((params, token) =>
    at(params, (point) => answers.references(point, params.context.includeDeclaration, token)),
  );
  connection.onDocumentHighlight((params) => at(params, (point) => answers.highlights(point)));
  connection.onPrepareRename((params, token) => at(params, (point) => answers.prepareRename(point, token)));
  connection.onRenameRequest((params, token) => at(params, (point) => answers.rename(point, params.newName, token)));
}
