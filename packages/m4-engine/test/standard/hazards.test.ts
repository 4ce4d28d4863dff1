import { expect, test } from 'vitest';
import { applyFix } from '../hazard-support.ts';
import { outcomeOf } from '../support.ts';
import { run, spell } from './support.ts';

const defines = { L: ['a', 'b'], O: { x: 1 }, CSV: 'a,b', LEN: 'm4_len($1)', ID: '$1' };
const optionsFor = (language: string) =>
  ({ syntax: 'code', hazards: true, defines, filename: `a.${language}.m4` }) as const;

test.for([
  ['ts', 'm4_foreach(X, L, m4_upper(X))', 'early', 'AB'],
  ['ts', 'm4_entries(K, V, O, m4_ifelse(V, 1, a, b))', 'early', 'a'],
  ['ts', 'm4_for(IDX, 9, 10, ID(LEN(IDX)))', 'early', '12'],
  ['ts', 'm4_foreach(X, L, ‹m4_string(‹X›)›)', 'loop', '"a""b"'],
  ['ts', 'm4_for(I, 1, 2, ‹item_I = I;›)', 'loop', 'item_1 = 1;item_2 = 2;'],
  ['ts', 'm4_foreach(NAME, L, ‹getNAME();›)', 'loop', 'geta();getb();'],
  ['css', 'm4_entries(K, V, O, ‹--K: V;›)', 'loop', '--x: 1;'],
  ['css', 'm4_entries(key, value, O, ‹--key: value;›)', 'loop', '--x: 1;'],
  ['css', 'm4_for(I, 1, 1, ‹top: Ipx; order: I›)', 'loop', 'top: 1px; order: 1'],
  ['css', 'm4_for(I, 1, 1, ‹m4_for(J, 2, 2, ‹var(--a-I-b) J›)›)', 'loop', 'var(--a-1-b) 2'],
  ['ts', 'm4_for(I, 1, 2, ‹I›, ,)', 'loop', '1,2'],
  ['ts', 'm4_foreach(X, CSV, ‹<X>›)', 'loop', '<a><b>'],
  ['ts', 'm4_foreach(X, ‹\n  a,\n  b,\n›, ‹<X>›)', 'loop', '<a><b>'],
  ['ts', 'm4_foreach(X, a, b, ‹<X>›)', 'loop', '<a><b>'],
  ['ts', 'm4_foreach(X, 1, 2, ‹<X>›)', 'loop', '<1><2>'],
  ['css', 'm4_entries(K, V, O, ‹m4_define(m4_upper(K), ‹V›)›)top: X', 'loop', 'top: 1'],
  [
    'ts',
    'm4_foreach(T, ‹p, q›, ‹m4_define(m4_upper(T), ‹h("T", $1, T)›)›)P(1) Q(2)',
    'loop',
    'h("p", 1, p) h("q", 2, q)',
  ],
  ['ts', 'm4_foreach(T, L, ‹m4_define(T, ‹m4_ifelse($1, 1, ‹<T>›)›)›)a(1) b(1)', 'loop', '<a> <b>'],
  ['ts', 'm4_for(I, 1, 2, ‹m4_define(‹LAST›, ‹I›)LAST›) LAST', 'loop', '12 2'],
  ['ts', 'm4_for(I, 1, 2, ‹m4_define(I, 5)›)', 'name', ''],
  ['ts', 'm4_foreach(X, ‹"a, b", c›, ‹<X>›)', 'argument', '<"a, b"><c>'],
])('in %s, %j draws one warning, whose correction works', ([language, text, kind, corrected]) => {
  const options = optionsFor(language);
  const { diagnostics } = run(text, options);
  expect(diagnostics).toMatchObject([{ code: `hazard-${kind}` }]);
  const mended = applyFix(spell(text), diagnostics[0].fix);
  expect(outcomeOf(mended, options)).toMatchObject({ output: corrected, diagnostics: [] });
});

test('a list that is an undefined name draws a warning', () => {
  const { diagnostics } = run('m4_foreach(X, COLOURS, ‹X›)', optionsFor('ts'));
  expect(diagnostics).toMatchObject([{ code: 'hazard-loop', column: 14 }]);
});

test.for([
  ['ts', 'm4_for(I, 1, 2, ID(I))m4_for(I, 1, 2, m4_for(J, 1, 2, I J))m4_for(I, 1, 2, m4_upper(a)I)'],
  ['ts', 'm4_for(I, 1, 2, m4_ifelse(a, a, I))'],
  ['ts', 'm4_for(X, 1, 2, ‹f(clientX, MAX_X, X_AXIS, a-X, -X, Xs)›)'],
  ['ts', 'm4_for(I, 1, 2, ‹isInteger(Int); ‹item_I››)'],
  ['ts', 'm4_foreach(X, L, ‹m4_string(X) m4_string(‹L›)›)'],
  ['ts', 'm4_foreach(X, ‹f(a, "b, c"), ‹"d, e"›, ‹››, ‹X›)m4_foreach(X, ‹["a, b"]›, ‹X›)m4_foreach(X, ‹ONLY›, ‹X›)'],
  ['css', 'm4_for(I, 1, 2, ‹.a-‹›I { top: -I; order: m4_calc(9-I); --m4_kebab(a-I): 0 } .b-m4_calc(I-1) {}›)'],
  ['ts', 'm4_entries(K, V, O, ‹m4_define(K, V)m4_ifdef(K, m4_defn(K))m4_undefine(K)›)'],
  ['ts', 'm4_foreach(FLAG, ‹DEBUG, TRACE›, ‹m4_iftrue(FLAG, on, off)›)'],
  ['ts', 'm4_define(‹SHOW›, ‹<I>›)m4_for(I, 1, 2, ‹m4_define(‹TWICE›, ‹I I›)TWICE SHOW›)'],
  ['ts', 'm4_for(I, 1, 2, ‹m4_define(‹ROW›I, ‹m4_for(I, 1, 2, ‹I›) ‹I››)›)ROW1'],
  ['ts', 'm4_define(‹SHOW›, ‹<X>›)m4_foreach(X, L, ‹SHOW›, ‹X›)m4_foreach(X, L, X, ‹X›)'],
  ['css', 'm4_foreach(size, L, ‹font-size: size;›)'],
])('in %s, %j is quiet', ([language, text]) => expect(run(text, optionsFor(language)).diagnostics).toEqual([]));
