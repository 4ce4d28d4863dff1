import type { Compiler } from 'webpack';
import { bareError, cached, createFilter, engine, memoize, type Options, Project, validateOptions } from 'm4-project';
import { requireVersion } from '../versions.ts';
import { omitOurLoaders } from './cache.ts';
import { followConfigFile } from './config-file.ts';
import { afterEachBuild, type Context, hasPlugin } from './context.ts';
import { expandDirectivesIn, type Expander, expandIn, passBy } from './expansion.ts';
import { refuseInliningInChain } from './inliners.ts';
import { compilerOf } from './internals.ts';
import { warnOfMissedStyleSheets } from './missed-style-sheets.ts';
import { PlainFiles } from './plain-files.ts';
import { checkReads } from './raw-reads.ts';
import { toolOfLoader } from './tool.ts';

/** For each compiler, by the options object of a rule, or by its query where it has none. */
const projectsOf = memoize<Compiler, Map<unknown, Project>>(() => new Map());

const accountFor = memoize((compiler: Compiler) => {
  omitOurLoaders(compiler);
  return warnOfMissedStyleSheets(compiler);
});

/** A copy for another thread keeps a literal's text and drops its mark. */
function refuseBrokenLiterals({ defines = {} }: Options): void {
  for (const [name, value] of Object.entries(defines)) {
    if (!value || typeof value !== 'object' || engine().isLiteral(value) || Object.keys(value).join() !== 'text')
      continue;
    throw new Error(
      `The define ${name} may be a literal(), which cannot cross to the thread that this loader runs in. ` +
        `Move it to m4.config.js, which each thread reads for itself.`,
    );
  }
}

function createProject(context: Context): Project {
  try {
    const options = validateOptions(context.getOptions());
    if (!compilerOf(context)) refuseBrokenLiterals(options);
    return new Project(options, context.rootContext, toolOfLoader(context));
  } catch (error) {
    throw bareError((error as Error).message);
  }
}

function projectFor(context: Context): Project {
  const compiler = compilerOf(context);
  return compiler ? cached(projectsOf(compiler), context.query, () => createProject(context)) : createProject(context);
}

/** A project belongs to one compiler. */
const guarded = new WeakSet<Project>();

function checkBuilds(compiler: Compiler, project: Project): void {
  guarded.add(project);
  const plainFiles = new PlainFiles(compiler, project);
  afterEachBuild(compiler, (compilation) => {
    followConfigFile(compilation, project);
    checkReads(compilation, project, plainFiles);
  });
}

/** What the plugin would do about m4 files that go round the loader. */
function standGuard(context: Context, project: Project, included: string[]): void {
  const compiler = compilerOf(context);
  if (!compiler || hasPlugin(compiler)) return;
  if (!guarded.has(project)) checkBuilds(compiler, project);
  refuseInliningInChain(context, project);
  accountFor(compiler)(project, [context.resourcePath, ...included]);
}

/**
 * The rule has chosen the file and its language, so any name will do unless `include` or `exclude` says otherwise. With
 * `directives`, rules send plain files here too, and an m4 file is told by its name, as in the plugin.
 */
export const expandInChain: Expander = async (context, source) => {
  if (!context.getOptions) requireVersion('webpack', '4 or older');
  const project = projectFor(context);
  await project.load();
  const { directives, include = directives === undefined ? /^/ : undefined, exclude } = project.options;
  const matches = createFilter({ include, exclude }, project.folderOf('include'), project.folderOf('exclude'));
  const expansion = matches(context.resourcePath)
    ? await expandIn(project, context, source, { anyName: true, isCacheKeyed: false })
    : ((await expandDirectivesIn(project, context, source, { isCacheKeyed: false })) ??
      (await passBy(context, project)));
  standGuard(context, project, expansion?.dependencies ?? []);
  return expansion;
};
