import { fileOf, type Project } from 'm4-project';
import type { Context } from './context.ts';
import { expandDirectivesIn, type Expander, expandIn } from './expansion.ts';
import { isAsset } from './internals.ts';
import { type Input, runLoader } from './run-loader.ts';

const expand: Expander = async (context, source) => {
  const { project } = context.getOptions() as { project: Project };
  if (!project.matches(context.resourcePath))
    return expandDirectivesIn(project, context, source, { isCacheKeyed: true });
  return expandIn(project, context, source, { anyName: isAsset(context), isCacheKeyed: true });
};

export default function pluginLoader(this: Context, ...input: Input): void {
  runLoader(this, input, expand);
}

/** The resource may be an alias, which is not on the disk. Answering here keeps the bundler from reading it. */
export function pitch(this: Context): void {
  const file = fileOf(this.resourcePath);
  if (file === this.resourcePath) return;
  this.resourcePath = file;
  this.addDependency(file);
  const done = this.async();
  this.fs.readFile(file, (error, source) => (error ? done(error) : runLoader(this, [source as Buffer], expand, done)));
}

export const raw = true;
