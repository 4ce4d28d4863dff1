import { expect, test } from 'vitest';
import { CODE, start } from './client.ts';

/** The signature, and the parameter that is active in it. */
async function help(editor, name, place) {
  const result = await editor.at('signatureHelp', name, place);
  if (result === null) return null;
  const [{ label, parameters }] = result.signatures;
  const active = parameters[result.activeParameter]?.label;
  return [label, Array.isArray(active) ? label.slice(...active) : active];
}

test("knows a builtin's parameters, and counts only the commas that end an argument", async () => {
  const editor = await start({ 'a.txt.m4': "substr(`a, b' (c, d), len(x), 3) ifelse(a, b, c, d, e, f, g) z" });
  expect(await help(editor, 'a.txt.m4', 'd)‸,')).toEqual(['substr(TEXT, FROM, LENGTH?)', 'TEXT']);
  expect(await help(editor, 'a.txt.m4', 'len(‸x')).toEqual(['len(TEXT)', 'TEXT']);
  expect(await help(editor, 'a.txt.m4', '‸3')).toEqual(['substr(TEXT, FROM, LENGTH?)', 'LENGTH?']);
  expect((await help(editor, 'a.txt.m4', 'e‸, f'))[1]).toBe('B');
  expect((await help(editor, 'a.txt.m4', 'g‸)'))[1]).toBe('ELSE?');
  expect(await help(editor, 'a.txt.m4', ' ‸z')).toBeNull();
});

test("takes a macro's parameters from its comment or else its text, while the call is still open", async () => {
  const signatureHelp = { signatureInformation: { parameterInformation: { labelOffsetSupport: true } } };
  const files = {
    ...CODE,
    'a.txt.m4': `m4_dnl CLAMP(value, low, high)
m4_define(<~CLAMP~>, <~$1 $2 $3~>)
m4_define(<~LOG~>, <~$1 $@~>)
CLAMP(1, 
LOG(a, b, c`,
  };
  const editor = await start(files, { capabilities: { textDocument: { signatureHelp } } as any });
  expect(await help(editor, 'a.txt.m4', 'CLAMP(1, ‸')).toEqual(['CLAMP(value, low, high)', 'low']);
  expect(await help(editor, 'a.txt.m4', 'b, c‸')).toEqual(['LOG($1, …)', '…']);
});

test("comes up by itself at a call's own commas, and not at those in its quotes", async () => {
  const editor = await start({ 'a.txt.m4': "define(`F', `a, b')" });
  const context = { triggerKind: 2, triggerCharacter: ',', isRetrigger: false };
  expect(await editor.at('signatureHelp', 'a.txt.m4', "',‸", { context })).toMatchObject({ activeParameter: 1 });
  expect(await editor.at('signatureHelp', 'a.txt.m4', 'a,‸', { context })).toBeNull();
});
