import { expect, test } from 'vitest';
import { expand, memoryHost, type Options } from '../../src/index.ts';
import { outcome } from '../outcome.ts';

export type Case = [behaviour: string, source: string, expected: string, options?: Options];

export function check(options: Options, cases: Case[]): void {
  test.for(cases)('%s', ([, source, expected, more]) => {
    expect(outcome(source, { ...options, ...more })).toBe(expected);
  });
}

/** Tests that exactly these names are defined at the start. */
export function checkNames(options: Options, names: string): void {
  test('defines only its own names', () => {
    const { diagnostics } = expand('dumpdef', options);
    const dump = diagnostics.map(({ message }) => message).join('\n');
    expect(dump.match(/(?<=^`?)\w+(?=[:']\t)/gm)).toEqual(names.trim().split(/\s+/).sort());
  });
}

/** A shell that prints its command and exits with the command's length, in a process numbered 4321. */
export const SHELL: Options = {
  allowCommands: true,
  host: {
    ...memoryHost(),
    pid: 4321,
    run: (command) => ({ status: command.length, stdout: Buffer.from(command), stderr: new Uint8Array() }),
    createFile(path) {
      if (path.startsWith('/locked/')) throw Object.assign(new Error('locked'), { code: 'EACCES' });
    },
  },
};

/** What all four of the pages describe alike. */
export const COMMON: Case[] = [
  ['other text passes through', '1 + fig;\n', '1 + fig;\n'],
  ['a name is the longest run that starts with no digit', 'define([_a1], X)_a1 _a12 b_a1 9_a1', 'X _a12 b_a1 9X'],
  ['the parenthesis must follow at once', 'define([f], [<$1>])f(a) f (a)', '<a> <> (a)'],
  ['one level of quotes is removed', '[len(a) [b]]', 'len(a) [b]'],
  ['leading blanks, tabs and newlines are dropped', 'define([f], [<$1|$2>])f( \t\na ,\n[ b])', '<a | b>'],
  ['nested parentheses keep their commas', 'define([f], [<$2>])f((a,b), (c, d))', '<(c, d)>'],
  ['a comma from a nested call divides', 'define([two], [a,b])define([f], [<$2>])f(two)', '<b>'],
  ['a parenthesis from a nested call closes', 'define([end], [)b])define([f], [<$1>])f(a end', '<a >b'],
  ['an expansion is read again, with what follows', 'define([f], [le])f()n(abc)', '3'],
  ['$0 is the name', 'define([f], [[$0]])f', 'f'],
  ['a reference is one digit', 'define([f], [$9 $10])f(a,b,c,d,e,F,g,h,i,j)', 'i a0'],
  ['missing arguments are empty and extra ones harmless', 'define([f], [<$2>])f(a)f(a,b,c)len(a,b)', '<><b>1'],
  ['a builtin can be redefined', 'define([len], [mine])len(a)', 'mine'],
  ['a comment is copied and not expanded', '# len(a) [\nlen(a)', '# len(a) [\n1'],
  ['undefine', 'define([a], 1)undefine([a])a', 'a'],
  ['ifdef', 'define([a], 0)ifdef([a], y, n) ifdef([b], y, n)<ifdef([b], y)>', 'y n<>'],
  ['ifelse', 'ifelse(a, a, y) ifelse(a, b, y, n)<ifelse(a, b, y)>', 'y n<>'],
  [
    'ifelse goes on by threes',
    'ifelse(a, b, 1, c, c, 2) ifelse(a, b, 1, c, d, 2, 3)<ifelse(a, b, 1, c, d, 2)>',
    '2 3<>',
  ],
  ['changequote sets and restores', 'changequote({, }){len(a)}[b]changequote[c]', 'len(a)[b]c'],
  ['diversions come out in order', 'divert(9)c divert(1)b divert(0)a ', 'a b c '],
  ['a negative diversion discards', 'divert(-1)x divert[]a', 'a'],
  ['divnum', 'divnum divert(4)divnum', '0 4'],
  ['undivert outputs at once, and empties', 'divert(1)a divert(2)b divert(0)undivert(2, 1)c undivert(1)', 'b a c '],
  ['a bare undivert takes all', 'divert(2)b divert(1)a divert(0)undivert[]c', 'a b c'],
  ['undivert into another diversion', 'divert(1)a divert(3)undivert(1)divert(2)b ', 'b a '],
  ['dnl', 'a dnl len(\nb', 'a b'],
  ['incr is decimal', 'incr(010) incr(-1)', '11 0'],
  ['eval has arithmetic', 'eval((1 + 2) * 3 - 7 / 2 + 7 % 4)', '9'],
  ['eval has relations', 'eval(1 < 2)eval(2 <= 1)eval(2 > 1)eval(1 >= 2)eval(1 == 1)eval(1 != 1)', '101010'],
  ['eval has 32 bits', 'eval(2147483647 + 1)', '-2147483648'],
  ['len', 'len() len(a b)', '0 3'],
  ['index', 'index(banana, na) index(banana, x)', '2 -1'],
  ['substr', 'substr(banana, 1, 3) substr(banana, 2)<substr(banana, 7)>', 'ana nana<>'],
  ['translit maps and deletes', 'translit(banana, abn, oB)', 'Booo'],
  ['include', 'include([greeting.m4])', 'hello 3\n'],
  ['include fails without its file', 'include([none])', '{error: cannot-open}'],
  ['sinclude says nothing', 'sinclude([none])sinclude([greeting.m4])', 'hello 3\n'],
  ["syscmd's output is not read again or captured", 'len(syscmd([len(a)]))', 'len(a)0', SHELL],
  ['errprint', 'errprint([oops])', '{oops}'],
];

/** What POSIX, OpenBSD and System V have, and UTek lacks. */
export const LATER: Case[] = [
  ['$#', 'define([f], [$#])f f() f(a,b)', '0 1 2'],
  ['$* and $@', 'define([f], [$*|$@])f([len(a)], b)', '1,b|len(a),b'],
  ['$@ uses the current quotes', 'define([f], [{$@}])changequote({, })f(a, b)', '{a},{b}'],
  ['quotes of five characters', 'changequote(<<<<<, >>>>>)<<<<<len(a)>>>>>', 'len(a)'],
  ['comments of five characters', 'changecom(<<<<<, >>>>>)<<<<<len(a)>>>>>len(a)', '<<<<<len(a)>>>>>1'],
  ['changecom with one argument ends at a newline', 'changecom(;);len(a)\n#len(a)', ';len(a)\n#1'],
  ['a bare changecom turns comments off', 'changecom#len(a)', '#1'],
  ['decr', 'decr(010) decr(0)', '9 -1'],
  ['defn quotes each definition', 'define([a], [len(x)])define([b], [!])defn([a], [b])', 'len(x)!'],
  ['defn renames a builtin', 'define([size], defn([len]))size(ab)', '2'],
  ['pushdef and popdef', 'define([a], 1)pushdef([a], 2)pushdef([b], 3)a b popdef([a], [b])a b', '2 3 1 b'],
  ['undefine removes whole stacks', 'pushdef([a], 1)pushdef([a], 2)define([b])undefine([a], [b])a b', 'a b'],
  ['shift quotes', 'shift(a, [len(b)], c)', 'len(b),c'],
  ['eval has bitwise operators', 'eval(6 & 3) eval(6 | 3) eval(6 ^ 3) eval(~0) eval(1 << 4 >> 2)', '2 7 5 -1 4'],
  ['eval has logic', 'eval(!2)eval(2 && 3)eval(0 || 0)eval(0 && (1 / 0))eval(+1 || 1 % 0)', '01001'],
  ["eval has C's precedence", 'eval(!0 == 2) eval(2 == 1 < 2) eval(1 | 1 ^ 1) eval(1 + 1 << 2)', '0 0 1 8'],
  ['eval reads octal and hexadecimal', 'eval(017 + 0x1F + 0Xa)', '56'],
  ['eval takes a radix and a width', 'eval(8, 9) eval(5, 2, 6) eval(5, , 3) eval(12, [ ])', '8 000101 005 12'],
  ['division by zero fails', 'eval(1 / 0)', '{error: divide-by-zero}'],
  ['m4wrap runs at the end, first in first out', 'm4wrap([len(a)])m4wrap([-2])0-', '0-1-2'],
  ['a bare m4exit succeeds at once', 'a m4exit b', 'a '],
  ['m4exit with a code fails', 'm4exit(3)', '{error: exit}'],
  ['sysval', 'syscmd([abc])sysval', 'abc3', SHELL],
];

export const REPLACES_TOP: Case = [
  'define replaces only the top',
  'pushdef([a], 1)pushdef([a], 2)define([a], 3)popdef([a])a',
  '1',
];
