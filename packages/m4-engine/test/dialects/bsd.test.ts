import { describe, expect, test } from 'vitest';
import { expand } from '../../src/index.ts';
import { type Case, check, checkNames, COMMON, LATER, REPLACES_TOP, SHELL } from './cases.ts';

const NAMES = `builtin changecom changequote decr define defn divert divnum dnl dumpdef errprint esyscmd eval expr ifdef
  ifelse include incr index indir len m4exit m4wrap maketemp mkstemp paste patsubst popdef pushdef regexp shift sinclude
  spaste substr syscmd sysval traceoff traceon translit undefine undivert unix __line__ __file__`;

const IN_BOTH_MODES: Case[] = [
  ['^ and $ match at every line', 'patsubst([a\nb], ^, >)|patsubst([a\nb], $, <)', '>a\n>b|a<\nb<'],
  ['a dot matches no newline', 'patsubst([a\nb], a.b, X)', 'a\nb'],
  ['regexp goes by lines too', 'regexp([a\nb], ^b) regexp([a\nb], a$) regexp([a\nb], a.)', '2 0 -1'],
  ['the empty pattern is found before each character', 'patsubst(ab, [], -)<patsubst([], [], -)>', '-a-b<>'],
  ['a bad pattern stops all', 'patsubst(a, ⟦, b)errprint([later])', '{error: bad-regex}'],
  ['so it does in regexp', 'regexp(a, ⟦)errprint([later])', '{error: bad-regex}'],
  ['indir of an unknown name stops all', 'indir([nope])errprint([later])', '{error: undefined-macro}'],
  ['so does builtin', 'builtin([nope])errprint([later])', '{error: undefined-builtin}'],
  ['the end of the input ends a comment', 'x # abc', 'x # abc', { encoding: 'bytes' }],
  ['and one that has a closer', 'changecom(/*, */)x /* abc', 'x /* abc'],
  ['and dnl', 'x dnl abc', 'x ', { encoding: 'bytes' }],
  ['a number is its initial digits', 'substr(hello, 1x, 2y) substr(hello, x, [ 2])', 'el he'],
  ['so is an exit status', 'a m4exit(0x)b', 'a '],
  ['white space may precede a number', 'decr([ 5]) incr([\t5]) eval(7, [ 2], [ 4]) divert([ 1])divnum', '4 6 0111 1'],
  ['index with nothing to look for finds nothing', 'index(abc) index(abc, [])', '-1 0'],
  ["eval's width takes in the sign", 'eval(-5, 10, 4) eval(5, 10, 4) eval(-35, 36, 1)', '-005 0005 -z'],
];

