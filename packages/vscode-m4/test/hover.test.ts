import { expect, test } from 'vitest';
import { sectionsOf } from '../src/hover.ts';

test('a hover is parted at its rules, but not within code', () => {
  const code = '````yaml\n```\n---\n````';
  expect(sectionsOf(`${code}\n\n---\n\ntext`)).toEqual([code, 'text']);
});
