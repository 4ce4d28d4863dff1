import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { literal } from '../../src/index.ts';
import { outcomeOf } from '../support.ts';
import { gives, refuses, run, withFiles } from './support.ts';

const defines = { J: { user: { name: 'N, "m4_dnl" <~', tags: ['a', { b: null }] } }, N: 1 };

describe('m4_get', () => {
  gives([
    ['gives a string as its text', 'm4_get(J, user, name)', 'N, "m4_dnl" <~', { defines }],
    [
      'gives anything else as JSON',
      'm4_get(J, user, tags) m4_get(J, user, tags, 1, b)',
      '["a",{"b":null}] null',
      { defines },
    ],
    ['takes its own result', 'm4_get(m4_get(J, user), tags, 0)', 'a', { defines }],
    ["takes a macro's name", 'm4_get(‹J›, user, tags, 0)', 'a', { defines }],
    ['gives the whole with no key', 'm4_get(‹ { "a b" : [ 1 ,\n" " ] } ›)', '{"a b":[1," "]}'],
    ['keeps numbers as written', 'm4_get(‹[12345678901234567890, 1.50, 1e400]›)', '[12345678901234567890,1.50,1e400]'],
    ['reads escapes', String.raw`m4_get(‹{"\u00e9": "\ud83d\ude00\n\\u0041\/"}›, é)`, '😀\n\\u0041/'],
    ['skips a byte-order mark', 'm4_get(m4_read(a), 0)', '1', { ...withFiles({ a: '\ufeff[1]' }), encoding: 'bytes' }],
    [
      'stays literal through a macro',
      'm4_define(‹ID›, ‹$1›)ID(ID(m4_get(J, user, name)))',
      'N, "m4_dnl" <~',
      { defines },
    ],
    [
      'sees a new definition',
      `m4_for(I, 1, 2, ‹m4_define(‹L›, [I${' '.repeat(2000)}])m4_get(‹L›, 0)m4_get(L, 0)›)`,
      '1122',
    ],
  ]);

  refuses([
    [
      'm4_get(J, user, nmae)',
      'missing-key',
      "no `nmae' in `user', which is an object with `name', `tags'",
      { defines },
    ],
    ['m4_get(J, user, tags, 2)', 'missing-key', 'an array of length 2', { defines }],
    ['m4_get(‹[1]›, length)', 'missing-key', "no `length'"],
    ['m4_get(‹{}›, constructor)', 'missing-key', 'an empty object'],
    ['m4_get(‹"abc"›, 0)', 'missing-key', "the string `abc'"],
    ['m4_get(TOKENS, a)', 'bad-json', "found `TOKENS'"],
    ['m4_get(‹{"a": 1,\n  b: 2}›, a)', 'bad-json', 'a key in double quotes at line 2, column 3'],
    [String.raw`m4_get(‹"\ud83d"›)`, 'bad-json', 'half of a character'],
  ]);

  test('has no limit of depth', () => {
    const J = literal(`${'['.repeat(100_000)}7${']'.repeat(100_000)}`);
    expect(run(`m4_get(J${', 0'.repeat(100_000)})`, { defines: { J } }).output).toBe('7');
  });
});

describe('JSON is read as JSON.parse reads it', () => {
  const value = fc.jsonValue({ stringUnit: 'binary' });
  const read = (text: string) =>
    outcomeOf('m4_get(J, 0)', { syntax: 'code', defines: { J: literal(`[${text}]`) } }).output;
  const options = { seed: 12, numRuns: 1000 };

  test('when it is sound', () => {
    const property = fc.property(value, fc.nat(2), (item, indent) => {
      expect(read(JSON.stringify(item, null, indent))).toBe(typeof item === 'string' ? item : JSON.stringify(item));
    });
    fc.assert(property, options);
  });

  test('when it is damaged', () => {
    const piece = fc.constantFrom('', ...'{}[],:"\\-+.e0 \n\0\u00a0'.split(''));
    const property = fc.property(fc.jsonValue(), fc.nat(), fc.nat(1), piece, (item, place, cut, added) => {
      const sound = JSON.stringify([item]);
      const at = place % sound.length;
      const text = `[${sound.slice(0, at)}${added}${sound.slice(at + cut)}]`;
      let isSound = true;
      try {
        JSON.parse(`[${text}]`);
      } catch {
        isSound = false;
      }
      expect(read(text) !== undefined, text).toBe(isSound);
    });
    fc.assert(property, options);
  });
});
