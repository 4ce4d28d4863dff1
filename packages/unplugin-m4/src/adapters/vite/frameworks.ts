/**
 * SvelteKit, React Router and Tailwind need only the Vite plugin, which finds them in the resolved config. Nuxt and Astro
 * announce themselves there.
 */
import type { Plugin, ResolvedConfig } from 'vite';
import { findPackage, type Project, type Tool } from 'm4-project';
import { frameworkIn, refusingPlugin } from '../frameworks/guards.ts';
import { publicFilesPlugin } from '../frameworks/places.ts';
import { type Checker, checkConfigs } from '../frameworks/raw-reads.ts';
import { reactRouterGuards } from '../frameworks/react-router.ts';
import { svelteKitGuards } from '../frameworks/sveltekit.ts';
import { isReactRouterBuildHelper, reactRouterConfigOf, SVELTEKIT, svelteKitFilesOf } from './internals.ts';
import type { Session } from './session.ts';

export const isSvelteKit = ({ plugins }: ResolvedConfig): boolean => plugins.some(({ name }) => name === SVELTEKIT);

/** Where a framework knows better than Vite which build this is. */
export function frameworkTool(config: ResolvedConfig): Partial<Tool> {
  if (isReactRouterBuildHelper(config)) return { dev: process.env.NODE_ENV === 'development' };
  return frameworkIn(config.plugins)?.tool ?? {};
}

function checkerOf({ app, config, project }: Session): Checker {
  async function sides(): Promise<Project[]> {
    if (!project.anyReadsSide) return [project];
    const projects = [app.side('server').project, app.client.project];
    for (const each of projects) await each.load();
    return projects;
  }
  return { project, sides, resolveFile: app.resolveFile, warn: (message) => config.logger.warnOnce(message) };
}

export async function frameworkPlugins(session: Session): Promise<Plugin[]> {
  const { config, project } = session;
  const checker = checkerOf(session);
  const plugins = frameworkIn(config.plugins)?.pluginsFor(checker) ?? [];
  const [kit, router] = [svelteKitFilesOf(config), reactRouterConfigOf(config)];
  if (kit) plugins.push(refusingPlugin(checker, svelteKitGuards(config.root, kit)));
  if (router) plugins.push(refusingPlugin(checker, reactRouterGuards(config.root, router)));
  if (config.configFile && project.options.directives !== undefined) {
    const checks = [checkConfigs(() => config.configFileDependencies, 'Vite')];
    plugins.push(refusingPlugin(checker, { places: [], checks }));
  }
  if (config.publicDir) plugins.push(publicFilesPlugin(project, config.publicDir));
  const hasTailwindPlugin = config.plugins.some(({ name }) => name?.startsWith('@tailwindcss/vite'));
  if (hasTailwindPlugin || findPackage('@tailwindcss/postcss', config.root)) {
    plugins.push((await import('./tailwind.ts')).tailwindPlugin(session, checker, !hasTailwindPlugin));
  }
  return plugins;
}
