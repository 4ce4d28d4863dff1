/**
 * thread-loader hands a loader its options as JSON, which drops functions and turns literals into objects without a
 * trace. So in a worker we expand nothing. We have the bundler run this same loader on the main thread, where the
 * options are whole, as a module that exports the expansion. The loaders after ours still run in the worker.
 */
import type { Context } from './context.ts';
import type { Expansion } from './expansion.ts';

const MARK = 'unplugin-m4-for-worker';

export const isAskedByWorker = (context: Context): boolean =>
  context.loaderIndex === 0 && context.resourceQuery.endsWith(MARK);

export async function askMainThread(context: Context): Promise<Expansion | undefined> {
  const { currentRequest, resourceQuery, resourceFragment } = context;
  const request = currentRequest.slice(0, currentRequest.length - resourceFragment.length);
  const marked = `${request}${resourceQuery ? '&' : '?'}${MARK}`;
  const answer: string = await context.importModule(`${MARK}.webpack[javascript/auto]!=!!!${marked}`, {});
  return JSON.parse(answer) ?? undefined;
}

/** The source of the module that `askMainThread` imports. */
export const answerWorker = (expansion: Expansion | undefined): string =>
  `module.exports = ${JSON.stringify(JSON.stringify(expansion ?? null))};`;
