import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';
import { bareError, canonical, parseId, picomatch, type Project, toArray, toError, type Tool } from 'm4-project';
import { isOurs, log, NAME } from '../rollup/modules.ts';
import { installedVersion, requireVersion } from '../versions.ts';
import { announce, faultsOf, type Guards, refusingPlugin } from './guards.ts';
import { entry, type Place, refusal } from './places.ts';
import {
  type Checker,
  checkConfigs,
  checkFacts,
  checkWhole,
  compareSides,
  filesIn,
  type Reading,
  scriptsNamed,
} from './raw-reads.ts';
import { exportsIn, scriptBlocksOf } from './scripts.ts';

/** The part of Astro's API that we use, so that its types need not be installed. */
export interface AstroIntegration {
  name: string;
  hooks: {
    'astro:config:setup': (setup: {
      command: string;
      config: { root: URL; srcDir: URL };
      updateConfig: (config: any) => unknown;
    }) => void;
  };
}

const MARKDOWN = /\.(?:md|markdown|mdown|mkdn?|mdwn)(?:$|\?)/;
const AS_ASSET = /[?&](?:raw|url)\b/;
const LOADERS = 'astro/loaders';
const CHECKED_LOADERS = '\0unplugin-m4:astro-loaders';

/**
 * Only a collection's loader knows where its content lies. This module stands in for Astro's two loaders, and has
 * their files checked first. It runs in Vite's module runner, so it finds the check under a global symbol.
 */
const checkedLoaders = (key: string) => `import * as loaders from '${LOADERS}';
export * from '${LOADERS}';
const checked = (loader, files) => ({
  ...loader,
  async load(context) {
    await globalThis[Symbol.for(${JSON.stringify(key)})]?.(files);
    return loader.load(context);
  },
});
export const glob = (options) => checked(loaders.glob(options), options);
export const file = (name, options) => checked(loaders.file(name, options), { name });`;

type Collection = { name: string } | { pattern: string | string[]; base?: string | URL };

function placeOf(collection: Collection, root: string): Place {
  const reader = 'Astro reads content collections';
  if ('name' in collection) return entry(reader, resolve(root, collection.name));
  const { pattern, base = '.' } = collection;
  const patterns = toArray(pattern);
  const ignore = patterns.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1));
  const test = picomatch()(
    patterns.filter((glob) => !glob.startsWith('!')),
    { ignore },
  );
  const folder = String(base).startsWith('file:') ? fileURLToPath(base) : resolve(root, String(base));
  return { reader, folder, takes: { test: (path) => test(path) } };
}

const PRERENDER: Reading = {
  factsOf: (text) =>
    [...text.matchAll(/(?<=^\s*)export\s+const\s+prerender\s*=\s*(true|false)/gm)].map((found) => ({
      text: found[1],
      offset: found.index,
    })),
  reader: 'Astro reads the export prerender',
  remedy: "Keep it clear of directives, and set route.prerender in an integration's hook astro:route:setup",
};

const ACTIONS: Reading = {
  factsOf: (text, file) => exportsIn(text, file).filter((fact) => fact.text === 'server'),
  reader: 'Astro looks for the export server',
  remedy: 'Do not hide it in a comment',
  toleratesExtra: true,
};

const FRONT_MATTER = /^\s*---[^]*?^\s*---/m;

const SCRIPTS: Reading = {
  factsOf: (text) => scriptBlocksOf(text.replace(FRONT_MATTER, (code) => code.replace(/./g, ' '))),
  reader: 'Astro compiles a component and its scripts',
  remedy: 'Move the condition to a module that this script imports',
};

