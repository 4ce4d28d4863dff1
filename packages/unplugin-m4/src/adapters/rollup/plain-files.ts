/** The plugins that carry out directives in plain files for Rollup and Rolldown. */
import type { Plugin, PluginContext } from 'rollup';
import { MENTIONS_DIRECTIVE, parseId, type Project, STYLE_SHEET_ID } from 'm4-project';
import { inlinedSheets } from '../inlined-sheets.ts';
import type { BuildWatch } from './build-watch.ts';
import { type CarryOut, isHandled, isOnDisk, loadPlain, refuseRawModules, transformPlain } from './directives.ts';
import { codeOf, type Context, log, NAME } from './modules.ts';

const BY_STYLE_PLUGIN =
  'the plugin for style sheets follows imports on the disk. Import this sheet from a script instead';

function refuseInlinedSheets(context: PluginContext, project: Project, ids: string[]): void {
  const files = ids.map((id) => parseId(id).file).filter(isOnDisk);
  const importers = files.map((file) => ({ file, imports: [] }));
  // Some plugins have the bundler load each import as a module.
  const isModule = (sheet: string) => context.getModuleInfo(sheet)?.importers.some((id) => STYLE_SHEET_ID.test(id));
  const sheets = inlinedSheets(project, importers).filter((sheet) => !isModule(sheet));
  log(context, project.checkRawReads(sheets, BY_STYLE_PLUGIN));
}

/** The first of these stands before all other plugins, and the second after them. */
export function directivePlugins(build: { project: Project; watch: BuildWatch }, watchMode: boolean): [Plugin, Plugin] {
  const seen = new Set<string>();
  const carryingOut =
    (context: Context): CarryOut =>
    async (file, options) => {
      const compiled = await build.project.compilePlainAsync(file, { ...options, reuse: watchMode });
      if (!compiled) return undefined;
      seen.add(file);
      build.watch.add(context, file, compiled);
      return { ...compiled, code: codeOf(context, compiled) };
    };
  const first: Plugin = {
    name: NAME,
    transform: {
      order: 'pre',
      filter: { code: MENTIONS_DIRECTIVE },
      handler(code, id) {
        return transformPlain(this, build.project, code, id, carryingOut(this));
      },
    },
    // Rollup would keep a transformed module, with the branch that it took then.
    shouldTransformCachedModule: { order: 'pre', handler: (module) => isHandled(module) || null },
    buildEnd(error) {
      if (error) return;
      const { project } = build;
      const ids = [...this.getModuleIds()];
      refuseRawModules(this, project, ids, seen);
      refuseInlinedSheets(this, project, ids);
    },
  };
  const load: Plugin['load'] = {
    order: 'post',
    handler(id) {
      return build.project.hidesUntaken ? loadPlain(build.project, id, carryingOut(this)) : null;
    },
  };
  return [first, { name: NAME, load: build.project.hidesUntaken || watchMode ? load : undefined }];
}
