/**
 * A route file is built with its directives carried out. But Next also parses it as it lies on the disk, with every
 * branch in it, to find some of its settings.
 */
import type { Diagnostic } from 'm4-engine';
import { fileError, type Project, readText } from 'm4-project';
import { hasDirectiveOnDisk } from '../loader-directives.ts';
import { FUNCTIONS_FROM_DISK, parseAsNext, VALUES_FROM_DISK } from './internals.ts';
import { duplicateIn, exportsOf, type Node } from './syntax.ts';

export const hasCoveredDirective = (project: Project, file: string): boolean =>
  hasDirectiveOnDisk(project, file) && project.coversDirectives(file);

interface Reading {
  /** Undefined after a syntax error. */
  tree?: Node;
  /** Why Turbopack would refuse the text. */
  fault?: string;
}

export async function readAsNext(file: string, code: string): Promise<Reading> {
  const tree = await parseAsNext(file, code);
  if (typeof tree === 'string') return { fault: tree };
  const duplicate = duplicateIn(tree);
  return { tree, fault: duplicate && `the name ${duplicate} is declared twice` };
}

const settingsOf = (tree: Node | undefined) =>
  tree ? exportsOf(tree, VALUES_FROM_DISK, FUNCTIONS_FROM_DISK) : new Map<string, string>();

function refusal(file: string, name: string, cause: string): Diagnostic {
  const exporting = new RegExp(String.raw`^\s*export\b.*\b${name}\b`);
  const lines = readText(file).split('\n');
  const line = lines.findIndex((text) => exporting.test(text)) + 1 || 1;
  const message = `Next reads the export ${name} from the disk, with every branch of the file in place, ${cause}`;
  return { ...fileError(file, 'not-expanded', message), line };
}

/** An error for each setting that Next would not find as this build has it. */
export async function checkSettings(project: Project, file: string): Promise<Diagnostic[]> {
  // An error in the file itself is the bundler's to report.
  const code = (await project.compilePlainAsync(file))?.code;
  const built = code === undefined ? {} : await readAsNext(file, code);
  if (!built.tree) return [];
  const raw = await readAsNext(file, readText(file));
  const [wanted, found] = [settingsOf(built.tree), settingsOf(raw.tree)];
  if (!raw.tree) {
    const cause = `and would miss it. Move the branches to a module that this file imports. With all of them, ${raw.fault}`;
    return [...wanted.keys()].slice(0, 1).map((name) => refusal(file, name, cause));
  }
  return [...new Set([...wanted.keys(), ...found.keys()])]
    .filter((name) => wanted.get(name) !== found.get(name))
    .map((name) => refusal(file, name, 'so no directive can change it. Write it once, outside any m4_if'));
}
