import { Disposable, type TextDocument, workspace } from 'vscode';
import { type LanguageClient, State } from 'vscode-languageclient/node';

const LANGUAGES = ['typescript', 'typescriptreact', 'javascript', 'javascriptreact'];

/**
 * Sends the server the unsaved text of plain scripts, so that types and renames are up to date. They are not among the
 * client's documents, because it would then answer requests about them in place of VS Code's own TypeScript.
 */
export function shareScripts(client: LanguageClient): Disposable {
  function send(method: 'didOpen' | 'didChange' | 'didClose', document: TextDocument): void {
    const { uri, languageId, version } = document;
    if (uri.scheme !== 'file' || !LANGUAGES.includes(languageId) || client.state !== State.Running) return;
    const name = { uri: uri.toString() };
    const params = {
      didOpen: () => ({ textDocument: { ...name, languageId, version, text: document.getText() } }),
      didChange: () => ({ textDocument: { ...name, version }, contentChanges: [{ text: document.getText() }] }),
      didClose: () => ({ textDocument: name }),
    };
    // The client logs a failure, and a server that is started again is sent everything anew.
    client.sendNotification(`textDocument/${method}`, params[method]()).catch(() => {});
  }

  return Disposable.from(
    client.onDidChangeState(() => workspace.textDocuments.forEach((document) => send('didOpen', document))),
    workspace.onDidOpenTextDocument((document) => send('didOpen', document)),
    workspace.onDidChangeTextDocument(({ document }) => send('didChange', document)),
    workspace.onDidCloseTextDocument((document) => send('didClose', document)),
  );
}
