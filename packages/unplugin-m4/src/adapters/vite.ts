import type { Plugin } from 'vite';
import type { Options } from '../core/options.ts';
import { Project } from '../core/project.ts';
import { hooks } from './rollup.ts';

export function viteHooks(options: Options): Partial<Plugin> {
  let project: Project;
  return {
    ...(hooks(() => project) as unknown as Partial<Plugin>),
    configResolved({ root }) {
      project = new Project(options, root);
    },
  };
}
