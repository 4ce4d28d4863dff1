import { existsSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, sep } from 'node:path';
import { aliasOf } from '../../core/ids.ts';
import { readManifest } from '../../core/packages.ts';
import { ancestors } from '../../core/paths.ts';
import type { Project } from '../../core/project.ts';

const RELATIVE = /^\.\.?\//;

/** The nearest manifest, or undefined for a folder whose package has a say in how its files resolve. */
type Scope = { packageJsonPath?: string } | undefined;

/**
 * Resolves `./name.ts.m4` where the answer is plain. Asking Rolldown is a round trip from JavaScript to Rust, which
 * costs more than expanding a small module. One of these lasts for one build.
 */
export class Shortcut {
  readonly #project: Project;
  readonly #scopes = new Map<string, Scope>();

  constructor(project: Project) {
    this.#project = project;
  }

  resolve(specifier: string, importer: string | undefined): { id: string; packageJsonPath?: string } | undefined {
    // On Windows, Vite and Rolldown differ on the separator in an id.
    if (sep !== '/' || !RELATIVE.test(specifier) || !importer || !isAbsolute(importer)) return undefined;
    const file = join(dirname(importer), specifier);
    if (!this.#project.matches(file)) return undefined;
    const folder = dirname(file);
    if (!this.#scopes.has(folder)) this.#scopes.set(folder, scopeOf(folder));
    const scope = this.#scopes.get(folder);
    return scope && isOwnRealPath(file) ? { id: aliasOf(file), ...scope } : undefined;
  }
}

function isOwnRealPath(file: string): boolean {
  try {
    return realpathSync.native(file) === file;
  } catch {
    return false;
  }
}

function scopeOf(folder: string): Scope {
  const home = [...ancestors(folder)].find((parent) => existsSync(join(parent, 'package.json')));
  if (!home) return {};
  const manifest = readManifest(home);
  if (!manifest || 'sideEffects' in manifest || 'browser' in manifest) return undefined;
  return { packageJsonPath: join(home, 'package.json') };
}
