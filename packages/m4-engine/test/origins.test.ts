import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expand, literal, memoryHost, type Options, type Result } from '../src/index.ts';

function spansOf(source: string, options?: Options) {
  const { output, origins } = expand(source, { origins: true, ...options });
  return origins!.map(
    ({ start, end, file, line, column, copied }) =>
      `${output.slice(start, end)}|${copied ? 'from' : 'by'} ${file}:${line}:${column}`,
  );
}

function expectSound({ output, origins, sources }: Result) {
  let covered = 0;
  for (const { start, end, file, line, column, offset, copied } of origins!) {
    const text = sources![file];
    const lines = text.slice(0, offset).split('\n');
    const sound =
      start === covered &&
      end > start &&
      line === lines.length &&
      column === lines.at(-1)!.length &&
      (copied ? text.startsWith(output.slice(start, end), offset) : /^[A-Za-z_]/.test(text.slice(offset, offset + 1)));
    if (!sound) expect.fail(`${JSON.stringify(output.slice(start, end))} at ${start} is not from ${file} at ${offset}`);
    covered = end;
  }
  expect(covered).toBe(output.length);
}

test('text from a body, an argument and an include keeps its place, and computed text has that of its call', () => {
  const host = memoryHost({ 'lib.m4': "\ufeffdefine(`A', `<$1>')dnl\nin" });
  expect(spansOf("include(lib.m4)é😀 A(`\nb')incr(1)D", { host, defines: { D: 'd' } })).toEqual([
    'in|from lib.m4:2:0',
    'é😀 |from stdin:1:15',
    '<|from lib.m4:1:13',
    '\nb|from stdin:1:22',
    '>|from lib.m4:1:16',
    '2|by stdin:2:3',
    'd|by stdin:2:10',
  ]);
});

test('a block keeps its place through conditionals and macros', () => {
  expect(spansOf("define(`W', `ifelse(1, 1, `$1')')W(`ifdef(`W', `a\n  b')')")).toEqual(['a\n  b|from stdin:1:48']);
});

test('output with broken UTF-8 is still covered', () => {
  const { output, origins } = expand('😀 substr(é, 1) é substr(😀, 0, 2) end', { origins: true });
  expect(origins!.map(({ start, end }) => output.slice(start, end))).toEqual([
    '😀 ',
    '\ufffd',
    ' é ',
    '\ufffd',
    ' end',
  ]);
});

const LIST = Array.from({ length: 30 }, (_, index) => `é${index}`).join(', ');
const host = memoryHost({
  prelude: "dropped define(`ID', `$1')define(`WRAP', `«$1» $2')define(`ALL', `$@')m4wrap(`😀 wrapped')",
  lib: "define(`EACH', `ifelse(`$#', 1, `$1', `$1;EACH(shift($@))')')dnl\r\n",
  part: '\ufeffpart 😀\r\nID(é) # no final newline',
  wide: new Uint8Array(Buffer.from('\ufeffwide é WRAP(a)\n', 'utf16le')),
});
const FORMS = [
  '_ _',
  "`_'",
  'ID(_)',
  "ID(`_')",
  'WRAP(_, _)',
  "ALL(`_', _)",
  `EACH(\`_', ${LIST})`,
  `ALL(${LIST}, _)`,
  `ID(ALL(${LIST}, _))`,
  "ifelse(a, a, `_', _)",
  "pushdef(`V', `_')V defn(`V')popdef(`V')",
  'divert(1)_ divert(2)_ divert(0)',
  "m4wrap(`_')",
  "substr(`_', 1)",
  "patsubst(`_', `é', `<\\&>')",
  "translit(`_', `é', `😀')",
  "format(`%5s', `_')",
  "len(`_')",
  'F(_)',
];
const LEAVES = [
  'text',
  'é',
  '😀',
  '\n',
  '\r\n',
  'L',
  'S',
  '# ID é\n',
  'dnl é\n',
  'include(part)\n',
  'include(wide)',
  'undivert(1)',
  'undivert(wide)',
  '__file__',
];

test('the spans cover the output, and a copied span is the text at its place', () => {
  const { program } = fc.letrec<{ program: string }>((tie) => ({
    program: fc.oneof({ maxDepth: 3, depthSize: 'xlarge' }, fc.constantFrom(...LEAVES), {
      weight: 4,
      arbitrary: fc
        .tuple(fc.constantFrom(...FORMS), tie('program'), tie('program'))
        .map(([form, ...parts]) => form.replace(/_/g, () => parts.pop()!)),
    }),
  }));
  const defines = { L: literal('é, `'), S: 'ID(😀)', F: (text) => literal(text) };
  let checked = 0;
  fc.assert(
    fc.property(fc.array(program, { maxLength: 3 }), fc.boolean(), (parts, isLong) => {
      // The long ones run over the edge of the first piece that a file is read in.
      const source = `include(lib)${isLong && checked % 8 === 0 ? 'é'.repeat(32_750) : ''} ${parts.join(' ')}`;
      const options = { host, defines, prelude: 'prelude', unicode: true };
      let plain: Result;
      try {
        plain = expand(source, options);
      } catch {
        return fc.pre(false);
      }
      const result = expand(source, { ...options, origins: true });
      expect(result.output).toBe(plain.output);
      expectSound(result);
      checked++;
    }),
    { seed: 7, numRuns: 300 },
  );
});
