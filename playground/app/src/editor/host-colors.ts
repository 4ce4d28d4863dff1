import { cssLanguage } from '@codemirror/lang-css';
import { tsxLanguage, typescriptLanguage } from '@codemirror/lang-javascript';
import { jsonLanguage } from '@codemirror/lang-json';
import { type Language, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { classHighlighter } from '@lezer/highlight';

const LANGUAGES: [RegExp, Language][] = [
  [/\.[cm]?[jt]s$/, typescriptLanguage],
  [/\.[jt]sx$/, tsxLanguage],
  [/\.json$/, jsonLanguage],
  [/\.css$/, cssLanguage],
];

/** Colours the output of a file as the language that its name promises. */
export function hostColors(fileName: string): Extension {
  const language = LANGUAGES.find(([pattern]) => pattern.test(fileName.replace(/\.m4$/, '')))?.[1];
  return language ? [language, syntaxHighlighting(classHighlighter)] : [];
}
