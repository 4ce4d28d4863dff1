/** Has a Vite build or dev server refuse what a framework would read from the disk unexpanded. */
import type { Plugin } from 'vite';
import { bareError, hasM4Name, messageOf, textWithDirective, type Tool } from 'm4-project';
import { NAME } from '../rollup/modules.ts';
import { misplaced, type Place } from './places.ts';
import type { Check, Checker } from './raw-reads.ts';

export interface Guards {
  /** Where an m4 file cannot be. */
  places: Place[];
  /** What directives in a plain file cannot do. */
  checks: Check[];
}

/** What our module for a framework tells our Vite plugin. */
export interface Framework {
  /** Where the framework knows better than Vite. */
  tool: Partial<Tool>;
  /** Called for each side. */
  pluginsFor: (checker: Checker) => Plugin[];
  /** Takes the place of Vite's own restart, where the framework makes the dev server anew itself. */
  restart?: () => Promise<void>;
}

const FRAMEWORK = `${NAME}:framework`;

/** A plugin whose only job is to be found in Vite's config. */
export const announce = (framework: Framework): Plugin => ({ name: FRAMEWORK, api: framework });

export const frameworkIn = (plugins: readonly Plugin[]): Framework | undefined =>
  plugins.find(({ name }) => name === FRAMEWORK)?.api;

/** Gives the text of all errors, which is empty if there is none. */
export async function faultsOf(checker: Checker, { places, checks }: Guards): Promise<string> {
  const errors = [await misplaced(checker.project, places)];
  for (const check of checks) {
    for (const diagnostic of await check(checker)) {
      if (diagnostic.severity === 'error') errors.push(messageOf(diagnostic));
      else checker.warn(messageOf(diagnostic));
    }
  }
  return [...new Set(errors)].filter(Boolean).join('\n\n');
}

/** Fails a build. A dev server carries on, and says so in its log and in the page, also after an edit. */
export function refusingPlugin(checker: Checker, guards: Guards): Plugin {
  return {
    name: NAME,
    async buildStart() {
      const message = this.environment.mode === 'build' && (await faultsOf(checker, guards));
      if (message) this.error(bareError(message));
    },
    configureServer({ config, watcher, ws }) {
      let logged = '';
      async function check() {
        const message = await faultsOf(checker, guards);
        if (message && message !== logged) config.logger.error(message);
        logged = message;
        if (message) ws.send({ type: 'error', err: { message, stack: '', plugin: NAME } });
      }
      const mayMatter = (file: string) =>
        checker.project.configInputs.snapshot.has(file) || textWithDirective(file) !== undefined;
      watcher.on('add', (file) => void ((hasM4Name(file) || mayMatter(file)) && check()));
      watcher.on('change', (file) => void (mayMatter(file) && check()));
      ws.on('connection', () => void check());
      void check();
    },
  };
}
