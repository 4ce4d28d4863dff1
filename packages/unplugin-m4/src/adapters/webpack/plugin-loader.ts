import { fileOf } from '../../core/ids.ts';
import type { Project } from '../../core/project.ts';
import type { Context } from './context.ts';
import { type Expander, expandIn } from './expansion.ts';
import { type Input, runLoader } from './run-loader.ts';

const expand: Expander = async (context, source) => {
  const { project } = context.getOptions() as { project: Project };
  // css-loader copies the loaders before it to whatever a stylesheet imports, plain CSS included.
  if (!project.matches(context.resourcePath)) return undefined;
  const { _module: module } = context;
  return expandIn(project, context, source, { anyName: Boolean(module?.type.startsWith('asset')), isCacheKeyed: true });
};

export default function pluginLoader(this: Context, ...input: Input): void {
  runLoader(this, input, expand);
}

/** Under Rspack the resource may be an alias, which is not on the disk. Answering here keeps Rspack from reading it. */
export function pitch(this: Context): void {
  const file = fileOf(this.resourcePath);
  if (file === this.resourcePath) return;
  this.resourcePath = file;
  this.addDependency(file);
  const done = this.async();
  this.fs.readFile(file, (error, source) => (error ? done(error) : runLoader(this, [source as Buffer], expand, done)));
}

export const raw = true;
