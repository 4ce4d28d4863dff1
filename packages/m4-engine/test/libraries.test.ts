import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expand, memoryHost } from '../src/index.ts';

function outcome(source, files, options) {
  try {
    return expand(source, { filename: 'a.js.m4', host: memoryHost(files), ...options });
  } catch ({ diagnostics, dependencies, missingDependencies }) {
    return { diagnostics, dependencies, missingDependencies };
  }
}

let unique = 0;
/** A warning code that no other call names keeps this one from all that is saved. */
const fresh = (source, files, options) => outcome(source, files, { ...options, ignoreWarnings: [`none-${unique++}`] });

const PIECES = [
  "define(`A', `one')",
  "define(`B', `A $1 eval($1 + 1)')",
  "pushdef(`A', `two')",
  "popdef(`A')",
  "undefine(`B')",
  'A ',
  'B(1) ',
  'B(x) ',
  '\n',
  'dnl\n',
  '# A\n',
  'divert(-1)',
  'divert(1)',
  'divert(0)',
  'undivert ',
  'divnum ',
  "m4wrap(`A')",
  'changequote([, ])',
  'changequote ',
  "changecom(`\nA', `;')",
  '__line__ __file__ ',
  "traceon(`A')",
  'len(',
  ')',
  'q.shift() ',
];
const text = (more) => fc.array(fc.constantFrom(...PIECES, ...more), { maxLength: 5 }).map((pieces) => pieces.join(''));

test('an include that is taken over gives what reading it gives', () => {
  const inner = ['include(inner.m4)', 'sinclude(absent.m4)'];
  const options = fc.record({ origins: fc.boolean(), hazards: fc.boolean() });
  const check = (before, library, nested, after, chosen) => {
    const files = { 'lib.m4': `${library}\n`, 'inner.m4': nested };
    const source = `${before}include(lib.m4)${after}`;
    const expected = fresh(source, files, chosen);
    for (let round = 0; round < 3; round++) expect(outcome(source, files, chosen)).toEqual(expected);
  };
  const before = fc.oneof(fc.constant(''), text([]));
  const after = text([...inner, 'include(lib.m4)']);
  fc.assert(fc.property(before, text(inner), text([]), after, options, check), {
    seed: 1,
    numRuns: Number(process.env.M4_CASES ?? 400),
  });
});

test('a changed, new or deleted file within a library is seen', () => {
  const files = { 'lib.m4': "define(`A', 0)sinclude(`inner.m4')dnl\n" };
  const thrice = () => [1, 2, 3].map(() => outcome('include(lib.m4)A', files).output).join('');
  expect(thrice()).toBe('000');
  files['inner.m4'] = "define(`A', 1)";
  expect(thrice()).toBe('111');
  files['inner.m4'] = "define(`A', 2)";
  expect(thrice()).toBe('222');
  delete files['inner.m4'];
  expect(thrice()).toBe('000');
  files['lib.m4'] = "define(`A', 3)sinclude(`inner.m4')dnl\n";
  expect(thrice()).toBe('333');
});

test('what one source defines after a library does not reach the next', () => {
  const files = { 'lib.m4': "define(`A', 0)dnl\n" };
  for (let round = 0; round < 4; round++) {
    expect(outcome("include(lib.m4)A B define(`A', 1)define(`B', 2)A B", files).output).toBe('0 B 1 2');
  }
});

test('a function in a library runs once for each include', () => {
  let count = 0;
  const options = { defines: { next: () => ++count } };
  const outputs = [1, 2, 3, 4].map(() => outcome('include(lib.m4)', { 'lib.m4': 'next\n' }, options).output);
  expect(outputs).toEqual(['1\n', '2\n', '3\n', '4\n']);
});

test('an expansion goes on when it outgrows the shared buffers, and so does one inside it', () => {
  const long = 'x'.repeat(5_000_000);
  const defines = { inner: (value) => expand(`define(\`f', \`[$1]')f(f(${value}))`).output };
  const source = `define(\`two', \`$1, $2')len(two(${long}, \`(a,b)')) two(inner(1), # c\n inner(2))`;
  expect(expand(source, { defines }).output).toBe('5000000 [[1]], # c\n [[2]]');
});

test('a file that ends in dnl, with no newline, may be the last thing that is read while debugging', () => {
  expect(outcome('debugmode(q)a include(lib.m4)', { 'lib.m4': 'b dnl' }).output).toBe('a b ');
});
