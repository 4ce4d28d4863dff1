import { createProject } from './project.ts';
import { printing } from './sources.ts';

const STORE = '../node_modules/.pnpm';
export const DEPENDENCY = `${STORE}/dep@1.0.0/node_modules/dep`;
const SILENT = `${STORE}/silent@1.0.0/node_modules/silent`;

export const SIBLING_FILES = {
  'package.json': '{ "name": "ui", "version": "1.0.0", "type": "module" }',
  'm4.config.ts': `import { theme } from './theme.ts';
    export default { includePaths: 'macros', defines: { THEME: await theme, STAGE: 'sibling' } };`,
  'theme.ts': `export const theme: Promise<string> = Promise.resolve('dark');`,
  'macros/colour.m4': 'blue',
  'config.ts.m4': 'export default "THEME include(`colour.m4\') STAGE incr(1)" as string;',
};

export const DEPENDENCY_FILES = {
  'package.json': JSON.stringify({
    name: 'dep',
    version: '1.0.0',
    m4: { prelude: 'prelude.m4', defines: { SOURCE: 'field', STAGE: 'dependency' } },
  }),
  'm4.config.js': `throw new Error("a dependency's config file was run");`,
  'prelude.m4': "define(`KIND', `classic')",
  // It has no types to strip, as the usual rules for TypeScript leave out node_modules.
  'config.ts.m4': 'export default "KIND SOURCE STAGE incr(2)";',
};

export const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));

/**
 * An app on the `code` syntax, in a monorepo laid out as pnpm does it. It imports a sibling with a config file, a
 * dependency with an `m4` field, both in the classic syntax, and a dependency that states nothing.
 */
export function createMonorepo(files = {}) {
  // By path, since Rollup by itself resolves no package's name.
  const sources = {
    app: './config.ts.m4',
    sibling: '../../ui/config.ts.m4',
    dependency: '../node_modules/dep/config.ts.m4',
    silent: '../node_modules/silent/config.js.m4',
  };
  const imports = Object.entries(sources).map(([name, from]) => `import ${name} from '${from}';`);
  const project = createProject({
    '../pnpm-workspace.yaml': 'packages: ["*"]',
    'm4.config.js': `export default { syntax: 'code', defines: { OWNER: 'app', STAGE: 'config' } };`,
    'src/main.js': printing(imports.join('\n'), `{ ${Object.keys(sources).join()} }`),
    'src/config.ts.m4': 'export default "OWNER STAGE" as string;',
    ...under('../ui', SIBLING_FILES),
    ...under(DEPENDENCY, DEPENDENCY_FILES),
    [`${SILENT}/package.json`]: '{ "name": "silent", "version": "1.0.0" }',
    [`${SILENT}/config.js.m4`]: 'export default "OWNER STAGE m4_incr(3)";',
    ...files,
  });
  project.link('node_modules/dep', DEPENDENCY);
  project.link('node_modules/silent', SILENT);
  return project;
}
