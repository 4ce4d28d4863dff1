import type { Project } from '../../core/project.ts';
import type { Context } from './context.ts';
import { type Expander, expandIn } from './expansion.ts';
import { runLoader } from './run-loader.ts';

const expand: Expander = async (context, source) => {
  const { project } = context.getOptions() as { project: Project };
  // css-loader copies the loaders before it to whatever a stylesheet imports, plain CSS included.
  if (!project.matches(context.resourcePath)) return undefined;
  const { _module: module } = context;
  return expandIn(project, context, source, { anyName: Boolean(module?.type.startsWith('asset')), isCacheKeyed: true });
};

export default function pluginLoader(this: Context, ...input: [Buffer, ...unknown[]]): void {
  runLoader(this, input, expand);
}

export const raw = true;
