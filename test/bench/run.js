// `npm run bench [-- TABLE...]` prints the tables of docs/performance.md. Each row is measured in a process of its own.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { RUNAWAY_KINDS } from './engine.js';

const MAIN = ['text', 'loop', 'shift', 'autoconf'];
const GROWING = ['text', 'loop', 'shift', 'definitions', 'appending', 'diversions', 'patsubst', 'line'];
const each = (names) => names.map((name) => [name]);
const pairs = (firsts, seconds) => firsts.flatMap((first) => seconds.map((second) => [first, second]));

/** For each table: the module that exports a function of its name, and that function's arguments for each row. */
const TABLES = {
  warm: ['./engine.js', each([...MAIN, 'modules', 'prelude'])],
  origins: ['./engine.js', each(['text', 'loop', 'autoconf'])],
  scaling: ['./engine.js', each(GROWING)],
  memory: ['./engine.js', each(['stream', 'redefinitions', 'calls'])],
  startUp: ['./engine.js', [[]]],
  cold: ['./engine.js', each(['empty', ...MAIN])],
  build: ['./bundlers.js', pairs(['Vite', 'esbuild'], ['included', 'prelude'])],
  hotUpdate: ['./bundlers.js', [[]]],
  runaway: ['./engine.js', pairs(RUNAWAY_KINDS, ['plain', 'hazards'])],
};
/** Takes several minutes, and so runs only when named. */
const OPTIONAL = ['runaway'];

function printTable(table) {
  console.log(`\n${table}\n`);
  for (const [index, args] of TABLES[table][1].entries()) {
    const json = execFileSync(process.execPath, [fileURLToPath(import.meta.url), '--row', table, ...args], {
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    const row = JSON.parse(json);
    if (index === 0) console.log(`| ${Object.keys(row).join(' | ')} |\n|${' --- |'.repeat(Object.keys(row).length)}`);
    console.log(`| ${Object.values(row).join(' | ')} |`);
  }
}

const given = process.argv.slice(2);
if (given[0] === '--row') {
  const [, table, ...args] = given;
  console.log(JSON.stringify(await (await import(TABLES[table][0]))[table](...args)));
} else {
  const unknown = given.find((table) => !Object.hasOwn(TABLES, table));
  if (unknown) throw new Error(`There is no table ${unknown}; there are ${Object.keys(TABLES).join(', ')}`);
  const gnu = String(execFileSync('m4', ['--version'])).split('\n')[0];
  const certificates = process.env.NODE_EXTRA_CA_CERTS ? 'set' : 'not set';
  console.log(
    `${cpus().length} × ${cpus()[0].model}, Node ${process.version}, ${gnu}, NODE_EXTRA_CA_CERTS ${certificates}`,
  );
  for (const table of given.length > 0 ? given : Object.keys(TABLES).filter((name) => !OPTIONAL.includes(name)))
    printTable(table);
}
