import { expect, test } from 'vitest';
import { project } from './support.ts';

test('a definition is found where it was written', async () => {
  const editor = await project({
    'lib.m4': 'm4_define(<~STORE~>, <~export const cache = twice(1), $1 = 1, get_$1 = 2;~>)m4_dnl\n',
    'util.ts': 'export const twice = (n: number) => n * 2;\n',
    'store.ts.m4': 'm4_include(<~lib.m4~>)m4_dnl\nimport { twice } from "./util";\nSTORE(age)\n',
    'a.ts.m4': 'import { cache, age, get_age } from "./store.ts.m4";\n[cache, age, get_age];\n',
  });
  const definitions = async (name, place) => (await editor.at('definition', name, place)).map(editor.describe);
  expect(await definitions('a.ts.m4', '[‸cache')).toEqual(['lib.m4:1 cache']);
  expect(await definitions('a.ts.m4', '[cache, ‸age')).toEqual(['store.ts.m4:3 age']);
  expect(await definitions('a.ts.m4', 'get_age]')).toEqual(['store.ts.m4:3 STORE(age)']);
  expect(await definitions('a.ts.m4', './store')).toEqual(['store.ts.m4:1 ']);
  expect(await definitions('lib.m4', 'twice')).toEqual(['util.ts:1 twice']);
});