function guardsOf(root: string, source: string): Guards {
  const pages: Place = {
    reader: 'Astro reads pages',
    folder: resolve(source, 'pages'),
    // A name that starts with an underscore or a dot is no page, but for .well-known.
    takes: /^(?!(?:.*\/)?(?:_|\.(?!well-known\/))).*\.(?:astro|html|mdx?|[jt]s)$/,
  };
  const entries = ['middleware', 'actions', 'content.config'].map((name) => resolve(source, name));
  return {
    places: [pages, ...entries.map((path) => entry('Astro reads its entry files', path))],
    checks: [
      checkFacts(() => filesIn(pages), PRERENDER),
      checkFacts(() => ['actions', 'actions/index'].flatMap((path) => scriptsNamed(resolve(source, path))), ACTIONS),
      checkConfigs(() => scriptsNamed(resolve(root, 'astro.config')), 'Astro'),
    ],
  };
}

/** Checks each collection as its loader starts, and adds it to the `guards`, which a dev server checks after an edit. */
function collectionsPlugin(checker: Checker, guards: Guards, root: string): Plugin {
  const key = `${NAME}:${root}`;
  Reflect.set(globalThis, Symbol.for(key), async (collection: Collection) => {
    const place = placeOf(collection, root);
    const check = checkWhole(() => filesIn(place), place.reader, 'Filter the entries where they are used');
    guards.places.push(place);
    guards.checks.push(check);
    const message = await faultsOf(checker, { places: [place], checks: [check] });
    if (message) throw bareError(message);
  });
  return {
    name: NAME,
    resolveId: {
      filter: { id: /^astro\/loaders$/ },
      handler: (source, importer) => (source === LOADERS && importer !== CHECKED_LOADERS ? CHECKED_LOADERS : null),
    },
    load: { filter: { id: /^\0unplugin-m4:/ }, handler: (id) => (id === CHECKED_LOADERS ? checkedLoaders(key) : null) },
  };
}

/** Markdown and components may lie anywhere, so they are checked as they are loaded. */
const modulesPlugin = (checker: Checker): Plugin => ({
  name: NAME,
  load: {
    order: 'pre',
    filter: { id: [MARKDOWN, /\.astro$/] },
    async handler(id) {
      const { project } = checker;
      const { file, query } = parseId(id);
      const isMarkdown = MARKDOWN.test(id) && !AS_ASSET.test(query);
      if (isMarkdown && isOurs(project, file)) return this.error(refusal('Astro reads Markdown', file));
      const reason = 'Astro reads Markdown straight from the disk. Move the condition to a component or a layout';
      if (isMarkdown) log(this, project.checkRawReads([file], reason));
      else if (id.endsWith('.astro')) log(this, await compareSides(checker, file, SCRIPTS));
      return null;
    },
  },
});

/** Astro runs a dev server to load content, also in a build. `astro sync` and `astro check` run only that, in no mode. */
function toolOf(command: string): Partial<Tool> {
  const dev = command === 'dev' || process.env.NODE_ENV === 'development';
  return { name: 'Astro', dev, ...(command === 'sync' && { kind: 'inspector', mode: undefined }) };
}

export function astroIntegration(vitePlugin: Plugin): AstroIntegration {
  return {
    name: NAME,
    hooks: {
      'astro:config:setup'({ command, config, updateConfig }) {
        const [root, source] = [config.root, config.srcDir].map((url) => canonical(fileURLToPath(url)));
        requireVersion('Astro', installedVersion('astro', root));
        const guards = guardsOf(root, source);
        let latest: Project | undefined;
        const pluginsFor = (checker: Checker) => {
          latest = checker.project;
          const refusing = refusingPlugin(checker, guards);
          // In a build, the server that loads content would log each error before the build reports it again.
          if (command === 'build') {
            if (latest.configError) throw toError(latest.configError);
            delete refusing.configureServer;
          }
          return [collectionsPlugin(checker, guards, root), modulesPlugin(checker), refusing];
        };
        updateConfig({
          vite: { plugins: [vitePlugin, announce({ tool: toolOf(command), pluginsFor })] },
          // Astro keeps content from one run to the next unless its config's JSON has changed. The mode is not yet known.
          m4: { toJSON: () => latest?.fingerprint },
        });
      },
    },
  };
}
