// The linter's rule for imports between and within packages. docs/architecture.md says what each layer is for.
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';

/** Each package's layers, from the top. A name is a folder or a file under `src/`, and `*` is any other file in `src/` itself. */
export const LAYERS = {
  'vscode-m4': [['extension.ts'], ['expansion-view.ts'], ['server.ts'], ['*']],
  'm4-language-server': [
    ['main.ts'],
    ['server'],
    ['features', 'host/index.ts'],
    ['host/features'],
    ['host/typescript', 'host/json.ts', 'host/styles.ts'],
    ['host/language.ts', 'host/places.ts', 'macros'],
    ['workspace'],
    ['base', 'protocol.ts'],
  ],
  'unplugin-m4': [['*', 'cli'], ['adapters', 'check'], ['types'], ['base']],
  'm4-project': [
    ['*'],
    ['typescript'],
    ['project'],
    ['config'],
    ['maps'],
    ['files'],
    ['options'],
    ['base', 'version.ts'],
  ],
  'm4-engine': [
    ['index.ts', 'internal.ts'],
    ['cli', 'analysis'],
    ['api'],
    ['hazards'],
    ['dialects'],
    ['builtins'],
    ['core/machine.ts'],
    ['core/scanning'],
    ['core/debug.ts', 'core/dialect.ts', 'core/settings.ts', 'core/state.ts', 'core/world.ts'],
    ['core/output'],
    ['core/macros'],
    ['core/input'],
    ['arithmetic', 'expression', 'format', 'regex', 'diagnostics', 'hosts'],
    ['core/text', 'types.ts', 'literal.ts'],
    ['written'],
    ['host-language', 'memoize.ts', 'option-rules.ts'],
  ],
};

/** The siblings that each package may import. */
const SIBLINGS = {
  'vscode-m4': ['m4-language-server', 'm4-project'],
  'm4-language-server': ['m4-project', 'm4-engine'],
  'unplugin-m4': ['m4-project', 'm4-engine'],
  'm4-project': ['m4-project', 'm4-engine'],
  'm4-engine': [],
};

const { paths: ENTRIES } = JSON.parse(readFileSync(new URL('../tsconfig.base.json', import.meta.url))).compilerOptions;

/** The index of a file's layer, or -1. */
function layerOf(layers, path) {
  const named = layers.findIndex((names) => names.some((name) => path === name || path.startsWith(`${name}/`)));
  return named >= 0 || path.includes('/') ? named : layers.findIndex((names) => names.includes('*'));
}

function problemWith(specifier, isTypeOnly, owner, path) {
  if (!specifier.startsWith('.')) {
    const [name] = specifier.split('/');
    if (!Object.hasOwn(LAYERS, name)) return undefined;
    if (!SIBLINGS[owner].includes(name)) return `${owner} may not import ${name}.`;
    if (!Object.hasOwn(ENTRIES, specifier)) return `${specifier} is not an entry that tsconfig.base.json declares.`;
    const bundlesEngine = !isTypeOnly && /^m4-(?:engine|project\/engine)$/.test(specifier) && path !== 'engine.ts';
    return bundlesEngine ? 'This would bundle a second engine. Take it from engine() in m4-project.' : undefined;
  }
  const target = posix.join(posix.dirname(path), specifier);
  if (target === '../package.json') return undefined;
  if (target.startsWith('../')) return 'Import another package by its name.';
  // A builtin gets only a part of the machine.
  const isBarred = path.startsWith('builtins/') && target === 'core/machine.ts';
  const pointsUp = layerOf(LAYERS[owner], target) < layerOf(LAYERS[owner], path);
  return isBarred || pointsUp ? 'Imports point down. docs/architecture.md lists the layers.' : undefined;
}

const layers = {
  create(context) {
    const [, owner, path] = /.*packages\/([^/]+)\/src\/(.+)$/.exec(context.filename.replaceAll('\\', '/')) ?? [];
    if (!owner) return {};
    if (layerOf(LAYERS[owner] ?? [], path) < 0) {
      return {
        Program: (node) => context.report({ node, message: 'Give this file a layer in scripts/lint-layers.js.' }),
      };
    }
    function check({ source, type, importKind, exportKind }) {
      const isTypeOnly = type === 'TSImportType' || importKind === 'type' || exportKind === 'type';
      const message = typeof source?.value === 'string' && problemWith(source.value, isTypeOnly, owner, path);
      if (message) context.report({ node: source, message });
    }
    const kinds = [
      'ImportDeclaration',
      'ImportExpression',
      'ExportNamedDeclaration',
      'ExportAllDeclaration',
      'TSImportType',
    ];
    return Object.fromEntries(kinds.map((kind) => [kind, check]));
  },
};

export default { meta: { name: 'm4' }, rules: { layers } };
