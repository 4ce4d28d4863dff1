import { Console } from 'node:console';
import { createConnection } from 'vscode-languageserver/node';
import manifest from '../package.json' with { type: 'json' };
import { serve } from './connection.ts';

const USAGE = `Usage: m4-language-server --stdio

A language server for m4. An editor starts it, and speaks the Language Server Protocol to it.

  --stdio     Talk over standard input and output
  --node-ipc  Talk over Node's channel to the parent process
  --version   Print the version
  --help      Print this text`;

const flags = process.argv.slice(2);
if (flags.includes('--version')) {
  console.log(manifest.version);
} else if (flags.includes('--help')) {
  console.log(USAGE);
} else if (flags.includes('--stdio') || flags.includes('--node-ipc')) {
  serve(createConnection(), { name: manifest.name, version: manifest.version });
  // A config file is the user's code, and what it prints must not get among the protocol's messages.
  globalThis.console = new Console(process.stderr);
} else {
  console.error(USAGE);
  process.exitCode = 2;
}
