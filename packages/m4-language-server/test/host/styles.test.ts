import { expect, test } from 'vitest';
import { applied, completions, errorLines, hoverText, project } from './support.ts';

const CSS = 'm4_define(<~BOX~>, <~.$1 { colr: red; margin: m4_eval(2 * 4)px }~>)m4_dnl\nBOX(a)\nBOX(b)\nc { disp }\n';

test('a style sheet has errors, hover and completion', async () => {
  const editor = await project({ 'a.css.m4': CSS });
  expect(await hoverText(editor, 'a.css.m4', 'margin')).toMatch(/margin area/);
  const { textEdit } = (await completions(editor, 'a.css.m4', 'disp‸')).find(({ label }) => label === 'display');
  expect(applied(editor, 'a.css.m4', [textEdit])).toContain('c { display: ; }');
  editor.edit('a.css.m4', 'disp', '');
  expect(await errorLines(editor, 'a.css.m4')).toEqual(["1 colr: Unknown property: 'colr'"]);
});

test.each([
  ['a.scss.m4', '$gap: m4_eval(4)px; a { b { colr: $gap } }'],
  ['a.m4.less', '@gap: m4_eval(4)px; a { .mixin(); colr: @gap }'],
])('%s is read in its own language', async (name, text) => {
  expect(await errorLines(await project({ [name]: text }), name)).toEqual(["1 colr: Unknown property: 'colr'"]);
});
