import { expect, test } from 'vitest';
import { status } from '../src/status.ts';

test('names the surface of this browser', () => {
  expect(status()).toContain(import.meta.env.MODE === 'firefox' ? 'sidebar' : 'toolbar');
});
