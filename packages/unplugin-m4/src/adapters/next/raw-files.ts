/** Checks the plain files that Next reads from the disk for directives: once in a build, and all along in development. */
import { utimesSync } from 'node:fs';
import { sep } from 'node:path';
import type { Diagnostic } from 'm4-engine';
import { filesUnder, inputsOf, isSourceFile, messageOf, pathFrom, type Project, readText } from 'm4-project';
import { checkFiles } from '../loader-directives.ts';
import { configFileIn } from './internals.ts';
import { checkSettings, hasCoveredDirective, readAsNext } from './route-directives.ts';
import { keepChecking, type NextPlace, type Watch } from './routes.ts';

const mayHaveDirectives = ({ options, configError }: Project) =>
  options.directives !== undefined || configError !== undefined;

function filesIn({ folder, depth, takes }: NextPlace, watch?: Watch): string[] {
  const onFolder = (each: string) => watch?.(each, inputsOf(each + sep));
  const files = [...filesUnder(folder, { depth, onFolder })].filter((file) => takes.test(pathFrom(folder, file)));
  if (watch) for (const file of files.filter(isSourceFile)) watch(file, inputsOf(file));
  return files;
}

/** The route files that have directives to carry out. */
export function routesWithDirectives(project: Project, places: NextPlace[], watch?: Watch): string[] {
  if (!mayHaveDirectives(project)) return [];
  const routes = places.filter(({ readsWhole }) => !readsWhole).flatMap((place) => filesIn(place, watch));
  return routes.filter((file) => hasCoveredDirective(project, file));
}

const checkRoutes = async (project: Project, routes: string[]) =>
  (await Promise.all(routes.map((file) => checkSettings(project, file)))).flat();

function checkWholeFiles(project: Project, places: NextPlace[], watch?: Watch): Diagnostic[] {
  const mayMatter = (file: string) => isSourceFile(file) || project.coversDirectives(file);
  return places.flatMap((place) =>
    place.readsWhole ? checkFiles(project, filesIn(place, watch).filter(mayMatter), place.readsWhole) : [],
  );
}

export async function checkRawFiles(project: Project, places: NextPlace[]): Promise<Diagnostic[]> {
  await project.load();
  if (project.configError) return [project.configError];
  return [...checkWholeFiles(project, places), ...(await checkRoutes(project, routesWithDirectives(project, places)))];
}

/** Turbopack is told at its start which route files to bear with, and Next starts again when its config file is saved. */
async function restartIfRefused(app: string, routes: string[]): Promise<void> {
  for (const file of routes) {
    if (!(await readAsNext(file, readText(file))).fault) continue;
    console.warn(`unplugin-m4: Turbopack has to start again for the new directives of ${file}`);
    const config = configFileIn(app);
    return config ? utimesSync(config, new Date(), new Date()) : undefined;
  }
}

/** `excused` is undefined where the bundler needs no such list, or can take none. */
export function watchRawFiles(project: Project, app: string, places: NextPlace[], excused: string[] | undefined): void {
  const withConfig = (check: (watch: Watch) => Diagnostic[] | Promise<Diagnostic[]>) =>
    keepChecking(async (watch) => {
      await project.load();
      watch('config', project.configInputs);
      return project.configError ? [] : (await check(watch)).map(messageOf);
    });
  withConfig((watch) => checkWholeFiles(project, places, mayHaveDirectives(project) ? watch : undefined));
  withConfig(async (watch) => {
    const routes = routesWithDirectives(project, places, watch);
    const others = excused ? routes.filter((file) => !excused.includes(file)) : [];
    await restartIfRefused(app, others);
    return checkRoutes(project, routes);
  });
}
