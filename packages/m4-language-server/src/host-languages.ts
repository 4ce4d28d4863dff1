// What the service and the host languages know of each other. A host language is the one that a module expands to.
import type {
  CancellationToken,
  CompletionContext,
  CompletionItem,
  CompletionList,
  Diagnostic,
  FileChangeType,
  Hover,
  InitializeParams,
  Location,
  Range,
  SignatureHelp,
  SignatureHelpContext,
  WorkspaceEdit,
} from 'vscode-languageserver';
import type { Point } from './expansion.ts';
import type { Modules } from './modules.ts';

export interface HostContext {
  modules: Modules;
  client: InitializeParams;
  /** Has the diagnostics of every open document worked out and sent again. */
  refreshDiagnostics(): void;
  log(message: string): void;
}

export interface FileChange {
  file: string;
  type: FileChangeType;
}

type Answer<T> = Promise<T | undefined>;

/** The service asks about modules and libraries alike, wherever the place is not on a macro's name. */
export interface HostLanguages {
  diagnostics?(file: string, token: CancellationToken): Answer<Diagnostic[]>;
  hover?(at: Point, token: CancellationToken): Answer<Hover>;
  completion?(at: Point, context: CompletionContext | undefined, token: CancellationToken): Answer<CompletionList>;
  /** Is given only items that have `data`. */
  resolveCompletion?(item: CompletionItem, token: CancellationToken): Answer<CompletionItem>;
  signatureHelp?(at: Point, context: SignatureHelpContext | undefined, token: CancellationToken): Answer<SignatureHelp>;
  definition?(at: Point, token: CancellationToken): Answer<Location[]>;
  references?(at: Point, includeDeclaration: boolean, token: CancellationToken): Answer<Location[]>;
  /** This and `rename` may throw a `Refusal`. */
  prepareRename?(at: Point, token: CancellationToken): Answer<{ range: Range; placeholder: string }>;
  rename?(at: Point, newName: string, token: CancellationToken): Answer<WorkspaceEdit>;
  opened?(file: string): void;
  closed?(file: string): void;
  /** Files that changed on disk. */
  filesChanged?(changes: FileChange[]): void;
  dispose?(): void | Promise<void>;
}
