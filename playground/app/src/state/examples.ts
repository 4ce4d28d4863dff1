import type { Project, Syntax } from './project.ts';

const TEXTS = import.meta.glob<string>('../examples/*', { query: '?raw', import: 'default', eager: true });

export interface Example {
  title: string;
  project: Project;
}

function example(
  title: string,
  syntax: Syntax,
  names: [string, ...string[]],
  defines = {},
  std = syntax === 'code',
): Example {
  const read = (name: string) => ({ name, text: TEXTS[`../examples/${name}`]! });
  const [main, ...includes] = names;
  const project: Project = {
    files: [read(main), ...includes.map(read)],
    defines: Object.entries<string>(defines).map(([name, value]) => ({ name, value, enabled: true })),
    dialect: 'gnu',
    syntax,
    std,
    wholeArguments: syntax === 'code',
  };
  return { title, project };
}

export const EXAMPLES: [Example, ...Example[]] = [
  example('A TypeScript client', 'code', ['client.ts.m4', 'http.m4', 'units.m4'], { API_VERSION: 'v2', TRACE: 'true' }),
  example('Exports from JSON', 'code', ['messages.ts.m4', 'messages.json'], { LANGUAGE: 'en' }),
  example('A CSS spacing scale', 'code', ['spacing.css.m4'], { STEPS: '4', UNIT: '4' }),
  example('JSON for each stage', 'classic', ['service.json.m4', 'stages.m4'], { STAGE: 'production' }, true),
  example('Quoting and rescanning', 'classic', ['quoting.txt.m4']),
  example('Recursion', 'classic', ['roman.txt.m4'], { YEAR: '1977' }),
  example('Diversions', 'classic', ['recipe.txt.m4'], { GUESTS: '6' }),
  example('Mistakes', 'classic', ['mistakes.js.m4']),
];
