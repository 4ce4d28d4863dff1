import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compileRegex, RegexSyntaxError } from '../src/regex/index.ts';

const EMACS = { syntax: 'emacs', unicode: false };
const UNICODE = { syntax: 'emacs', unicode: true };
const EXTENDED = { syntax: 'extended', unicode: false };
const MULTILINE = { ...EXTENDED, multiline: true };
const FREE = { spend() {} };

const compile = (pattern, options = EMACS) => compileRegex(Buffer.from(pattern), options);

function offsets(regex, subject, from = 0, meter = FREE) {
  const bytes = Buffer.from(subject);
  const match = regex.search(bytes, 0, bytes.length, from, true, meter);
  return match && [...match];
}

/** The subject with its first match in angle brackets, then each group, with `~` for one that is unset. */
function show(pattern, subject, options = EMACS) {
  const match = offsets(compile(pattern, options), subject);
  if (!match) return undefined;
  const slice = (from, to?) => Buffer.from(subject).toString('utf8', from, to);
  let text = `${slice(0, match[0])}<${slice(match[0], match[1])}>${slice(match[1])}`;
  for (let i = 2; i < match.length; i += 2) text += `|${match[i] < 0 ? '~' : slice(match[i], match[i + 1])}`;
  return text;
}

class OutOfSteps extends Error {}

function meterOf(limit) {
  let left = limit;
  return {
    spend(steps) {
      if ((left -= steps) < 0) throw new OutOfSteps();
    },
  };
}

const textOf = (units, maxLength) =>
  fc.array(fc.constantFrom(...units), { maxLength, size: 'max' }).map((parts) => parts.join(''));

describe('Emacs syntax', () => {
  test.for([
    ['a\\|ab\\|abc', 'xabcd', 'x<abc>d'],
    ['bc\\|abcd', 'abcd', '<abcd>'],
    ['\\(a\\|ab\\)\\(c\\|bcd\\)\\(d*\\)', 'abcd', '<abcd>|a|bcd|'],
    ['\\(\\|a\\)\\(a*\\)', 'aa', '<aa>|a|a'],
    ['\\(\\(a\\)\\|b\\)*', 'ab', '<ab>|b|a'],
    ['\\(a\\)\\|b', 'b', '<b>|~'],
    ['\\(a\\)$\\|\\(a\\)', 'a', '<a>|~|a'],
    ['\\(a?\\)*\\(b\\)', 'ab', '<ab>|a|~'],
    ['\\(a*\\)*', 'aa', '<aa>|~'],
    ['a*\\B', 'ba', 'ba<>'],
    ['\\(\\`a\\)+', 'aa', '<a>a|a'],
    ['a\\{2\\}', 'aa{2}', 'a<a{2}>'],
    ['[[:alpha:]]', 'b:]', 'b<:]>'],
    ['^*a', '*a', '<*a>'],
    ['a^b$c', 'a^b$c', '<a^b$c>'],
    ['^b$', 'a\nb\nc', 'a\n<b>\nc'],
    ["\\`b\\|b\\'", 'a\nb\nc', undefined],
    ['.+', '\nab\n', '\n<ab>\n'],
    ['[]a-c-]+', 'd]-bd', 'd<]-b>d'],
    ['[z-a]', 'az-', undefined],
    ['\\<b\\w*\\>', 'ab b_1.', 'ab <b_1>.'],
    ['\\(a+\\)b\\1', 'aaabaa', 'a<aabaa>|aa'],
    ['\\(a\\)*b\\1', 'b', undefined],
    ['\\(a*\\)?\\1+', 'b', '<>b|'],
    ['\\<\\(\\w+\\) \\1\\>', 'is isle le le', 'is isle <le le>|le'],
    ['', 'a', '<>a'],
  ])('%j in %j', ([pattern, subject, expected]) => expect(show(pattern, subject)).toBe(expected));

  test.for([
    ['\\(a', 'Unmatched ( or \\('],
    ['a\\)', 'Unmatched ) or \\)'],
    ['[', 'Invalid regular expression'],
    ['[a', 'Unmatched [, [^, [:, [., or [='],
    ['[a-c-e]', 'Invalid range end'],
    ['[[.ab.]]', 'Invalid collation character'],
    ['\\(a\\)\\|\\1', 'Invalid back reference'],
    ['a\\', 'Trailing backslash'],
  ])('rejects %j', ([pattern, reason]) => expect(() => compile(pattern)).toThrow(new RegexSyntaxError(reason)));

  test('sees only the subject, and anchors see what lies before `from`', () => {
    const bytes = Buffer.from('aaaa');
    const regex = compile('\\<a*\\>');
    expect([...regex.search(bytes, 1, 3, 1, false, FREE)]).toEqual([1, 3]);
    expect(regex.search(bytes, 1, 3, 2, false, FREE)).toBeUndefined();
  });

  test('does not depend on the pattern after compiling', () => {
    const pattern = Buffer.from('a[bc]');
    const regex = compileRegex(pattern, EMACS);
    pattern.fill(0);
    expect(offsets(regex, 'xac')).toEqual([1, 3]);
  });
});

