// Compares the regex module with GNU m4's `patsubst`.
//
// The generators leave out these shapes, on which GNU m4 1.4.19 crashes or is wrong:
// - An anchor in a group under `+`. GNU finds `\(\'b\|\)+` in all of "b", and does not find `\(^a\)+` in "aa".
// - A back-reference to a repeated group, or to an empty one amid choices, repeats or anchors. GNU misses matches, as
//   of `\(a+\)+\1` on all of "aaaaa" and of `\(\(\)a\|a*\)\2` in "ba", and sometimes never returns.
// - A loop whose body can be empty, unless the match starts at offset 0 and there is no anchor. GNU leaves a group
//   half set: `patsubst(-aba, \(a*\)*, \1)` dies with "memory exhausted". Next to an anchor, its groups follow no rule
//   that we know in full.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compileRegex, RegexSyntaxError } from '../../packages/m4-engine/src/regex/index.ts';
import { gnuM4 } from '../support/gnu.ts';
import { batches, callGnu, timeout } from './builtin-calls.ts';

const textOf = (units, maxLength) =>
  fc.array(fc.constantFrom(...units), { maxLength, size: 'max' }).map((parts) => parts.join(''));

const ATOMS = ['a', 'a', 'a', 'b', 'b', '-', '\n', '.', '[ab]', '[^a]', '[ -a]', '\\w', '\\W', '\\s', '\\S'];
const ANCHORS = ['^', '$', '\\<', '\\>', '\\b', '\\B', '\\`', "\\'"];
const REPEATS = ['', '', '', '', '', '', '*', '*', '*', '+', '+', '?', '?', '*?', '+?', '?*', '++'];
const GARBAGE = [
  ...'[[[]]^^--.=:ab\\*+?${}(|,2\xe9\n'.split(''),
  ...String.raw`\( \) \| \{ \} \1 \w \< [. .] [= =] [:alpha:]`.split(' '),
];

/** Patterns, built from parts that know whether they can be empty and whether they hold an anchor. */
function patterns({ anchors = false, emptyLoops = false }) {
  const leaf = (texts, traits) => fc.constantFrom(...texts).map((text) => ({ text, ...traits }));
  const join = (parts, separator, empty) => ({
    text: parts.map((part) => part.text).join(separator),
    anchored: parts.some((part) => part.anchored),
    empty,
  });
  const repeated = (parts) =>
    fc.tuple(parts, fc.constantFrom(...REPEATS)).map(([part, repeat]) => {
      const loopsOnNothing = /[*?][*+]/.test(repeat) || (part.empty && /[*+]/.test(repeat));
      if ((loopsOnNothing && !emptyLoops) || (part.anchored && repeat.includes('+'))) return part;
      return { ...part, text: part.text + repeat, empty: part.empty || /[*?]/.test(repeat) };
    });
  const choice = (depth) => {
    const pieces = [{ weight: 6, arbitrary: repeated(leaf(ATOMS, {})) }];
    if (anchors) pieces.push({ weight: 2, arbitrary: leaf(ANCHORS, { empty: true, anchored: true }) });
    if (depth > 0) {
      const group = choice(depth - 1).map((part) => ({ ...part, text: `\\(${part.text}\\)` }));
      pieces.push({ weight: 4, arbitrary: repeated(group) });
    }
    const branch = fc.array(fc.oneof(...pieces), { maxLength: 3 }).map((parts) =>
      join(
        parts,
        '',
        parts.every((part) => part.empty),
      ),
    );
    return fc.oneof(fc.tuple(branch), fc.array(branch, { minLength: 1, maxLength: 3 })).map((parts) =>
      join(
        parts,
        '\\|',
        parts.some((part) => part.empty),
      ),
    );
  };
  return fc
    .oneof(choice(1), choice(2), choice(3))
    .map(({ text }) => text)
    .filter((text) => text.length > 1 && text.length < 80);
}

