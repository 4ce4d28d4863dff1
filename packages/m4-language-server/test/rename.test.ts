import { describe, expect, test } from 'vitest';
import { CODE, start } from './client.ts';

const rename = async (editor, name, place, newName = 'NEW') =>
  editor.edited(await editor.at('rename', name, place, { newName }));
/** The files that mention OLD, with NEW in its place except where it is marked to be kept. */
const renamed = (files, ...names) =>
  Object.fromEntries(names.map((name) => [name, files[name].replace(/OLD(?!.{0,3}kept)/g, 'NEW')]));

test('reaches includes, closed modules, dead branches and macros that nothing calls, and nothing else', async () => {
  const files = {
    'lib.m4': "dnl OLD kept\ndefine(`OLD', `[$1]')define(`unused', `OLD(1) `OLD' kept')dnl\n",
    'dev.m4': "OLD(5) ifdef(`OLD')\n",
    'a.txt.m4': "include(`lib.m4')OLD(2) `OLD' kept ifdef(`DEV', `ifdef(`X', `OLD(3)')include(`dev.m4')') # OLD kept\n",
    'closed.txt.m4': "include(`lib.m4')indir(`OLD', 4) ifdef(`OLD', `yes')",
    'other.txt.m4': "define(`OLD', 1)OLD",
  };
  const editor = await start(files);
  expect(await editor.at('prepareRename', 'a.txt.m4', 'O‸LD')).toMatchObject({ placeholder: 'OLD' });
  expect(await rename(editor, 'a.txt.m4', 'OLD')).toEqual(
    renamed(files, 'lib.m4', 'dev.m4', 'a.txt.m4', 'closed.txt.m4'),
  );
});

test('is not put off by a guard, a default, or a definition in each branch', async () => {
  const editor = await start({ 'a.txt.m4': '' });
  for (const text of [
    "ifdef(`SEEN', `', `define(`SEEN')define(`OLD', 1)') OLD",
    "ifdef(`OLD', `', `define(`OLD', 1)') OLD",
    "ifdef(`DEV', `define(`OLD', 1)', `define(`OLD', 2)') OLD",
    "ifdef(`DEV', `define(`OLD', 1)') ifdef(`DEV', `OLD')",
    "define(`OLD', `ifelse($1, 0, `end', `OLD(decr($1))')')OLD(3)",
    "define(`OLD', `ifelse($1, 0, `end', `$0(decr($1))')')OLD(3)",
    "define(`OLD', 1)ifdef(`NEEDED', `errprint(`no')m4exit(1)') OLD",
  ]) {
    editor.edit('a.txt.m4', editor.text('a.txt.m4'), text);
    expect(await rename(editor, 'a.txt.m4', 'OLD')).toEqual({ 'a.txt.m4': text.replaceAll('OLD', 'NEW') });
  }
});

test('reaches the names in expressions, run or not, and neither members nor strings', async () => {
  const editor = await start({ ...CODE, 'a.txt.m4': '' });
  for (const text of [
    `m4_text('é)' + OLD + { OLD: 'kept' }.OLD + 'kept' + 'OLD kept' + (1 || OLD))`,
    'm4_define(<~unused~>, <~m4_json([`é${OLD}`, $*, $1.OLD, "kept", OLD])~>)',
    'm4_ifdef(<~DEV~>, <~m4_text(<~defined(OLD) && OLD~>)~>)',
    `m4_define(<~F~>, <~m4_text($1 + 1)~>)F(<~OLD~>)`,
  ]) {
    const files = { 'a.txt.m4': `m4_define(<~OLD~>, 1)${text}` };
    editor.edit('a.txt.m4', editor.text('a.txt.m4'), files['a.txt.m4']);
    const expected = files['a.txt.m4'].replace(/OLD(?!.{0,4}kept)/g, 'NEW');
    expect(await rename(editor, 'a.txt.m4', 'OLD')).toEqual({ 'a.txt.m4': expected });
  }
  for (const [text, reason] of [
    ['m4_json({ OLD })', 'would change the expansion'],
    ['m4_define(<~unused~>, <~m4_json({ OLD })~>)', 'never comes to the text'],
    ['m4_define(<~F~>, <~m4_text(O$1)~>)F(LD)', 'put together'],
  ]) {
    editor.edit('a.txt.m4', editor.text('a.txt.m4'), `m4_define(<~OLD~>, 1)${text}`);
    await expect(rename(editor, 'a.txt.m4', 'OLD')).rejects.toThrow(reason);
  }
});

