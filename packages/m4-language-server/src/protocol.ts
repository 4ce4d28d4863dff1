// What the server adds to the Language Server Protocol. A client can import this file, which imports only types.
import type { Location, Range, TextDocumentIdentifier } from 'vscode-languageserver';

/** A request for a file's whole expansion. It takes `ExpansionParams`, and gives an `ExpansionResult` or null. */
export const EXPANSION_REQUEST = 'm4/expansion';

/** A notification with `{ uri }`, sent whenever the expansion of an open document may have changed. */
export const EXPANSION_CHANGED = 'm4/expansionChanged';

export interface ExpansionParams {
  textDocument: TextDocumentIdentifier;
}

/** Where `text.slice(start, end)` came from. */
export interface ExpansionOrigin {
  start: number;
  end: number;
  /** `start` and `end` as lines and characters. */
  range: Range;
  /** True if the text stands in `source`, character for character. False if the call there computed it. */
  copied: boolean;
  source: Location;
}

/** A call that came to `text.slice(start, end)`, after all rescanning. */
export interface ExpansionCall {
  start: number;
  end: number;
  /** From its name through its closing parenthesis. */
  source: Location;
}

export interface ExpansionResult {
  /** The extension that the file has once it is expanded, such as `ts`. A macro library has none. */
  language?: string;
  text: string;
  /** Whether the file has errors, so that the text is only what could be made of it. */
  recovered: boolean;
  /** They cover the text, in order. */
  origins: ExpansionOrigin[];
  /** The calls whose text went straight to the output, each before the calls in its expansion. */
  calls: ExpansionCall[];
}