function withReferences() {
  const all = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
  const maybe = (part) => fc.oneof(fc.constant(''), part);
  const atom = fc.constantFrom(...ATOMS);
  const repeat = fc.constantFrom('', '', '*', '+', '?');
  const filler = maybe(all(atom, repeat));
  const some = all(filler, atom, fc.constantFrom('', '+'), filler);
  const groupOf = (branch) => all(branch, maybe(some.map((text) => `\\|${text}`))).map((body) => `\\(${body}\\)`);
  const reference = fc.constantFrom('\\1', '\\1', '\\2');
  const [before, after] = [fc.constantFrom('', '^', '\\<', '\\b'), fc.constantFrom('', '$', '\\>', '\\b')];
  return fc.oneof(
    all(before, filler, groupOf(some), maybe(groupOf(some)), filler, reference, repeat, filler, after),
    all(filler, groupOf(filler), maybe(groupOf(filler)), filler, reference, maybe(reference), filler),
  );
}

const subjects = textOf('aaaabbb- \n', 10);

const FAMILIES = {
  'choices, repeats and groups': fc.tuple(patterns({}), subjects),
  anchors: fc.tuple(patterns({ anchors: true }), subjects),
  'back-references': fc.tuple(withReferences(), subjects),
  'loops that can be empty': fc
    .tuple(patterns({ emptyLoops: true }), subjects)
    .map(([pattern, subject]) => [`x\\(${pattern}\\)`, `x${subject}`]),
  garbage: fc.tuple(
    textOf(GARBAGE, 10).filter((text) => !/\\[)1][*+?]|\\\(.*[*?][*+]/s.test(text)),
    textOf('ab-.[]^$*+?{}(|=:2\\\xe9\n', 8),
  ),
};

/** What `patsubst` gives when it brackets each match with its groups, or the reason why the pattern is bad. */
function substitute(pattern, subject) {
  let regex;
  try {
    regex = compileRegex(Buffer.from(pattern, 'latin1'), { syntax: 'emacs', unicode: false });
  } catch (error) {
    if (error instanceof RegexSyntaxError) return { groups: [], result: error.message };
    throw error;
  }
  const groups = Array.from({ length: Math.min(regex.groupCount, 9) }, (_, i) => i + 1);
  const bytes = Buffer.from(`a${subject}a`, 'latin1');
  const end = bytes.length - 1;
  const slice = (from, to) => (from < 0 ? '' : bytes.toString('latin1', from, Math.min(to, end)));
  let result = '';
  let at = 1;
  for (let match; (match = regex.search(bytes, 1, end, at, true, { spend() {} }));) {
    const texts = [0, ...groups].map((group) => slice(match[2 * group], match[2 * group + 1]));
    result += `${slice(at, match[0])}<${texts.join('|')}>`;
    at = match[1];
    if (match[0] === at) result += slice(at, ++at);
  }
  return { groups, result: result + slice(at, end) };
}

function differences(cases) {
  const ours = cases.map(([pattern, subject]) => substitute(pattern, subject));
  const calls = cases.map(([pattern, subject], i) => [
    subject,
    pattern,
    `<\\&${ours[i].groups.map((group) => `|\\${group}`).join('')}>`,
  ]);
  return callGnu('patsubst', calls)
    .map(({ args, output, messages }, i) => ({
      args,
      gnu: messages ? messages.replace(/^.*': /s, '').trimEnd() : output,
      ours: ours[i].result,
    }))
    .filter((result) => result.gnu !== result.ours);
}

describe.skipIf(!gnuM4)('regular expressions agree with GNU m4', () => {
  test.for(Object.keys(FAMILIES))('%s', { timeout }, (family) => {
    for (const cases of batches(FAMILIES[family])) expect(differences(cases).slice(0, 3)).toEqual([]);
  });

  test('every byte against each class', () => {
    const bytes = Array.from({ length: 252 }, (_, i) => String.fromCharCode(i + 4));
    const classes = ['.', '\\w', '\\W', '\\s', '\\S', '\\b', '[^a]', '[a-\xe9]', '[\xe9-a]'];
    expect(differences(classes.map((pattern) => [pattern, bytes.join('')]))).toEqual([]);
  });

  test('long subjects', () => {
    const long = fc.array(subjects, { minLength: 1000, maxLength: 1000 }).map((parts) => parts.join(''));
    const pattern = fc.oneof(
      patterns({}),
      patterns({})
        .map((text) => `\\(${text}\\|[^x]\\)*`)
        .filter(isNeverEmpty),
    );
    expect(differences(fc.sample(fc.tuple(pattern, long), { seed: 1, numRuns: 30 }))).toEqual([]);
  });
});

/** Whether the body of a pattern of the form `\(…\)*` needs some text. */
function isNeverEmpty(loop) {
  return substitute(loop.slice(0, -1), '').result === '';
}
