import type * as lsp from 'vscode-languageserver';
import type { Expansion } from '../expansion.ts';
import type { Modules } from '../modules.ts';
import type { Place } from './places.ts';
import type { TypeScript } from './typescript/index.ts';

export type Token = lsp.CancellationToken;

/** A diagnostic whose ranges are in the output. The locations of its related information are in the sources. */
export type Problem = lsp.Diagnostic & { message: string };

/** A host language's own tools. They know nothing of m4: every range that they give is in the output. */
export interface Language {
  /** The characters after which it offers completions unasked. */
  triggers: string;
  problems(expansion: Expansion, token: Token): Promise<Problem[]>;
  hover(place: Place, token: Token): Promise<lsp.Hover | null>;
  completion(
    place: Place,
    context: lsp.CompletionContext | undefined,
    token: Token,
  ): Promise<lsp.CompletionList | null>;
  resolveCompletion?(place: Place, item: lsp.CompletionItem, token: Token): Promise<lsp.CompletionItem>;
}

/** What every feature works with. */
export interface Host {
  modules: Modules;
  capabilities: lsp.ClientCapabilities;
  typescript: TypeScript;
  /** Undefined for a language that we have no tools for. */
  languageOf(expansion: Expansion): Language | undefined;
}
