import { expect, test } from 'vitest';
import { errorLines, hoverText, labels, project } from './support.ts';

test("a comma that a macro leaves behind is an error in the macro's body", async () => {
  const editor = await project({ 'a.json.m4': 'm4_define(<~ITEM~>, <~"$1": 1,~>)m4_dnl\n{ ITEM(a) ITEM(b) }\n' });
  expect(await errorLines(editor, 'a.json.m4')).toEqual(['1 ,: Trailing comma']);
});

test('a schema in a file gives errors, hover and completion', async () => {
  const properties = { port: { type: 'string', description: 'Where to listen.' }, host: { type: 'string' } };
  const editor = await project({
    'schema.json': JSON.stringify({ properties }),
    'a.json.m4': '{ "$schema": "./schema.json",\n"port": m4_eval(80) }',
  });
  expect(await errorLines(editor, 'a.json.m4')).toEqual(['2 m4_eval(80): Incorrect type. Expected "string".']);
  expect(await hoverText(editor, 'a.json.m4', 'port')).toMatch(/Where to listen/);
  editor.edit('a.json.m4', ' }', ', "" }');
  expect(await labels(editor, 'a.json.m4', ', "‸"', '"')).toContain('host');
});
