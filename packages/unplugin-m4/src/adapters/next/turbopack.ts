/** Turbopack has no plugins. It takes rules as data, and runs their loaders in processes of its own. */
import { extensionPattern, MENTIONS_DIRECTIVE, type Options, pathFrom, type Project } from 'm4-project';
import { builtFile } from '../../base/built-files.ts';
import { COMMON_EXTENSIONS, patternOf, SCRIPT_EXTENSIONS } from '../extensions.ts';
import type { NextConfig } from './index.ts';
import { shareOptions } from './loader-options.ts';
import { issuesOfRawText, scriptNameFor } from './internals.ts';
import type { Sides } from './sides.ts';
import { inlinerOf } from './style-sheets.ts';

const LOADER = builtFile('turbopack-loader');

const isScript = (extension: string) => SCRIPT_EXTENSIONS.includes(extension);
const EXTENSIONS = COMMON_EXTENSIONS.filter(
  (extension) => isScript(extension) || !SCRIPT_EXTENSIONS.some((other) => extension.endsWith(other)),
);
const named = (extension: string) => ({ path: patternOf(extension) });

/** Turbopack matches its rules again under the name that one of ours gave. */
const RENAMED = /\.m4#|(\.\w+)\.m4(?:\.module)?\1$/;
const SOURCE = new RegExp(String.raw`\.(?:${extensionPattern('script', 'json')}|s?css|sass)$`);
const SASS = /\.s[ac]ss$/;

/** Which files with plain names go to the loader. */
function plainFiles(project: Project): object {
  const hasDirective = { content: MENTIONS_DIRECTIVE };
  const own = [
    hasDirective,
    // Sass or Tailwind may follow these to a file that needs m4.
    { path: SASS, content: /@(?:import|use|forward)\b|\.m4\b/ },
    { path: /\.css$/, content: inlinerOf(project) ? /@import|@tailwind|\.m4\b/ : /\.m4\b/ },
    ...(project.selectsByName && !project.configError ? [] : [{ path: SOURCE }]),
  ];
  const mayCoverInstalled = project.options.directives !== undefined || project.configError;
  return { any: [{ all: [{ not: 'foreign' }, { any: own }] }, ...(mayCoverInstalled ? [hasDirective] : [])] };
}

interface Setting {
  sides: Sides;
  options: Options;
  app: string;
  /** Turbopack's root. */
  top: string;
  /** The route files whose text on the disk need not be valid. */
  excused: string[] | undefined;
}

/** Turbopack's paths start at a root that we can only guess, so this matches their ends. */
function endingIn(files: string[], app: string): RegExp {
  const paths = files.map((file) => pathFrom(app, file).replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'));
  return new RegExp(`(?:^|/)(?:${paths.join('|')})$`);
}

function rulesOfSide({ sides, options, top }: Setting, ssr: boolean, excused: RegExp | undefined) {
  const project = ssr ? sides.server : sides.browser;
  const variable = shareOptions(project, options, ssr);
  const loaders = [{ loader: LOADER, options: { variable, top, ...(excused && { excused: excused.source }) } }];
  const rule = (...all: object[]) => ({ condition: { all: [ssr ? { not: 'browser' } : 'browser', ...all] }, loaders });
  // Every rule that matches is applied, so each must leave out the files of the others.
  const suffixed = EXTENSIONS.map((extension) => {
    const longer = EXTENSIONS.filter((other) => other !== extension && other.endsWith(extension));
    const as = isScript(extension) ? scriptNameFor(extension) : `*${extension}`;
    return { ...rule(named(extension), ...longer.map((other) => ({ not: named(other) }))), as };
  });
  const others = {
    any: [{ path: /\.m4(?:\.\w+){1,2}$/ }, plainFiles(project), ...(excused ? [{ path: excused }] : [])],
  };
  return {
    '*.m4': [...suffixed, rule({ not: { any: EXTENSIONS.map(named) } })],
    '*.*': [rule({ not: { path: RENAMED } }, { not: { path: /\.m4$/ } }, others)],
  };
}

/** The user's settings with ours. Our rules come first, and so run first. */
export function turbopackConfig(setting: Setting, theirs: NextConfig['turbopack'] = {}): NextConfig['turbopack'] {
  const excused = setting.excused?.length ? endingIn(setting.excused, setting.app) : undefined;
  const ours = [true, false].map((ssr) => rulesOfSide(setting, ssr, excused));
  const all: Record<string, unknown>[] = [...ours, theirs.rules ?? {}];
  const merged = Object.keys(ours[0]).map((glob) => [glob, all.flatMap((rules) => rules[glob] ?? [])]);
  return {
    ...theirs,
    rules: { ...ours[0], ...theirs.rules, ...Object.fromEntries(merged) },
    ...(excused && { ignoreIssue: [...(theirs.ignoreIssue ?? []), ...issuesOfRawText(excused)] }),
  };
}
