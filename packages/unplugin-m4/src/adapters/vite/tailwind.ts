import { utimesSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import type { Plugin } from 'vite';
import {
  type Compiled,
  CSS_ID,
  digest,
  fileError,
  parseId,
  STYLE_SHEET_ID,
  textWithDirective,
  toError,
  toPosix,
} from 'm4-project';
import { asTailwindSource, referencesInCss } from '../css.ts';
import { type Checker, checkConfigs, withDirectives } from '../frameworks/raw-reads.ts';
import { type Directives, directivesOf, m4SourcesOf, sourcesAmong, writeSources } from '../frameworks/tailwind.ts';
import { log, NAME } from '../rollup/modules.ts';
import { CACHE_ADVICE, originalOf } from './copies.ts';
import type { Session, Use } from './session.ts';

const AS_ASSET = /[?&](?:raw|url)\b/;
const FOR_TAILWIND = /@(?:import|reference|tailwind|apply|variant|plugin|config)|theme\(|--spacing\(/;

/** Tailwind takes `@import 'x' reference` for `@reference 'x'`. Imports must come first, and no line moves. */
function referencesAsImports(css: string): string {
  let imports = '';
  for (const { kind, start, end } of referencesInCss(css)) {
    const from = css.lastIndexOf('@reference', start);
    if (kind !== 'reference' || from < 0) continue;
    const to = css.indexOf(';', end) + 1 || css.length;
    imports += `@import ${css.slice(start - 1, end + 1)} reference;`;
    css = css.slice(0, from) + css.slice(from, to).replace(/./g, ' ') + css.slice(to);
  }
  return imports + css;
}

/**
 * Tailwind's PostCSS plugin follows a `@reference` on the disk, where it would read m4 unexpanded. Vite follows an
 * `@import` before that, through the copies. Only the rules of the CSS file in hand can be changed.
 */
function withReferencesExpanded(css: string, id: string, { referenced }: Directives, root: string) {
  const reached = [...referenced].filter(([file]) => originalOf(file));
  for (const [file, referrer] of reached) {
    if (referrer === parseId(id).path && CSS_ID.test(id)) continue;
    const message =
      `Tailwind's PostCSS plugin would follow this file's @reference to ${relative(root, originalOf(file)!)} on the ` +
      "disk, where m4 cannot expand it. Use Tailwind's Vite plugin, or put the rule in a CSS file that a script imports";
    throw toError(fileError(originalOf(referrer) ?? referrer, 'unexpanded-import', message));
  }
  return reached.length > 0 ? referencesAsImports(css) : css;
}

/**
 * Tailwind keeps what it has made of a sheet until the file or one of its imports has a new date, and a new define changes
 * neither. So under a watcher, a sheet with directives imports an empty copy, which is replaced when the text is.
 */
function withStamp({ app, isWatching, side }: Session, css: string, id: string): string {
  const { path } = parseId(id);
  if (!isWatching || !CSS_ID.test(id) || textWithDirective(path) === undefined) return css;
  return `@import ${JSON.stringify(app.copies.write(`${path}.${digest(css)}.css`, '', side))};${css}`;
}

/** The rules that show Tailwind the expansions among a sheet's sources. One sheet serves the markup of both sides. */
async function sourceRules(session: Session, checker: Checker, directives: Directives, use: Use & { owner: string }) {
  const { config, project, side } = session;
  const projects = await checker.sides();
  const expansions = new Map<string, Pick<Compiled, 'code'>>();
  const join = (each: (Compiled | undefined)[]) => ({ code: each.map((compiled) => compiled?.code ?? '').join('\n') });
  for (const file of m4SourcesOf(project, directives, config.root)) {
    // With a map, the result serves the module's own request too.
    const options = { sourceMap: Boolean(session.devWatch), reuse: true };
    const compiled = await Promise.all(projects.map((each) => each.compileAsync(file, options)));
    for (const each of compiled) session.follow(file, each, use);
    expansions.set(file, join(compiled));
  }
  // Under a watcher Tailwind never forgets a class, so there it may as well read every branch.
  const covered = () => sourcesAmong(directives, config.root, (file) => project.coversDirectives(file));
  let rules = '';
  for (const file of session.isWatching ? [] : withDirectives(project, covered)) {
    expansions.set(file, join(await Promise.all(projects.map((each) => each.compilePlainAsync(file)))));
    rules += `@source not "${asTailwindSource(toPosix(file))}";`;
  }
  const name = digest(`${config.command} ${project.build.mode} ${side} ${use.owner}`);
  return writeSources(resolve(config.cacheDir, 'm4-tailwind', name), expansions, CACHE_ADVICE) + rules;
}

/** Runs before Tailwind's own Vite plugin, and before its PostCSS plugin. */
export function tailwindPlugin(session: Session, checker: Checker, isPostcss: boolean): Plugin {
  const { config } = session;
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
  // Only under PostCSS does Tailwind see Sass and the like.
  const include = isPostcss ? STYLE_SHEET_ID : CSS_ID;

  return {
    name: NAME,
    transform: {
      order: 'pre',
      filter: { id: { include, exclude: AS_ASSET }, code: FOR_TAILWIND },
      async handler(given, id) {
        // Vite before 6.3 ignores the filter.
        if (!include.test(id) || AS_ASSET.test(id)) return null;
        const { path } = parseId(id);
        const code = withStamp(session, given, id);
        const directives = await directivesOf(path, code, resolveImport);
        log(this, await checkConfigs(() => directives.scripts, 'Tailwind')(checker));
        // Tailwind reads a sheet's imports again only if one has a new date, and a copy that was replaced has not.
        for (const old of sheets.get(id) ?? []) {
          if (originalOf(old) && !directives.imports.has(old)) utimesSync(old, new Date(), new Date());
        }
        sheets.set(id, directives.imports);
        const css = isPostcss ? withReferencesExpanded(code, id, directives, config.root) : code;
        if (!directives.hasUtilities || !CSS_ID.test(id)) return css === given ? null : { code: css, map: null };
        session.utilitySheets.add(id);
        const use = { build: this.environment.name, owner: path };
        return { code: css + (await sourceRules(session, checker, directives, use)), map: null };
      },
    },
    // A new m4 file may hold new classes.
    hotUpdate({ type, file, modules }) {
      if (type !== 'create' || !session.owns(file)) return undefined;
      return [...modules, ...[...sheets.keys()].flatMap((id) => this.environment.moduleGraph.getModuleById(id) ?? [])];
    },
  };
}
