// Ties each rule to docs/hazards.md, and runs the examples there. CONTRIBUTING.md describes how they are marked.
import { readFileSync } from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { HazardList } from '../src/hazards/hazard-list.ts';
import * as rules from '../src/hazards/rules/index.ts';
import { memoryHost } from '../src/index.ts';
import { applyFix } from './hazard-support.ts';
import { outcomeOf } from './support.ts';

const page = readFileSync(new URL('../../../docs/hazards.md', import.meta.url), 'utf8');
const config = (await import(`data:text/javascript,${encodeURIComponent(/```js\n([^`]*)```/.exec(page)[1])}`)).default;

const sideOf = (lines, sign) =>
  lines
    .filter((line) => line[0] === sign || line[0] === ' ')
    .map((line) => line.slice(2).replaceAll('␊', '\n').replaceAll('␍', '\r'))
    .join('\n');

const examples = page.split(/^### /m).flatMap((section) => {
  const code = /^`(hazard-[\w-]+)`/.exec(section)?.[1];
  return Array.from(section.matchAll(/^@@ (.*) @@\n((?:[-+ ].*\n)+)/gm), ([, title, text]) => {
    const lines = text.split('\n');
    return { code, title, wrong: sideOf(lines, '-'), right: sideOf(lines, '+') };
  });
});

/** A file that is no module is included by one. */
function run(title, text) {
  const name = /\(in (\S+)\)$/.exec(title)?.[1] ?? 'app.ts.m4';
  const options = { ...config, hazards: true, ...(title.endsWith('(classic)') && { syntax: 'classic' }) };
  if (/\.\w+\.m4$/.test(name)) return outcomeOf(text, { ...options, filename: name });
  return outcomeOf(`m4_include(${name}) next();`, { ...options, host: memoryHost({ [name]: text }) });
}

afterEach(() => void vi.restoreAllMocks());

test.for(examples)('$code: $title', ({ code, title, wrong, right }) => {
  const warnings = run(title, wrong).diagnostics.filter(({ severity }) => severity === 'warning');
  expect(warnings.map((warning) => warning.code)).toEqual([code]);
  expect(run(title, right).diagnostics).toEqual([]);
  if (warnings[0].fix) expect(applyFix(wrong, warnings[0].fix)).toBe(right);
});

test('every rule has an example under its code', () => {
  const add = vi.spyOn(HazardList.prototype, 'add');
  const shown = new Set();
  for (const { code, title, wrong } of examples) {
    add.mockClear();
    run(title, wrong);
    for (const [rule] of add.mock.calls) if (rule.code === code) shown.add(rule);
  }
  expect(Object.entries(rules).flatMap(([name, rule]) => (shown.has(rule) ? [] : name))).toEqual([]);
});
