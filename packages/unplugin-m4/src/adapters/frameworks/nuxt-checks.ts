/** What Nuxt and Nitro learn from plain files on the disk, before any plugin sees them. */
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { extensionPattern } from 'm4-project';
import type { Layer } from './nuxt.ts';
import type { Place } from './places.ts';
import { type Check, checkConfigs, checkFacts, checkWhole, filesIn, type Reading, scriptsNamed } from './raw-reads.ts';
import { callsOf, declarationsOf, exportsIn, type Fact, factOf, itemsIn, scriptsOf, tokensIn } from './scripts.ts';

const SCRIPT = extensionPattern('script');
/** Nuxt passes over a name that starts with a dot, and Nitro does not. */
const VISIBLE = String.raw`^(?!(?:.*/)?\.)`;
const MODULE = new RegExp(String.raw`${VISIBLE}.*\.(?:vue|${SCRIPT})$`);
const AT_TOP = new RegExp(String.raw`${VISIBLE}[^/]+(?:/index)?\.${SCRIPT}$`);
const HANDLER = new RegExp(String.raw`^(?:api|routes|middleware|plugins|tasks)/.*\.${SCRIPT}$`);

const inApp = ({ srcDir, dir }: Layer, name: string, takes: RegExp): Place => ({
  reader: `Nuxt reads ${name}`,
  folder: resolve(srcDir, dir?.[name] ?? name),
  takes,
});

const contentOf = ({ rootDir }: Layer): Place => ({
  reader: 'Nuxt Content reads its files',
  folder: resolve(rootDir, 'content'),
  takes: /^/,
});

export function placesOf(layer: Layer, hasContent: boolean): Place[] {
  const { rootDir, srcDir, serverDir = 'server' } = layer;
  return [
    inApp(layer, 'pages', MODULE),
    inApp(layer, 'layouts', MODULE),
    inApp(layer, 'middleware', AT_TOP),
    inApp(layer, 'plugins', AT_TOP),
    { reader: 'Nuxt reads its entry files', folder: srcDir, takes: /^(?:app|error|app\.config)\.\w+$/, depth: 0 },
    ...(hasContent ? [contentOf(layer)] : []),
    { reader: 'Nitro reads handlers', folder: resolve(rootDir, serverDir), takes: HANDLER },
  ];
}

const callsIn = (text: string, file: string, name: string): Fact[] =>
  callsOf(tokensIn(text, file), [name]).map(({ callee, parameters }) => factOf([callee, ...parameters.flat()]));

const PAGE_META: Reading = {
  factsOf: (text, file) => callsIn(text, file, 'definePageMeta'),
  reader: 'Nuxt reads definePageMeta',
  remedy: 'Keep the call clear of directives, and give it a constant that they choose: definePageMeta({ layout })',
};

const ROUTE_RULES: Reading = {
  factsOf: (text, file) => callsIn(text, file, 'defineRouteRules'),
  reader: 'Nuxt reads defineRouteRules',
  remedy: 'Keep the call clear of directives, or move the rule to routeRules in the Nuxt config',
};

interface SyntaxFault {
  reasonCode?: string;
  pos?: number;
}

type Parse = (code: string, options: object) => { errors: SyntaxFault[] };

/** Nuxt's parser does not mind a name that is declared twice. After any other fault it drops a page's meta in silence. */
function syntaxOfPages(nuxtFolder: string): Reading {
  function faultsIn(code: string, hasJsx: boolean): SyntaxFault[] {
    const { babelParse } = createRequire(join(nuxtFolder, 'index.js'))('vue/compiler-sfc') as { babelParse: Parse };
    const plugins = ['typescript', 'decorators', ...(hasJsx ? ['jsx'] : [])];
    try {
      const { errors } = babelParse(code, { sourceType: 'module', errorRecovery: true, plugins });
      return errors.filter(({ reasonCode = '' }) => !/Redeclaration|Duplicate/.test(reasonCode));
    } catch (error) {
      return [error as SyntaxFault];
    }
  }
  return {
    factsOf: (text, file) =>
      scriptsOf(text, file)
        .filter((script) => /\bdefine(?:PageMeta|RouteRules)\b/.test(script.text))
        .flatMap(({ text: code, offset, hasJsx }) =>
          faultsIn(code, hasJsx).map(({ pos = 0 }) => ({ text: 'a fault', offset: offset + pos })),
        ),
    reader: "Nuxt parses a page's script for definePageMeta",
    remedy: 'Make each branch whole statements, so that the script parses with all of them',
  };
}

