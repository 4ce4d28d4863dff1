import { expect, test } from 'vitest';
import { applied, completions, labels, project } from './support.ts';

const USER = 'const user = { name: "a", "e-mail": "b" };\n';

test('members are offered right after a dot: in plain text, an argument, a body and a dead branch', async () => {
  const editor = await project({
    'a.ts.m4': `${USER}user.`,
    'b.ts.m4': `m4_define(<~ID~>, <~[$1]~>)export ${USER}ID(user.);`,
    'lib.m4': 'm4_define(<~FIELD~>, <~$1.~>)',
    'c.ts.m4': `m4_include(<~lib.m4~>)export ${USER}FIELD(user);`,
    'd.ts.m4': `export ${USER}m4_ifdef(<~DEBUG~>, <~user.~>)`,
    'e.ts.m4': `m4_define(<~ME~>, <~user~>)export ${USER}ME.`,
  });
  const places = { 'a.ts.m4': 'user.‸', 'b.ts.m4': 'user.‸', 'lib.m4': '$1.‸', 'd.ts.m4': 'user.‸', 'e.ts.m4': 'ME.‸' };
  for (const [name, place] of Object.entries(places)) {
    expect((await labels(editor, name, place, '.')).sort(), name).toEqual(['e-mail', 'name']);
  }
});

test("an item's own edit is moved to the source", async () => {
  const editor = await project({ 'a.ts.m4': `m4_dnl note\n${USER}m4_eval(1 + 1), user.;` });
  const { textEdit } = (await completions(editor, 'a.ts.m4', 'user.‸')).find(({ label }) => label === 'e-mail');
  expect(applied(editor, 'a.ts.m4', [textEdit])).toContain('m4_eval(1 + 1), user["e-mail"];');
});

test('names are offered in an empty argument', async () => {
  const editor = await project({ 'a.ts.m4': `m4_define(<~SUM~>, <~[$1, $2]~>)${USER}SUM(1, );` });
  expect(await labels(editor, 'a.ts.m4', 'SUM(1, ‸)')).toContain('user');
});

async function importing(editor, place, label, name = 'a.ts.m4') {
  const item = (await completions(editor, name, place)).find((each) => each.label === label);
  const { additionalTextEdits, detail } = await editor.connection.sendRequest('completionItem/resolve', item);
  return additionalTextEdits ? applied(editor, name, additionalTextEdits) : detail;
}

const UTIL = { 'util.ts': 'export const twice = 2, thrice = 3, twMACRO = 4;\n' };

test('an import is added after the definitions, or joins one that is there', async () => {
  const editor = await project({ ...UTIL, 'a.ts.m4': 'm4_define(<~ID~>, <~$1~>)m4_dnl\nexport const a = ID(twi);\n' });
  expect(await importing(editor, 'twi‸', 'twice')).toBe(
    'm4_define(<~ID~>, <~$1~>)m4_dnl\nimport { twice } from "./util";\n\nexport const a = ID(twi);\n',
  );
  editor.edit('a.ts.m4', 'export', 'import { thrice } from "./util";\nexport');
  expect(await importing(editor, 'twi‸', 'twice')).toContain('m4_dnl\nimport { thrice, twice } from "./util";\nexport');
});

test('an import is never put in a branch, a body or a library', async () => {
  const editor = await project({
    ...UTIL,
    'a.ts.m4': 'm4_ifdef(<~DEBUG~>, <~~>, <~const quiet = 1;~>)\nexport const a = twi;\n',
    'head.m4': 'const head = twi;\n',
    'b.ts.m4': 'm4_include(<~head.m4~>)export const b = twi;\n',
  });
  expect(await importing(editor, 'twi‸', 'twice')).toMatch(/^import { twice } from ".\/util";\n\nm4_ifdef/);
  expect(await importing(editor, 'twi‸', 'twice', 'b.ts.m4')).toMatch(
    /^import { twice } from ".\/util";\n\nm4_include/,
  );
  expect(await labels(editor, 'head.m4', 'twi‸')).not.toContain('twice');
});

test('an import that m4 would change is not written', async () => {
  const editor = await project({ ...UTIL, 'a.ts.m4': 'm4_define(<~util~>, <~oops~>)m4_dnl\nexport const a = twi;\n' });
  expect(await importing(editor, 'twi‸', 'twice')).toBe('Write this import yourself: m4 would change it.');
});

test.each(['preserve', 'nodenext'])('another m4 module is imported by its own name under %s', async (module) => {
  const editor = await project({
    'tsconfig.json': JSON.stringify({ compilerOptions: { module, lib: ['es2022'] } }),
    'config.ts.m4': 'export const timeout = m4_eval(60 * 1000);\n',
    'a.ts.m4': 'export const a = timeo;\n',
  });
  const items = (await completions(editor, 'a.ts.m4', 'timeo‸')).filter(({ label }) => label === 'timeout');
  expect(items.map(({ labelDetails }) => labelDetails.description)).toEqual(['./config.ts.m4']);
  expect(await importing(editor, 'timeo‸', 'timeout')).toMatch(/^import { timeout } from ".\/config.ts.m4";\n/);
});

test('a word that m4 would expand is written with as many quotes as it needs', async () => {
  const editor = await project({
    'm4.config.js': 'export default {};',
    'a.ts.m4': "define(`ID', `$1')const queue = [1];\nqueue.shi;\nID(`queue.sh');\n",
  });
  const typed = async (place) => {
    const { textEdit } = (await completions(editor, 'a.ts.m4', place)).find(({ label }) => label === 'shift');
    return applied(editor, 'a.ts.m4', [textEdit]);
  };
  expect(await typed('queue.shi‸')).toContain("queue.`shift';");
  expect(await typed("queue.sh‸'")).toContain("ID(`queue.`shift'');");
});

test('members are offered in an open call whose argument is dropped', async () => {
  const editor = await project({
    'a.ts.m4': `m4_define(<~LOG~>, <~m4_ifdef(<~DEBUG~>, <~[$1]~>)~>)${USER}LOG(user.\n`,
  });
  expect((await labels(editor, 'a.ts.m4', 'user.‸', '.')).sort()).toEqual(['e-mail', 'name']);
});

test.for(['is accepted', 'is followed by another list', 'is one of two lists at once'])(
  'an item still gives its import if it %s',
  async (event) => {
    const editor = await project({
      ...UTIL,
      'a.ts.m4': 'm4_define(<~ID~>, <~$1~>)m4_dnl\nexport const a = twi, b = Math.m;\n',
    });
    const other = () => completions(editor, 'a.ts.m4', 'Math.‸');
    const [items] = await Promise.all([completions(editor, 'a.ts.m4', 'twi‸'), event.endsWith('once') && other()]);
    if (event.endsWith('accepted')) editor.edit('a.ts.m4', 'twi', 'twice');
    if (event.endsWith('list')) await other();
    const item = items.find(({ label }) => label === 'twice');
    const { additionalTextEdits = [] } = await editor.connection.sendRequest('completionItem/resolve', item);
    expect(applied(editor, 'a.ts.m4', additionalTextEdits)).toContain('m4_dnl\nimport { twice } from "./util";\n');
  },
);
