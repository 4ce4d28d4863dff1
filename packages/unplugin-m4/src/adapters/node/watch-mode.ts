/**
 * Tells a watching parent process of the files that an expansion read, since it knows only of those that are modules.
 *
 * The message to `node --watch` is Node's private one, tried with Node 20.20 and 24.24. Importing each file instead
 * would come too late for a module with an error, whose process ends at once. test/stacks/node fails if it changes.
 */
import { pathToFileURL } from 'node:url';

/** Marks the URL of a file that is imported only so that `tsx watch` sees it. It loads as an empty module. */
export const ONLY_WATCHED = '?m4-watched';

export function announce(files: string[], isUnderTsx: boolean): void {
  for (const file of files) {
    // One message for each, because Node drops the rest of a list at a file that it cannot watch.
    if (process.env.WATCH_REPORT_DEPENDENCIES) process.send?.({ 'watch:require': [file] });
    else if (isUnderTsx) import(pathToFileURL(file).href + ONLY_WATCHED).catch(() => {});
  }
}
