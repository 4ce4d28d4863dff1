import { expect, test } from 'vitest';
import { errorLines, hostErrors, project } from './support.ts';

const related = (editor, { relatedInformation }) => relatedInformation.map(({ location }) => editor.describe(location));

test('a type error is shown where its text was written, and goes when it is mended', async () => {
  const editor = await project({
    'a.ts.m4': [
      'm4_define(<~TWICE~>, <~[$1, $1]~>)m4_dnl',
      'export const é = "😀", port: string = m4_eval(8000 + 80);',
      'export const list = TWICE(missing);',
    ].join('\r\n'),
  });
  expect(await errorLines(editor, 'a.ts.m4', 2)).toEqual([
    "2 port: Type 'number' is not assignable to type 'string'.",
    "3 missing: Cannot find name 'missing'.",
  ]);
  editor.edit('a.ts.m4', 'missing', 'port');
  expect(await errorLines(editor, 'a.ts.m4', 1)).toEqual([expect.stringMatching(/^2 port/)]);
});

test('one fault in a body that is used twice is reported once, with both calls', async () => {
  const editor = await project({
    'a.ts.m4':
      'm4_define(<~ROUND~>, <~Math.rond($1)~>)m4_dnl\nexport const a = ROUND(1);\nexport const b = ROUND(2);\n',
  });
  const [error] = await hostErrors(editor, 'a.ts.m4', 1);
  expect(editor.slice('a.ts.m4', error.range)).toBe('rond');
  expect(related(editor, error).slice(0, 2)).toEqual(['a.ts.m4:2 ROUND(1)', 'a.ts.m4:3 ROUND(2)']);
});

test("a fault in a library's body is shown there, and once in the module, at a call", async () => {
  const editor = await project({
    'lib.m4': 'm4_define(<~SIZE~>, <~$1.size~>)m4_dnl\n',
    'a.ts.m4': 'm4_include(<~lib.m4~>)m4_dnl\nexport const a = SIZE("a");\nexport const b = SIZE([1]);\n',
  });
  const [inModule] = await hostErrors(editor, 'a.ts.m4', 1);
  expect(editor.slice('a.ts.m4', inModule.range)).toBe('SIZE("a")');
  expect(related(editor, inModule)).toEqual(['lib.m4:1 size', 'a.ts.m4:3 SIZE([1])']);
  expect(inModule.relatedInformation[1].message).toContain("'number[]'");
  expect(await errorLines(editor, 'lib.m4', 1)).toEqual([expect.stringMatching(/^1 size: Property 'size'/)]);

  editor.edit('lib.m4', '.size', '.length');
  editor.edit('a.ts.m4', 'const b', 'const b: string');
  await expect.poll(() => errorLines(editor, 'a.ts.m4', 1)).toEqual([expect.stringMatching(/^3 b: /)]);
});

test('an error in computed or mixed text covers the text that accounts for it', async () => {
  const editor = await project({
    'a.ts.m4': [
      'm4_define(<~GET~>, <~get_$1~>)m4_define(<~N~>, <~1~>)m4_dnl',
      'export const a = "".repeat(m4_translit(<~"X"~>, <~X~>, <~y~>));',
      'export const b = GET(age);',
      'export const c = "".startsWith(2 + N);',
    ].join('\n'),
  });
  const errors = await hostErrors(editor, 'a.ts.m4', 3);
  expect(errors.map(({ range }) => editor.slice('a.ts.m4', range))).toEqual([
    'm4_translit(<~"X"~>, <~X~>, <~y~>)',
    'GET(age)',
    '2 + N',
  ]);
});

test('a name is dimmed as unused only if no copy of it is used', async () => {
  const editor = await project({
    'a.ts.m4': [
      'm4_define(<~F~>, <~export function $1(some: number, never: number) { return $2; }~>)m4_dnl',
      'F(a, some)',
      'F(b, 0)',
    ].join('\n'),
  });
  const hints = await editor.diagnostics('a.ts.m4', (all) => all.some(({ source }) => source === 'ts'));
  expect(hints.map(({ range, tags }) => [editor.slice('a.ts.m4', range), tags])).toEqual([['never', [1]]]);
});

test('JavaScript gets syntax errors, and type errors where it asks for them', async () => {
  const editor = await project({
    'a.js.m4': 'export const a = (1;\n',
    'b.jsx.m4': '// @ts-check\nexport const b = m4_eval(1 + 1) .nope;\n',
  });
  expect(await errorLines(editor, 'a.js.m4')).toEqual(["1 ;: ')' expected."]);
  expect(await errorLines(editor, 'b.jsx.m4')).toEqual([expect.stringMatching(/^2 nope: Property 'nope'/)]);
});
