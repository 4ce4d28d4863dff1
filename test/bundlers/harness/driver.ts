/**
 * A driver runs one real bundler, configured as a user would, and asserts nothing. It is an object with:
 *
 * - `name`.
 * - `build(job)`, which resolves to an outcome, also when the build fails.
 * - `watch(job, onOutcome)`, which calls back after every build and resolves to a function that stops watching.
 * - `lacks`, optional: for each feature that this bundler cannot have, the reason. Its tests are left out. The suites
 *   name the features: `watch`, `css`, `cssModules`, `cssImport`, `sass`, `sourceMaps`, `cssSourceMaps`, `alias`,
 *   `libraryImports`, `directives`, `singleConfigError` (a config's error is given once, and not for each module) and
 *   `blankedMaps` (the browser's maps lack the server's branches). A bundler that lacks `cssImportDirectives` or
 *   `sassImportDirectives` must refuse an imported sheet that has directives.
 *
 * A job has `root`, `entry`, `outDir`, `sourcemap` and `optionsFile`, which `optionsOf` reads. The bundle is for Node
 * and not minified, with CSS in a file of its own and maps in `<file>.map`. `@shared` is an alias of `<root>/shared`.
 *
 * An outcome has `errors`, `warnings` and `logs`, which are arrays of messages, and after a good build the paths `js`
 * and, if there is any, `css`.
 */
import { execFile, fork } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { format, promisify } from 'node:util';
import { runInNewContext } from 'node:vm';

const NODE_COMPILE_CACHE = fileURLToPath(new URL('../../node_modules/.cache/node', import.meta.url));

export async function optionsOf(job) {
  return (await import(pathToFileURL(job.optionsFile).href)).default;
}

export function emptyOutcome(): { errors: string[]; warnings: string[]; logs: string[]; js?: string; css?: string } {
  return { errors: [], warnings: [], logs: [] };
}

/** What a bundle prints in an empty context, or nothing if it fails there, as it does if it needs anything of Node. */
function printedWithoutNode(file) {
  try {
    const code = readFileSync(file, 'utf8');
    if (/\bimport\s*\(|\basync\b|\bPromise\b/.test(code)) return '';
    const lines: string[] = [];
    runInNewContext(`'use strict';${code}`, { console: { log: (...values) => lines.push(format(...values)) } });
    return lines.join('\n');
  } catch {
    return '';
  }
}

/** Runs a bundle, which prints one JSON value. Most need no process, which would cost more than the build did. */
export async function run(outcome, nodeFlags: string[] = []) {
  if (outcome.errors.length > 0) throw new Error(`The build failed:\n${outcome.errors.join('\n')}`);
  const printed = nodeFlags.length === 0 && printedWithoutNode(outcome.js);
  if (printed) return JSON.parse(printed);
  const { stdout } = await promisify(execFile)(process.execPath, [...nodeFlags, outcome.js], { env: {} });
  return JSON.parse(stdout);
}

/** The driver that a module default-exports, run by another executable that reads TypeScript: Node 22, or Bun. */
export function inSubprocess(executable, driverUrl, facts) {
  function start(method, job, onOutcome) {
    const script = fileURLToPath(new URL('subprocess.ts', import.meta.url));
    const child = fork(script, [String(driverUrl), method, JSON.stringify(job)], {
      execPath: executable,
      execArgv: [],
      cwd: job.root,
      env: { ...process.env, NODE_NO_WARNINGS: '1', NODE_EXTRA_CA_CERTS: undefined, NODE_COMPILE_CACHE },
    });
    child.on('message', onOutcome);
    return { child, closed: new Promise((resolve) => child.once('close', resolve)) };
  }
  return {
    ...facts,
    async build(job) {
      let outcome;
      const status = await start('build', job, (message) => (outcome = message)).closed;
      if (!outcome) throw new Error(`${facts.name} ended with status ${String(status)} and no outcome`);
      return outcome;
    },
    async watch(job, onOutcome) {
      const { child, closed } = start('watch', job, onOutcome);
      return () => (child.connected && child.send('stop'), closed);
    },
  };
}
