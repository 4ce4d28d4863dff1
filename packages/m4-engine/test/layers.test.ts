// Runs the repository's linter on small trees that break the engine's layers, to show that it refuses them.
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, posix } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

const CHECKOUT = join(import.meta.dirname, '../../..');
const SOURCE = 'packages/m4-engine/src';

/** From the top. A name that does not end in `.ts` is a folder. */
const LAYERS = [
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
  ['arithmetic', 'diagnostics', 'format', 'hosts', 'regex'],
  ['core/text'],
];

/** What the linter says of some files of the engine, as "file: rule". */
function lint(files) {
  const root = mkdtempSync(join(tmpdir(), 'layers-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  copyFileSync(join(CHECKOUT, '.oxlintrc.json'), join(root, '.oxlintrc.json'));
  for (const [name, text] of Object.entries<string>(files)) {
    mkdirSync(dirname(join(root, SOURCE, name)), { recursive: true });
    writeFileSync(join(root, SOURCE, name), text);
  }
  const linter = join(CHECKOUT, 'node_modules/oxlint/bin/oxlint');
  const { stdout } = spawnSync(process.execPath, [linter, '--format=json'], { cwd: root, encoding: 'utf8' });
  return JSON.parse(stdout).diagnostics.map(({ filename, code, labels }) => ({
    file: posix.relative(SOURCE, filename.replaceAll('\\', '/')),
    line: labels[0].span.line,
    code,
  }));
}

test('every import that points up a layer is refused, even of a type, and no other', () => {
  const parts = LAYERS.flatMap((names, depth) =>
    names.map((name) => ({ depth, file: name.endsWith('.ts') ? name : `${name}/part.ts` })),
  );
  const files = {};
  // One import that points down is refused too, because a builtin gets only a part of the machine.
  const expected = ['builtins/part.ts imports core/machine.ts'];
  for (const from of parts) {
    const others = parts.filter((to) => to !== from);
    const imports = others.map((to, index) => {
      if (to.depth < from.depth) expected.push(`${from.file} imports ${to.file}`);
      return `import type { T as T${index} } from './${posix.relative(posix.dirname(from.file), to.file)}';\n`;
    });
    files[from.file] = `${imports.join('')}export type T = [${others.map((_, index) => `T${index}`).join()}];\n`;
  }
  const importedAt = (file, line) => parts.filter((to) => to.file !== file)[line - 1].file;
  const refused = lint(files).map(({ file, line }) => `${file} imports ${importedAt(file, line)}`);
  expect(refused.sort()).toEqual(expected.sort());
});

test('a circle of imports between values is refused', () => {
  const problems = lint({
    'builtins/a.ts': "import { b } from './b.ts';\nexport const a = () => b;\n",
    'builtins/b.ts': "import { a } from './a.ts';\nexport const b = () => a;\n",
  });
  expect(problems.map(({ code }) => code)).toEqual(['import(no-cycle)', 'import(no-cycle)']);
});

test('every folder, and every file directly in core/, belongs to a layer', () => {
  const entries = (folder) => readdirSync(join(CHECKOUT, SOURCE, folder), { withFileTypes: true });
  const folders = entries('').filter((entry) => entry.isDirectory() && entry.name !== 'core');
  const names = [...folders.map(({ name }) => name), ...entries('core').map(({ name }) => `core/${name}`)];
  expect(names.filter((name) => !LAYERS.flat().includes(name))).toEqual([]);
});
