// What holds for every rule: how it is stopped, what its failure costs, and when an error may blame it.
import { afterEach, describe, expect, test, vi } from 'vitest';
import { LISTENERS } from '../src/hazards/runner.ts';
import { expand, memoryHost } from '../src/index.ts';
import { brief, errorOf, outcomeOf } from './support.ts';

const defines = { PAID: true, MODE: 'dev', API: undefined, F: 'f($1|$2)', ALL: '$@', J: { a: 1 } };
const options = { filename: 'app.ts.m4', syntax: 'code', hazards: true, defines, host: memoryHost() };

afterEach(() => void vi.restoreAllMocks());

describe('a rule that throws', () => {
  // Between them, these give every event.
  const sources = [
    'm4_changecom(#)m4_define(<~A~>, <~$1~>)m4_eval(1)m4_dnl\n# note\nA m4_ifdef(MODE, F([1, 2]))ALL("~>")',
    'm4_ifelse(1, 1, a) m4_patsubst(a, a) m4_foreach(X, <~a~>, <~m4_upper(X)~>) m4_divert(0)',
    'F(a',
    '<~a',
  ];

  test.for(LISTENERS)('in $event of $rule.code changes no result, and says so once', (entry) => {
    const listener = vi.spyOn(entry, 'listen').mockImplementation(() => null.text);
    for (const source of sources) {
      const before = listener.mock.calls.length;
      const { output, diagnostics } = outcomeOf(source, options);
      expect(output).toBe(outcomeOf(source, { ...options, hazards: false }).output);
      const failures = diagnostics.filter(({ code }) => code === 'check-failed');
      expect(failures.map(({ severity }) => severity)).toEqual(listener.mock.calls.slice(before).map(() => 'warning'));
      for (const { message } of failures) expect(message).toContain(entry.rule.code);
    }
    expect(listener).toHaveBeenCalled();
  });
});

describe("the rules' work", () => {
  const words = (count, word) => Array.from({ length: count }, (_, index) => word(index)).join('\n');
  const joined = (index) => `m4_define(<~GAP${index}_~>, 1)GAP${index}_px`;

  test('counts against the limit, also once the input has ended', () => {
    const source = words(2000, (index) => `m4_other${index}(a)`);
    const limits = { work: 200_000 };
    expect(expand(source, { ...options, limits, hazards: false, origins: true }).output).toBe(source);
    expect(errorOf(() => expand(source, { ...options, limits })).diagnostics[0]).toMatchObject({
      code: 'limit-work',
      message: expect.stringContaining('hazards: false'),
    });
  });

  test.for([
    ['names with a unit', joined],
    ['unknown macros', (index) => `m4_other${index}(a)`],
    ['dotted names', (index) => `m4_define(<~a.b${index}~>, 1)a.b${index}`],
    ['calls that their author never closes', (index) => `m4_ifdef(MODE, "(" ${index}))`],
  ])('is linear in %s: 16,000 take under 2,500 steps each', ([, word]) => {
    const { diagnostics } = expand(words(16_000, word), { ...options, limits: { work: 40_000_000 } });
    expect(diagnostics.at(-1).message).toContain('any more of this kind are left out');
  });
});

describe('an error', () => {
  const errors = [
    'm4_include(missing.m4)',
    'm4_get(<~J~>, b)',
    'm4_get(<~{~>, a)',
    'm4_calc(1 +)',
    'm4_string(a, b)',
    'm4_error(no)',
    'm4_syscmd(ls)',
    'm4_m4exit(1)',
    'F(a',
    '<~a',
  ];
  const hazards = [
    'm4_iftrue(<~!PAID~>, 1, 2)',
    'F([1, 2])',
    'm4_ifdeff(<~A~>, 1)',
    'm4_define(MODE, 1)',
    "m4_undefine(`A')",
  ];
  const errorIn = (source, more = {}) =>
    outcomeOf(source, { ...options, ...more }).diagnostics.find(({ severity }) => severity === 'error');

  test.for(errors)('%s blames no hazard that stands before or after it', (error) => {
    for (const source of hazards.flatMap((hazard) => [`${hazard}\n\n${error}`, `${error}\n\n${hazard}`])) {
      expect(errorIn(source), source).toEqual(errorIn(source, { hazards: false, origins: true }));
    }
  });

  test.for([
    'F([1, m4_include(missing.m4)], 2)',
    'm4_define(<~G~>, <~m4_include($1)~>)F([1, G(missing.m4)], 2)',
    'm4_for(I, 1, x, <~m4_ifdeff(<~A~>)~>)',
    'm4_for(MODE, 1, x, <~a~>)',
    'm4_get(<~{~>, m4_ifdeff(<~A~>, a))',
    'm4_define(<~G~>, <~$1 m4_include(missing.m4)~>)G([1, 2])',
    'F([1, 2]',
  ])('in %s blames no hazard that only stands around or within it', (source) => {
    expect(outcomeOf(source, options).diagnostics.map(brief).join()).toContain('hazard-');
    expect(errorIn(source)).toEqual(errorIn(source, { hazards: false, origins: true }));
  });

  test.for([
    ['m4_string([1, 2])', 'm4_string(<~[1, 2]~>)'],
    ['m4_define(<~FIRST~>, <~m4_get($1, 0)~>)FIRST([1, 2])', 'FIRST(<~[1, 2]~>)'],
    ['m4_calc(m4_evl(1 + 2))', 'm4_eval(1 + 2)'],
    ['m4_calc(API + 1)', 'give it a value'],
    ['m4_iftrue(PAID, a, b)', 'm4_iftrue(<~PAID~>, a, b)'],
    ["m4_include(`a.m4')", 'm4_include(<~a.m4~>)'],
    ['// m4_include(gone.m4)\n', 'm4_dnl'],
    ['m4_ifdef(<~NO~>, m4_error(no))', 'm4_ifdef(<~NO~>, <~m4_error(no)~>)'],
    ['F("(", 1)', 'F(<~"("~>, 1)'],
  ])('in %s names the hazard that led to it, and not an earlier one', ([source, advice]) => {
    const { message, notes } = errorIn(`m4_define(MODE, 1)\n${source}`);
    expect(message.split('likely cause')[1]).toContain(advice);
    expect(notes.at(-1).line).toBe(2);
  });
});

test('a hazard hides its own further signs, and no other mistake', () => {
  const found = (source) => outcomeOf(source, { filename: 'app.ts.m4', hazards: true, defines }).diagnostics.map(brief);
  expect(found('define(`MARKS\', `["\'", "x"]\')F([1, 2])')).toEqual([
    'hazard-apostrophe 1:19',
    'hazard-argument 1:33',
  ]);
  expect(found('define(["a", "b"], F([1, 2]));')).toEqual(['hazard-builtin 1:0', 'hazard-argument 1:23']);
});
