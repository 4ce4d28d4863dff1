import { basename } from 'node:path';
import type { Context } from '../webpack/context.ts';
import { type Expander, expandIn, passBy } from '../webpack/expansion.ts';
import { type Input, runLoader } from '../webpack/run-loader.ts';
import { clientBoundary } from './internals.ts';
import { projectFor, RUN } from './loader-options.ts';

const expand: Expander = async (context, source) => {
  const { resourcePath: file, resourceQuery } = context;
  const project = await projectFor(context.getOptions() as { packed: string });
  if (!project.mayMatch(file)) return passBy(context, project);
  const expansion = await expandIn(project, context, source, { anyName: false, isCacheKeyed: true });
  // Turbopack ignores `cacheable`, but it notes which variables a loader reads.
  if (!expansion.cacheable) void process.env[RUN];
  const isRenamedScript = /\.[cm]?[jt]sx?\.m4$/.test(file);
  const boundary = isRenamedScript && clientBoundary(expansion.code ?? '', basename(file), resourceQuery);
  // The module that holds the code gives the warnings.
  return boundary ? { ...expansion, code: boundary, map: undefined, diagnostics: [] } : expansion;
};

export default function turbopackLoader(this: Context, ...input: Input): void {
  runLoader(this, input, expand);
}

export const raw = true;
