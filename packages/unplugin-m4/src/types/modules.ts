import { languageOf } from '../core/ids.ts';
import type { Project } from '../workspace/index.ts';
import { filesUnder } from '../workspace/walk.ts';

export const isTyped = (file: string): boolean => /^(?:[cm]?[jt]s|[jt]sx|json)$/.test(languageOf(file) ?? '');

/** The m4 modules under a folder that expand to a script or to JSON. `onFolder` is called before a folder is read. */
export function findModules(project: Project, onFolder?: (folder: string) => void, start = project.home): string[] {
  return [...filesUnder(start, { onFolder })].filter((file) => project.matches(file) && isTyped(file)).sort();
}
