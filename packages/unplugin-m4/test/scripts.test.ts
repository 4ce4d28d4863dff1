import { expect, test } from 'vitest';
import { callsOf, declarationsOf, exportsIn, factOf, tokensIn } from '../src/adapters/frameworks/scripts.ts';

const texts = (facts) => facts.map(({ text }) => text);

test.each([
  ['export const a = 1; export let b: number = 2', ['a', 'b']],
  ['export async function* a() {}\nexport class B {}\nexport const enum C {}', ['a', 'B', 'C']],
  ['export default async function a() {}', ['default']],
  ['export { a, b as c, type D, type E as F, g as default }', ['a', 'c', 'default']],
  ['export const { a, b: c } = d, e = f(1, g), h = 2;\nlet i, j', ['a', 'c', 'e', 'h']],
  ["export * from './a'; export * as b from './b'", ["'./a'", 'b']],
  ['export type A = 1; export interface B {} export type { C }; export declare const d: 1', []],
  ["// export const a\n/* export const b */ 'export const c'; d.export; ({ export: 1 })", []],
  ["const a = <p>it's {`${b}`}</p>;\nexport const c = 1", ['c']],
  ['if (a) {\nif (b) {\n}\nexport const c = 1', ['c']],
  ['export', []],
])('finds the exports of %j', (code, names) => {
  expect(texts(exportsIn(code, 'a.tsx'))).toEqual(names);
});

test('a declaration ends with its value, and one inside a function does not count', () => {
  const code = 'const a: boolean =\n  false, b = [1,\n c]\nlet d = 1; function f() { const a = 2 }';
  expect(texts(declarationsOf(tokensIn(code, 'a.ts'), ['a', 'b']))).toEqual(['a : boolean = false', 'b = [ 1 , c ]']);
});

test("finds calls in a component's scripts, and not in its markup or comments", () => {
  const code = `<!-- <script>f(0)</script> --><p>f(1)</p>
    <script setup lang="ts" generic="T extends A<B>">f<T>({ a, b }, [2]); g(f)</script>`;
  const calls = callsOf(tokensIn(code, 'a.vue'), ['f']);
  expect(calls.map(({ parameters }) => texts(parameters.map(factOf)))).toEqual([['{ a , b }', '[ 2 ]']]);
  expect(calls[0].callee.offset).toBe(code.indexOf('f<T>'));
});
