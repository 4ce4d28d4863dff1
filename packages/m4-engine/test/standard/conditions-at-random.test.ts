// Generated blocks, against a model that only walks their tree. M4_CASES and M4_SEED set how many are tried, and which.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { memoryHost } from '../../src/index.ts';
import { expandModule, firstDirectiveIn } from '../../src/internal.ts';

const runs = { numRuns: Number(process.env.M4_CASES ?? 300), seed: Number(process.env.M4_SEED ?? 1) };
const defines = { YES: true, NO: false, MODE: 'dev', UNSET: undefined };
const CONDITIONS = {
  YES: true,
  NO: false,
  '!UNSET': true,
  'MODE == "dev"': true,
  '")" == MODE': false,
  'defined(X) && X': false,
};
const MARKS = [
  ['', ''],
  ['// ', ''],
  ['///', ' '],
  ['# ', ''],
  ['-- ', ''],
  ['/* ', ' */'],
  ['{/* ', ' */}'],
  ['<!--', '-->'],
  ['/* ', ''],
  ['', ' */'],
];
const LINES = ['', 'a;', '  é(1);', 'b = 2 / 3; // c', `${'long '.repeat(120)}`];
/** Lines that would do harm if they were expanded. */
const SKIPPED_LINES = [...LINES, 'm4_include(none) MODE', ') ,', 'm4_len(', '"open', '/* open', 'm4_unknown(1)'];

const look = fc.record({ indent: fc.constantFrom('', '  ', '\t'), marks: fc.constantFrom(...MARKS) });
const { items } = fc.letrec((tie) => ({
  items: fc.array(fc.oneof({ maxDepth: 3 }, fc.nat(), tie('block')), { maxLength: 3 }),
  block: fc.record({
    branches: fc.array(
      fc.record({ look, condition: fc.constantFrom(...Object.keys(CONDITIONS)), items: tie('items') }),
      { minLength: 1, maxLength: 3 },
    ),
    hasElse: fc.boolean(),
    look,
  }),
}));

/** Each line, with whether it is kept, and for a branch that is reached, whether it is taken. */
function linesOf(tree, isKept = true) {
  return tree.flatMap((item) => {
    const choices = isKept ? LINES : SKIPPED_LINES;
    if (typeof item === 'number') return { text: choices[item % choices.length], isKept };
    const spell = ({ indent, marks }, directive) => indent + marks.join(directive);
    let isOpen = isKept;
    const lines = item.branches.flatMap((branch, index) => {
      const isElse = item.hasElse && index > 0 && index === item.branches.length - 1;
      const isTaken = isOpen && (isElse || CONDITIONS[branch.condition]);
      isOpen &&= !isTaken;
      const text = spell(branch.look, isElse ? 'm4_else' : `m4_${index === 0 ? 'if' : 'elif'}(${branch.condition})`);
      return [{ text, isTaken: isKept ? isTaken : undefined }, ...linesOf(branch.items, isTaken)];
    });
    return [...lines, { text: spell(item.look, 'm4_endif') }];
  });
}

const programs = fc.tuple(
  items.map((tree) => linesOf(tree)),
  fc.constantFrom('\n', '\r\n'),
);
const takenOf = (lines) => lines.flatMap(({ isTaken }, index) => (isTaken === undefined ? [] : [[index + 1, isTaken]]));
const reachedOf = ({ branches }) => branches.map(({ line, isTaken }) => [line, isTaken]).sort((a, b) => a[0] - b[0]);

test('a plain file keeps the lines of its taken branches, and the ends of the others', { timeout: 600_000 }, () => {
  const property = fc.property(programs, ([lines, end]) => {
    const source = lines.map(({ text }) => text).join(end);
    const result = expandModule(source, { defines, origins: true, hazards: true }, { directivesOnly: true });
    expect(result.output).toBe(lines.map(({ text, isKept }) => (isKept ? text : '')).join(end));
    expect([result.diagnostics, reachedOf(result)]).toEqual([[], takenOf(lines)]);
    expect(firstDirectiveIn(source)).toBe(source.indexOf('m4_if'));
  });
  fc.assert(property, runs);
});

const PLACES = [
  ['', ''],
  ['m4_define(<~BODY~>, <~', '~>)BODY'],
  ['m4_for(<~I~>, 1, 1, <~', '~>)'],
  ['m4_ifelse(1, 1, <~', '~>)'],
  ['m4_define(<~ID~>, <~$1~>)ID(<~~>m4_dnl\n', ')'],
  ['m4_include(<~part.txt~>)'],
];
const SYNTAXES = ['code', { prefixBuiltins: true, quotes: ['<~', '~>'] }];

test('an m4 file keeps only those lines, wherever its blocks stand', { timeout: 600_000 }, () => {
  const settings = fc.record({
    syntax: fc.constantFrom(...SYNTAXES),
    origins: fc.boolean(),
    hazards: fc.boolean(),
    wholeArguments: fc.boolean(),
  });
  const property = fc.property(
    programs,
    fc.constantFrom(...PLACES),
    settings,
    ([lines, end], [before, after], options) => {
      const text = lines.map((line) => line.text + end).join('');
      const source = after === undefined ? before : before + text + after;
      const host = memoryHost({ 'part.txt': text });
      const result = expandModule(source, { ...options, defines, host, std: true, filename: 'a.ts.m4' });
      const kept = lines.filter(({ isKept }) => isKept).map((line) => line.text + end);
      expect([result.output, result.diagnostics]).toEqual([kept.join(''), []]);
      if (options.origins && !before.includes('\n')) expect(reachedOf(result)).toEqual(takenOf(lines));
      for (const { start, end: stop, file, offset } of result.origins ?? []) {
        expect(result.sources[file].slice(offset, offset + stop - start)).toBe(result.output.slice(start, stop));
      }
    },
  );
  fc.assert(property, runs);
});