describe('extended syntax', () => {
  test.for([
    ['(a|ab)(c|bcd)', 'abcd', '<abcd>|a|bcd'],
    ['a{2,3}', 'aaaa', '<aaa>a'],
    ['(ab){2,}', 'ab ababab', 'ab <ababab>|ab'],
    ['(a){0}b', 'ab', 'a<b>|~'],
    ['a{,2}', 'a{,2}', '<a{,2}>'],
    ['(a*)*(b)', 'aab', '<aab>|aa|b'],
    ['[[:upper:][:digit:]]+', 'aB1c', 'a<B1>c'],
    ['[[:<:]]a[[:>:]]', 'aa a', 'aa <a>'],
    ['\\(a\\1\\))', '(a1))', '<(a1))>'],
    ['a.b', 'a\nb', '<a\nb>'],
    ['^b|a$', 'a\nb', undefined],
  ])('%j in %j', ([pattern, subject, expected]) => expect(show(pattern, subject, EXTENDED)).toBe(expected));

  test('multiline', () => {
    expect(show('^b$', 'a\nb\nc', MULTILINE)).toBe('a\n<b>\nc');
    expect(show('a.b|a[^x]b', 'a\nb', MULTILINE)).toBeUndefined();
  });

  test.for([
    ['(a', 'Unmatched ( or \\('],
    ['*a', 'Invalid preceding regular expression'],
    ['a{1', 'Unmatched \\{'],
    ['a{2,1}', 'Invalid content of \\{\\}'],
    ['a{256}', 'Invalid content of \\{\\}'],
    ['[[:nope:]]', 'Invalid character class name'],
    ['[z-a]', 'Invalid range end'],
    ['a{255}{255}{255}', 'Regular expression too big'],
  ])('rejects %j', ([pattern, reason]) =>
    expect(() => compile(pattern, EXTENDED)).toThrow(new RegexSyntaxError(reason)),
  );

  test('finds the match that trying every span with RegExp finds', () => {
    const repeat = fc.constantFrom('', '', '*', '+', '?', '{2}', '{0,2}', '{1,}');
    const choice = (depth) => {
      const simple = fc.constantFrom('a', 'b', 'é', '😀', '.', '[^a]', '[b-é]', '(^)', '($)');
      const atom =
        depth > 0
          ? fc.oneof(
              simple,
              choice(depth - 1).map((body) => `(${body})`),
            )
          : simple;
      const branch = fc.array(fc.tuple(atom, repeat), { maxLength: 3 }).map((pieces) => pieces.flat().join(''));
      return fc.array(branch, { minLength: 1, maxLength: 2 }).map((branches) => branches.join('|'));
    };
    const property = fc.property(choice(1), textOf(['a', 'a', 'b', 'é', '😀'], 5), (pattern, subject) => {
      const characters = Array.from(subject);
      const offsetOf = (index) => Buffer.byteLength(characters.slice(0, index).join(''));
      let expected;
      for (let start = 0; start <= characters.length && !expected; start++) {
        for (let end = characters.length; end >= start && !expected; end--) {
          const span = new RegExp(`^.{${start}}(?:${String(pattern)}).{${characters.length - end}}$`, 'u');
          if (span.test(subject)) expected = [offsetOf(start), offsetOf(end)];
        }
      }
      expect(offsets(compile(pattern, { ...EXTENDED, unicode: true }), subject)?.slice(0, 2)).toEqual(expected);
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });
});

describe('unicode', () => {
  test.for([
    ['\\(.\\)\\(.\\)', '😀éa', '<😀é>a|😀|é'],
    ['é+', 'aéé', 'a<éé>'],
    ['[α-ω]+', 'aβγ😀', 'a<βγ>😀'],
    ['[^é]', 'éè', 'é<è>'],
    ['\\<\\w+\\>', '«café»', '«<café>»'],
    ['\\s', 'a\u2003b', 'a<\u2003>b'],
    ['\\(.\\)\\1', 'éèè', 'é<èè>|è'],
  ])('%j in %j', ([pattern, subject, expected]) => expect(show(pattern, subject, UNICODE)).toBe(expected));

  test('is off unless asked for', () => expect(offsets(compile('.'), 'é')).toEqual([0, 1]));

  test('counts each invalid byte as one character', () => {
    // A cut character, a whole one, a stray continuation, and a surrogate.
    const subject = [0xe2, 0x82, 0xc3, 0xa9, 0xa9, 0xed, 0xa0, 0x80];
    expect(offsets(compile('..\\(.\\)\\(.\\)...', UNICODE), subject)).toEqual([0, 8, 2, 4, 4, 5]);
    expect(offsets(compile([0xa9], UNICODE), subject)).toEqual([4, 5]);
  });

  test('never starts or ends inside a character', () => {
    expect(offsets(compile('', UNICODE), '😀a', 1)).toEqual([4, 4]);
    expect(offsets(compile([0x5c, 0x28, 0xc3, 0x5c, 0x29, 0x5c, 0x31], UNICODE), [0xc3, 0xc3, 0xa9])).toBeUndefined();
  });
});

describe('limits', () => {
  const long = 'a'.repeat(300_000);

  test.for([
    ['a*b', undefined],
    ['\\(a*\\)*b', undefined],
    ['\\(a+\\)+\\(a\\)$', [0, 300_000, 0, 299_999, 299_999, 300_000]],
    ['\\(.*\\)\\1', [0, 300_000, 0, 150_000]],
  ])('%j takes linear work on a long subject', ([pattern, expected]) => {
    expect(offsets(compile(pattern), long, 0, meterOf(10 * long.length))).toEqual(expected);
  });

  test('successive matches take linear work', () => {
    const bytes = Buffer.from('one two\n'.repeat(20_000));
    const regex = compile('\\(\\w+\\) .*');
    const meter = meterOf(10 * bytes.length);
    let count = 0;
    for (let at = 0, match; (match = regex.search(bytes, 0, bytes.length, at, true, meter)); at = match[1]) count++;
    expect(count).toBe(20_000);
  });

  test('the meter stops an exponential search, and the regex still works', () => {
    const regex = compile('\\(a*\\)*\\1b');
    expect(() => offsets(regex, 'a'.repeat(100), 0, meterOf(100_000))).toThrow(OutOfSteps);
    expect(offsets(regex, 'xb')).toEqual([1, 2, 1, 1]);
  });

  test('stays right when its states outgrow the cache, wherever the meter stopped it before', () => {
    const noise = fc.sample(fc.constantFrom('a', 'b'), { seed: 1, numRuns: 12_000, unbiased: true }).join('');
    const gap = '.'.repeat(16);
    const regex = compile(`${gap}a\\(.*\\)a${gap}`);
    const subject = `${gap}a${noise}a${gap}`;
    for (let limit = 1; limit < 1e6; limit *= 3) {
      expect(() => offsets(regex, subject, 0, meterOf(limit))).toThrow(OutOfSteps);
    }
    expect(offsets(regex, subject)).toEqual([0, subject.length, 17, 17 + noise.length]);
  });

  test('takes deep and long patterns, and refuses absurd ones', () => {
    expect(offsets(compile(`${'\\(b\\|x?'.repeat(400)}a${'\\)?'.repeat(400)}`), 'a').slice(-2)).toEqual([0, 1]);
    const words = Array.from({ length: 10_000 }, (_, i) => `w${i}`);
    expect(offsets(compile(words.join('\\|')), ' w9999')).toEqual([1, 6]);
    for (const pattern of ['\\('.repeat(100_000), `a${'*'.repeat(100_000)}`, `a${'+'.repeat(100)}`, long]) {
      expect(() => compile(pattern)).toThrow(new RegexSyntaxError('Regular expression too big'));
    }
  });

  test('garbage is rejected, or matches within the subject', () => {
    const units = [
      ...'[]^$-.=:ab\\*+?{}()|,12<\n\0\xc3\xa9\xf0'.split(''),
      '\\(',
      '\\)',
      '\\|',
      '\\1',
      '\\b',
      '()',
      '[:alpha:]',
    ];
    const bytes = (maxLength) => textOf(units, maxLength).map((text) => Buffer.from(text, 'latin1'));
    const options = fc.record({
      syntax: fc.constantFrom('emacs', 'extended'),
      unicode: fc.boolean(),
      multiline: fc.boolean(),
    });
    const property = fc.property(bytes(12), bytes(8), options, (pattern, subject, chosen) => {
      let regex;
      try {
        regex = compile(pattern, chosen);
      } catch (error) {
        return error instanceof RegexSyntaxError;
      }
      const match = offsets(regex, subject) ?? [0, 0];
      const [start, end] = match;
      const isInside = (first, last) => (first < 0 && last < 0) || (start <= first && first <= last && last <= end);
      return start >= 0 && end <= subject.length && match.every((at, i) => i % 2 === 1 || isInside(at, match[i + 1]));
    });
    fc.assert(property, { seed: 1, numRuns: Number(process.env.M4_CASES ?? 5000) });
  });
});
