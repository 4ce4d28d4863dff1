import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';
// The built module, since only Node's own `import()` shows how a config file is cached.
import { Project } from '../unbundled/workspace/index.js';

/** A folder for the rest of the test. `../` leads out of its workspace into a folder that is still the test's own. */
export function createFolder(files = {}) {
  const outer = realpathSync(mkdtempSync(join(tmpdir(), 'm4-unit-')));
  onTestFinished(() => rmSync(outer, { recursive: true }));
  const root = join(outer, 'app');
  const path = (name) => resolve(root, name);
  const place = (name) => (mkdirSync(dirname(path(name)), { recursive: true }), path(name));
  const write = (more) => {
    for (const [name, content] of Object.entries<string | Uint8Array>(more)) writeFileSync(place(name), content);
  };
  write({ 'package.json': '{ "type": "module" }', ...files });

  async function open(options = {}) {
    const project = new Project(options, root);
    await project.load();
    return project;
  }

  /** The code that `src/a.js.m4` gives with this source, or else its error's message. */
  async function expand(source, options = {}) {
    write({ 'src/a.js.m4': source });
    const { code, diagnostics } = (await open(options)).compile(path('src/a.js.m4'));
    return code ?? `error: ${diagnostics.find(({ severity }) => severity === 'error')!.message}`;
  }

  return { root, path, write, open, expand, link: (name, target) => symlinkSync(path(target), place(name)) };
}
