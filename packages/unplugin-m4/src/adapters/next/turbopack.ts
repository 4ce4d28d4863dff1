/** Turbopack has no plugins. It takes rules as data, and runs their loaders in processes of its own. */
import { fileURLToPath } from 'node:url';
import type { Options } from '../../core/options.ts';
import type { Project } from '../../workspace/index.ts';
import { COMMON_ENDINGS, patternOf, SCRIPT_ENDINGS } from '../endings.ts';
import { packOptions } from './loader-options.ts';
import { scriptNameFor } from './internals.ts';
import { inlinerOf } from './style-sheets.ts';

const LOADER = fileURLToPath(new URL('./turbopack-loader.js', import.meta.url));

const isScript = (ending: string) => SCRIPT_ENDINGS.includes(ending);
const ENDINGS = COMMON_ENDINGS.filter(
  (ending) => isScript(ending) || !SCRIPT_ENDINGS.some((other) => ending.endsWith(other)),
);
const named = (ending: string) => ({ path: patternOf(ending) });

/** Turbopack matches its rules again under the name that one of ours gave. */
const RENAMED = /\.m4#|(\.\w+)\.m4(?:\.module)?\1$/;
const SOURCE = /\.(?:[cm]?[jt]sx?|json|s?css|sass)$/;

/** `top` is Turbopack's root. */
export function turbopackRules(project: Project, options: Options, top: string): Record<string, unknown> {
  const loaders = [{ loader: LOADER, options: { ...packOptions(project, options), top } }];
  // Every rule that matches is applied, so each must leave out the files of the others.
  const suffixed = ENDINGS.map((ending) => {
    const longer = ENDINGS.filter((other) => other !== ending && other.endsWith(ending));
    const condition = { all: [named(ending), ...longer.map((other) => ({ not: named(other) }))] };
    return { condition, loaders, as: isScript(ending) ? scriptNameFor(ending) : `*${ending}` };
  });
  // The loader also sees the plain style sheets that Sass or Tailwind may lead to an m4 file.
  const plain =
    project.selectsByName && !project.configError
      ? {
          all: [{ path: /\.(?:s?css|sass)$/ }, { content: inlinerOf(project) ? /@import|@tailwind|\.m4\b/ : /\.m4\b/ }],
        }
      : { path: SOURCE };
  const others = { any: [{ path: /\.m4(?:\.\w+){1,2}$/ }, { all: [{ not: 'foreign' }, plain] }] };
  return {
    '*.m4': [...suffixed, { condition: { not: { any: ENDINGS.map(named) } }, loaders }],
    '*.*': { condition: { all: [{ not: { path: RENAMED } }, { not: { path: /\.m4$/ } }, others] }, loaders },
  };
}
