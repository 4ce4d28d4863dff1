// The language server, as an editor drives it: the real binary, with TypeScript at work beside it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { library, moduleBody } from './inputs.js';
import { inFolder, median, time } from './timing.js';

const BIN = fileURLToPath(new URL('../../packages/m4-language-server/bin/m4-language-server.js', import.meta.url));
const { createProtocolConnection } = createRequire(BIN)('vscode-languageserver/node');

/** Lets the benchmark ask the server how much memory it holds after a collection. */
const PROBE = `data:text/javascript,process.on('message', () => { gc(); gc(); process.send(process.memoryUsage()); })`;

/** Milliseconds between keys, as of a quick typist. The host language is asked in each pause. */
const KEY_INTERVAL = 150;

/** 2,000 lines with 800 calls, and a warning on the last, which shows that the whole was expanded. */
function longModule() {
  let text = '';
  for (let part = 0; text.split('\n').length < 2000; part++)
    text += moduleBody(part).replace(/\b(step|id)/g, `$1${part}_`);
  return `// \n${text
    .split('\n')
    .slice(0, 1998)
    .join('\n')
    .replace(/(?<=\n\}\n)(?:(?!\n\}\n)[^])*$/, '')}// eval(1 / 0)\n`;
}

/** What is typed, where, and the code of the diagnostic that the module must then have. */
const TYPING = {
  module: { label: 'In the module', file: 'a.ts.m4', lead: '', code: 'divide-by-zero' },
  unclosed: {
    label: 'In a call whose quote is still open',
    file: 'a.ts.m4',
    lead: 'helper_1(`',
    code: 'unclosed-quote',
  },
  prelude: { label: 'In the prelude', file: 'prelude.m4', lead: '', code: 'divide-by-zero' },
};

async function withServer({ file, lead, code }, action) {
  return inFolder(async (folder) => {
    const files = {
      'package.json': '{ "type": "module" }',
      'tsconfig.json': '{ "compilerOptions": { "strict": false } }',
      'm4.config.js': "export default { prelude: 'prelude.m4' };",
      'prelude.m4': `#  \n${library()}`,
      'a.ts.m4': longModule(),
    };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    const uriOf = (name) => pathToFileURL(join(folder, name)).href;
    const stdio = ['pipe', 'pipe', 'inherit', 'ipc'];
    const server = spawn(process.execPath, ['--expose-gc', '--import', PROBE, BIN, '--stdio'], { stdio });
    const connection = createProtocolConnection(server.stdout, server.stdin);
    let last;
    let onExpanded;
    connection.onNotification('textDocument/publishDiagnostics', (params) => {
      if (params.uri === uriOf('a.ts.m4')) last = params.diagnostics;
    });
    // This follows the module's diagnostics, and comes even when an edit of the prelude has left them as they were.
    connection.onNotification('m4/expansionChanged', ({ uri }) => uri === uriOf('a.ts.m4') && onExpanded());
    connection.listen();
    const after = (method, params) =>
      new Promise((resolve) => {
        onExpanded = resolve;
        void connection.sendNotification(method, params);
      });

    let version = 1;
    /** Types a letter on the first line, or every twentieth time takes them all back. Waits for the diagnostics. */
    async function press() {
      const typed = version % 20;
      const at = (character) => ({ line: 0, character: 3 + lead.length + character });
      const change =
        typed === 0
          ? { range: { start: at(0), end: at(19) }, text: '' }
          : { range: { start: at(0), end: at(0) }, text: 'x' };
      await after('textDocument/didChange', {
        textDocument: { uri: uriOf(file), version: ++version },
        contentChanges: [change],
      });
      if (!last.some((each) => each.code === code))
        throw new Error(`The module has no ${code}: ${JSON.stringify(last)}`);
    }
    async function memory() {
      server.send('memory');
      return (await once(server, 'message'))[0];
    }

    try {
      await connection.sendRequest('initialize', { processId: process.pid, rootUri: uriOf('.'), capabilities: {} });
      for (const name of new Set([file, 'a.ts.m4'])) {
        const text = name === file ? files[name].replace(/(?<=^...)/, lead) : files[name];
        const params = { textDocument: { uri: uriOf(name), languageId: 'm4', version, text } };
        await (name === 'a.ts.m4'
          ? after('textDocument/didOpen', params)
          : connection.sendNotification('textDocument/didOpen', params));
      }
      return await action(press, memory);
    } finally {
      await connection.sendRequest('shutdown');
      await connection.sendNotification('exit');
      await once(server, 'exit');
    }
  });
}

/** From sending a keystroke to having the module's m4 diagnostics, over the first 100 keys after the file is opened. */
export function keystroke(kind) {
  return withServer(TYPING[kind], async (press) => {
    const times = [];
    for (let key = 0; key < 100; key++) {
      await sleep(KEY_INTERVAL);
      times.push(await time(press));
    }
    times.sort((a, b) => a - b);
    const [usual, slow, slowest] = [median(times), times[94], times[99]].map(Math.round);
    return { Typing: TYPING[kind].label, 'Median ms': usual, '95th percentile': slow, Slowest: slowest };
  });
}

/** The server's memory as edits go on. After every tenth there is a pause, in which the host language is asked. */
export function editorMemory(kind) {
  return withServer(TYPING[kind], async (press, memory) => {
    const row = { Typing: TYPING[kind].label };
    for (let edits = 1; edits <= 1000; edits++) {
      await press();
      if (edits % 10 === 0) await sleep(KEY_INTERVAL);
      if (![100, 500, 1000].includes(edits)) continue;
      const { heapUsed, external, rss } = await memory();
      row[`Live MB after ${edits}`] = ((heapUsed + external) / 2 ** 20).toFixed(1);
      if (edits === 1000) row['Resident MB'] = Math.round(rss / 2 ** 20);
    }
    return row;
  });
}
