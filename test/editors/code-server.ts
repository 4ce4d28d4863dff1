// Installs VS Code, as its makers' npm package code-server, for the tests in this folder. It takes minutes and some
// 700 MB, so it is installed only once.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { CACHE, requireNode } from '../support/node.js';

const CODE_SERVER = '4.139.1';
/** The only Node that this code-server runs on. */
const NODE = 24;

const folder = join(CACHE, `code-server-${CODE_SERVER}`);
const codeServerFolder = join(folder, 'node_modules', 'code-server');
const finished = join(folder, 'installed');

function npm(node, cwd, ...args) {
  // `npm run` and pnpm pass their own settings on as variables, among them the folder to install into.
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_config_.*prefix$/i.test(name)));
  // Native modules are built against that Node's headers. conda-forge keeps libuv's one folder above the rest.
  const prefix = dirname(dirname(node));
  const headers = { npm_config_nodedir: prefix, CPATH: join(prefix, 'include') };
  const { status, error } = spawnSync('npm', [...args, '--no-audit', '--no-fund', '--loglevel=error'], {
    cwd,
    env: { ...env, PATH: dirname(node) + delimiter + env.PATH, ...headers },
    stdio: 'inherit',
  });
  if (error) throw error;
  if (status !== 0) throw new Error(`\`npm ${args.join(' ')}\` failed in ${cwd}`);
}

/** Installs code-server unless it is there, and returns the command that runs it. */
export function installCodeServer() {
  const node = requireNode(NODE);
  if (!existsSync(finished)) {
    console.log(`Installing code-server ${CODE_SERVER} into ${folder}. This takes some minutes, once.`);
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    const dependencies = { 'code-server': CODE_SERVER };
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, dependencies }));

    // code-server's own install script would build every native module, and some of them download from outside npm.
    // These steps are the part of it that an editor without a terminal needs.
    const vscode = join(codeServerFolder, 'lib', 'vscode');
    for (const cwd of [folder, vscode, join(vscode, 'extensions')]) {
      npm(node, cwd, 'install', '--ignore-scripts', '--omit=dev', '--prefer-offline');
    }
    npm(node, vscode, 'rebuild', '@vscode/spdlog', '@vscode/native-watchdog');
    writeFileSync(finished, '');
  }
  return [node, join(codeServerFolder, 'out', 'node', 'entry.js')];
}
