// Watching for hazards has its own way through the scanner, and rules that read any text at all. M4_CASES and M4_SEED
// set how many programs are tried, and which.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { literal } from '../src/index.ts';
import { outcomeOf } from './support.ts';

const CALLS = 'F( F( ALL( ID( FN( m4_define( m4_ifdef( m4_ifelse( m4_eval( m4_len( m4_shift( m4_patsubst( m4_ifdeff(';
const WORDS = 'A LIST OPEN OFF TEXT m4_dnl m4_divert(-1) m4_changequote([,]) m4_changecom(//) define( x é 7 2147483647';
const MARKS = ') ) ) ) , , , ( <~ ~> <~A~> " " \' ` [ ] { } < > / // /* */ # \\ $1 $@ * ! == : . <b> </b> \\d';
const BLOCKS = ['m4_if(OFF)', '\n# m4_if(!OFF)\n', ' m4_else ', ' m4_endif ', '\n// m4_endif\n'];
const PIECES = [...`${CALLS} ${WORDS} ${MARKS}`.split(' '), ...BLOCKS, ' ', '\n'];
const defines = {
  F: '<$1|$2>',
  ALL: 'f($@)',
  ID: '$1',
  FN: (...args) => args.join('|'),
  LIST: '[1, "2)"]',
  OPEN: '(',
  OFF: false,
  TEXT: literal('", ('),
};
const toClassic = (text) => text.replaceAll('m4_', '').replaceAll('<~', '`').replaceAll('~>', "'");

test('hazards change no output, and each has a place and a fix within its file', { timeout: 600_000 }, () => {
  const pieces = fc.array(fc.constantFrom(...PIECES), { minLength: 2, maxLength: 24, size: 'max' });
  const property = fc.property(pieces, fc.boolean(), fc.boolean(), (parts, isClassic, wholeArguments) => {
    const text = `${parts.join('')}))\n`;
    const source = isClassic ? toClassic(text) : text;
    const options = { syntax: isClassic ? 'classic' : 'code', wholeArguments, defines, limits: { work: 200_000 } };
    const { output, diagnostics } = outcomeOf(source, { ...options, hazards: true });
    expect(output).toBe(outcomeOf(source, options).output);
    const lines = source.split('\n');
    for (const { code, message, line, column, fix } of diagnostics) {
      expect(code, message).not.toBe('check-failed');
      expect(message).not.toMatch(/\bundefined\b|NaN|\ufffd/);
      expect(column).toBeLessThanOrEqual(lines[line - 1].length);
      if (fix === undefined) continue;
      expect(fix.endColumn).toBeLessThanOrEqual(lines[fix.endLine - 1].length);
      expect((fix.endLine - fix.line || fix.endColumn - fix.column) >= 0).toBe(true);
    }
  });
  fc.assert(property, { numRuns: Number(process.env.M4_CASES ?? 2000), seed: Number(process.env.M4_SEED ?? 1) });
});
