import { base } from './base.m4.ts';
import { check, port } from './config.ts.m4';
import data from './data.json.m4';
import json from './plan.json';
import { plan } from './plan.ts';

test('the values are expanded', () => {
  check(true);
  expect([base, data.port, port, plan, json.plan]).toEqual([8000, 8001, 8080, 'free', 'free']);
});
