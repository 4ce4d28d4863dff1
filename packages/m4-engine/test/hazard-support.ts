import { expect } from 'vitest';
import { brief, outcomeOf } from './support.ts';

export function applyFix(source, { line, column, endLine, endColumn, text }) {
  const offset = (row, cell) => source.split('\n', row - 1).reduce((sum, { length }) => sum + length + 1, cell);
  return source.slice(0, offset(line, column)) + text + source.slice(offset(endLine, endColumn));
}

function placeOf(marked) {
  const lines = marked.slice(0, marked.indexOf('‸')).split('\n');
  return `${lines.length}:${lines.at(-1).length}`;
}

/**
 * The source must draw one warning, at the `‸`, and `shown` is part of its message. `fixed` is the output once its fix is
 * applied, which must then draw no message. With no `fixed`, it must offer no fix.
 */
export function expectHazard(code, marked, shown, fixed, options) {
  const source = marked.replace('‸', '');
  const run = (text, hazards = true) => outcomeOf(text, { filename: 'app.ts.m4', hazards, ...options });
  const { output, diagnostics } = run(source);
  const warnings = diagnostics.filter(({ severity }) => severity === 'warning');
  expect(warnings.map(brief)).toEqual([`hazard-${code} ${placeOf(marked)}`]);
  expect(warnings[0].message).toContain(shown);
  expect(output).toBe(run(source, false).output);
  if (fixed === undefined) return expect(warnings[0].fix).toBeUndefined();
  const after = run(applyFix(source, warnings[0].fix));
  expect([after.output?.trim(), after.diagnostics]).toEqual([fixed, []]);
}
