import { describe, expect, test } from 'vitest';
import { project } from './support.ts';

/** Renames the name at the `‸` among the files, and returns the new text of those that change. */
async function rename(marked, newName = 'next') {
  const [name, place] = Object.entries<string>(marked).find(([, text]) => text.includes('‸'));
  const editor = await project({ ...marked, [name]: place.replace('‸', '') });
  return editor.edited(await editor.at('rename', name, place, { newName }));
}

/** The files, with every `old` as `next`. */
const renamed = (files) =>
  Object.fromEntries(Object.entries<string>(files).map(([name, text]) => [name, text.replace(/‸?\bold\b/g, 'next')]));

describe('reaches', () => {
  test.each(
    Object.entries({
      'arguments, a library and an importer that is not open': {
        'lib.m4': 'm4_define(<~BOTH~>, <~[old, $1, $1];~>)',
        'a.ts.m4': 'm4_include(<~lib.m4~>)export const ‸old = 1;\nBOTH(old) BOTH(2)',
        'main.ts': 'import { old } from "./a.ts.m4";\nold;',
      },
      "every module that a library's body is used in": {
        'lib.m4': 'm4_define(<~USE~>, <~‸old + 1;~>)',
        'a.ts.m4': 'm4_include(<~lib.m4~>)export const old = 1; USE',
        'b.ts.m4': 'm4_include(<~lib.m4~>)export function f(old: number) { USE }',
      },
      'both symbols that one argument names': {
        'a.ts.m4': 'm4_define(<~P~>, <~$1 = 0; set($1: number) { this.$1 = $1; }~>)class A { P(‸old) }\nnew A().old;',
      },
      'dead branches, nested ones and those of other modules': {
        'a.ts.m4': 'export let ‸old = 1;\nm4_ifdef(<~A~>, <~old++; m4_ifelse(B, 1, <~old--;~>, B, 2, <~old = 0;~>)~>)',
        'b.ts.m4': 'm4_ifdef(<~A~>, <~import { old } from "./a.ts.m4"; old;~>)',
      },
      'the branches of `m4_if`': {
        'a.ts.m4':
          '// m4_if(1)\nexport let ‸old = 1;\n// m4_else\nexport let old = 2;\n// m4_endif\nm4_if(0)old++; m4_elif(0)old--; m4_endif',
      },
      'an argument that a macro drops in this build': {
        'a.ts.m4': 'm4_define(<~LOG~>, <~m4_ifdef(<~DEBUG~>, <~[$*];~>)~>)export const a = { ‸old: 1 };\nLOG(a.old, 2)',
      },
      "a loop's body, and text that is diverted or wrapped": {
        'a.ts.m4':
          'export let ‸old = 0;\r\nm4_for(I, 1, 50, <~old += I;~>)m4_divert(1)old--;m4_divert(0)m4_m4wrap(<~old++;~>)',
      },
      'a branch of `m4_iftrue`, and a component in JSX': {
        'tsconfig.json': '{ "compilerOptions": { "jsx": "preserve", "lib": ["es2022"] } }',
        'a.tsx.m4': 'export const ui = { ‸old: () => null };\nm4_iftrue(A, <~<ui.old></ui.old>~>)',
      },
      'live code from a dead branch': { 'a.ts.m4': 'export let old = 1;\nm4_ifdef(<~A~>, <~‸old++;~>)' },
      'a body that only a dead branch calls': {
        'a.ts.m4': 'm4_define(<~LOG~>, <~old++;~>)export let ‸old = 1;\nm4_ifdef(<~A~>, <~LOG~>)',
      },
      'a library that only a dead branch includes': {
        'debug.m4': 'old++;',
        'a.ts.m4': 'export let ‸old = 1;\nm4_ifdef(<~A~>, <~m4_include(<~debug.m4~>)~>)',
      },
      'the declaration in the other branch, by way of a use': {
        'a.ts.m4': 'm4_ifdef(<~A~>, <~const old = 1;~>, <~const ‸old = 2;~>)\nold;',
      },
      'the export in the other branch, with no use': {
        'a.ts.m4': 'm4_ifdef(<~A~>, <~export type old = 1;~>, <~export type ‸old = 2;~>)',
      },
      'the export in the other branch, with an importer': {
        'a.ts.m4': 'm4_ifdef(<~A~>, <~export const old = 1;~>, <~export const ‸old = 2;~>)',
        'main.ts': 'import { old } from "./a.ts.m4";\nold;',
      },
      'JavaScript, and an importer under nodenext': {
        'tsconfig.json': '{ "compilerOptions": { "module": "nodenext", "lib": ["es2022"] } }',
        'a.js.m4': 'export let ‸old = 1;\nm4_ifdef(<~A~>, <~old++;~>)',
        'main.ts': 'import { old } from "./a.js.m4";\nold;',
      },
    }),
  )('%s', async (_what, files) => {
    const { 'tsconfig.json': _config, ...sources } = files;
    expect(await rename(files)).toEqual(renamed(sources));
  });
});

