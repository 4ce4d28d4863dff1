import { expect, test } from 'vitest';
import { project } from './support.ts';

test("a function's signature is shown in plain text, in a macro's argument and in a library's body", async () => {
  const editor = await project({
    'lib.m4': 'm4_define(<~WRAP~>, <~[$1, clamp(0, 1)]~>)',
    'a.ts.m4': [
      'm4_include(<~lib.m4~>)declare function clamp(value: number, most: number): number;',
      'WRAP(clamp(5, 6));',
      'clamp(m4_eval(1 + 1), ',
    ].join('\n'),
  });
  const help = async (name, place) => {
    const { signatures, activeParameter } = await editor.at('signatureHelp', name, place);
    return [signatures[0].label, signatures[0].activeParameter ?? activeParameter];
  };
  const label = 'clamp(value: number, most: number): number';
  expect(await help('a.ts.m4', '1), ‸')).toEqual([label, 1]);
  expect(await help('a.ts.m4', 'clamp(‸5')).toEqual([label, 0]);
  expect(await help('lib.m4', '0, ‸1')).toEqual([label, 1]);
});
