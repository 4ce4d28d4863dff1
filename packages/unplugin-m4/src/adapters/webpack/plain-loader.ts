import { isLiteral } from 'm4-engine';
import type { Compiler } from 'webpack';
import { createFilter } from '../../core/filter.ts';
import type { Options } from '../../core/options.ts';
import { Project } from '../../core/project.ts';
import { bareError } from '../../core/report.ts';
import { validateOptions } from '../../core/validate.ts';
import { compilerOf, type Context, hasPlugin, mayPersist } from './context.ts';
import { type Expander, expandIn } from './expansion.ts';
import { refuseInliningInChain } from './inliners.ts';
import { Strays } from './strays.ts';

/** For each compiler, by the options object of a rule, or by its query where it has none. */
const projects = new WeakMap<Compiler, Map<unknown, Project>>();
const strays = new WeakMap<Compiler, Strays>();

/** A copy for another thread keeps a literal's text and drops its mark. */
function refuseBrokenLiterals({ defines = {} }: Options): void {
  for (const [name, value] of Object.entries(defines)) {
    if (!value || typeof value !== 'object' || isLiteral(value) || Object.keys(value).join() !== 'text') continue;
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
    return new Project(options, context.rootContext);
  } catch (error) {
    throw bareError((error as Error).message);
  }
}

function projectFor(context: Context): Project {
  const compiler = compilerOf(context);
  if (!compiler) return createProject(context);
  const known = projects.get(compiler) ?? new Map<unknown, Project>();
  projects.set(compiler, known);
  if (!known.has(context.query)) known.set(context.query, createProject(context));
  return known.get(context.query)!;
}

/** What the plugin would do about m4 files that go round the loader. */
function standGuard(context: Context, project: Project, included: string[]): void {
  const compiler = compilerOf(context);
  if (!compiler || hasPlugin(compiler)) return;
  refuseInliningInChain(context, project);
  if (!strays.has(compiler)) strays.set(compiler, new Strays(compiler));
  strays.get(compiler)!.account(project, [context.resourcePath, ...included]);
}

/** Other options may select the file, so passing it by depends on them too. */
function passBy(context: Context, project: Project): undefined {
  for (const [file, exists] of project.configFiles) {
    if (exists) context.addDependency(file);
    else context.addMissingDependency(file);
  }
  if (mayPersist(context)) context.cacheable(false);
}

/** The rule has chosen the file and its language, so any name will do unless `include` or `exclude` says otherwise. */
export const expandInChain: Expander = async (context, source) => {
  const project = projectFor(context);
  await project.load();
  const { include = /^/, exclude } = project.options;
  const expansion = createFilter({ include, exclude }, project.root)(context.resourcePath)
    ? expandIn(project, context, source, { anyName: true, isCacheKeyed: false })
    : passBy(context, project);
  standGuard(context, project, expansion?.dependencies ?? []);
  return expansion;
};
