import { type Diagnostic, expand, M4Error, type Result } from 'm4-engine';
import { Access } from './access.ts';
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

/** Runs the engine on one module. Whatever goes wrong becomes a diagnostic, so that what was read can be watched. */
export function expandModule(
  file: string,
  source: string | Uint8Array | undefined,
  settings: Settings,
  origins: boolean,
): Expansion {
  const access = new Access(settings, file);
  let result: Result | undefined;
  let diagnostics: Diagnostic[];
  try {
    const { searchPaths, displayName } = access;
    const options = { ...settings.engine, filename: file, host: access, searchPaths, displayName, origins };
    result = expand(source ?? access.readModule(), options);
    diagnostics = result.diagnostics;
  } catch (error) {
    diagnostics = diagnose(error, file, access);
  }
  diagnostics = diagnostics.map(harden);
  if (diagnostics.some(({ severity }) => severity === 'error')) result = undefined;
  return { result, diagnostics, snapshot: access.snapshot, ranCommand: access.ranCommand };
}
