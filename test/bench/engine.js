// Measurements of the engine and its command. Each gives rows for a table, and runs in a process of its own.
import { spawnSync } from 'node:child_process';
import { appendFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expand, literal, memoryHost } from 'm4-engine';
import { FILES, RUNAWAYS } from '../../packages/m4-engine/test/runaways.js';
import * as inputs from './inputs.js';
import {
  assertSame,
  inFolder,
  interleave,
  median,
  OUR_COMMAND,
  peakMegabytes,
  ratio,
  runToFile,
  time,
} from './timing.js';
import { WORKLOADS } from './workloads.js';

const ms = (times) => Number(median(times).toFixed(1));
const times = (value) => Number(value.toFixed(2));

/** One process for each of a workload's files is started from a shell, which is the cheapest way there is. */
function commandFor(m4, { args, each }) {
  if (each === undefined) return [...m4, ...args];
  return [
    'sh',
    '-c',
    `for file; do ${[...m4, ...args].map((word) => `'${word}'`).join(' ')} "$file"; done`,
    'sh',
    ...each,
  ];
}

export const warm = (name) =>
  inFolder(async (folder) => {
    const workload = WORKLOADS[name].prepare(folder);
    const gnuCommand = commandFor(['m4'], workload);
    assertSame(runToFile(folder, gnuCommand)(), workload.ours(), name);
    for (let round = 0; round < 4; round++) workload.ours();
    const [gnu, ours] = await interleave([() => runToFile(folder, gnuCommand), () => workload.ours()], 9);
    const title = WORKLOADS[name].title;
    return {
      workload: title,
      'GNU ms': ms(gnu),
      'our ms': ms(ours),
      'GNU ÷ ours': times(ratio(gnu, ours)),
      'peak MB': peakMegabytes(),
    };
  });

export const cold = (name) =>
  inFolder(async (folder) => {
    const workload = name === 'empty' ? { args: ['/dev/null'] } : WORKLOADS[name].prepare(folder);
    const commands = [['m4'], [process.execPath, OUR_COMMAND]].map((m4) => commandFor(m4, workload));
    assertSame(...commands.map((command) => runToFile(folder, command)()), name);
    const [gnu, ours] = await interleave(
      commands.map((command) => () => runToFile(folder, command)),
      5,
    );
    return {
      workload: WORKLOADS[name]?.title ?? 'An empty file',
      'GNU ms': ms(gnu),
      'our ms': ms(ours),
      'GNU ÷ ours': times(ratio(gnu, ours)),
    };
  });

export const startUp = () =>
  inFolder(async (folder) => {
    const script = join(folder, 'empty.js');
    writeFileSync(script, '');
    const commands = [[script], [OUR_COMMAND, script]].map(
      (args) => () => runToFile(folder, [process.execPath, ...args]),
    );
    const [node, ours] = await interleave(commands, 41, 2);
    return {
      'empty script ms': ms(node),
      'command ms': ms(ours),
      'more ms': ms(ours.map((value, round) => value - node[round])),
    };
  });

export const origins = (name) =>
  inFolder(async (folder) => {
    const { ours } = WORKLOADS[name].prepare(folder);
    const [without, tracked] = await interleave([() => ours(), () => ours({ origins: true })], 9, 4);
    return {
      workload: WORKLOADS[name].title,
      'without ms': ms(without),
      'with ms': ms(tracked),
      'with ÷ without': times(ratio(tracked, without)),
    };
  });

export const scaling = (name) =>
  inFolder((small) =>
    inFolder(async (large) => {
      const [one, ten] = [WORKLOADS[name].prepare(small), WORKLOADS[name].prepare(large, 10)];
      // Ten runs of the small input, so that each side pays for collecting its own garbage.
      const tenSmall = () => Array.from({ length: 10 }, () => one.ours().length);
      const [tenTimes, tenfold] = await interleave([tenSmall, () => ten.ours()], 3, 1);
      const growth = times(10 * ratio(tenfold, tenTimes));
      return {
        workload: WORKLOADS[name].title,
        ms: ms(tenTimes.map((value) => value / 10)),
        'ms at 10×': ms(tenfold),
        growth,
        'peak MB': peakMegabytes(),
      };
    }),
  );

/** The peak memory of the command, which a preloaded script reports as it exits. */
function commandPeak(folder, file) {
  const reporter = join(folder, 'peak.cjs');
  writeFileSync(reporter, "process.on('exit', () => require('fs').writeSync(2, `${process.resourceUsage().maxRSS}`));");
  const { stderr, status } = spawnSync(process.execPath, ['-r', reporter, OUR_COMMAND, file], {
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  if (status !== 0) throw new Error(String(stderr));
  return Math.round(Number(stderr) / 1024);
}

const MEMORY = {
  stream(folder) {
    const file = join(folder, 'text');
    const piece = inputs.sourceText(1);
    const peaks = [2, 18].map((count) => {
      for (let index = 0; index < count; index++) appendFileSync(file, piece.replace(/^define.*\n/, ''));
      return commandPeak(folder, file);
    });
    return [`The command on ${Math.round(statSync(file).size / 1e6)} MB of text`, ...peaks];
  },
  redefinitions() {
    const peaks = [1e5, 1e6].map((count) => expand(inputs.redefinitions(count)) && peakMegabytes());
    return ['1,000,000 redefinitions', ...peaks];
  },
  calls() {
    const library = inputs.library();
    const peaks = [1000, 9000].map((count) => {
      for (let index = 0; index < count; index++)
        expand(library + inputs.moduleBody(index), { origins: true, defines: { count: index } });
      return peakMegabytes();
    });
    return ['10,000 calls of expand', ...peaks];
  },
};

export const memory = (name) =>
  inFolder((folder) => {
    const [workload, tenth, whole] = MEMORY[name](folder);
    return { workload, 'peak MB at a tenth': tenth, 'peak MB': whole };
  });

export const RUNAWAY_KINDS = Object.keys(RUNAWAYS);

/** With `hazards`, as in the plugin, or without. */
export async function runaway(name, mode) {
  const [source] = RUNAWAYS[name];
  const defines = { LITERAL: literal('l'), ...(source.includes('FUNCTION') && { FUNCTION: (text) => text }) };
  let code;
  const elapsed = await time(() => {
    try {
      expand(source, { host: memoryHost(FILES), defines, hazards: mode === 'hazards' });
    } catch (error) {
      code = error.diagnostics.findLast(({ severity }) => severity === 'error').code;
    }
  });
  if (code === undefined) throw new Error(`${name} was not stopped`);
  return { runaway: name, mode, code, s: Number((elapsed / 1000).toFixed(1)), 'peak MB': peakMegabytes() };
}
