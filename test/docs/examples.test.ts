// Runs the examples in the docs. CONTRIBUTING.md describes how they are marked.
import { execFileSync, spawnSync } from 'node:child_process';
import { delimiter, join, posix, sep } from 'node:path';
import { build } from 'vite';
import { afterAll, describe, expect, test } from 'vitest';
import { loggerFor } from '../bundlers/drivers/vite.ts';
import { emptyOutcome } from '../bundlers/harness/driver.ts';
import { createProject, removeProjects } from '../bundlers/harness/project.ts';
import { CHECKOUT, PAGES, read, tokensOf } from './pages.ts';

const ENTRY = 'src/main.ts';
const FILE_NAME = /^(?:\/\/|dnl|m4_dnl) ([\w./-]+\.\w+)\n/;
/** A command, its further lines after `> `, and what it prints. */
const EXCHANGE = /^\$ (.*(?:\n> .*)*)\n((?:(?!\$ ).*\n)*)/gm;

afterAll(removeProjects);

const blocksOf = (page) =>
  tokensOf(page, 'code').map(({ lang, text }) => ({ lang, text: `${text}\n`, name: FILE_NAME.exec(text)?.[1] }));

/** JSON has no comments, so the line that names such a file is no part of it. */
const contentOf = (name, text) => (name.endsWith('.json') ? text.replace(FILE_NAME, '') : text);

/** A later block takes the place of an earlier one with the same name. */
function projectOf(blocks) {
  const files = blocks.filter(({ name }) => name).map(({ name, text }) => [name, contentOf(name, text)]);
  const project = createProject(Object.fromEntries(files));
  project.install('unplugin-m4', 'm4-engine');
  return project;
}

function runCommand(root, command) {
  // The commands are on the PATH, where the real npx might go to the registry.
  const PATH = [join(CHECKOUT, 'test/node_modules/.bin'), process.env.PATH].join(delimiter);
  const script = `exec 2>&1\n${command.replaceAll('\n> ', '\n').replaceAll(/\bnpx /g, '')}`;
  const { stdout, status } = spawnSync('sh', ['-c', script], { cwd: root, env: { PATH }, encoding: 'utf8' });
  return { printed: stdout.replaceAll(root + sep, '/app/'), status };
}

async function buildAndRun({ root, path }, mode) {
  const log = emptyOutcome();
  const lib = { entry: ENTRY, formats: ['es' as const], fileName: 'main' };
  await build({
    root,
    mode,
    configLoader: 'native',
    logLevel: 'warn',
    customLogger: loggerFor(() => log),
    build: { lib },
  });
  const printed = execFileSync(process.execPath, [path('dist/main.js')], { encoding: 'utf8' });
  return { printed, warnings: log.warnings };
}

const isRun = ({ lang }) => lang === 'm4' || lang === 'console';

describe.for(PAGES.filter((page) => blocksOf(page).some(isRun)))('%s', (page) => {
  const blocks = blocksOf(page);
  const entry = blocks.find(({ name }) => name === ENTRY);
  const mode = /`vite build --mode (\w+)`/.exec(read(page))?.[1];

  blocks.forEach((block, index) => {
    const soFar = blocks.slice(0, index + 1);

    if (block.lang === 'console') {
      test(block.text.split('\n')[0], () => {
        const { root } = projectOf(soFar);
        const exchanges = [...block.text.matchAll(EXCHANGE)];
        expect(exchanges.map(([whole]) => whole).join('')).toBe(block.text);
        for (const [, command, printed] of exchanges) {
          const status = /^Found \d/m.test(printed) ? 1 : 0;
          expect(runCommand(root, command), command).toEqual({ printed, status });
        }
      });
    }

    if (block.lang === 'm4' && entry) {
      test(`Vite builds ${block.name}, of block ${index + 1}, with no warning`, async () => {
        const [, stated] = /console\.log\(.*\); \/\/ (.*\n)/.exec(entry.text)!;
        expect(await buildAndRun(projectOf([...blocks.toReversed(), ...soFar, entry]), mode)).toEqual({
          printed: stated,
          warnings: [],
        });
      });
    }
  });

  test('every m4 example is a file that a command or another file uses', () => {
    const isUsed = (name) => blocks.some((other) => other.name !== name && other.text.includes(posix.basename(name)));
    expect(blocks.filter(({ lang, name }) => lang === 'm4' && !(name && isUsed(name)))).toEqual([]);
  });
});
