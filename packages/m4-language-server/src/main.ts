import { Writable } from 'node:stream';
import { createConnection } from 'vscode-languageserver/node';
import manifest from '../package.json' with { type: 'json' };
import { serve } from './connection.ts';

const USAGE = `Usage: m4-language-server --stdio

A language server for m4. An editor starts it, and speaks the Language Server Protocol to it.

  --stdio     Talk over standard input and output
  --node-ipc  Talk over Node's channel to the parent process
  --version   Print the version
  --help      Print this text`;

/** A config file is the user's code, and what it prints must not get among the protocol's messages. */
function takeStandardOutput(): Writable {
  const write = process.stdout.write.bind(process.stdout);
  process.stdout.write = process.stderr.write.bind(process.stderr);
  return new Writable({ write: (chunk: Buffer, _, done) => void write(chunk, done) });
}

const flags = process.argv.slice(2);
if (flags.includes('--version')) {
  console.log(manifest.version);
} else if (flags.includes('--help')) {
  console.log(USAGE);
} else if (flags.includes('--stdio') || flags.includes('--node-ipc')) {
  // A promise that a config file leaves behind must not end the server.
  process.on('unhandledRejection', (reason) => console.error(reason));
  const connection = flags.includes('--stdio')
    ? createConnection(process.stdin, takeStandardOutput())
    : createConnection();
  serve(connection, { name: manifest.name, version: manifest.version });
} else {
  console.error(USAGE);
  process.exitCode = 2;
}