/** Of `hooks` and `env` Nuxt notes only that they are there. It follows the others to a constant. */
function pluginSettingsIn(text: string, file: string): Fact[] {
  const tokens = tokensIn(text, file);
  const properties = callsOf(tokens, ['defineNuxtPlugin', 'definePayloadPlugin'])
    .flatMap(({ parameters }) => parameters)
    .flatMap((parameter) => (parameter[0].value === '{' ? itemsIn(parameter, 0) : []));
  const settings = properties.filter(([key]) => /^(?:name|order|enforce|dependsOn|parallel)$/.test(key.value));
  const mentioned = settings.flatMap((setting) => setting.slice(setting.length > 1 ? 2 : 0).map(({ value }) => value));
  return [
    ...settings.map(factOf),
    ...declarationsOf(tokens, mentioned),
    ...properties.filter(([key]) => /^(?:hooks|env)$/.test(key.value)).map(([key]) => factOf([key])),
  ];
}

const PLUGIN_SETTINGS: Reading = {
  factsOf: pluginSettingsIn,
  reader: "Nuxt reads a plugin's settings",
  remedy: 'Keep them clear of directives, and put the condition inside setup',
};

const AUTO_IMPORTS: Reading = {
  factsOf: exportsIn,
  reader: 'Nuxt lists the exports that it imports automatically',
  remedy: 'Do not hide this one in a comment',
  toleratesExtra: true,
};

/** `nuxtFolder` is any folder of Nuxt's own package. */
export function checksOf(layer: Layer, hasContent: boolean, nuxtFolder: string): Check[] {
  const { rootDir, srcDir, serverDir = 'server', dir = {} } = layer;
  const pages = () => filesIn(inApp(layer, 'pages', MODULE));
  const shared = resolve(rootDir, dir.shared ?? 'shared');
  const imported = [join(srcDir, 'composables'), join(srcDir, 'utils'), join(shared, 'utils'), join(shared, 'types')];
  const modules = { folder: resolve(rootDir, dir.modules ?? 'modules'), takes: AT_TOP, depth: 1 };
  return [
    ...[PAGE_META, ROUTE_RULES, syntaxOfPages(nuxtFolder)].map((reading) => checkFacts(pages, reading)),
    checkFacts(() => filesIn(inApp(layer, 'plugins', AT_TOP)), PLUGIN_SETTINGS),
    checkFacts(
      () => [
        ...imported.flatMap((folder) => filesIn({ folder, takes: AT_TOP, depth: 1 })),
        ...filesIn({ folder: resolve(rootDir, serverDir, 'utils'), takes: MODULE }),
      ],
      AUTO_IMPORTS,
    ),
    checkConfigs(() => [...scriptsNamed(join(rootDir, 'nuxt.config')), ...filesIn(modules)], 'Nuxt'),
    checkWhole(
      () => [join(srcDir, 'spa-loading-template.html')],
      'Nuxt reads this template',
      'Have one for each build, and choose with spaLoadingTemplate in the Nuxt config',
    ),
    checkWhole(
      () => filesIn({ folder: resolve(rootDir, serverDir, 'assets'), takes: /^/ }),
      "Nitro reads the server's assets",
      'Have a file for each build, and choose in the code that reads them',
    ),
    checkWhole(
      () => (hasContent ? filesIn(contentOf(layer)) : []),
      contentOf(layer).reader,
      'Move the condition to a component',
    ),
  ];
}
