import { utimesSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { parseId } from '../../core/ids.ts';
import { digest } from '../../core/lazy.ts';
import type { Compiled } from '../../workspace/index.ts';
import { directivesOf, m4SourcesOf, writeSources } from '../frameworks/tailwind.ts';
import { NAME } from '../rollup/modules.ts';
import { originalOf } from './copies.ts';
import type { Session } from './session.ts';

/** Runs before Tailwind's own Vite plugin, and before its PostCSS plugin. */
export function tailwindPlugin(session: Session): Plugin {
  const { config, project } = session;
  const conditions = ['style', 'development|production'];
  const resolveImport = config.createResolver({
    extensions: ['.css'],
    mainFields: ['style'],
    conditions,
    preferRelative: true,
    tryIndex: false,
  });
  /** The style sheets that generate utilities, each with the files that it last imported. */
  const sheets = new Map<string, Set<string>>();

  return {
    name: NAME,
    transform: {
      order: 'pre',
      filter: { id: { include: /\.css(?:$|\?)/, exclude: /[?&](?:raw|url)\b/ }, code: /@import|@reference|@tailwind/ },
      async handler(css, id) {
        const { path } = parseId(id);
        const directives = await directivesOf(path, css, resolveImport);
        // Tailwind reads a sheet's imports again only if one has a new date, and a copy that was replaced has not.
        for (const old of sheets.get(id) ?? []) {
          if (originalOf(old) && !directives.imports.has(old)) utimesSync(old, new Date(), new Date());
        }
        sheets.set(id, directives.imports);
        if (!directives.hasUtilities) return null;

        const expansions = new Map<string, Compiled>();
        for (const file of m4SourcesOf(project, directives, config.root)) {
          // With a map, the result serves the module's own request too.
          const compiled = await project.compileAsync(file, { sourceMap: Boolean(session.devWatch), reuse: true });
          session.follow(file, compiled, { build: this.environment.name, owner: path });
          expansions.set(file, compiled);
        }
        const folder = join(config.cacheDir, 'm4-tailwind', digest(`${config.command} ${config.mode} ${path}`));
        return { code: css + writeSources(folder, expansions), map: null };
      },
    },
    // A new m4 file may hold new classes.
    hotUpdate({ type, file, modules }) {
      if (type !== 'create' || !session.owns(file)) return undefined;
      return [...modules, ...[...sheets.keys()].flatMap((id) => this.environment.moduleGraph.getModuleById(id) ?? [])];
    },
  };
}
