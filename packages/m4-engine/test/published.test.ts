import { expect, test } from 'vitest';
import { outcomeOf, publishedFiles } from './support.ts';

const files = publishedFiles(3000);

test('the code syntax leaves published files byte for byte as they are', () => {
  // A few, such as tables of packed data, hold the opening quote by chance.
  const ordinary = files.filter(({ text }) => !text.includes('<~'));
  expect(ordinary.length).toBeGreaterThan(2900);
  const changed = ordinary.filter(({ path, text }) => {
    const { output, diagnostics } = outcomeOf(Buffer.from(text), {
      filename: `${path}.m4`,
      syntax: 'code',
      hazards: true,
    });
    return output !== text || diagnostics.length > 0;
  });
  expect(changed.map(({ path }) => path)).toEqual([]);
});

test('the classic syntax changes no published file in silence, and warns of none that it leaves', () => {
  const counts = { same: 0, warned: 0, failed: 0 };
  const wrong = files.filter(({ path, text }) => {
    // A file's own `define` can set off endless recursion.
    const { output, diagnostics } = outcomeOf(text, {
      filename: `${path}.m4`,
      hazards: true,
      limits: { work: 500_000 },
    });
    counts[output === text ? 'same' : output === undefined ? 'failed' : 'warned']++;
    return output !== undefined && (output !== text) !== diagnostics.some(({ code }) => code.startsWith('hazard-'));
  });
  expect(wrong.map(({ path }) => path)).toEqual([]);
  expect(Math.min(...Object.values(counts))).toBeGreaterThan(100);
});
