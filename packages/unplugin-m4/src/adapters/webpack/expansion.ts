import { type Compiled, hasDirective, type Project } from 'm4-project';
import type { Context } from './context.ts';
import { type Declared, declareInputs, trackInputs } from './inputs.ts';
import { compilerOf } from './internals.ts';
import { receiptFor } from './receipts.ts';
import { watchOf } from './watch.ts';

/** One module's result as plain data, so that it can cross to another thread. */
export type Expansion = Declared & Pick<Compiled, 'code' | 'map' | 'diagnostics'>;

/** Expands the context's module, or gives undefined for a file that the options leave alone. */
export type Expander = (context: Context, source: Buffer) => Promise<Expansion | undefined>;

interface Terms {
  /** Something other than the file's name says what the output is. */
  anyName: boolean;
  /** A plugin has tied the bundler's persistent cache to the options. */
  isCacheKeyed: boolean;
}

/** A plain file that an m4 file includes has its directives carried out too. */
function receiptsFor({ snapshot }: Compiled): string[] {
  const read = [...snapshot].filter(([path, bytes]) => bytes && !path.endsWith('.m4') && hasDirective(bytes));
  return read.map(([path]) => receiptFor(path));
}

async function toExpansion(
  context: Context,
  compiled: Compiled,
  isCacheKeyed: boolean,
  receipts: string[],
): Promise<Expansion> {
  const { code, map, diagnostics, volatile } = compiled;
  const declared = await trackInputs(context, compiled, isCacheKeyed && !volatile);
  declared.dependencies.push(...(watchOf(compilerOf(context))?.followLinks(context.resourcePath, compiled) ?? []));
  declared.missingDependencies.push(...receipts);
  return { code, map, diagnostics, ...declared };
}

export async function expandIn(project: Project, context: Context, source: Buffer, terms: Terms): Promise<Expansion> {
  const { resourcePath: file, sourceMap } = context;
  // A module that is not cached comes here in every rebuild.
  const compiled = await project.compileAsync(file, {
    source,
    sourceMap,
    reuse: compilerOf(context)?.watchMode,
    anyName: terms.anyName,
  });
  return toExpansion(context, compiled, terms.isCacheKeyed, receiptsFor(compiled));
}

/**
 * Carries out the directives of a plain file, or gives undefined if it has none. No line moves, so there is no map. The
 * loaders that follow then take the result for the source, and no source map holds a branch that was dropped.
 */
export async function expandDirectivesIn(
  project: Project,
  context: Context,
  source: Buffer,
  { isCacheKeyed }: Pick<Terms, 'isCacheKeyed'>,
): Promise<Expansion | undefined> {
  if (!hasDirective(source)) return undefined;
  const { resourcePath: file } = context;
  const compiled = await project.compilePlainAsync(file, { source, reuse: compilerOf(context)?.watchMode });
  return compiled && toExpansion(context, compiled, isCacheKeyed, [receiptFor(file)]);
}

/** Other options may select a file, so passing it by depends on them too. */
export async function passBy(context: Context, project: Project): Promise<undefined> {
  declareInputs(context, await trackInputs(context, project.configInputs, false));
}
