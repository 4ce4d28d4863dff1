// Each shortcut of the engine, at the sizes where it begins and ends.
import { resolve } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expand, literal, memoryHost, nodeHost } from '../src/index.ts';
import { outcomeOf, outputOf } from './support.ts';

const check = (property: fc.IProperty<any>, numRuns = 300) => fc.assert(property, { seed: 1, numRuns });
const upTo = (count) => Array.from({ length: count }, (_, index) => index);

test.each([1, 2, 126, 127, 128, 129, 130, 255, 256, 257, 600])('an argument may be in %i pairs of quotes', (depth) => {
  for (const padding of ['', 'a', 'ab', 'abc']) {
    const inner = `${padding}${'`'.repeat(depth - 1)},)${"'".repeat(depth - 1)}`;
    expect(outputOf(`len(\`${inner}')`)).toBe(String(inner.length));
  }
});

test('a quoted argument ends at its own quote, whatever bytes lie around it', () => {
  // These differ from a bracket in the lowest or the highest bit.
  const plain = fc.constantFrom('Z', '\\', '\xdb', '\xdd', '\0', ',', ')');
  const { text } = fc.letrec((tie) => ({
    text: fc.array(fc.oneof({ maxDepth: 4 }, plain, tie('quoted')), { maxLength: 5 }).map((parts) => parts.join('')),
    quoted: tie('text').map((inner) => `[${String(inner)}]`),
  }));
  check(
    fc.property(text, text, (first, second) => {
      const source = Buffer.from(`changequote([,])len([${first}])+len([${second}])`, 'latin1');
      expect(outputOf(source, { encoding: 'bytes' })).toBe(`${first.length}+${second.length}`);
    }),
  );
});

test('lines are counted however short they are', () => {
  const piece = fc.constantFrom('\n', '\n', '\n'.repeat(50), '.', '\v', '__line__.');
  check(
    fc.property(fc.array(piece, { maxLength: 40, size: 'max' }), (pieces) => {
      const lines = pieces.join('').split('\n');
      const numbered = lines.map((line, index) => line.replaceAll('__line__', String(index + 1)));
      expect(outputOf(lines.join('\n'))).toBe(numbered.join('\n'));
    }),
  );
});

test('a constant or a dnl within an expansion meets each limit just where a full call does', () => {
  const program = `define(long_constant, \`${'x '.repeat(40)}')define(f, \`long_constant dnl gone
len(long_constant)dnl')f
f
f(f
)
`;
  // Any debug flag makes each call a full one, and this one prints nothing.
  const outcome = (sign, limits) => {
    const { output, diagnostics } = outcomeOf(`debugmode(${sign}q)${program}`, { limits });
    return [output, diagnostics.map(({ message, line }) => [message, line])];
  };
  const limits = [...upTo(1000).map((work) => ({ work: work + 1 })), ...upTo(4).map((depth) => ({ depth: depth + 1 }))];
  for (const limit of limits) expect(outcome('-', limit), JSON.stringify(limit)).toEqual(outcome('+', limit));
  expect(outcome('-', { work: 1000 })[0]).toBe(`${'x '.repeat(40)} 80`.repeat(3));
});

test('one character can be both quotes', () => {
  expect(outputOf('changequote(|,|)len(|a,)|b||)|len|')).toBe('4len');
});

test('a chain of operators gives what it gives in parentheses', () => {
  const number = fc.constantFrom('0', '1', '2', '7', '010', '33', '4294967295');
  const operator = fc.constantFrom(...'+ - * / % ** << >> < <= == != = & ^ | && ||'.split(' '), ' * ', '+ ', ' -');
  const valueOf = (text) => {
    const { output, diagnostics } = outcomeOf(`eval(${text})`);
    return [output, diagnostics.map(({ code }) => code)];
  };
  const steps = fc.array(fc.tuple(operator, number), { maxLength: 4 });
  check(
    fc.property(number, steps, (first, rest) => {
      const chain = first + rest.flat().join('');
      expect(valueOf(chain)).toEqual(valueOf(`(${first})${chain.slice(first.length)}`));
    }),
    2000,
  );
});

