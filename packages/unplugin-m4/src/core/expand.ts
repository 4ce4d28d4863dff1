import { type Diagnostic, expand, M4Error, type Options, type Result } from 'm4-engine';
import { Access } from './access.ts';
import type { Includes } from './includes.ts';
import { fileError } from './report.ts';
import { FATAL_WARNINGS, type Settings } from './settings.ts';
import type { Snapshot } from './snapshot.ts';

export interface Expansion {
  /** Undefined after an error. */
  result: Result | undefined;
  diagnostics: Diagnostic[];
  snapshot: Snapshot;
  ranCommand: boolean;
}

function harden(diagnostic: Diagnostic): Diagnostic {
  return FATAL_WARNINGS.includes(diagnostic.code) ? { ...diagnostic, severity: 'error' } : diagnostic;
}

function diagnose(error: unknown, file: string, access: Access): Diagnostic[] {
  if (error instanceof M4Error) return error.diagnostics;
  const { code, message } = error as NodeJS.ErrnoException;
  const isUnreadable = code !== undefined && access.snapshot.has(file) && !access.snapshot.get(file);
  return [
    fileError(file, isUnreadable ? 'unreadable' : 'failed', isUnreadable ? `cannot read it: ${message}` : message),
  ];
}

function optionsFor(filename: string, host: Access, { engine }: Settings, origins: boolean): Options {
  const { searchPaths, displayName } = host;
  // With the spread first, V8 would give each of these objects a hidden class of its own, which slows all that reads it.
  return { filename, host, searchPaths, displayName, origins, ...engine };
}

/** Runs the engine on one module. Whatever goes wrong becomes a diagnostic, so that what was read can be watched. */
export function expandModule(
  file: string,
  source: string | Uint8Array | undefined,
  settings: Settings,
  includes: Includes,
  origins: boolean,
): Expansion {
  const access = new Access(settings, includes, file);
  let result: Result | undefined;
  let diagnostics: Diagnostic[];
  try {
    result = expand(source ?? access.readModule(), optionsFor(file, access, settings, origins));
    diagnostics = result.diagnostics;
  } catch (error) {
    diagnostics = diagnose(error, file, access);
  }
  diagnostics = diagnostics.map(harden);
  if (diagnostics.some(({ severity }) => severity === 'error')) result = undefined;
  return { result, diagnostics, snapshot: access.snapshot, ranCommand: access.ranCommand };
}
