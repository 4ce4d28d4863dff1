import { fileOf, type Project } from 'm4-project';
import type { Context } from './context.ts';
import { expandDirectivesIn, type Expander, expandIn } from './expansion.ts';
import { isAsset } from './internals.ts';
import { isReceipt } from './receipts.ts';
import { type Input, runLoader } from './run-loader.ts';

const expand: Expander = async (context, source) => {
  const { project } = context.getOptions() as { project: Project };
  const { resourcePath: file } = context;
  if (project.matches(file))
    return expandIn(project, context, source, { anyName: isAsset(context), isCacheKeyed: true });
  const expansion = await expandDirectivesIn(project, context, source, { isCacheKeyed: true });
  if (!expansion || project.coversDirectives(file)) return expansion;
  // Without a receipt, the check after the build gives the warning: once, where a component comes here for each part.
  const missingDependencies = expansion.missingDependencies.filter((path) => !isReceipt(path));
  return { ...expansion, missingDependencies, diagnostics: [] };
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
