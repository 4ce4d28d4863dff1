import { expect, test } from 'vitest';
import { project } from './support.ts';

test('references are found in arguments, bodies, dead branches and files that are not open, each once', async () => {
  const editor = await project({
    'lib.m4': 'm4_define(<~BOTH~>, <~[port, $1, $1];~>)m4_dnl\n',
    'a.ts.m4': [
      'm4_include(<~lib.m4~>)export const port = 1;',
      'BOTH(port)',
      'BOTH(2)',
      'm4_ifdef(<~DEBUG~>, <~port.toFixed();~>)',
      'export const other = (port: string) => port;',
    ].join('\n'),
    'main.ts': 'import { port } from "./a.ts.m4";\n',
  });
  const references = async (name, place, includeDeclaration) =>
    (await editor.at('references', name, place, { context: { includeDeclaration } })).map(editor.describe).sort();
  const all = ['a.ts.m4:1 port', 'a.ts.m4:2 port', 'a.ts.m4:4 port', 'lib.m4:1 port', 'main.ts:1 port'];
  expect(await references('a.ts.m4', 'const ‸port', true)).toEqual(all);
  expect(await references('lib.m4', 'port', true)).toEqual(all);
  expect(await references('a.ts.m4', 'port.toFixed', true)).toEqual(all);
  expect(await references('a.ts.m4', 'const ‸port', false)).not.toContain('a.ts.m4:1 port');
});
