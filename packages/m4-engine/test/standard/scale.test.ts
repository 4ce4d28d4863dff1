import { describe, expect, test } from 'vitest';
import { expandModule } from '../../src/internal.ts';
import { errorOf } from '../support.ts';
import { run } from './support.ts';

describe('work', () => {
  const numbers = (count: number) => Array.from({ length: count }, (_, index) => index);
  const cases = {
    m4_for: (count) => [`m4_for(I, 0, ${count - 1}, I, ‹,›)`],
    'a JSON array': (count) => ['m4_foreach(X, J, X, ‹,›)', numbers(count)],
    'an m4 list': (count) => [`m4_foreach(X, ‹${numbers(count).join()}›, X, ‹,›)`],
    'an object': (count) => [
      'm4_entries(K, V, J, V, ‹,›)',
      Object.fromEntries(numbers(count).map((n) => [`k${n}`, n])),
    ],
    'm4_get by name': (count) => [`m4_for(I, 0, ${count - 1}, ‹m4_get(‹J›, I)›, ‹,›)`, numbers(count)],
    'a loop in an argument': (count) => [`m4_define(‹F›, ‹$@›)F(m4_for(I, 0, ${count - 1}, I, ‹,›))`],
  };

  test.for(Object.keys(cases))('is linear in %s: 100,000 items take under 600 steps each', (name) => {
    const [source, J] = cases[name](100_000);
    const { output } = run(source, { defines: { J }, origins: true, limits: { work: 60_000_000 } });
    expect(output).toBe(numbers(100_000).join());
  });

  test.for([1500, 15_000])('is linear in a loop over %i keys that looks into many files by name', (count) => {
    const names = ['A', 'B', 'C', 'D', 'E', 'F', 'G', 'H'];
    const table = (name) => Object.fromEntries(numbers(count).map((n) => [`key${n}`, name + n]));
    const body = names.map((name) => `m4_get(‹${name}›, K)`).join(' ');
    const defines = Object.fromEntries(names.map((name) => [name, table(name)]));
    const { output } = run(`m4_entries(K, V, ‹A›, ‹${body}›, ‹;›)`, {
      defines,
      hazards: true,
      limits: { work: 3000 * count },
    });
    expect(output.split(';').at(-1)).toBe(names.map((name) => name + (count - 1)).join(' '));
  });

  test('on 100,000 records is within the default limits', () => {
    const J = numbers(100_000).map((id) => ({ id, name: `some item ${id}`, label: `A label, for item ${id}` }));
    const body = 'm4_pascal(m4_get(X, name)) = m4_string(m4_get(X, label)) + m4_calc(m4_get(X, id) * 2);';
    const { output } = run(`m4_foreach(X, J, ‹${body}›)`, { defines: { J }, origins: true });
    expect(output.split(';').at(-2)).toBe('SomeItem99999 = "A label, for item 99999" + 199998');
  });

  test.for([
    ['m4_for(I, 1, 1e15, ‹›)', 'limit-work', { work: 1e6 }],
    ['m4_for(I, 1, 1e15, ‹some text›)', 'limit-memory', { memory: 1e5 }],
    ['m4_define(‹R›, ‹m4_for(‹I›, 1, 2, ‹R›)›)R', 'limit-memory', { memory: 1e6 }],
    ['m4_define(‹R›, ‹m4_foreach(‹I›, ‹R›, x)›)R', 'limit-depth', { depth: 100 }],
  ])('of %s is limited', ([source, code, limits]: any) => {
    expect(errorOf(() => run(source, { limits })).diagnostics).toMatchObject([{ code, line: 1 }]);
  });
});

describe('a block', () => {
  const count = 20_000;
  const sources = {
    'deep nesting': `${'// m4_if(1)\n'.repeat(count)}a\n${'// m4_else\nb\n// m4_endif\n'.repeat(count)}`,
    'deep nesting that is skipped': `${'m4_if(0)\n'.repeat(count)}${'m4_endif\n'.repeat(count)}a\n`,
    'a long chain': `m4_if(0)\n${'m4_elif(0)\nb\n'.repeat(count)}m4_else\na\nm4_endif\n`,
    'many in a row': `${'m4_if(0)\nb\nm4_endif\n'.repeat(count)}a\n`,
  };

  test.for(Object.keys(sources))('takes linear work in %s', (name) => {
    const options = { syntax: 'code', origins: true, hazards: true, limits: { work: 1000 * count } };
    expect(expandModule(sources[name], options).output).toBe('a\n');
    expect(expandModule(sources[name], options, { directivesOnly: true }).output.trim()).toBe('a');
  });

  test('pays for the text that it skips', () => {
    const { diagnostics } = errorOf(() =>
      run(`m4_if(0)${'word '.repeat(100_000)}m4_endif`, { limits: { work: 100_000 } }),
    );
    expect(diagnostics[0].code).toBe('limit-work');
  });
});
