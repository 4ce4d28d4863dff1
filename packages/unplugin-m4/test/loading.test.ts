import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';

const at = (path) => new URL(`../${path}`, import.meta.url);
const ENTRIES = ['vite', 'rollup', 'rolldown', 'esbuild', 'webpack', 'rspack', 'rsbuild', 'bun', 'farm'];
/** Text that only one adapter has. */
const MARKS = {
  vite: 'configureServer',
  esbuild: 'setupEsbuild',
  webpack: 'watchRun',
  bun: 'setupBun',
  farm: 'FarmWatch',
};

/** The specifiers and the text of a built file and of all that it imports statically. */
function closureOf(url, seen = new Map()) {
  if (seen.has(url.href)) return seen;
  seen.set(url.href, readFileSync(url, 'utf8'));
  for (const [, specifier] of seen.get(url.href).matchAll(/^(?:import|export) (?:.* from )?"(.*)";$/gm)) {
    if (specifier.startsWith('.')) closureOf(new URL(specifier, url), seen);
    else seen.set(specifier, '');
  }
  return seen;
}

it.each(ENTRIES)('loads no library, no engine and no adapter of another family with /%s', (entry) => {
  const closure = closureOf(at(`dist/${entry}.js`));
  expect([...closure.keys()].filter((name) => !/^(?:node|file):/.test(name) || name.includes('/engine/'))).toEqual([]);
  const text = [...closure.values()].join();
  const found = Object.keys(MARKS).filter((family) => text.includes(MARKS[family]));
  expect(found).toEqual(entry.startsWith('roll') ? [] : [entry.startsWith('rs') ? 'webpack' : entry]);
});

it('can be required on every version of Node that engines allows', () => {
  // Node 21, and 22 before 22.12, cannot require an ES module.
  expect(JSON.parse(readFileSync(at('package.json'), 'utf8')).engines.node).toBe('^20.19.0 || >=22.12.0');
  const script = `console.log(${JSON.stringify(ENTRIES)}.map((name) => typeof require('unplugin-m4/' + name)).join())`;
  const printed = execFileSync(process.execPath, ['-e', script], { cwd: at('.'), encoding: 'utf8' });
  expect(printed.trim()).toBe(ENTRIES.map(() => 'function').join());
});
