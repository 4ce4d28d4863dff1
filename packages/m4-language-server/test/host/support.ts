import { TextDocument } from 'vscode-languageserver-textdocument';
import { CODE, start } from '../client.ts';

export const TSCONFIG = { compilerOptions: { strict: true, module: 'preserve', lib: ['es2022'], types: [] } };

/** Starts a server on a TypeScript project in the `code` syntax. */
export const project = (files, options = {}) =>
  start({ ...CODE, 'tsconfig.json': JSON.stringify(TSCONFIG), ...files }, options);

const isHostError = ({ source, severity }) => source !== 'm4' && severity <= 2;

/** Waits until the host language finds `count` errors or warnings in a file, and returns them. */
export async function hostErrors(editor, name, count = 1) {
  const all = await editor.diagnostics(name, (diagnostics) => diagnostics.filter(isHostError).length === count);
  return all.filter(isHostError);
}

/** The same, each as `line text: message`. */
export async function errorLines(editor, name, count = 1) {
  const errors = await hostErrors(editor, name, count);
  return errors.map(({ range, message }) => `${range.start.line + 1} ${editor.slice(name, range)}: ${message}`);
}

export const hoverText = async (editor, name, place) => (await editor.at('hover', name, place))?.contents.value;

export async function completions(editor, name, place, trigger = '') {
  const context = trigger ? { triggerKind: 2, triggerCharacter: trigger } : { triggerKind: 1 };
  return (await editor.at('completion', name, place, { context }))?.items ?? [];
}

export const labels = async (...request) => (await completions(...request)).map(({ label }) => label);

export const applied = (editor, name, edits) =>
  TextDocument.applyEdits(TextDocument.create('', '', 0, editor.text(name)), edits);