test('hundreds of diversions keep their text and its origins, as they are left, resumed and moved', () => {
  const step = fc.tuple(fc.integer({ min: 1, max: 120 }), fc.constantFrom(0, 1, 100, 256, 300), fc.nat(400));
  check(
    fc.property(fc.array(step, { minLength: 300, maxLength: 300 }), (steps) => {
      const held = upTo(401).map(() => '');
      let source = '';
      for (const [index, [number, length, moved]] of steps.entries()) {
        const text = `<${index}>`.padEnd(length, '.').slice(0, length);
        source += `divert(${number})${text}undivert(${moved})\n`;
        const other = moved === number ? '' : held.splice(moved, 1, '')[0];
        held[number] += `${text}${other}\n`;
      }
      const { output, origins } = expand(source, { origins: true });
      expect([output, outputOf(source)]).toEqual([held.join(''), held.join('')]);
      expect(origins.map(({ start, end, offset }) => source.slice(offset, offset + end - start)).join('')).toBe(output);
    }),
    20,
  );
});

test('going back and forth among many diversions costs no more work than among a few', () => {
  const rounds = upTo(100)
    .map((number) => `divert(${number + 1})`)
    .join('')
    .repeat(200);
  expect(outputOf(`${rounds}done`, { limits: { work: 1_000_000 } })).toBe('done');
});

test('a large table of names keeps the defined ones and forgets the others', () => {
  const numbers = upTo(60_000);
  const isKept = (number) => number % 3 > 0;
  const defines = numbers.map(
    (number) => `define(n${number},${number})${isKept(number) ? '' : `undefine(\`n${number}')`}`,
  );
  const output = outputOf(defines.join('') + numbers.map((number) => `n${number}`).join());
  expect(output).toBe(numbers.map((number) => (isKept(number) ? number : `n${number}`)).join());
});

test('a result has bytes of its own, which later and inner expansions leave alone', () => {
  const host = {
    ...memoryHost(),
    readFile: () => expand('inner len(text)').bytes,
  };
  const { bytes } = expand('before include(x) after', { host });
  expand('something else, of greater length');
  expect(Buffer.from(bytes.buffer).toString()).toBe('before inner 4 after');
});

test("Node's host resolves a path as Node does", () => {
  const path = fc.array(fc.constantFrom('/', '/', '.', '..', 'a', '\n')).map((parts) => parts.join(''));
  check(fc.property(path, (name) => nodeHost.resolve(name) === resolve(name)));
});

test('a long list with literals gives the same by reference as written out', () => {
  const items = fc.array(fc.constantFrom('L', 'a', '<L', 'L~', '<~a,L~>', '"(,"', '[L,1]', '', 'ID(L)'), {
    minLength: 24,
    maxLength: 30,
  });
  const pieces = [
    '$@',
    '<$@',
    '~$@',
    '<~$@~>',
    '<~<$@~>',
    '$*',
    '$2',
    'ID(<~$@~>)',
    'ALL(m4_shift($@))',
    'ALL(x$@)',
    'm4_len(<~$@~>)',
  ];
  const more = [
    'm4_ifelse($1, $2, <~$@~>, <~ALL($@)~>)',
    'm4_iftrue(<~L~>, <~ALL($@)~>)',
    'm4_define(<~K~>, <~$@~>)K',
    'm4_dnl $@\n',
  ];
  const body = fc.array(fc.constantFrom(...pieces, ...more), { minLength: 1, maxLength: 3 });
  check(
    fc.property(
      items,
      body,
      fc.constantFrom('~>', '<~', '>,', '~', 'ID'),
      fc.boolean(),
      (list, parts, text, wholeArguments) => {
        const defines = { L: literal(text), ID: '$1', ALL: '[$#:$@]', F: parts.join(' ') };
        const run = (options) =>
          outcomeOf(`F(${list.join()})`, { syntax: 'code', wholeArguments, defines, ...options }).output;
        // A call that is observed holds no list by reference.
        expect(run({})).toBe(run({ onCall() {} }));
      },
    ),
    Number(process.env.M4_CASES ?? 500),
  );
});
