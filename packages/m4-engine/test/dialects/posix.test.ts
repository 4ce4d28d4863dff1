import { expect, test } from 'vitest';
import { outcome } from '../outcome.ts';
import { check, checkNames, COMMON, LATER, REPLACES_TOP, SHELL } from './cases.ts';

const options = { dialect: 'posix' } as const;

checkNames(
  options,
  `changecom changequote decr define defn divert divnum dnl dumpdef errprint eval ifdef ifelse include incr index len
  m4exit m4wrap mkstemp popdef pushdef shift sinclude substr syscmd sysval traceoff traceon translit undefine undivert`,
);

check(options, [
  ...COMMON,
  ...LATER,
  REPLACES_TOP,
  ['eval writes small letters, and pads the digits', 'eval(35, 36) eval(-5, , 3)', 'z -005'],
  ['all leading white space is dropped', 'len(\r\v\f a)', '1'],
  ['empty quotes keep an expansion from the next word', 'define([f], [to])define([today], X)f[]day f()day', 'today X'],
  ['quoted text in an argument is kept whole', 'define([g], G)define([f], [[$1]])f([g(,[a],)])', 'g(,[a],)'],
  ["a nested call's commas add arguments", 'define([g], [x $@])define([f], [$#:$2:])f(1, g( ,2,), 3)', '5:x :'],
  ['${ is text', 'define([f], [${1}])f(a)', '${1}'],
  ['a builtin that needs arguments is text without them', 'define len', 'define len'],
  ['ifelse with five arguments gives the fourth', 'ifelse(a, b, 1, 2, 3)', '2'],
  ['diversions go on past nine', 'divert(10)b divert(9)a ', 'a b '],
  ['errprint writes all its arguments', 'errprint(a, b)', '{a b}'],
  ['m4wrap takes only its first argument', 'm4wrap(a, b)', 'a'],
  ['what wrapped text wraps comes last', 'm4wrap([1 m4wrap(3)])m4wrap([2 ])', '1 2 3'],
  ['m4exit(0) does not hide an error', 'include([none])m4exit(0)', '{error: cannot-open}'],
  ['a hyphen at either end of a set is itself', 'translit(a-b, -a, +x) translit(a-b, b-, y+)', 'x+b a+y'],
  ['mkstemp gives a name of the same length', 'len(mkstemp([aXXXXXX]))', '7', SHELL],
  ['mkstemp fails, is empty and goes on', 'errprint(<mkstemp([/locked/XXXXXX])>)', '{error: cannot-create}{<>}', SHELL],
  ['dumpdef', 'define([a], [b])dumpdef([a])', '{a:\tb}'],
  ['traceon by name', 'traceon([len])incr(len(a))', '2{m4trace: -2- len}'],
  ['a bare traceon covers later macros', 'traceon[]define([a])a', '{m4trace: -1- define}{m4trace: -1- a}'],
  ['a bare traceoff covers all', 'traceon([len])traceoff[]len(a)', '1'],
  [
    'traceoff by name leaves the rest',
    'traceon[]traceoff([len])incr(len(a))',
    '2{m4trace: -1- traceoff}{m4trace: -1- incr}',
  ],
  [
    'characters, where asked',
    'len(né) index(née, e) substr(née, 1, 1) translit(né, é, e)',
    '2 2 é ne',
    { unicode: true },
  ],
]);

const NUMERIC = 'incr(N) decr(N) divert(N) undivert(N) eval(1,N) eval(1,10,N) substr(abc,N) substr(abc,0,N) m4exit(N)';

test.for(NUMERIC.split(' '))('%s fails on anything but a number', (call) => {
  for (const text of ['x', '2x', '0x2', '2 ', '[ 2]']) {
    expect(outcome(call.replace('N', text), options)).toContain('{error: not-a-number}');
  }
});
