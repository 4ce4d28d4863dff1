import type { DialectName } from 'm4-engine';
import { LINK_LIMITS } from '../limits.ts.m4';

export const DIALECTS = ['gnu', 'posix', 'bsd', 'sysv', 'utek'] as const satisfies DialectName[];
export const SYNTAXES = ['code', 'classic'] as const;

export type Syntax = (typeof SYNTAXES)[number];

export interface SourceFile {
  name: string;
  text: string;
}

export interface Define {
  name: string;
  value: string;
  enabled: boolean;
}

/** All that the visitor can edit, and so all that a link holds. */
export interface Project {
  /** The first is expanded, and may include the others. */
  files: [SourceFile, ...SourceFile[]];
  defines: Define[];
  dialect: DialectName;
  syntax: Syntax;
  std: boolean;
  wholeArguments: boolean;
}

/** A stretch of one file, in UTF-16 code units. */
export interface Span {
  file: string;
  from: number;
  to: number;
}

/** Why a file cannot have this name, if it cannot. A valid name is its own path from the root, in the one spelling. */
export function faultInName(name: string, others: readonly SourceFile[]): string | undefined {
  if (name === '') return 'A file needs a name.';
  if (name.length > LINK_LIMITS.name) return `A name has at most ${LINK_LIMITS.name} characters.`;
  if (/\p{C}/u.test(name)) return 'A name cannot hold control characters.';
  if (name.split('/').some((part) => /^\.{0,2}$/.test(part))) return 'Write a plain path, such as lib/colors.m4.';
  if (others.some((file) => file.name === name)) return `There is already a file named ${name}.`;
  return undefined;
}