test('reaches every condition and branch of an m4_if, and what only a skipped branch includes', async () => {
  const classic = { 'm4.config.js': 'export default { std: true };' };
  for (const [config, text] of [
    [CODE, 'm4_define(<~OLD~>, 1)\n// m4_if(OLD)\n// m4_elif(defined(OLD))\nOLD <~OLD~> kept\n// m4_endif\n'],
    [CODE, 'm4_define(<~OLD~>, 1)m4_if(1)a m4_elif(0)b m4_else m4_if(0)m4_include(<~dev.m4~>)m4_endif m4_endif'],
    [CODE, 'm4_if(0)m4_define(<~OLD~>, 1)m4_else m4_define(<~OLD~>, 2)m4_endif OLD'],
    [CODE, 'm4_define(<~OLD~>, 1)m4_if(0) ) m4_endif m4_ifdef(<~DEV~>, <~m4_include(<~dev.m4~>)~>)'],
    [classic, "define(`OLD', 1)\n# m4_if(OLD)\n# m4_elif(defined(OLD))\nOLD # OLD kept\n# m4_endif\n"],
  ]) {
    const files = { 'a.txt.m4': text, ...(text.includes('dev.m4') && { 'dev.m4': 'OLD' }) };
    const editor = await start({ ...config, ...files });
    expect(await rename(editor, 'a.txt.m4', 'OLD')).toEqual(renamed(files, ...Object.keys(files)));
  }
  const editor = await start({ ...CODE, 'a.txt.m4': 'm4_define(<~OLD~>, 1)OLD m4_if(0)NEW m4_endif' });
  await expect(rename(editor, 'a.txt.m4', 'OLD')).rejects.toThrow('would become a call');
});

test('edits the unsaved text of a library', async () => {
  const editor = await start({ ...CODE, 'lib.m4': 'm4_define(<~OLD~>, 1)\n', 'a.txt.m4': 'm4_include(<~lib.m4~>)OLD' });
  editor.edit('lib.m4', 'm4_define', 'é😀 m4_define');
  expect(await rename(editor, 'lib.m4', 'OLD')).toEqual({
    'lib.m4': 'é😀 m4_define(<~NEW~>, 1)\n',
    'a.txt.m4': 'm4_include(<~lib.m4~>)NEW',
  });
});

test('reaches the whole project, hidden folders too, when the client names no folder', async () => {
  const include = "include(`lib.m4')OLD";
  const files = { 'lib.m4': "define(`OLD', 1)\n", 'src/a.txt.m4': include, '.storybook/b.txt.m4': include };
  const editor = await start(files, { hasFolder: false });
  expect(await rename(editor, 'src/a.txt.m4', 'OLD')).toEqual(renamed(files, ...Object.keys(files)));
});

test("reaches a package that gets the app's define, and its own default for it", async () => {
  const files = {
    'package.json': '{ "type": "module", "workspaces": ["ui", "kit"] }',
    'm4.config.js': 'export default { defines: { OLD: 1 } };',
    'a.txt.m4': 'OLD',
    'ui/package.json': '{ "type": "module" }',
    'ui/m4.config.js': "export default { syntax: 'code' };",
    'ui/b.txt.m4': 'm4_ifdef(<~OLD~>, yes)',
    'kit/package.json': '{ "m4": { "defines": { "OLD": 0 } } }',
    'kit/c.txt.m4': 'OLD',
  };
  const editor = await start(files);
  const mentioning = Object.keys(files).filter((name) => files[name].includes('OLD'));
  expect(await rename(editor, 'a.txt.m4', 'OLD')).toEqual(renamed(files, ...mentioning));
});

test("renames one loop's variable", async () => {
  const editor = await start({ ...CODE, 'a.txt.m4': 'm4_for(I, 1, 2, <~(I)~>) m4_for(I, 1, 2, <~[I]~>)' });
  expect(await rename(editor, 'a.txt.m4', '[‸I]', 'J')).toEqual({
    'a.txt.m4': 'm4_for(I, 1, 2, <~(I)~>) m4_for(J, 1, 2, <~[J]~>)',
  });
});

test('reaches the key in the config file, however it is written', async () => {
  const editor = await start({ 'm4.config.js': 'export default {};', 'a.txt.m4': "OLD ifdef(`OLD', 1)" });
  for (const [before, after] of [
    [
      "export default { defines: { OLD: process.env.OLD ?? 'a', B: { OLD: 1 } } };",
      "{ NEW: process.env.OLD ?? 'a', B: { OLD: 1 } }",
    ],
    ['const OLD = 1;\nexport default { defines: { OLD } };', '{ NEW: OLD }'],
    [
      "const defines = { 'OLD': 1, ...(false && { OLD: 2 }) };\nexport default { defines };",
      "{ 'NEW': 1, ...(false && { NEW: 2 }) }",
    ],
    ["export default { defines: { OLD() { return 'a'; } } };", "{ NEW() { return 'a'; } }"],
  ]) {
    editor.write({ 'm4.config.js': before });
    const edited = await rename(editor, 'a.txt.m4', 'OLD');
    expect(edited['a.txt.m4']).toBe("NEW ifdef(`NEW', 1)");
    expect(edited['m4.config.js']).toContain(after);
  }
});

