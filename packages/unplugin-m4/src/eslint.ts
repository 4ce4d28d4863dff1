import type { ESLint, Linter } from 'eslint';
import { pluginVersion } from 'm4-project';
import { createParser } from './adapters/eslint/parser.ts';
import { isScriptWithDirective, plainProcessor } from './adapters/eslint/plain-files.ts';
import { processor } from './adapters/eslint/processor.ts';

const MODULES = ['**/*.*.m4', '**/*.m4.*'];
const TYPESCRIPT = '*.{ts,tsx,mts,cts}';
/** ESLint names an expansion as a file within its module. A module that `include` selects may have a plain name. */
const TYPESCRIPT_EXPANSIONS = [...MODULES, `**/${TYPESCRIPT}`].map((module) => `${module}/0_${TYPESCRIPT}`);

/** ESLint takes a function among the patterns, though its types do not. */
const WITH_DIRECTIVES = { ignores: [((file: string) => !isScriptWithDirective(file)) as never] };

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
  { name: 'm4/directives', ...WITH_DIRECTIVES, plugins: { m4 }, processor: plainProcessor },
);
if (parser) {
  const languageOptions = { parser };
  recommended.push(
    { name: 'm4/typescript', files: TYPESCRIPT_EXPANSIONS, languageOptions },
    { name: 'm4/typescript-directives', files: [`**/${TYPESCRIPT}`], ...WITH_DIRECTIVES, languageOptions },
  );
}

export { m4 as default, m4 as 'module.exports' };
