/**
 * Frameworks find routes and content by listing folders, and often read them from the disk, past every plugin. An m4
 * file there would be ignored or published unexpanded, so it is refused.
 */
import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Plugin } from 'vite';
import {
  extensionOf,
  extensionPattern,
  filesUnder,
  hasM4Name,
  isImportable,
  pathFrom,
  plainNameOf,
  type Project,
} from 'm4-project';
import { checkPublicFolder } from '../rollup/directives.ts';
import { NAME } from '../rollup/modules.ts';

export interface Place {
  /** Who reads what, as in "Astro reads pages". */
  reader: string;
  folder: string;
  /** Matches the paths, from the folder and without `.m4`, that the framework takes. */
  takes: Pick<RegExp, 'test'>;
  /** How many levels of folders it looks into. Default: all. */
  depth?: number;
  /** A plain `a.ts` beside `a.ts.m4` does not mend the fault, as where the user has listed the m4 file itself. */
  hasNoStandIn?: boolean;
}

const SCRIPT_OR_INDEX = new RegExp(String.raw`(?:/index)?\.${extensionPattern('script')}$`);

/** One file, which may be given without its extension, or be the index of a folder. */
export const entry = (reader: string, path: string): Place => ({
  reader,
  folder: dirname(path),
  takes: { test: (found) => [found, found.replace(SCRIPT_OR_INDEX, '')].includes(basename(path)) },
  depth: 1,
});

export function refusal(reader: string, file: string): string {
  const plain = basename(plainNameOf(file));
  const remedy = isImportable(file)
    ? `Make ${plain} a plain file, and have it import what needs m4 from a file such as ${plain}.m4`
    : `Keep the m4 source elsewhere, and write ${plain} before the build with \`unplugin-m4 expand\``;
  return `${reader} straight from the disk, so ${file} cannot be expanded. ${remedy}`;
}

/** The framework passes over `a.ts.m4`, which is as it should be where a plain `a.ts` beside it stands in. */
const hasStandIn = (file: string) => file.endsWith('.m4') && existsSync(plainNameOf(file));

/** The m4 files that a tool would read raw, each with its place. The project must be loaded. */
export function misplacedFiles<P extends Omit<Place, 'reader'>>(
  project: Project,
  places: P[],
  onFolder?: (folder: string) => void,
): [file: string, place: P][] {
  const found = new Map<string, P>();
  for (const place of places) {
    const { folder, takes, depth, hasNoStandIn } = place;
    for (const file of filesUnder(join(folder), { depth, onFolder })) {
      if (!hasM4Name(file) || extensionOf(file) === undefined || !project.matches(file)) continue;
      if (!hasNoStandIn && hasStandIn(file)) continue;
      if (takes.test(pathFrom(folder, plainNameOf(file)))) found.set(file, place);
    }
  }
  return [...found];
}

/** What is wrong, one line for each misplaced file. Empty if nothing is. */
export async function misplaced(project: Project, places: Place[]): Promise<string> {
  await project.load();
  return misplacedFiles(project, places)
    .map(([file, { reader }]) => refusal(reader, file))
    .join('\n');
}

/** A folder whose files are all published as they are. */
export const publicFolder = (folder: string) => ({ folder, takes: /^/, hasNoStandIn: true });

/** A warning is enough for the public folder, since its m4 files may be meant as downloads. */
export function publicFilesPlugin(project: Project, folder: string): Plugin {
  return {
    name: NAME,
    applyToEnvironment: ({ name }) => name === 'client',
    buildStart() {
      for (const [file] of misplacedFiles(project, [publicFolder(folder)])) {
        this.warn(
          `${file} is in the public folder, so it is published unexpanded. ` +
            `Import it with ?url from elsewhere, or name it in the \`exclude\` option if that is what you want`,
        );
      }
      checkPublicFolder(this as never, project, folder, this.environment.mode === 'build');
    },
  };
}
