import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { gnuM4, runM4 } from '../support/gnu.ts';
import { runInProcess } from '../support/in-process.ts';
import { checkRuns, checkScripts, folderWith, summary, timeout } from './scripts.ts';

const fixture = (name) => readFileSync(new URL(`frozen/${name}`, import.meta.url), 'latin1');
// Release 0.1.0 wrote sample.m4f from sample.m4. Never write it again: every later release must read it as it is.
const FILES = { 'sample.m4': fixture('sample.m4'), 'sample.m4f': fixture('sample.m4f'), 'use.m4': fixture('use.m4') };
const USED = 'hello you\nupper lower 3 len(abc) nameless cr\xc3\xa8me # lower // level\nthree\n5\ntwelve\n';

const ours = (cwd, ...args) => summary(runInProcess(cwd, args));
const gnu = (cwd, ...args) => summary(runM4(gnuM4, '', args, { cwd }));

test('the sample of the first release is read', () => {
  expect(ours(folderWith(FILES), '-R', 'sample.m4f', 'use.m4')).toBe(USED);
});

const PAIRS = { 'we read our own': [ours, ours], 'we read GNU m4': [gnu, ours], 'GNU m4 reads ours': [ours, gnu] };

describe.for(Object.keys(PAIRS))('%s', { timeout }, (name) => {
  const [writer, reader] = PAIRS[name];
  const check = test.runIf(gnuM4 || writer === reader);

  check('state, also when it is frozen a second time', () => {
    const cwd = folderWith({ ...FILES, empty: '' });
    expect(writer(cwd, '-F', 'first', 'sample.m4')).toBe('');
    expect(reader(cwd, '-R', 'first', 'use.m4')).toBe(USED);
    expect(reader(cwd, '-R', 'first', '-F', 'second', 'empty')).toBe('');
    expect(writer(cwd, '-R', 'second', 'use.m4')).toBe(USED);
  });

  check.for([
    ['', "m4wrap(w)a traceon(`len')", 'len(a)', 'a w1'],
    ['', 'changequote()changecom', "`len(a)' # len(a)", "`1' # 1"],
    ['', 'divert(-1)', "define(`n', divnum)divert`'n", '-1'],
    ['-P', '', 'len(a) m4_len(a)', 'len(a) 1'],
    ['-G', '', 'format(a)unix', 'format(a)'],
  ])('state after %s %j', ([flag, before, after, expected]) => {
    const cwd = folderWith({ before, after });
    expect(writer(cwd, flag || '-g', '-F', 'state', 'before') + reader(cwd, '-R', 'state', 'after')).toBe(expected);
  });
});

describe('reading', () => {
  const bad = (line, text, status = 1) => `|m4:in:${line}: ${text}\n[${status}]`;
  checkRuns(
    [
      ['-R in use', '# remark\nV1\n\nT1,2\nvok\nD0,2\nhi\n', 'hiok'],
      ['-R in use', '', bad(1, "expecting character `V' in frozen file")],
      ['-R in use', 'V2\n', bad(1, 'frozen file version 2 greater than max supported of 1', 63)],
      ['-R in use', 'V1\nZ', bad(2, 'ill-formed frozen file')],
      ['-R in use', 'V1\nT1;', bad(2, "expecting character `,' in frozen file")],
      ['-R in use', 'V1\nT1,99999999999\n', bad(2, 'integer overflow in frozen file')],
      ['-R in use', 'V1\nT1,9\nv\n', bad(2, 'premature end of frozen file')],
      ['-R in use', 'V1\nF1,4\nvnone\n', "|m4:use:1: builtin `v' requested by frozen file is not supported\n"],
      ['-R in -Dv=late use', 'V1\nT1,2\nvok\n', 'late'],
      ['-R in -G -Dv=b(format,x) use', 'V1\nF1,7\nbbuiltin\n', 'x'],
      [
        '-R in --warn-macro-sequence use',
        'V1\nT1,3\nw$11\n',
        "v|m4:in:3: Warning: definition of `w' contains sequence `$11'\n",
      ],
      ['-R none use', '', '|m4: cannot open none: No such file or directory\n[1]'],
    ],
    { use: 'v' },
  );

  test('a damaged file gives a message and a status, never an exception', { timeout }, () => {
    const sample = FILES['sample.m4f'];
    const junk = fc.constantFrom(
      '',
      '\n',
      ',',
      '-',
      '0',
      '9',
      '2147483647',
      'D',
      'Q',
      'C',
      'F',
      'T',
      'V',
      '#',
      '\0',
      '\xff',
    );
    const edits = fc.array(fc.tuple(fc.nat(sample.length), fc.nat(3), junk), { minLength: 1, maxLength: 3 });
    const cwd = folderWith({ use: 'dumpdef' });
    const property = fc.property(edits, fc.nat(4 * sample.length), (changes, length) => {
      const text = changes.reduce((old, [at, cut, added]) => old.slice(0, at) + added + old.slice(at + cut), sample);
      writeFileSync(join(cwd, 'state'), text.slice(0, length), 'latin1');
      const { stderr, status } = runInProcess(cwd, ['-R', 'state', 'use']);
      if (status !== 0) expect(stderr).toMatch(/^m4:(state|use):\d+: .*(frozen file|end of file).*\n$/);
    });
    fc.assert(property, { seed: Number(process.env.M4_SEED ?? 1419), numRuns: Number(process.env.M4_CASES ?? 500) });
  });
});

describe('writing', () => {
  checkRuns([['-F none/state in', 'a', "a|m4: cannot open `none/state': No such file or directory\n[1]"]]);
  checkScripts([
    ['m4exit or a fatal error writes nothing', 'echo m4exit | m4 -F a; echo \\` | m4 -F b 2>/dev/null; ls', ''],
  ]);
  checkScripts(
    [
      [
        'a write that fails leaves the old file, and nothing else',
        '(ulimit -f 1; m4 -F state in); echo $?; ls -A; cat state',
        'm4: unable to create frozen state: File too large\n1\nin\nstate\nold',
        { in: 'define(v, format(%9999s))', state: 'old' },
      ],
      [
        'a link and a mode are kept',
        'chmod 640 state; ln -s state link; m4 -F link; ls -l state | cut -c-10; grep -c ^V1 state',
        '-rw-r-----\n1\n',
        { state: 'old' },
      ],
    ],
    { likeGnu: false },
  );
});
