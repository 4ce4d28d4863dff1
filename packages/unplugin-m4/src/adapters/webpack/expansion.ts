import type { Diagnostic } from 'm4-engine';
import type { Project } from '../../core/project.ts';
import { readIfPresent } from '../../core/snapshot.ts';
import type { SourceMap } from '../../core/source-map.ts';
import { compilerOf, type Context, mayPersist } from './context.ts';

/** One module's result as plain data, so that it can cross to another thread. */
export interface Expansion {
  code: string | undefined;
  map: SourceMap | undefined;
  dependencies: string[];
  missingDependencies: string[];
  diagnostics: Diagnostic[];
  cacheable: boolean;
}

/** Expands the context's module, or gives undefined for a file that the options leave alone. */
export type Expander = (context: Context, source: Buffer) => Promise<Expansion | undefined>;

interface Terms {
  /** Something other than the file's name says what the output is. */
  anyName: boolean;
  /** A plugin has tied the bundler's persistent cache to the options. */
  isCacheKeyed: boolean;
}

export function expandIn(project: Project, context: Context, source: Buffer, terms: Terms): Expansion {
  const { resourcePath: file, sourceMap } = context;
  // A module that is not cached comes here in every rebuild, and the project can only reuse what it read itself.
  const reuse = Boolean(compilerOf(context)?.watchMode && readIfPresent(file)?.equals(source));
  const { volatile, ...compiled } = project.compile(file, {
    source: reuse ? undefined : source,
    sourceMap,
    reuse,
    anyName: terms.anyName,
  });
  return { ...compiled, cacheable: !mayPersist(context) || (terms.isCacheKeyed && !volatile) };
}
