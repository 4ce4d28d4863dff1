import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { CHECKOUT, write } from './outside.ts';

const require = createRequire(join(CHECKOUT, 'packages/m4-language-server/package.json'));
const MODULE = 'export const port = m4_eval(BASE + 80);\n';

/** What must work in `app()` once it has installed the language server, and no TypeScript of its own. */
export function testServer(app) {
  test('the language server answers for m4 and for TypeScript, and brings no tsc command', async () => {
    const root = join(app(), 'edited');
    write(root, {
      'm4.config.ts': "export default { syntax: 'code' as const, include: '**/*.m4', defines: { BASE: 8000 } };",
      'a.ts.m4': MODULE,
    });
    const server = spawn(join(app(), 'node_modules/.bin/m4-language-server'), ['--stdio']);
    const connection = require('vscode-languageserver/node').createProtocolConnection(server.stdout, server.stdin);
    const exited = once(server, 'exit').then(() => connection.dispose());
    connection.listen();
    try {
      await connection.sendRequest('initialize', {
        processId: null,
        rootUri: pathToFileURL(root).href,
        capabilities: {},
      });
      await connection.sendNotification('initialized', {});
      const textDocument = {
        uri: pathToFileURL(join(root, 'a.ts.m4')).href,
        languageId: 'm4',
        version: 1,
        text: MODULE,
      };
      await connection.sendNotification('textDocument/didOpen', { textDocument });
      const hover = async (word) => {
        const position = { line: 0, character: MODULE.indexOf(word) };
        return (await connection.sendRequest('textDocument/hover', { textDocument, position })).contents.value;
      };
      expect(await hover('m4_eval')).toMatch(/^```ts\n8080\n/);
      expect(await hover('port =')).toContain('const port: 8080');
    } finally {
      server.stdin.end();
      await exited;
    }
    expect(existsSync(join(app(), 'node_modules/.bin/tsc'))).toBe(false);
  });
}
