import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, openSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { ourM4 } from '../support/gnu.ts';
import { runInProcess } from '../support/in-process.ts';
import { checkRuns, checkScripts, folderWith, timeout } from './scripts.ts';

const FULL = 'm4: write error: No space left on device\n';
const ENDLESS = "define(`more', `line\nmore')more";

function converse(args) {
  const child = spawn(process.execPath, [ourM4, ...args], { stdio: ['pipe', 'pipe', 'inherit'] });
  let heard = '';
  child.stdout.on('data', (text) => (heard += text));
  const say = async (text, answer) => {
    heard = '';
    child.stdin.write(text);
    await expect.poll(() => heard, { timeout }).toBe(answer);
  };
  return { child, say };
}

describe('streaming', { timeout }, () => {
  test('answers each line before the next is sent', async () => {
    const { child, say } = converse([]);
    await say("define(`v', `$1!')v(a)\n", 'a!\n');
    await say('b v(c\n', 'b ');
    await say(')\n', 'c\n!\n');
    child.stdin.end();
    expect(await once(child, 'close')).toEqual([0, null]);
  });

  test('counts lines across reads of any length', async () => {
    const { child, say } = converse([]);
    let line = 1;
    for (const text of ['\n', '.\n', '\n\v\n', '\n\n\n\n', '..\n.\n', `${'\n\n.'.repeat(30_000)}\n`]) {
      await say(text, text);
      line += text.split('\n').length - 1;
      await say('__line__\n', `${line++}\n`);
    }
    child.stdin.end();
    expect(await once(child, 'close')).toEqual([0, null]);
  });

  test.for([
    [[], [null, 'SIGINT']],
    [['-i'], [0, null]],
  ])('with %j, an interrupt gives %j', async ([args, ending]) => {
    const { child, say } = converse(args);
    await say('a\n', 'a\n');
    child.kill('SIGINT');
    child.stdin.end();
    expect(await once(child, 'close')).toEqual(ending);
  });

  checkScripts([
    [
      'a closed pipe ends an endless program quietly',
      'm4 in | head -1; echo ${PIPESTATUS[0]}',
      'line\n141\n',
      { in: ENDLESS },
    ],
    ['a slow reader loses nothing', 'seq 100000 >in; m4 in | { read; sleep 0.2; wc -l; }', '99999\n'],
    ['a pipe can be an operand or an include', 'echo b | m4 <(echo a) in', 'a\nb\n', { in: 'include(/dev/stdin)' }],
  ]);
});

describe('commands', () => {
  checkScripts([
    [
      'everything comes out in order',
      'm4 -tlen in',
      'a b\nc d e f\ng m4trace: -1- len\n1 i\nh ',
      { in: 'a syscmd(echo b)c errprint(d) e esyscmd(echo f >&2)g len(x) divert(1)h syscmd(echo i)' },
    ],
    ['they get our descriptors', 'm4 in 7>out 4<in; cat out', 'syscmd', { in: 'syscmd(head -c6 <&4 >&7)' }],
    [
      'their status is kept',
      'm4 in',
      '3 2304 m4: syscmd subprocess failed\n127 127',
      { in: 'syscmd(exit 3)sysval syscmd(kill -9 $$)sysval syscmd(exit 127)sysval esyscmd(exit 127)sysval' },
    ],
    ['they keep bytes that are not UTF-8', 'm4 in', '\xff\n', { in: 'esyscmd(echo \xff)' }],
    [
      'they read on from where we are in a file on standard input',
      'm4 <in',
      '<len(a)>\n2\n',
      { in: 'syscmd(read line; echo "<$line>")len(a)\nlen(ab)\n' },
    ],
    [
      'm4exit leaves the rest of that file',
      '{ m4; echo "[$?]"; cat; } <in',
      'a [2]\n len(b)\n',
      { in: 'a m4exit(2) len(b)\n' },
    ],
    ['also far into it', '{ seq 30000; echo "m4exit(0)rest"; } >in; { m4 | wc -l; cat; } <in', '30000\nrest\n'],
  ]);
});

describe('--redirect', () => {
  checkScripts(
    [
      [
        'writes to real descriptors, and loses what goes to a closed one',
        'm4 --redirect in 3>three 9> >(cat >nine) 5<in; wait $!; echo; cat three nine',
        'a b c 1\n3 d 9 ',
        {
          in: 'a redirect(3)rednum redirect(2)b errprint(c) redirect(9)rednum redirect(4)x redirect(5)x redirect(8)x redirect(3)d redirect(0)rednum',
        },
      ],
    ],
    { likeGnu: false },
  );
});

describe.runIf(existsSync('/dev/full'))('a full disk', () => {
  checkScripts([
    ['is an error', 'echo a | m4 >/dev/full; echo $?', `${FULL}1\n`],
    ['hides no other message', 'm4 in >/dev/full; echo $?', `said ${FULL}1\n`, { in: 'a errprint(said )b' }],
    ['under standard error fails too', 'm4 in 2>/dev/full; echo $?', 'a1\n', { in: 'errprint(b)a' }],
    [
      'under the debug file loses no output',
      'm4 -dt --debugfile=/dev/full in; echo $?',
      '0m4: error writing to debug stream: No space left on device\n1\n',
      { in: 'divnum' },
    ],
  ]);
  checkScripts([['ends an endless program', 'm4 in >/dev/full; echo $?', `${FULL}1\n`, { in: ENDLESS }]], {
    likeGnu: false,
  });
});

test('an operand is closed even if m4 halts in it', () => {
  const folder = folderWith({ in: 'm4exit(3)' });
  const lowestFree = () => {
    const descriptor = openSync(ourM4, 'r');
    closeSync(descriptor);
    return descriptor;
  };
  const before = lowestFree();
  expect(runInProcess(folder, ['in']).status).toBe(3);
  expect(lowestFree()).toBe(before);
});

describe('where GNU m4 crashes or loses bytes', { timeout }, () => {
  test('endless nesting ends in a message', () => {
    const { stderr, status } = runInProcess(folderWith({ in: "define(`v', `len(v)')v" }), ['in'], { depth: 50_000 });
    expect(stderr).toMatch(/^m4:in:1: calls and includes are nested more than 50000 deep in `v'/);
    expect(status).toBe(1);
  });

  checkRuns(
    [
      ['in', "define(`sum', `ifelse($1, 0, 0, `incr(sum(decr($1)))')')sum(200000)", '200000'],
      ['in', 'changequote([,])patsubst([[x]]a, x.)b]c', 'abc'],
      ['in', 'substr(abc, 1, 2147483647)', 'bc'],
      ['in', "eval(patsubst(format(%200000s), ` ', `~')1)", '1'],
      ['in', "a\0b define(`v', `c\0d')v", 'a\0b c\0d'],
    ],
    {},
    { likeGnu: false },
  );
});

checkScripts(
  [
    [
      'a command may begin with a hyphen or a plus sign',
      'chmod +x ./-x ./+x; PATH=$PWD:$PATH m4 in',
      'minus\nplus\n',
      { in: 'syscmd(-x)esyscmd(+x)', '-x': '#!/bin/sh\necho minus\n', '+x': '#!/bin/sh\necho plus\n' },
    ],
  ],
  { likeGnu: false },
);
