import type { Diagnostic } from 'm4-engine';
import type { Project, Span } from '../state/project.ts';

/** Which calls to keep. The worker filters, so that a call beyond the cap can still be found. */
export interface CallFilter {
  name: string;
  /** Whether to keep the calls that only set things up, even if `name` does not ask for them. */
  all: boolean;
}

export interface Job {
  project: Project;
  filter: CallFilter;
}

/** A span, and its start as a person reads it. */
export interface Site extends Span {
  label: string;
}

/** `output.slice(start, end)` stands at `offset` in `file`, or was computed by the call there. */
export interface Piece {
  start: number;
  end: number;
  file: string;
  offset: number;
  copied: boolean;
}

export interface Call {
  name: string;
  args: string[];
  result: string;
  depth: number;
  site: Site | undefined;
}

export interface Problem extends Pick<Diagnostic, 'severity' | 'code' | 'message'> {
  site?: Site | undefined;
  /** The calls and includes that led here. */
  notes: string[];
}

export interface Report {
  /** Absent after an error. */
  output?: { text: string; fullLength: number; pieces: Piece[] };
  problems: Problem[];
  calls: Call[];
  /** How many calls passed the filter, kept or not. */
  matchingCalls: number;
  allCalls: number;
  /** The names that were called or defined. */
  macros: string[];
  milliseconds: number;
}

/** The worker says `ready` once, and then answers each job with a report. */
export type Reply = 'ready' | Report;

export function failureReport(code: string, message: string): Report {
  const problems: Problem[] = [{ severity: 'error', code, message, notes: [] }];
  return { problems, calls: [], matchingCalls: 0, allCalls: 0, macros: [], milliseconds: 0 };
}
