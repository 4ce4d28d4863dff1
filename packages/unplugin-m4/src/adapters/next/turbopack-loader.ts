import { basename } from 'node:path';
import { fileError, isInside, isScript, toError, toPosix } from 'm4-project';
import type { Context } from '../webpack/context.ts';
import { expandDirectivesIn, type Expander, expandIn, passBy } from '../webpack/expansion.ts';
import { declareInputs } from '../webpack/inputs.ts';
import { type Input, runLoader } from '../webpack/run-loader.ts';
import { clientBoundary, refuseServerFunctions } from './internals.ts';
import { expireWithRun, projectFor } from './loader-options.ts';
import { readAsNext } from './route-directives.ts';
import { prepareStyleSheet } from './style-sheets.ts';

const PLAIN = { map: undefined, dependencies: [], missingDependencies: [], diagnostics: [], cacheable: true };
const STYLE_SHEET = /\.(?:s?css|sass)(?:\.m4)?$/;

/** Turbopack fails on a dependency outside its root. Such a file goes unwatched, and is read again in the next run. */
function confineDependencies(context: Context, top: string): void {
  for (const method of ['addDependency', 'addMissingDependency'] as const) {
    const add = context[method].bind(context);
    context[method] = (path) => (isInside(top, path) ? add(path) : expireWithRun());
  }
}

/** Turbopack has been told to say nothing of some faults in these files, so we say it, of the text that is built. */
async function checkExcused(context: Context, code: string): Promise<void> {
  const { resourcePath: file } = context;
  const { excused } = context.getOptions() as { excused?: string };
  if (!excused || !new RegExp(excused).test(toPosix(file))) return;
  const { fault } = await readAsNext(file, code);
  if (fault) throw toError(fileError(file, 'failed', `cannot compile this file, because ${fault}`));
}

const expand: Expander = async (context, source) => {
  const { resourcePath: file, resourceQuery } = context;
  const project = await projectFor(context.getOptions() as { variable: string });
  const expansion = project.mayMatch(file)
    ? await expandIn(project, context, source, { anyName: false, isCacheKeyed: true })
    : ((await expandDirectivesIn(project, context, source, { isCacheKeyed: true })) ??
      (await passBy(context, project)));
  if (expansion && !expansion.cacheable) expireWithRun();

  if (STYLE_SHEET.test(file) && (!expansion || expansion.code !== undefined)) {
    const sheet = expansion ?? { ...PLAIN, code: String(source) };
    // A refusal ends this run, which must be tried again when an include changes.
    declareInputs(context, sheet);
    const { added, diagnostics } = await prepareStyleSheet(context, project, sheet.code!);
    return { ...sheet, code: sheet.code + added, diagnostics: [...sheet.diagnostics, ...diagnostics] };
  }
  if (expansion) declareInputs(context, expansion);
  if (!expansion || expansion.code !== undefined) await checkExcused(context, expansion?.code ?? String(source));
  if (!expansion) return undefined;
  const { code, diagnostics } = expansion;
  if (code === undefined || !isScript(file) || !file.endsWith('.m4')) return expansion;
  const boundary = clientBoundary(code, basename(file), resourceQuery);
  // The module that holds the code gives the warnings.
  if (boundary) return { ...expansion, code: boundary, map: undefined, diagnostics: [] };
  return { ...expansion, diagnostics: [...diagnostics, ...refuseServerFunctions(code, file, context.target)] };
};

export default function turbopackLoader(this: Context, ...input: Input): void {
  confineDependencies(this, (this.getOptions() as { top: string }).top);
  runLoader(this, input, expand);
}

export const raw = true;
