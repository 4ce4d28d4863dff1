import { describe, expect, test } from 'vitest';
import { memoryHost } from '../../src/index.ts';
import { outcome } from '../outcome.ts';
import { type Case, check, checkNames, COMMON, LATER, SHELL } from './cases.ts';

const UTEK_NAMES = `changequote define divert divnum dnl dumpdef errprint eval ifdef ifelse include incr index len
  maketemp sinclude substr syscmd translit undefine undivert unix`;

const BOTH: Case[] = [
  ...COMMON,
  ['a builtin is called without parentheses', '<define|len|incr|index|substr|ifelse|include>', '<|0|1|0|||>'],
  ['unix is defined, as nothing', 'ifdef([unix], y, n)<unix>', 'y<>'],
  ['streams above nine are discarded', 'divert(10)x divnum divert(9)b divert(0)undivert(10)a ', 'a b '],
  ['incr reads the digits that come first', 'incr(12ab) incr(ab) incr(0x9)', '13 1 1'],
  ['translit has no ranges', 'translit(abc-, a-c, 123)', '1b32'],
  [
    'maketemp fills in the process id',
    'maketemp([/locked/aXXXXX]) maketemp([aXXXXX.c])',
    '/locked/a04321 a04321.c',
    SHELL,
  ],
  ['dumpdef', 'define([a], [b])dumpdef([a])', '{a:\tb}'],
];

describe('sysv', () => {
  const options = { dialect: 'sysv' } as const;
  checkNames(options, `${UTEK_NAMES} changecom decr defn m4exit m4wrap popdef pushdef shift sysval traceoff traceon`);
  check(options, [
    ...BOTH,
    ...LATER,
    ['ifelse with two arguments left gives the first', 'ifelse(a, b, c, d, e) ifelse(a, b, c, d, e, f, g, h)', 'd g'],
    ['eval writes capitals, and pads the digits', 'eval(255, 16) eval(35, 36) eval(-5, , 3)', 'FF Z -005'],
    ['define replaces a whole stack', 'pushdef([a], 1)pushdef([a], 2)define([a], 3)a popdef([a])a', '3 a'],
    ['one quote both opens and closes', 'changequote(|)|a]b| len(|a,b|)', 'a]b 3'],
    ['as it does before an empty one', 'changequote(|, )|len(a)|', 'len(a)'],
    ['a failed include stops all', 'include([none])errprint([later])', '{error: cannot-open}'],
    ['errprint writes only its first argument', 'errprint(a, b)', '{a}'],
    ['** is the power', 'eval(2 ** 3 ** 2) eval(2 * 3 ** 2)', '512 18'],
    [
      'a bare traceon covers builtins and later macros',
      'traceon[]define([a])a',
      '{m4trace: -1- define}{m4trace: -1- a}',
    ],
    [
      'a bare traceoff leaves what was named',
      'traceon([len])traceoff[]len(a)traceoff([len])len(a)',
      '11{m4trace: -1- len}',
    ],
    ['any traceoff ends the tracing of all', 'traceon[]traceoff([len])incr(1)', '2{m4trace: -1- traceoff}'],
  ]);
});

describe('utek', () => {
  checkNames({ dialect: 'utek' }, UTEK_NAMES);
  check({ dialect: 'utek' }, [
    ...BOTH,
    ['ifelse with five arguments compares the last two', '<ifelse(a, b, 1, 2, 3)>', '<>'],
    ['only digits follow $', 'define([f], [[$# $* $@]])f(a)', '$# $* $@'],
    ['a leading carriage return is kept', 'len(\ra)', '2'],
    ['^ is the power', 'eval(2 ^ 3 ^ 2) eval(2 * 3 ^ 2)', '512 18'],
    ['there is no **', 'eval(2 ** 3)', '{error: bad-input}'],
    ['there are no bitwise operators', 'eval(6 & 3)', '{error: bad-input}'],
  ]);
});

describe('redirect', () => {
  /** The output, and then what each other descriptor got. */
  function redirected(source: string): string {
    const written: Record<number, string> = {};
    const writeDescriptor = (descriptor: number, bytes: Uint8Array): void => {
      written[descriptor] = (written[descriptor] ?? '') + Buffer.from(bytes).toString();
    };
    const output = outcome(source, { redirect: true, allowCommands: true, host: { ...memoryHost(), writeDescriptor } });
    return [output, ...Object.entries(written).map((entry) => entry.join(':'))].join('|');
  }

  test.for([
    ['a redirect(3)b redirect(9)c redirect(3)d redirect(1)e', 'a e|3:b d |9:c '],
    ['rednum redirect(2)rednum', '1 |2:2'],
    ['redirect(3)redirect(0)a redirect(3)redirect(10)b redirect(3)redirect(x)c redirect(3)redirect rednum', 'a b c  1'],
    ['divert(1)redirect(3)rednum divert(0)a ', 'a 1 '],
    ['redirect(3)divert(1)a divert(2)b divert(0)undivert(1)', 'b |3:a '],
  ])('%s', ([source, expected]) => expect(redirected(source)).toBe(expected));

  test.for(['gnu', 'posix', 'bsd', 'sysv', 'utek'] as const)('is in %s only when asked for', (dialect) => {
    expect(outcome('redirect(1)rednum', { dialect })).toBe('redirect(1)rednum');
    expect(outcome('redirect(1)rednum', { dialect, redirect: true })).toBe('1');
  });

  test('needs allowCommands to leave standard output', () => {
    expect(outcome('redirect(3)', { redirect: true })).toBe('{error: commands-not-allowed}');
  });
});
