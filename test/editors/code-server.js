// Installs VS Code, as the npm package code-server, for the tests in this folder. It takes minutes and some 700 MB, so
// it goes into the user's cache, outside the workspace, and only once. Run this file to install it ahead of the tests.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';

const CODE_SERVER = '4.139.1';
// code-server needs a newer Node than the workspace's. This package has the headers for native modules too.
const NODE = '24.23.0';

const cache = process.env.XDG_CACHE_HOME || join(homedir(), '.cache');
const folder = join(cache, 'unplugin-m4-tests', `code-server-${CODE_SERVER}-node-${NODE}`);
const nodePackage = `node-${process.platform}-${process.arch}`;
const nodeFolder = join(folder, 'node_modules', nodePackage);
const codeServerFolder = join(folder, 'node_modules', 'code-server');
const finished = join(folder, 'installed');

function npm(cwd, ...args) {
  // `npm run` and pnpm pass their own settings on as variables, among them the folder to install into.
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_config_.*prefix$/i.test(name)));
  const { status, error } = spawnSync('npm', [...args, '--no-audit', '--no-fund', '--loglevel=error'], {
    cwd,
    env: { ...env, PATH: join(nodeFolder, 'bin') + delimiter + env.PATH, npm_config_nodedir: nodeFolder },
    stdio: 'inherit',
  });
  if (error) throw error;
  if (status !== 0) throw new Error(`\`npm ${args.join(' ')}\` failed in ${cwd}`);
}

/** Installs code-server unless it is there, and returns the command that runs it. */
export function installCodeServer() {
  if (!existsSync(finished)) {
    console.log(`Installing code-server ${CODE_SERVER} into ${folder}. This takes some minutes, once.`);
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    const dependencies = { 'code-server': CODE_SERVER, [nodePackage]: NODE };
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, dependencies }));

    // code-server's own install script would build every native module, and some of them download from outside npm.
    // These steps are the part of it that an editor without a terminal needs.
    const vscode = join(codeServerFolder, 'lib', 'vscode');
    for (const cwd of [folder, vscode, join(vscode, 'extensions')]) {
      npm(cwd, 'install', '--ignore-scripts', '--omit=dev', '--prefer-offline');
    }
    npm(vscode, 'rebuild', '@vscode/spdlog', '@vscode/native-watchdog');
    writeFileSync(finished, '');
  }
  return [join(nodeFolder, 'bin', 'node'), join(codeServerFolder, 'out', 'node', 'entry.js')];
}

if (process.argv[1] === import.meta.filename) installCodeServer();
