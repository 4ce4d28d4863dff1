import { type Diagnostic, expand, M4Error, type MacroCall, memoryHost, type Place, type Result } from 'm4-engine';
import { ENGINE_LIMITS, MOST } from '../limits.ts.m4';
import type { Call, Job, Piece, Problem, Report, Site } from './protocol.ts';
import { endOfCall, lineStarts } from './sites.ts';

const DEFINES_A_MACRO = /^(m4_)?(define|pushdef)$/;
const SETS_UP = /^(m4_)?(define|undefine|pushdef|popdef|dnl|divert|s?include|require|changequote|changecom)$/;

function clip(text: string, most: number = MOST.text): string {
  return text.length > most ? `${text.slice(0, most)}…` : text;
}

/** Expands a project, and keeps as much of what happened as a page can show. */
export function explain({ project, filter }: Job): Report {
  const { files, dialect, syntax, std, wholeArguments } = project;
  const host = memoryHost(Object.fromEntries(files.map(({ name, text }) => [name, text])));
  const byPath = new Map(files.map((file) => [host.resolve(file.name), { ...file, lines: lineStarts(file.text) }]));
  const defines = project.defines.filter(({ name, enabled }) => enabled && name !== '');

  function siteOf({ file, line, column }: Place): Site | undefined {
    const source = byPath.get(host.resolve(file));
    if (!source) return undefined;
    const { name, text, lines } = source;
    const from = Math.min((lines[line - 1] ?? text.length) + column, text.length);
    return { file: name, from, to: endOfCall(text, from, syntax), label: `${name}:${line}:${column + 1}` };
  }

  function problemOf(diagnostic: Diagnostic): Problem {
    const { severity, code, message } = diagnostic;
    const notes = diagnostic.notes.map((note) => `${clip(note.message)} at ${siteOf(note)?.label ?? note.file}`);
    return { severity, code, message: clip(message, 4 * MOST.text), site: siteOf(diagnostic), notes };
  }

  function outputOf({ output, origins = [] }: Result): Report['output'] {
    const pieces: Piece[] = [];
    for (const { start, end, file, offset, copied } of origins) {
      if (start >= MOST.output) break;
      const source = byPath.get(host.resolve(file));
      if (source) pieces.push({ start, end, file: source.name, offset: source.lines[0]! + offset, copied });
    }
    return { text: output.slice(0, MOST.output), fullLength: output.length, pieces };
  }

  const macros = new Set(defines.map(({ name }) => name));
  const calls: Call[] = [];
  const wanted = filter.name.toLowerCase();
  let allCalls = 0;
  let matchingCalls = 0;

  function onCall(call: MacroCall): void {
    const { name, args, result, depth } = call;
    allCalls++;
    if (macros.size < MOST.macros) {
      macros.add(clip(name));
      if (args[0] && DEFINES_A_MACRO.test(name)) macros.add(clip(args[0]));
    }
    if (wanted === '' ? !filter.all && SETS_UP.test(name) : !name.toLowerCase().includes(wanted)) return;
    if (++matchingCalls > MOST.calls) return;
    const kept = args.slice(0, MOST.args).map((arg) => clip(arg));
    if (args.length > kept.length) kept.push(`… ${args.length - kept.length} more`);
    calls.push({ name: clip(name), args: kept, result: clip(result), depth, site: siteOf(call) });
  }

  const started = performance.now();
  let outcome: Result | M4Error;
  try {
    outcome = expand(files[0].text, {
      filename: files[0].name,
      defines: Object.fromEntries(defines.map(({ name, value }) => [name, value])),
      // As in a bundler: beside the including file, then at the root.
      searchPaths: (name, from = '') => new Set(name.startsWith('/') ? [name] : [beside(from, name), name]),
      dialect,
      syntax,
      std,
      wholeArguments,
      host,
      origins: true,
      hazards: true,
      limits: ENGINE_LIMITS,
      onCall,
    });
  } catch (error) {
    if (!(error instanceof M4Error)) throw error;
    outcome = error;
  }
  const milliseconds = performance.now() - started;
  const output = outcome instanceof M4Error ? undefined : outputOf(outcome);
  const problems = capped(outcome.diagnostics).map(problemOf);
  return { output, problems, calls, matchingCalls, allCalls, macros: [...macros], milliseconds };
}

function beside(path: string, name: string): string {
  return path.slice(1, path.lastIndexOf('/') + 1) + name;
}

/** Errors go first, so that no amount of printed text can push one out. */
function capped(diagnostics: Diagnostic[]): Diagnostic[] {
  const ranked = ['error', 'warning', 'info'].flatMap((rank) => diagnostics.filter((each) => each.severity === rank));
  const next = ranked[MOST.problems];
  if (!next) return ranked;
  const message = `${ranked.length - MOST.problems} more messages are left out`;
  return [...ranked.slice(0, MOST.problems), { ...next, severity: 'info', code: 'left-out', message, notes: [] }];
}
