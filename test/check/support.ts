import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createProject } from '../bundlers/harness/project.ts';
import { COMMAND, node, TSC } from '../types/support.ts';

export const CONFIG = `export const modes = ['chrome', 'firefox'];
export default ({ mode, ssr, dev }) => ({
  syntax: 'code',
  directives: 'src/**',
  defines: { BROWSER: mode, SERVER: ssr, DEBUG: dev },
});`;

/** The same with two builds that differ. */
export const TWO_MODES = CONFIG.replace(', SERVER: ssr, DEBUG: dev', '');

/** A small `lib`, since reading the usual ones takes most of a run. */
export const OPTIONS = {
  strict: true,
  module: 'preserve',
  target: 'es2022',
  lib: ['es5'],
  types: [],
  skipLibCheck: true,
};

export const tsconfig = (options = {}, rest: object = { include: ['src'] }) =>
  JSON.stringify({ compilerOptions: { ...OPTIONS, ...options }, ...rest }, null, 2);

/** A block that has one line for Firefox and another for the rest. */
export const either = (firefox, others) =>
  `// m4_if(BROWSER == 'firefox')\n${firefox}\n// m4_else\n${others}\n// m4_endif\n`;

export function createApp(files, version?) {
  const project = createProject({ 'm4.config.js': TWO_MODES, ...files });
  if (version) project.link('node_modules/typescript', dirname(dirname(TSC[version])));
  // The command takes its temporary folder from here, so that what it leaves behind can be seen.
  const temporary = project.path('../tmp');
  mkdirSync(temporary);
  const setTemporary = `data:text/javascript,${encodeURIComponent(`process.env.TMPDIR = ${JSON.stringify(temporary)}`)}`;
  const command = ['--import', setTemporary, COMMAND, 'check'];

  return {
    ...project,
    command,
    temporary,
    /** `problems` has each as `file:line code, builds`. */
    async check(...args) {
      const result = await node(project.root, ...command, ...args);
      const stderr = result.stderr.replaceAll(`${project.root}/`, '');
      const problems = stderr
        .split('\n\n')
        .filter(Boolean)
        .map((text) => {
          const [, place, code] = /^(.*?:\d+):\d+: .*? \[([\w-]+)\]$/ms.exec(text) ?? [text, text];
          const builds = /\n {2}in (?!.* at )(.*)$/.exec(text)?.[1];
          return `${place} ${code}${builds ? `, ${builds}` : ''}`;
        });
      return { ...result, stderr, problems };
    },
    /** Every file of the test's folder with its text, and every folder. Links are not followed. */
    contents: () => listing(project.outer),
  };
}

const listing = (folder) =>
  readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    return entry.isDirectory() ? [path, ...listing(path)] : `${path} ${entry.isFile() && readFileSync(path, 'utf8')}`;
  });