test('another symbol of the same name is left alone, in a dead branch too', async () => {
  const others = 'm4_ifdef(<~A~>, <~(old: string) => old + "old"; // old\n~>)';
  expect(await rename({ 'a.ts.m4': `export const ‸old = 1;\n${others}` })).toEqual({
    'a.ts.m4': `export const next = 1;\n${others}`,
  });
});

test('a shorthand property keeps its key, and an imported name gets an alias', async () => {
  expect(await rename({ 'a.ts.m4': 'm4_define(<~ID~>, <~$1~>)const ‸old = 1;\nexport default ID({ old });' })).toEqual({
    'a.ts.m4': 'm4_define(<~ID~>, <~$1~>)const next = 1;\nexport default ID({ old: next });',
  });
  expect(
    await rename({ 'util.ts': 'export const old = 1;', 'a.ts.m4': 'import { old } from "./util";\n‸old;' }),
  ).toEqual({
    'a.ts.m4': 'import { old as next } from "./util";\nnext;',
  });
});

test('a name that the file has elsewhere may be taken, where nothing is hidden', async () => {
  const files = { 'a.ts.m4': 'const ‸old = 1;\nexport const a = { next: old }, b = (next: number) => next + a.next;' };
  expect(await rename(files)).toEqual(renamed(files));
});

test("an importer's unsaved text is what is edited", async () => {
  const editor = await project({ 'a.ts.m4': 'export const old = 1;', 'main.ts': 'import { old } from "./a.ts.m4";' });
  editor.edit('main.ts', 'import', '\n\nold; import');
  const edit = await editor.at('rename', 'a.ts.m4', 'old', { newName: 'next' });
  expect(editor.edited(edit)['main.ts']).toBe('\n\nnext; import { next } from "./a.ts.m4";');
});

