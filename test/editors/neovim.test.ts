import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { findTool } from '../support/tools.js';
import { createProject, REPOSITORY, SERVER, write } from './project.ts';

const nvim = findTool('nvim');

test.skipIf(!nvim)('Neovim, set up as the manual says', async () => {
  const { scratch, project } = createProject();
  onTestFinished(() => rmSync(scratch, { recursive: true }));
  const [, setup] = /```lua\n([^]*?)```/.exec(readFileSync(join(REPOSITORY, 'docs/editors.md'), 'utf8'));
  write(scratch, { 'init.lua': setup });
  mkdirSync(join(scratch, 'bin'));
  symlinkSync(SERVER, join(scratch, 'bin/m4-language-server'));

  const script = `luafile ${join(import.meta.dirname, 'neovim.lua')}`;
  const args = ['--headless', '-n', '-i', 'NONE', '-u', join(scratch, 'init.lua'), '-c', script];
  const env = { HOME: scratch, PATH: `${join(scratch, 'bin')}:${process.env.PATH}` };
  const seen = JSON.parse((await promisify(execFile)(nvim, args, { cwd: project, env })).stdout);

  expect(seen.failure).toBeUndefined();
  expect(seen.errors).toEqual(["6: Type 'number' is not assignable to type 'string'."]);
  expect(seen.type).toContain('function getUser(id: number): Promise<User>');
  expect(seen.expansion).toContain('30000');
  expect(seen.members.sort()).toEqual(['email', 'joined', 'name']);
  expect(seen.afterWrite).toContain('name: 1234');
  expect(seen.definition).toBe('routes.m4:2');
  expect(seen.library).toContain('fetch(`${origin}/$2/${id}`)');
  expect(seen.module).toContain('<~console.debug(origin);~>');
});
