/**
 * Tells a watching parent process of the files that an expansion read, since it knows only of those that are modules.
 *
 * The message to `node --watch` is Node's private one, and test/nodes fails if it changes. Importing each file instead
 * would come too late for a module with an error, whose process ends at once.
 */
import { pathToFileURL } from 'node:url';
import { BroadcastChannel, isMainThread, type MessagePort, receiveMessageOnPort } from 'node:worker_threads';

/** Marks the URL of a file that is imported only so that `tsx watch` sees it. It loads as an empty module. */
const ONLY_WATCHED = 'm4-watched';

/** tsx may have added to the query. */
export const isOnlyWatched = (url: string): boolean =>
  url.includes(ONLY_WATCHED) && new URL(url).searchParams.has(ONLY_WATCHED);

/** Gives the function that reports files. Only the main thread can reach the parent, so other threads post to it. */
export function connectToWatcher(isUnderTsx: boolean): (files: string[]) => void {
  const isUnderNode = process.env.WATCH_REPORT_DEPENDENCIES;
  if (!isUnderNode && !isUnderTsx) return () => {};
  const channel = new BroadcastChannel('unplugin-m4:watch').unref();
  const reported = new Set<string>();
  function report(files: string[]): void {
    if (!isMainThread) return channel.postMessage(files);
    for (const file of files.filter((read) => !reported.has(read))) {
      reported.add(file);
      // One message for each, because Node drops the rest of a list at a file that it cannot watch.
      if (isUnderNode) process.send?.({ 'watch:require': [file] });
      else import(`${pathToFileURL(file).href}?${ONLY_WATCHED}`).catch(() => {});
    }
  }
  channel.onmessage = ({ data }) => isMainThread && report(data);
  process.on('exit', () => {
    for (let next; isMainThread && (next = receiveMessageOnPort(channel as unknown as MessagePort));)
      report(next.message);
  });
  return report;
}
