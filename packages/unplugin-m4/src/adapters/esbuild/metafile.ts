/** Once a build has ended, its metafile shows the files that went past the plugin. */
import type { PluginBuild } from 'esbuild';
import type { Diagnostic } from 'm4-engine';
import { fileError, type Project } from 'm4-project';
import { checkInputs, handledTest, type Input, inputsOf } from '../loader-directives.ts';
import { toMessages } from '../loaders.ts';

/** The first plugin to load a file wins, and one listed before us would pass raw m4 on. */
function takenByRivals(project: Project, inputs: Input[], handled: Set<string>): Diagnostic[] {
  const reason = 'another plugin loaded this file before m4 could expand it. List m4() first in plugins';
  const wasHandled = handledTest(handled);
  return inputs
    .filter(({ file, isMoved }) => !isMoved && project.matches(file) && !wasHandled(file))
    .map(({ file }) => fileError(file, 'not-expanded', reason));
}

export function checkMetafile(build: PluginBuild, current: () => Project, handled: Set<string>, isWide: boolean): void {
  const { plugins = [], absWorkingDir = '.', metafile: wasAskedFor } = build.initialOptions;
  const hasRivals = plugins.length !== 1;
  if (isWide && !hasRivals) return;
  build.initialOptions.metafile = true;
  build.onEnd((result) => {
    const project = current();
    const inputs = inputsOf(result.metafile, absWorkingDir);
    // Another plugin may have asked for it since.
    if (!wasAskedFor && !hasRivals) result.metafile = undefined;
    const taken = plugins[0]?.name === 'unplugin-m4' ? [] : takenByRivals(project, inputs, handled);
    return toMessages([...taken, ...checkInputs(project, inputs, { handled, isWide, hasRivals })]);
  });
}
