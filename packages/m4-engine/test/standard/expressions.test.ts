import { describe } from 'vitest';
import { gives } from './support.ts';

describe('m4_text', () => {
  gives([
    [
      'reads as written',
      `m4_text(A + 1) m4_text('a,)#' + S) m4_json({A, l: [1, S]})`,
      '2 a,)#80 {"A":1,"l":[1,"80"]}',
      { defines: { A: 1, S: '80' } },
    ],
    [
      'classic',
      "m4_text(`A + 1') m4_text(`v${A}`) m4_text(defined(B) && B || U?.x.y || 'it')",
      '2 v1 it',
      { syntax: 'classic', std: true, defines: { A: 1, U: undefined } },
    ],
  ]);
});
