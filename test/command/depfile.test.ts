import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runInProcess } from '../support/in-process.ts';
import { findTool } from '../support/tools.js';
import { folderWith, shell, timeout } from './scripts.ts';

test('lists each file read once, with an empty rule for each', () => {
  const cwd = folderWith({ in: 'include(a)include(a)undivert(b)sinclude(none)', 'lib/a': '', b: '' });
  runInProcess(cwd, ['-Ilib', '--depfile=out.c.d', 'in']);
  expect(readFileSync(join(cwd, 'out.c.d'), 'utf8')).toBe(
    'out.c: \\\n  in \\\n  lib/a \\\n  b\n\nin:\n\nlib/a:\n\nb:\n',
  );
});

test.for([
  ['--depfile-target=page', 'page'],
  ['-Fstate', 'state'],
])('with %s the target is %s', ([flag, target]) => {
  const cwd = folderWith({ in: '' });
  runInProcess(cwd, ['--depfile=deps', flag, 'in']);
  expect(readFileSync(join(cwd, 'deps'), 'utf8')).toMatch(new RegExp(`^${target}: `));
});

test.for([
  ['include(none)', "cannot open `none'"],
  ['include(a\nb)', 'holds a newline'],
])('%j fails and writes none', ([text, message]) => {
  const cwd = folderWith({ in: text, 'a\nb': '' });
  expect(runInProcess(cwd, ['--depfile=out.d', 'in'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(message),
  });
  expect(existsSync(join(cwd, 'out.d'))).toBe(false);
});

const RECIPE = 'm4 --depfile=out.d in >out && echo ran >>runs';
const BUILD_FILES = {
  Makefile: `out: in\n\t${RECIPE}\n-include out.d\n`,
  'build.ninja': `rule m4\n  command = ${RECIPE}\n  depfile = out.d\nbuild out: m4 in\n`,
};

for (const tool of ['make', 'ninja']) {
  test.skipIf(!findTool(tool))(`${tool} builds again just when a nested include changes or goes`, { timeout }, () => {
    const odd = 'odd $name #1: x';
    const cwd = folderWith({ ...BUILD_FILES, in: 'include(outer)', outer: `sinclude(\`${odd}')`, [odd]: 'first' });
    const build = () => shell(`${tool} >log 2>&1 || cat log; cat out; wc -l <runs`, cwd);
    expect(build()).toBe('first1\n');
    expect(build()).toBe('first1\n');

    writeFileSync(join(cwd, odd), 'second');
    const later = new Date(Date.now() + 5000);
    utimesSync(join(cwd, odd), later, later);
    expect(build()).toBe('second2\n');
    rmSync(join(cwd, odd));
    expect(build()).toBe('3\n');
  });

  test.skipIf(!findTool(tool))(`${tool} follows a file whatever punctuation its name has`, { timeout }, () => {
    const marks = '!"#$%&\'()*+,-.:;<=>?@[\\]^_`{|}~ \t\r'.split('');
    const names = [...marks.flatMap((mark) => [`${mark}a`, `a${mark}b`, `a${mark}`]), 'a(b)', 'a[b]', 'a\\ b', 'a\\#b'];
    const files = Object.fromEntries(names.map((name) => [name, '']));
    const includes = names.map((name) => `sinclude(<<<<${name}\x01)`).join('');
    const cwd = folderWith({ ...BUILD_FILES, ...files, in: `changequote(<<<<, \x01)${includes}` });
    expect(shell(`${tool} >log 2>&1 && ${tool} >log 2>&1 || cat log; wc -l <runs`, cwd)).toBe('1\n');

    const isStale = () => spawnSync(tool, ['-n'], { cwd, encoding: 'utf8' }).stdout.includes('--depfile');
    const later = new Date(Date.now() + 3_600_000);
    for (const name of names) {
      utimesSync(join(cwd, name), later, later);
      expect(isStale(), name).toBe(true);
      utimesSync(join(cwd, name), 1, 1);
    }
    expect(isStale()).toBe(false);
    for (const name of names) rmSync(join(cwd, name));
    expect(shell(`${tool} >log 2>&1 && ${tool} >log 2>&1 || cat log; wc -l <runs`, cwd)).toBe('2\n');
  });
}

test('warns of a name that it can neither spell nor link', () => {
  const cwd = folderWith({ 'a;b': '', 'out.d.links': 'in the way' });
  const { status, stderr } = runInProcess(cwd, ['--depfile=out.d', '--depfile-target=c|d', 'a;b']);
  expect(status).toBe(0);
  expect(stderr.match(/(?<=misread the name `).../g)).toEqual(['c|d', 'a;b']);
});
