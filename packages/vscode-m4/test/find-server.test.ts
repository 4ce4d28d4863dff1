import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { findServer } from '../src/find-server.ts';

function projectWith(name, bin) {
  const root = mkdtempSync(join(tmpdir(), 'm4-extension-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const folder = join(root, 'node_modules', name);
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ name, bin }));
  writeFileSync(join(folder, 'run.js'), '');
  return root;
}

test.each(['m4-language-server', 'unplugin-m4'])('finds the command in %s, from a folder further down', (name) => {
  const root = projectWith(name, { 'm4-language-server': 'run.js' });
  expect(findServer(join(root, 'packages/app/src'))).toBe(join(root, 'node_modules', name, 'run.js'));
});

test('passes over a plugin that has no server, and a server whose script is missing', () => {
  expect(findServer(projectWith('unplugin-m4', { 'unplugin-m4': 'run.js' }))).toBeUndefined();
  expect(findServer(projectWith('m4-language-server', { 'm4-language-server': 'gone.js' }))).toBeUndefined();
});
