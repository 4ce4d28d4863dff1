import { describe, expect, test } from 'vitest';
import { expand, literal, memoryHost } from '../src/index.ts';
import { FILES, RUNAWAYS } from './runaways.js';

function failure(source, options) {
  const defines = { LITERAL: literal('l'), ...(source.includes('FUNCTION') && { FUNCTION: (text) => text }) };
  try {
    expand(source, { host: memoryHost(FILES), defines, ...options });
  } catch (error) {
    expect(error.name).toBe('M4Error');
    return error.diagnostics.at(-1);
  }
  throw new Error('it ended without an error');
}

describe.each([false, true])('with origins %s', (origins) => {
  test.each(Object.entries(RUNAWAYS))(
    '%s is stopped, with the macro, the place and the option',
    (_, [source, macro]) => {
      const { code, message, file, line } = failure(source, { origins, limits: { work: 2e6, memory: 2e7 } });
      expect(code).toMatch(/^limit-(work|memory|depth)$/);
      expect(message).toContain(`\`${macro}'`);
      expect(message).toContain(code.replace('limit-', 'limits.'));
      expect([file, line]).toEqual([
        macro === 'include' ? expect.stringMatching(/\.m4$/) : 'stdin',
        expect.any(Number),
      ]);
    },
  );
});

test.each([
  ['recursion in an argument', 'limit-depth'],
  ['a file that includes itself', 'limit-depth'],
  ['a huge format width', 'limit-memory'],
  ['endless dumpdef', 'limit-work'],
])('by default, %s ends in %s', (kind, code) => {
  expect(failure(RUNAWAYS[kind][0]).code).toBe(code);
});

const nested = (depth) => `define(\`f', \`$1')${'f('.repeat(depth)}x${')'.repeat(depth)}`;

test('a limit can be lowered, raised or lifted', () => {
  expect(failure(nested(11), { limits: { depth: 10 } }).code).toBe('limit-depth');
  expect(expand(nested(10), { limits: { depth: 10 } }).output).toBe('x');
  expect(expand(nested(300_000), { limits: { depth: 300_000 } }).output).toBe('x');
  expect(expand(nested(300_000), { limits: false }).output).toBe('x');
});

test('the next expansion is unharmed by one that was stopped', () => {
  failure(RUNAWAYS['doubling an argument'][0], { limits: { memory: 2e7 } });
  expect(expand("define(`f', `[$1]')f(f(x))").output).toBe('[[x]]');
});

describe.each([false, true])('the defaults allow, with origins %s,', (origins) => {
  test('20,000 nested calls', () => {
    const source = "define(`sum', `ifelse($1, 0, 0, `eval($1 + sum(decr($1)))')')sum(20000)";
    expect(expand(source, { origins }).output).toBe('200010000');
  });

  test('50 MB of output', () => {
    const line = `${'fifty bytes of text, '.repeat(47)}and an end.\n\n`;
    const source = `define(\`lines', \`ifelse($1, 0, , \`${line}lines(decr($1))')')lines(50000)`.replaceAll(
      'text,',
      'text;',
    );
    expect(expand(source, { origins }).bytes.length).toBe(50_000_000);
  });
});

test('dead definitions do not count as memory', () => {
  const source = "define(`f', `ifelse($1, 0, , `define(`n$1', `some text')undefine(`n$1')f(decr($1))')')f(100000)done";
  expect(expand(source, { limits: { memory: 200_000 } }).output).toBe('done');
});

test('recursion on a long list, and appending to one macro, take linear work', () => {
  const last = `define(\`last', \`ifelse(\`$#', 1, \`$1', \`last(shift($@))')')last(${'item,'.repeat(5000)}end)`;
  expect(expand(last, { limits: { work: 3e6 } }).output).toBe('end');
  const append = `define(\`all')${"define(`all', defn(`all')`0123456789')".repeat(20_000)}len(defn(\`all'))`;
  expect(expand(append, { limits: { work: 3e6 } }).output).toBe('200000');
});

describe('the error names a cycle', () => {
  const limits = { work: 2e6, depth: 2000 };
  const host = memoryHost({ 'a.m4': 'm4_define(<~A~>)m4_include(b.m4)\n', 'b.m4': 'm4_include(a.m4)\n' });
  const defines = { ALIAS: { a: 'b', b: 'a' }, NEEDS: { a: ['leaf', 'b'], b: ['a'], leaf: [] } };
  const messageOf = (source, options = {}) =>
    failure(source, { syntax: 'code', host, defines, limits, ...options }).message;

  test.each([false, true])('of includes, with origins %s', (origins) => {
    expect(messageOf('m4_include(a.m4)', { origins })).toMatch(
      /`(.)\.m4' includes `.\.m4', which includes `\1\.m4' again; break/,
    );
  });

  test.each([
    'R(m4_get(<~ALIAS~>, $1))',
    'm4_upper(R(m4_get(<~ALIAS~>, $1)))',
    'm4_foreach(<~X~>, m4_get(<~NEEDS~>, $1), <~R(X)~>)',
  ])('of calls over data, in %s', (body) => {
    const message = messageOf(`m4_define(<~R~>, <~${body}~>)R(a)`);
    expect(message).toMatch(/`R\(([ab])\)' calls `R\([ab]\)', which calls `R\(\1\)' again; break this cycle/);
    expect(message).not.toContain('raise');
  });

  test('that a counter may yet end, as one that may need a higher limit', () => {
    const source =
      'm4_define(<~N~>, 0)m4_define(<~R~>, <~m4_define(<~N~>, m4_incr(N))m4_ifelse(N, 999999, , <~R(a)~>)~>)R(a)';
    expect(messageOf(source)).toMatch(/again; .* raise the option limits.work$/);
  });

  test.each([
    'm4_define(<~R~>, <~$1~>)m4_for(I, 1, 1e9, <~R(a)~>)',
    `m4_define(<~R~>, <~$1~>)${'R(a)'.repeat(600_000)}`,
    'm4_define(<~R~>, <~R(m4_incr($1))~>)R(1)',
  ])('only if there is one (%#)', (source) => {
    expect(messageOf(source)).toMatch(/in `[^;]*; if this is no runaway, raise/);
  });
});

describe.each([2500, 25_000])('recursion on a list of %i takes linear work', (count) => {
  const limits = { work: 1500 * count };
  const walk = (test) => `m4_define(<~WALK~>, <~m4_ifelse(${test}, <~$1~>, <~$1;WALK(m4_shift($@))~>)~>)`;

  test('if its items are literals', () => {
    const source = `${walk('$2, ')}WALK(${'L, '.repeat(count - 1)}L)`;
    const { output } = expand(source, { syntax: 'code', hazards: true, defines: { L: literal('a, ~>') }, limits });
    expect(output).toBe(Array(count).fill('a, ~>').join(';'));
  });

  test('if they are kept whole', () => {
    const items = Array.from({ length: count }, (_, index) => `[${index}, 2]`);
    const options = { syntax: 'code', hazards: true, wholeArguments: true, limits };
    expect(expand(`${walk('$#, 1')}WALK(${items.join(', ')})`, options).output).toBe(items.join(';'));
  });
});
