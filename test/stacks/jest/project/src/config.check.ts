import { base } from './base.m4.ts';
import { check, port } from './config.ts.m4';
import data from './data.json.m4';

test('the values are expanded', () => {
  check(true);
  expect([base, data.port, port]).toEqual([8000, 8001, 8080]);
});