describe('is refused, with the reason,', () => {
  const DEFINE = "define(`OLD', 1)\n";
  const config = (code) => ({ 'm4.config.js': `export default { defines: ${code} };` });

  test('for what the text of one module does', async () => {
    const editor = await start({ 'a.txt.m4': '' });
    for (const [text, reason] of [
      [`${DEFINE}define(\`GET', \`O$1')\nGET(LD)`, 'its name is put together at a.txt.m4:2'],
      [`${DEFINE}define(\`GET', \`O$1')ifdef(\`DEV', \`GET(LD)')`, 'its name is put together at a.txt.m4:2'],
      [`${DEFINE}the NEW one`, 'would change the expansion of a.txt.m4, from "the NEW one" to "the 1 one"'],
      [`${DEFINE}ifdef(\`DEV', \`define(\`x', N$1)x(EW)')`, 'a.txt.m4, when its other branches are taken'],
      [`${DEFINE}define(\`unused', \`the NEW one')`, 'text that says NEW would become a call'],
      [`${DEFINE}ifdef(\`NEW')`, 'NEW already means something in a.txt.m4'],
      [`${DEFINE}define(\`unused', \`translit(\`OLD', a, b)')`, 'm4 never comes to the text at a.txt.m4:2'],
      [`${DEFINE}include(\`missing.m4')`, 'an error at a.txt.m4:2 may hide uses of it'],
      ["define(`FIELD', `define(`$1', 1)get_$1')FIELD(`OLD')", 'from "get_OLD" to "get_NEW"'],
      [`${DEFINE}ifelse(1, 1, \`undefine(\`OLD')') OLD`, 'the branch at a.txt.m4:2 removes it'],
      [`${DEFINE}ifelse(1, 1, \`m4exit') OLD`, 'm4 stops at a.txt.m4:2'],
      ["ifdef(`OLD', `a')", 'no file defines it'],
    ]) {
      editor.edit('a.txt.m4', editor.text('a.txt.m4'), text);
      await expect(rename(editor, 'a.txt.m4', 'OLD'), text).rejects.toThrow(reason);
    }
    editor.edit('a.txt.m4', editor.text('a.txt.m4'), DEFINE);
    await expect(rename(editor, 'a.txt.m4', 'OLD', 'a-b')).rejects.toThrow('a-b is not a name that m4 can call');
    await expect(rename(editor, 'a.txt.m4', 'OLD', 'dnl')).rejects.toThrow('dnl already means something');
    await expect(editor.at('prepareRename', 'a.txt.m4', 'define')).rejects.toThrow('it is built into m4');
  });

  test('for what a config file does', async () => {
    const editor = await start({ 'a.txt.m4': 'OLD' });
    for (const [files, reason] of [
      [config("{ ['OL' + 'D']: 1 }"), 'm4.config.js sets it, but not by a key'],
      [config('{ OLD: 1, ...globalThis.more }'), 'the code at m4.config.js:1 may set or read it too'],
      [config("{ OLD: 1, B: 'OLD + 1' }"), 'the value of B in m4.config.js names it'],
      [
        { ...config('{ OLD: 1 }'), 'vite.config.js': 'm4({ defines: { OLD: 2 } })' },
        'vite.config.js:1 seems to set OLD',
      ],
      [
        {
          'm4.config.js': "export default () => ({ directives: '*.ts', defines: { OLD: 1 } });",
          'vite.config.js': '',
          'plain.ts': 'let OLD;\n// m4_if(defined(OLD))\n// m4_endif\n',
        },
        'the directive at plain.ts:2 names it',
      ],
    ] as const) {
      editor.write(files);
      await expect(rename(editor, 'a.txt.m4', 'OLD')).rejects.toThrow(reason);
    }
  });

  test('for a library in which another module reads the name as plain text', async () => {
    const include = "include(`lib.m4')";
    const editor = await start({ 'lib.m4': 'OLD\n', 'a.txt.m4': DEFINE + include, 'b.txt.m4': include });
    await expect(rename(editor, 'a.txt.m4', 'OLD')).rejects.toThrow('expansion of b.txt.m4, from "OLD" to "NEW"');
  });

  test('for a define that a package beside the app may get from it', async () => {
    const editor = await start({
      'web/package.json': '{ "type": "module" }',
      'web/m4.config.js': 'export default { defines: { OLD: 1 } };',
      'web/a.txt.m4': 'OLD',
      'ui/package.json': '{}',
      'ui/b.txt.m4': "ifdef(`OLD', `yes')",
    });
    await expect(rename(editor, 'web/a.txt.m4', 'OLD')).rejects.toThrow(
      '../ui/b.txt.m4, in another package, names it too',
    );
  });

  test('for a macro of an installed package', async () => {
    const editor = await start({
      'node_modules/macros/package.json': '{}',
      'node_modules/macros/lib.m4': DEFINE,
      'a.txt.m4': "include(`macros/lib.m4')OLD",
    });
    await expect(rename(editor, 'a.txt.m4', 'OLD')).rejects.toThrow(
      'installed package, at node_modules/macros/lib.m4:1',
    );
  });
});
