import type { ESLint, Linter } from 'eslint';
import { createParser } from './adapters/eslint/parser.ts';
import { processor } from './adapters/eslint/processor.ts';
import { pluginVersion } from './core/version.ts';

const MODULES = ['**/*.*.m4', '**/*.m4.*'];
/** ESLint names an expansion as a file within its module. */
const expansions = (endings: string) => MODULES.map((pattern) => `${pattern}/*.{${endings}}`);

const recommended: Linter.Config[] = [];

const m4: ESLint.Plugin & { processors: { m4: Linter.Processor }; configs: { recommended: Linter.Config[] } } = {
  meta: { name: 'unplugin-m4', version: pluginVersion(), namespace: 'm4' },
  processors: { m4: processor },
  configs: { recommended },
};

const parser = createParser();
recommended.push(
  { name: 'm4/generated-types', ignores: ['**/.m4/'] },
  { name: 'm4/modules', files: MODULES, plugins: { m4 }, processor },
  ...(parser ? [{ name: 'm4/typescript', files: expansions('ts,tsx,mts,cts'), languageOptions: { parser } }] : []),
);

export { m4 as default, m4 as 'module.exports' };
