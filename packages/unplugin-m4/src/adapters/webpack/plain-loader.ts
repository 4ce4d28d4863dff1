import { createFilter } from '../../core/filter.ts';
import { Project } from '../../core/project.ts';
import { validateOptions } from '../../core/validate.ts';
import { bareError, type Context } from './context.ts';
import { type Expander, expandIn } from './expansion.ts';

/** For each compiler, by the options object of a rule, or by its query where it has none. */
const projects = new WeakMap<object, Map<unknown, Project>>();

function createProject(context: Context): Project {
  try {
    return new Project(validateOptions(context.getOptions()), context.rootContext);
  } catch (error) {
    throw bareError((error as Error).message);
  }
}

function projectFor(context: Context): Project {
  const { _compiler: compiler, query } = context;
  const known = projects.get(compiler!.root) ?? new Map<unknown, Project>();
  projects.set(compiler!.root, known);
  if (!known.has(query)) known.set(query, createProject(context));
  return known.get(query)!;
}

/** The rule has chosen the file and its language, so any name will do unless `include` or `exclude` says otherwise. */
export const expandInChain: Expander = async (context, source) => {
  const project = projectFor(context);
  await project.load();
  const { include = /^/, exclude } = project.options;
  if (!createFilter({ include, exclude }, project.root)(context.resourcePath)) return undefined;
  return expandIn(project, context, source, { anyName: true, isCacheKeyed: false });
};
