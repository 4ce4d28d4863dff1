import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, vi } from 'vitest';
import { createProject } from '../bundlers/harness/project.ts';
import { PATIENCE } from '../bundlers/harness/watcher.ts';

const at = (path) => fileURLToPath(new URL(path, import.meta.url));

export const COMMAND = at('../../packages/unplugin-m4/bin/unplugin-m4.js');
export const TSC = {
  '5.9': at('../node_modules/typescript/lib/tsc.js'),
  '7': at('../../node_modules/typescript/lib/tsc.js'),
};

function launch(cwd, args, detached = false) {
  const child = spawn(process.execPath, args, { cwd, detached });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  return { child, output, closed: once(child, 'close') };
}

export async function node(cwd, ...args) {
  const { output, closed } = launch(cwd, args);
  const [status] = await closed;
  return { status, ...output };
}

/** Runs a watcher for the rest of the test. It has a process group of its own, since tsc 7 starts children. */
export function watching(cwd, ...args) {
  const { child, output, closed } = launch(cwd, args, true);
  onTestFinished(async () => {
    process.kill(-child.pid!);
    await closed;
  });
  /** Waits for a text in what has been printed since the last wait. */
  return async (text) => {
    await vi.waitFor(() => expect(output.stdout + output.stderr).toMatch(text), PATIENCE);
    output.stdout = output.stderr = '';
  };
}

export const tsconfig = (compilerOptions, rest = {}) =>
  JSON.stringify({
    compilerOptions: {
      strict: true,
      noEmit: true,
      target: 'es2022',
      lib: ['es2022'],
      types: ['unplugin-m4/client'],
      jsx: 'preserve',
      module: 'preserve',
      ...compilerOptions,
    },
    include: ['src'],
    ...rest,
  });

/** Each error of tsc's as `file:line code`. */
export const errorsIn = (stdout) =>
  [...stdout.matchAll(/^(?:(.+)\((\d+),\d+\): )?error (\w+)/gm)].map(
    ([, file, line, code]) => `${file}:${line} ${code}`,
  );

/** What `createApp`'s src/wrong.ts draws. Its src/right.ts draws nothing. */
export const WRONG = [
  '2 TS2322',
  '3 TS1192',
  '5 TS2339',
  '7 TS2345',
  '9 TS2322',
  '11 TS2322',
  '13 TS2322',
  '15 TS2322',
].map((error) => `src/wrong.ts:${error}`);

export function createApp() {
  const project = createProject({
    'm4.config.js': `export default { syntax: 'code', includePaths: ['macros'], defines: { PORT: 8080 } };`,
    'macros/names.m4': `m4_define(<~NAME~>, <~'app'~>)m4_dnl\n`,
    '../outside.ts': 'export const far = true;',
    '../package.json': '{ "type": "module" }',
    'src/plain.ts': 'export const twice = (n: number) => n * 2;',
    'src/config.ts.m4': `m4_include(<~names.m4~>)m4_dnl
      import { twice } from './plain.js';
      export const port = twice(PORT);
      export const name = NAME;
      export interface Settings { port: number }
      // export default 1
      export const text = 'export default';`,
    'src/deep/user.ts.m4': `#!/usr/bin/env node
      import { port } from '../config.ts.m4';
      import { far } from '../../../outside.js';
      const user = { port, far };
      export { user as default };`,
    'src/data.json.m4': '{ "port": PORT, "class": ["a"], "not a name": null }',
    'src/jsx.d.ts': 'declare namespace JSX { interface Element {} interface IntrinsicElements { p: {} } }',
    'src/view.tsx.m4': `const same = <T,>(value: T) => value;
      export const Note = () => <p>it's {same(PORT)}</p>;
      export default (props: { size: number }) => <p>{props.size}</p>;`,
    'src/legacy.js.m4': 'export const limit = PORT + 1;',
    'src/effect.ts.m4': 'const unexported = PORT;',
    'src/right.ts': `import { name, port, type Settings } from './config.ts.m4';
      import user from './deep/user.ts.m4';
      import data from './data.json.m4';
      import view, { Note } from './view.tsx.m4';
      import { limit } from './legacy.js.m4';
      import './effect.ts.m4';
      import './page.css.m4';
      import classes from './card.module.css.m4';
      import raw from './config.ts.m4?raw';
      export const settings: Settings = { port };
      export const all: ['app', boolean, number, string[], number, string, string] =
        [name, user.far, data.port, data.class, limit, classes.card, raw];
      export const elements = [view({ size: 1 }), Note()];`,
    'src/wrong.ts': `import { port } from './config.ts.m4';
      export const a: string = port;
      import absent from './config.ts.m4';
      import data from './data.json.m4';
      data.absent;
      import view from './view.tsx.m4';
      view('big');
      import user from './deep/user.ts.m4';
      export const b: string = user.far;
      import { limit } from './legacy.js.m4';
      export const c: string = limit;
      import classes from './card.module.css.m4';
      export const d: number = classes.card;
      import raw from './config.ts.m4?raw';
      export const e: number = raw;`,
  });
  project.install('unplugin-m4');
  return project;
}
