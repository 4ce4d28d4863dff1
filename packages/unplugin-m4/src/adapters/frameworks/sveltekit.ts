import { join, resolve } from 'node:path';
import { extensionPattern, readText } from 'm4-project';
import type { KitFiles } from '../vite/internals.ts';
import type { Guards } from './guards.ts';
import { entry } from './places.ts';
import { checkConfigs, checkFacts, checkSides, checkWhole, filesIn, scriptsNamed } from './raw-reads.ts';
import { declarationsOf, exportsIn, exportsOf, type Fact, tokensIn } from './scripts.ts';

const SCRIPT = extensionPattern('script');
const WITH_OPTIONS = new RegExp(String.raw`(?:^|/)\+(?:page|layout)(?:\.server)?\.${SCRIPT}$`);
const UNIVERSAL = new RegExp(String.raw`(?:^|/)\+(?:page|layout)\.${SCRIPT}$`);

function optionsIn(text: string, file: string, names: string[]): Fact[] {
  const tokens = tokensIn(text, file);
  const exported = exportsOf(tokens).filter(({ text: name }) => names.includes(name));
  return [
    ...declarationsOf(
      tokens,
      exported.map(({ local }) => local),
    ),
    ...exported,
  ];
}

const loadIn = (text: string, file: string) => exportsIn(text, file).filter((fact) => fact.text === 'load');

const optionsReading = (names: string[], reader: string) => ({
  factsOf: (text: string, file: string) => optionsIn(text, file, names),
  reader,
  remedy: "Put the condition in another module, and export the option from there: export { NAME } from './options.js'",
});

/**
 * SvelteKit parses a route's scripts for options whose values are literals, and runs the scripts if any other option has
 * another kind of value. What it has parsed decides `ssr` and `csr`, and stands for the whole script where `ssr` is off.
 */
function pageOptionChecks(folder: string) {
  const scripts = () => filesIn({ folder, takes: WITH_OPTIONS });
  const universal = () => filesIn({ folder, takes: UNIVERSAL });
  const turnsSsrOff = (file: string) =>
    optionsIn(readText(file), file, ['ssr']).some(({ text }) => text.endsWith('= false'));
  const ifSsrIsOff = (files: () => string[]) => () => (scripts().some(turnsSsrOff) ? files() : []);
  const withoutSsr = 'in an app where some route turns ssr off, SvelteKit reads';
  return [
    checkFacts(scripts, optionsReading(['ssr', 'csr'], 'SvelteKit reads the page options ssr and csr')),
    checkFacts(ifSsrIsOff(scripts), optionsReading(['prerender', 'trailingSlash'], `${withoutSsr} page options`)),
    checkFacts(ifSsrIsOff(universal), {
      factsOf: loadIn,
      reader: `${withoutSsr} whether there is a load function`,
      remedy: 'Do not hide its export in a comment',
      toleratesExtra: true,
    }),
    checkSides(universal, {
      factsOf: loadIn,
      reader: 'SvelteKit finds out whether there is a load function',
      remedy: 'Export it on both sides, and put the condition inside it',
      toleratesExtra: true,
    }),
  ];
}

export function svelteKitGuards(root: string, files: KitFiles): Guards {
  const { src = 'src', params, hooks, serviceWorker, appTemplate, errorTemplate } = files;
  const routes = resolve(root, files.routes);
  const inSource = ['env', 'instrumentation.server'].map((name) => join(src, name));
  const entries = [...Object.values(hooks), ...inSource, params, serviceWorker, appTemplate, errorTemplate];
  const configs = ['svelte.config', join(src, 'env'), join(src, 'env/index')];
  return {
    places: [
      { reader: 'SvelteKit reads routes', folder: routes, takes: /(?:^|\/)\+[^/]*$/ },
      ...entries.map((path) => entry('SvelteKit reads its entry files', resolve(root, path))),
    ],
    checks: [
      checkWhole(
        () => [appTemplate, errorTemplate].map((path) => resolve(root, path)),
        'SvelteKit reads its templates',
        'Move the condition to +layout.svelte or +error.svelte, where <svelte:head> reaches the head',
      ),
      checkConfigs(() => configs.flatMap((path) => scriptsNamed(resolve(root, path))), 'SvelteKit'),
      ...pageOptionChecks(routes),
    ],
  };
}