describe('by default', () => {
  checkNames({ dialect: 'bsd' }, NAMES);
  check({ dialect: 'bsd' }, [
    ...COMMON,
    ...LATER,
    REPLACES_TOP,
    ...IN_BOTH_MODES,
    ['a leading carriage return is kept', 'len(\ra)', '2'],
    ['a builtin that needs arguments is text without them', 'define paste expr', 'define paste expr'],
    ['builtin', 'undefine([len])builtin([len], ab)', '2'],
    ['indir', 'define([a.b], [$2$1])indir([a.b], 1, 2)', '21'],
    ['changequote with one argument closes at a newline', 'changequote(<)<len(a)\nlen(a)', 'len(a)1'],
    ['an empty closing quote closes nothing', 'changequote({,){a}]', '{error: unclosed-quote}'],
    ['an empty closing quote is harmless until a quote opens', 'changequote({,)len(ab)', '2'],
    ['incr needs a number', 'incr(1x)', '{error: not-a-number}'],
    ['decr needs a number', 'decr(x)', '{error: not-a-number}'],
    ['a name cannot be empty', 'define(, x)', '{error: invalid-name}'],
    ['an invalid diversion discards', 'a divert(10)b divert(0)c divert(x)d', 'a c '],
    ['errprint writes a line', 'errprint(a, b)errprint(c)', '{a b}{c}'],
    ['a negated set matches no newline', 'patsubst([a\nb], ⟦^a⟧, X)', 'a\nX'],
    ['esyscmd', 'len(esyscmd([abc]))', '3', SHELL],
    ['eval has a conditional', 'eval(0 ? 1 : 2 ? 3 : 4) eval(1 ? 5 : 1 / 0)', '3 5'],
    ['eval has no power', 'eval(2 ** 3)', '{error: bad-input}'],
    ['eval has no radix numbers', 'eval(0r2:11)', '{error: bad-input}'],
    ['expr is eval', 'expr(1 ? 10 : 0, 16, 2)', '0a'],
    ['unix is defined, as itself', 'ifdef([unix], y, n)<unix> len(unix)', 'y<unix> 4'],
    ['ifelse with two arguments left gives nothing', '<ifelse(a, b, 1, 2, 3)>', '<>'],
    ['include searches the paths', 'include([jar.m4])', 'pickles\n', { includePaths: ['none', 'shelf'] }],
    ['a failed include stops all', 'include([none])errprint([later])', '{error: cannot-open}'],
    ['paste expands nothing', 'paste([greeting.m4])len(a)', 'hello len(abc)\n1'],
    ['paste obeys diversions', 'divert(1)paste([shelf/jar.m4])divert(0)a ', 'a pickles\n'],
    ['a failed paste stops all', 'paste([none])errprint([later])', '{error: cannot-open}'],
    ['spaste says nothing', 'spaste([none])spaste([greeting.m4])', 'hello len(abc)\n'],
    ['maketemp is mkstemp', 'len(mkstemp([aXXXXXX]))maketemp([/locked/XXXXXX])', '{error: cannot-create}', SHELL],
    ['& is the match', 'patsubst(banana, an, <&\\&>)', 'b<an&><an&>a'],
    ['a digit is a group', 'patsubst(ab, [(a)(b)], \\2\\1\\0)', 'baab'],
    ['expressions are extended', 'patsubst(aaab1, [a{2}|⟦⟦:digit:⟧⟧], -) regexp([a(b], [\\(])', '-ab- 1'],
    ['regexp gives a position or a replacement', 'regexp(abc, c) regexp(abc, x) regexp(abc, [(b)c], \\1&)', '2 -1 bbc'],
    ['translit has no ranges', 'translit(abc-, a-c, 123)', '1b32'],
    ['__file__ and __line__', 'include([where.m4])', '\nwhere.m4:2\n'],
    ['dumpdef', 'define([a], [b])dumpdef([a], [len])', '{[a]\t[b]}{[len]\t[len]}'],
    ['a trace shows the quoted result', 'traceon([len])len(ab)traceoff([len])len(a)', '21{m4trace: -1- len -> [2]}'],
    ['a bare traceon covers all', 'define([a])traceon[]a[]traceoff[]a', '{m4trace: -1- a}{m4trace: -1- traceoff}'],
    [
      'the prefix is on every builtin',
      'len(a) m4_len(a) m4_expr(2)',
      'len(a) 1 2',
      { syntax: { prefixBuiltins: true } },
    ],
  ]);
});

describe('in GNU mode', () => {
  checkNames({ dialect: 'bsd', gnuMode: true }, `${NAMES} format`);
  check({ dialect: 'bsd', gnuMode: true }, [
    ...COMMON,
    ...IN_BOTH_MODES,
    ['eval has a power', 'eval(2**3)', '8'],
    ['a failed include does not stop the run', 'include([none])errprint([later])', '{error: cannot-open}{later}'],
    ['a failed paste still does', 'paste([none])errprint([later])', '{error: cannot-open}'],
    ['undivert takes a file', 'undivert([greeting.m4])', 'hello len(abc)\n'],
    ['translit has ranges', 'translit(abc-, a-c, 123)', '123-'],
    ["expressions are Emacs's", 'patsubst([ab(], [\\(a\\)\\|(], <\\1&>) regexp(ab, b, \\&)', '<a&>b<&> b'],
    ['m4wrap is a stack', 'm4wrap(1)m4wrap(2)', '21'],
    ['diversions are unlimited', 'divert(1000)b divert(10)a ', 'a b '],
    ['a name may be empty', 'define(, x)indir()', 'x'],
    ['eval has radix numbers', 'eval(0r3:12 ? 0r36:z : 0)', '35'],
    ['format pads and cuts', 'format(%-3s|%3s|%.2s|%*.*s|%c%%, a, b, cde, 3, 1, fg, 65)', 'a  |  b|cd|  f|A%'],
    ['format has no other conversion', 'format(%d, 1)', '{warning: bad-format}'],
  ]);
});

test('dumpdef() lists every macro', () => {
  const listed = (source) => expand(source, { dialect: 'bsd' }).diagnostics.map(({ message }) => message);
  expect(listed('dumpdef()')).toContain("`len'\t`len'");
  expect(listed('dumpdef()')).toEqual(listed('dumpdef'));
});
