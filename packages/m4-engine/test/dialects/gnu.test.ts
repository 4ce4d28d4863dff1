// The rules of definitions that are GNU's own. Each builtin has its cases in builtins.test.ts.
import { describe } from 'vitest';
import { check, checkNames, SHELL } from './cases.ts';

describe('by default', () => {
  check({}, [
    ['an unquoted name is expanded first', 'define(a, b)define(a, c)b', 'c'],
    ['any text can be a name, even none', 'define(, [e])define([a⟦1⟧], [one])indir() defn([a⟦1⟧]) a⟦1⟧', 'e one a⟦1⟧'],
    ['references are replaced inside any quotes', 'define([f], [[[$1]]])f(a)', '[a]'],
    ['leading zeros do not matter in a reference', 'define([f], [$002])f(a, b)', 'b'],
    ['quotes part $ from a digit', 'define([f], [$[]1 [$]1 $[1] [$1]])f(a)', '$1 $1 $1 a'],
    ['an unquoted $# starts a comment', 'define([f], $#)\nb)f', '0)\nb'],
    ['a comment stays in an argument', 'define([f], [$*])f(#len(a),\nlen(a))', '#len(a),\n1'],
    ['a call outlives its definition', 'define([f], [<$1>])f(f(undefine([f])a)) f', '<<a>> f'],
    ['a copy has its own $0', 'define([f], [[$0]])define([g], defn([f]))g', 'g'],
    ["defn's quotes are only text", 'define([a], A)define([f], b]a)defn([f])', 'bA]'],
    ['defn joins before reading again', 'define([l], <)define([r], >)changequote(<, >)defn(<l>, <r>)', '<><>'],
    ['a builtin comes back after pushdef', 'pushdef([len], [x])len(a) popdef([len])len(a)', 'x 1'],
    ['indir looks its name up after the arguments', 'define([f], 1)indir([f], define([f], 2))', '2'],
    ['indir cannot take a builtin for a name', 'indir(defn([len]), a)', '{warning: invalid-name}'],
    ['builtin passes a builtin on', 'builtin([define], [n], defn([len]))n(ab)', '2'],
    [
      'builtin takes names without the prefix, and indir with it',
      'm4_builtin([len], a)m4_indir([m4_len], a)m4_builtin([m4_len], a)m4_indir([len], a)',
      '11{warning: undefined-builtin}{warning: undefined-macro}',
      { syntax: { prefixBuiltins: true } },
    ],
  ]);
});

describe('without its extensions', () => {
  checkNames(
    { gnuMode: false },
    `changecom changequote decr define defn divert divnum dnl dumpdef errprint eval ifdef ifelse include incr index len
    m4exit m4wrap maketemp mkstemp popdef pushdef shift sinclude substr syscmd sysval traceoff traceon translit undefine
    undivert unix`,
  );
  check({ gnuMode: false }, [
    ['a reference is one digit', 'define([f], [$10])f(a)', 'a0'],
    ['m4wrap takes one argument', 'm4wrap(a, b)', 'a'],
    ['undivert takes no file', 'undivert([greeting.m4])', '{warning: not-a-number}'],
    ['include searches no paths', 'include([jar.m4])', '{error: cannot-open}', { includePaths: ['shelf'] }],
    ['maketemp fills in the process id', 'maketemp([aXXXXXX])', 'a004321{warning: deprecated}', SHELL],
  ]);
});
