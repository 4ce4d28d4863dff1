/** Next finds routes, and what lies in `public/`, on the disk. It would ignore an m4 file there, or publish it raw. */
import { basename, join, sep } from 'node:path';
import {
  bareError,
  fileError,
  type Inputs,
  inputsOf,
  messageOf,
  plainNameOf,
  type Project,
  Subscription,
} from 'm4-project';
import { misplacedFiles, type Place, publicFolder } from '../frameworks/places.ts';

const IN_APP = 'page|layout|template|default|route|loading|(?:global-)?(?:error|not-found)|forbidden|unauthorized';
const METADATA = String.raw`robots|sitemap|manifest|(?:favicon|icon|apple-icon|(?:opengraph|twitter)-image)\d*(?:\.alt)?`;
const AT_TOP = 'middleware|proxy|instrumentation(?:-client)?|mdx-components';
/** Any folders but a private one, whose name starts with an underscore. */
const ROUTED = '(?:[^_/][^/]*/)*';

type Remedy = (plainName: string, file: string) => string;

export interface NextPlace extends Omit<Place, 'reader'> {
  /** For an m4 file here. Without one, such a file does no harm. */
  remedy?: Remedy;
  /** Why directives cannot work in these files, which are no modules. It follows "because". */
  readsWhole?: string;
}

const addRoute: Remedy = (plain, file) =>
  `Add a plain ${plain} beside it that re-exports from './${plain}.m4'` +
  (file.endsWith('.m4') ? '' : ', and give this file that name');

export function placesOf(app: string, extensions = ['tsx', 'ts', 'jsx', 'js']): NextPlace[] {
  const route = (stem: string) => new RegExp(String.raw`^${stem}\.(?:${extensions.join('|')})$`);
  const places = [app, join(app, 'src')].flatMap((top): NextPlace[] => [
    { folder: top, depth: 0, takes: route(`(?:${AT_TOP})`), remedy: addRoute },
    { folder: join(top, 'pages'), takes: route('.*'), remedy: addRoute },
    { folder: join(top, 'app'), takes: route(`${ROUTED}(?:${IN_APP}|${METADATA})`), remedy: addRoute },
    {
      folder: join(top, 'app'),
      takes: new RegExp(String.raw`^${ROUTED}(?:${METADATA})\.(?:txt|xml|json|webmanifest|svg)$`),
      hasNoStandIn: true,
      readsWhole: 'Next publishes it as it is. Make it from a script, such as robots.ts, sitemap.ts or icon.tsx',
      remedy: (plain) =>
        `Write it as a plain ${plain.replace(/\w+$/, 'ts')} that imports what it needs from an m4 module`,
    },
  ]);
  const remedy = () => 'Move it out of public/ and serve its text from a route, or exclude it to publish it raw';
  const readsWhole = 'Next publishes public/ as it is. Move the file out, and import it or serve its text from a route';
  const configs = {
    folder: app,
    depth: 0,
    takes: /^(?:next|postcss|tailwind)\.config\.\w+$/,
    readsWhole: 'Next runs it as it is. Test process.env.M4_MODE in it instead',
  };
  return [...places, { ...publicFolder(join(app, 'public')), remedy, readsWhole }, configs];
}

function refusals(project: Project, places: NextPlace[], onFolder?: (folder: string) => void): string[] {
  const guarded = places.filter(({ remedy }) => remedy);
  return misplacedFiles(project, guarded, onFolder).map(([file, { remedy }]) => {
    const cause = 'Next reads such a file from the disk, where m4 cannot expand it';
    return messageOf(fileError(file, 'unexpanded-import', `${cause}. ${remedy!(basename(plainNameOf(file)), file)}`));
  });
}

export function refuseRoutes(project: Project, places: NextPlace[]): void {
  const errors = refusals(project, places);
  if (errors.length > 0) throw bareError(errors.join('\n\n'));
}

export type Watch = (key: string, inputs: Inputs) => void;

/** Under a dev server, prints the new messages of a check, and repeats it when something that it watches has changed. */
export function keepChecking(check: (watch: Watch) => string[] | Promise<string[]>): void {
  const subscription = new Subscription(() => void run());
  let said: string[] = [];
  async function run(): Promise<void> {
    subscription.clear();
    // No change is heard of until this check has ended, so that two never overlap.
    const watched = new Map<string, Inputs>();
    try {
      const messages = await check((key, inputs) => watched.set(key, inputs));
      for (const message of messages) if (!said.includes(message)) console.error(message);
      said = messages;
    } catch (error) {
      console.error(error);
    }
    for (const entry of watched) subscription.follow(...entry);
  }
  void run();
}

/** Tells of a misplaced m4 file when it appears. */
export const watchRoutes = (project: Project, places: NextPlace[]): void =>
  keepChecking((watch) => refusals(project, places, (folder) => watch(folder, inputsOf(folder + sep))));
