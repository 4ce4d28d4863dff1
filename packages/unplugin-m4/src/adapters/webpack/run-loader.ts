import { bareError, report, type SourceMap } from 'm4-project';
import { type Context, NAME, PLAIN_LOADER, PLUGIN_LOADER } from './context.ts';
import { keepAsTemplate, keepInputs, lendLoadModule, takeAlias, withMapComment } from './downstream.ts';
import type { Expander } from './expansion.ts';
import { checkImportLoaders } from './import-loaders.ts';
import { declareInputs } from './inputs.ts';
import { isUnderThreadLoader } from './internals.ts';
import { answerWorker, askMainThread, isAskedByWorker } from './thread-loader.ts';

export type Input = [source: Buffer, ...rest: unknown[]];
type Done = ReturnType<Context['async']>;
type Output = [content: string | Buffer, map?: SourceMap];

/** A chain that the user wrote wins over the plugin, and nothing is expanded twice. */
function isLeftToAnother({ loaders, loaderIndex }: Context): boolean {
  const later = loaders.slice(0, loaderIndex);
  return loaders[loaderIndex].path === PLUGIN_LOADER && later.some(({ path }) => path === PLAIN_LOADER);
}

async function run(context: Context, source: Buffer, expand: Expander): Promise<Output | undefined> {
  lendLoadModule(context);
  keepAsTemplate(context);
  if (isLeftToAnother(context)) return undefined;
  const expansion = await (isUnderThreadLoader(context) ? askMainThread(context) : expand(context, source));
  if (expansion) declareInputs(context, expansion);
  if (isAskedByWorker(context)) return [answerWorker(expansion)];
  if (!expansion) return undefined;

  const refusals = checkImportLoaders(context, expansion.code);
  report([...expansion.diagnostics, ...refusals], {
    info: (message) => context.getLogger(NAME).info(message),
    warn: (message) => context.emitWarning(bareError(message)),
  });
  const code = withMapComment(context, expansion.code!, expansion.map);
  keepInputs(context, expansion);
  takeAlias(context);
  // Later loaders rewrite a map in place, and ours may be used again.
  return [code, expansion.map && structuredClone(expansion.map)];
}

/** The body of both loaders. They take bytes, so that the engine can tell a file's encoding. */
export function runLoader(context: Context, input: Input, expand: Expander, done: Done = context.async()): void {
  const succeed = (output: unknown[] = input) => (done as (...args: unknown[]) => void)(null, ...output);
  run(context, input[0], expand).then(succeed, done);
}
