import { commands, type ExtensionContext, type Uri, window, workspace } from 'vscode';
import { ExpansionView } from './expansion-view.ts';
import { Server } from './server.ts';

let server: Server | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const running = (server = new Server(context));
  const started = running.restart();
  const view = new ExpansionView(running);
  context.subscriptions.push(
    running,
    view,
    workspace.onDidGrantWorkspaceTrust(() => running.restart()),
    commands.registerCommand('m4.restartServer', () => running.restart()),
    commands.registerCommand('m4.showExpansion', (uri: Uri | undefined = window.activeTextEditor?.document.uri) => {
      return uri && view.show(uri);
    }),
  );
  // The client has told the user of a failure, and the command that restarts the server must stay.
  await started.catch(() => {});
}

export async function deactivate(): Promise<void> {
  await server?.stop();
}
