// `npm run bench [-- TABLE[:WORD,...]... --rounds N --node VERSION,...]` prints the tables of docs/performance.md.
// Each row is measured in a process of its own.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { requireNode } from '../support/node.js';
import { RUNAWAY_KINDS } from './engine.js';
import { BUNDLERS } from './projects.js';

const MAIN = ['text', 'loop', 'shift', 'autoconf'];
const GROWING = ['text', 'loop', 'shift', 'definitions', 'appending', 'diversions', 'patsubst', 'line'];
const each = (names) => names.map((name) => [name]);
const pairs = (firsts, seconds) => firsts.flatMap((first) => seconds.map((second) => [first, second]));

/** For each table: the module that exports a function of its name, and that function's arguments for each row. */
const TABLES = {
  builds: [
    './builds.js',
    [...pairs(['usual', 'all'], ['Vite', 'esbuild', 'Rspack']), ...pairs(['none'], Object.keys(BUNDLERS))],
  ],
  peer: ['./builds.js', each(['usual', 'all'])],
  cold: ['./engine.js', each(['empty', ...MAIN, 'syncLines'])],
  warm: ['./engine.js', each([...MAIN, 'modules', 'prelude'])],
  origins: ['./engine.js', each(['text', 'loop', 'autoconf'])],
  scaling: ['./engine.js', each(GROWING)],
  memory: ['./engine.js', each(['stream', 'redefinitions', 'calls'])],
  startUp: ['./engine.js', [[]]],
  check: ['./check.js', pairs(['5.9', '7'], ['m4', 'directives'])],
  hotUpdate: ['./hot-update.js', [[]]],
  keystroke: ['./editor.js', each(['module', 'unclosed', 'prelude'])],
  editorMemory: ['./editor.js', each(['module', 'prelude'])],
  runaway: ['./engine.js', pairs(RUNAWAY_KINDS, ['plain', 'hazards'])],
};
/** Takes several minutes, and so runs only when named. */
const OPTIONAL = ['runaway'];

/** Whole processes, where Node's own start and its compiler count. These run on each version, and the rest on the first. */
const COLD = ['builds', 'peer', 'cold'];
const VERSIONS = '20,24';

/** `builds:usual,esbuild` is the rows of `builds` that have both of those words. */
function select(choice) {
  const [table, words = ''] = choice.split(':');
  if (!Object.hasOwn(TABLES, table))
    throw new Error(`There is no table ${table}; there are ${Object.keys(TABLES).join(', ')}`);
  const wanted = words.toLowerCase().split(',').filter(Boolean);
  const all = TABLES[table][1];
  const rows = all.filter((args) => wanted.every((word) => args.some((arg) => arg.toLowerCase() === word)));
  if (rows.length === 0) throw new Error(`No row of ${table} has ${words}; its rows are ${all.join(' ')}`);
  return { table, rows };
}

function printTable({ table, rows }, node, rounds) {
  // Node reads the certificates as it starts, which would add the same time to both sides of each ratio.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, M4_BENCH_ROUNDS: rounds };
  console.log(`\n${table}, Node ${String(execFileSync(node, ['--version']))}`);
  for (const [index, args] of rows.entries()) {
    const json = execFileSync(node, [fileURLToPath(import.meta.url), '--row', table, ...args], {
      env,
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    const row = JSON.parse(json);
    if (index === 0) console.log(`| ${Object.keys(row).join(' | ')} |\n|${' --- |'.repeat(Object.keys(row).length)}`);
    console.log(`| ${Object.values(row).join(' | ')} |`);
  }
}

const { values, positionals } = parseArgs({
  options: { row: { type: 'boolean' }, rounds: { type: 'string' }, node: { type: 'string', default: VERSIONS } },
  allowPositionals: true,
});
if (values.row) {
  const [table, ...args] = positionals;
  console.log(JSON.stringify(await (await import(TABLES[table][0]))[table](...args)));
} else {
  if (!/^[1-9]\d*$/.test(values.rounds ?? '1'))
    throw new Error(`--rounds takes a positive whole number, not ${values.rounds}`);
  const choices = (
    positionals.length > 0 ? positionals : Object.keys(TABLES).filter((name) => !OPTIONAL.includes(name))
  ).map(select);
  const [gnu] = String(execFileSync('m4', ['--version'])).split('\n');
  console.log(`${cpus().length} × ${cpus()[0].model}, ${gnu}`);
  const versions = values.node.split(',');
  for (const choice of choices) {
    for (const version of COLD.includes(choice.table) ? versions : versions.slice(0, 1))
      printTable(choice, requireNode(Number(version)), values.rounds);
  }
}