describe('refuses', () => {
  test.each([
    [
      'an argument that is also pasted',
      { 'a.ts.m4': 'm4_define(<~FIELD~>, <~$1 = 1; get_$1() {}~>)class A { FIELD(‸old) }' },
      /a\.ts\.m4 would expand to `.*get_next.*` in place of `.*get_old/,
    ],
    [
      'an argument that is also put in a string',
      { 'a.ts.m4': 'm4_define(<~KEY~>, <~["$1", $1]~>)const ‸old = 1; KEY(old);' },
      /would expand to `.*\["next", next\]/,
    ],
    [
      'a name that a macro puts together',
      { 'a.ts.m4': 'm4_define(<~GET~>, <~const get_$1 = 1;~>)\nGET(age)\n‸get_age;' },
      /at a\.ts\.m4:2 it is put together by a macro/,
    ],
    [
      'a name that a dead branch computes',
      { 'a.ts.m4': 'const ‸old = 1;\nm4_ifdef(<~A~>, <~m4_translit(<~OLD~>, <~A-Z~>, <~a-z~>);~>)' },
      /at a\.ts\.m4:2 it is put together by a macro/,
    ],
    [
      'a name that m4 also compares',
      { 'a.ts.m4': 'm4_define(<~V~>, <~const $1 = m4_ifelse($1, old, 1, 2);~>)V(‸old)' },
      /would expand to `const next = 2;` in place of `const next = 1;`/,
    ],
    ["a new name that is a macro's", { 'a.ts.m4': 'm4_define(<~next~>, <~1~>)const ‸old = 1;' }, /`const 1 = 1;`/],
    ['a new name that is taken', { 'a.ts.m4': 'const ‸old = 1, next = 2;' }, /Cannot redeclare/],
    [
      'a new name that is taken in a dead branch',
      { 'a.ts.m4': 'const ‸old = 1;\nm4_ifdef(<~A~>, <~const next = 2;~>)' },
      /Cannot redeclare/,
    ],
    [
      'a new name that would be hidden',
      { 'a.ts.m4': 'const ‸old = 1;\nexport const f = (next: number) =>\n  old;' },
      /at a\.ts\.m4:3 it would be confused with the other next/,
    ],
    [
      'a dead branch in which the name cannot be resolved',
      { 'a.ts.m4': 'export const a = { ‸old: 1 };\nm4_ifdef(<~A~>, <~const b = {}; b.old;~>)' },
      /at a\.ts\.m4:2 it is in a dead branch/,
    ],
    [
      'a use that falls to a global in another build',
      { 'a.ts.m4': 'export {};\nm4_ifdef(<~A~>, <~~>, <~const ‸isNaN = 1;~>)\nisNaN;' },
      /at a\.ts\.m4:3 it has another meaning/,
    ],
    [
      'a body that is never used, and has the name',
      { 'a.ts.m4': 'export let ‸old = 1;\nm4_define(<~BUMP~>, <~old++~>)' },
      /at a\.ts\.m4:2 it is in text that is never expanded/,
    ],
    [
      'while a module that has the name has an error',
      { 'a.ts.m4': 'export const ‸old = 1;', 'b.ts.m4': 'm4_include(<~gone.m4~>) old' },
      /b\.ts\.m4 has an m4 error/,
    ],
    [
      'a name that a JSON list gives',
      { 'a.ts.m4': 'm4_foreach(N, <~["old", "b"]~>, <~export const N = 1;~>)\n‸old;' },
      /at a\.ts\.m4:1 it is put together by a macro/,
    ],
    [
      'a body that a style sheet uses too',
      {
        'lib.m4': 'm4_define(<~NAME~>, <~old~>)',
        'a.ts.m4': 'm4_include(<~lib.m4~>)const NAME = 1; ‸old;',
        'a.css.m4': 'm4_include(<~lib.m4~>).NAME {}',
      },
      /a\.css\.m4 would expand to `\.next {}`/,
    ],
    [
      'an export that a component in another language may import',
      { 'a.ts.m4': 'export const ‸old = 1;', 'App.vue': '<script setup>\nimport { old } from "./a.ts.m4";\n</script>' },
      /at App\.vue:2 it may be used in a file that TypeScript does not read/,
    ],
    ['a name of the standard library', { 'a.ts.m4': 'Math.‸max(1);' }, /standard TypeScript library/],
  ])('%s', async (_what, files, reason) => {
    await expect(rename(files)).rejects.toThrow(reason);
  });

  test('what is not a name', async () => {
    await expect(rename({ 'a.ts.m4': 'const ‸old = 1;' }, 'a~>b')).rejects.toThrow('"a~>b" is not a name');
    await expect(rename({ 'a.ts.m4': 'const ‸old = 1;' }, 'class')).rejects.toThrow('TypeScript would report');
  });
});

test('preparing gives the name as it is written, or the reason against', async () => {
  const editor = await project({ 'a.ts.m4': 'm4_define(<~GET~>, <~const get_$1 = 1, size = 2;~>)GET(age)' });
  const { range, placeholder } = await editor.at('prepareRename', 'a.ts.m4', 'si‸ze');
  expect([editor.slice('a.ts.m4', range), placeholder]).toEqual(['size', 'size']);
  await expect(editor.at('prepareRename', 'a.ts.m4', 'age')).rejects.toThrow('only part of a name');
});
