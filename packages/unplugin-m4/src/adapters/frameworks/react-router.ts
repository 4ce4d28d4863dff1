import { join, resolve } from 'node:path';
import { hasM4Name, plainNameOf, readText } from 'm4-project';
import type { Guards } from './guards.ts';
import { entry, type Place } from './places.ts';
import { checkConfigs, checkSides, scriptsNamed } from './raw-reads.ts';
import { exportsIn } from './scripts.ts';

interface ReactRouterConfig {
  appDirectory: string;
  routes: Record<string, { file: string }>;
}

/** The exports of a route that React Router gives to the browser. */
const FOR_BROWSER =
  /^(?:default|client(?:Loader|Action|Middleware)|ErrorBoundary|HydrateFallback|Layout|handle|links|meta|shouldRevalidate)$/;

function placesOf({ appDirectory: app, routes }: ReactRouterConfig): Place[] {
  const reader = 'React Router reads routes';
  const listed = Object.values(routes).filter(({ file }) => hasM4Name(file));
  const places: Place[] = [
    ...listed.map(({ file }) => ({ ...entry(reader, plainNameOf(resolve(app, file))), hasNoStandIn: true })),
    { reader: 'React Router reads its entry files', folder: app, takes: /^entry\.\w+\.[jt]sx?$/, depth: 0 },
  ];
  if (!scriptsNamed(join(app, 'routes')).some((file) => readText(file).includes('@react-router/fs-routes')))
    return places;
  const takes = /^(?:[^/]+|[^/]+\/(?:route|index))\.(?:[jt]sx?|mdx?)$/;
  return [...places, { reader, folder: join(app, 'routes'), takes, depth: 1 }];
}

/** React Router reads a route from the disk, but lists its exports only after the server's plugins have transformed it. */
export function reactRouterGuards(root: string, config: ReactRouterConfig): Guards {
  const { appDirectory: app, routes } = config;
  const configs = [join(root, 'react-router.config'), join(app, 'routes')];
  return {
    places: placesOf(config),
    checks: [
      checkConfigs(() => configs.flatMap(scriptsNamed), 'React Router'),
      checkSides(() => Object.values(routes).map(({ file }) => resolve(app, file)), {
        factsOf: (text, file) => exportsIn(text, file).filter((fact) => FOR_BROWSER.test(fact.text)),
        reader: "React Router lists a route's exports",
        remedy: 'Export this on both sides, and put the condition inside it',
      }),
    ],
  };
}
