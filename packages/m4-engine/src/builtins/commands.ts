import type { Call } from '../core/macros/calls.ts';
import type { Builtin } from '../core/macros/builtin.ts';
import * as messages from '../diagnostics/messages.ts';
import { attempt, SystemFailure } from '../hosts/failures.ts';
import {
  ALL_BUT_UTEK,
  BSD,
  builtin,
  type BuiltinContext,
  EVERY_DIALECT,
  expandToQuoted,
  expandToText,
  GNU_AND_BSD,
  MANY,
} from './builtin.ts';

/** What the shell gives for a command that it cannot run. */
const CANNOT_RUN = 127;
const COMMAND_STEPS = 50_000;
const TEMP_FILE_STEPS = 20_000;

function run(m: BuiltinContext, call: Call, capture: boolean): void {
  m.world.permit(call);
  const command = call.text(1);
  m.commandStatus = 0;
  if (command === '') return;
  m.budget.spend(COMMAND_STEPS);
  const outcome = attempt(() => m.world.run(command, capture));
  if (outcome instanceof SystemFailure) {
    m.commandStatus = CANNOT_RUN;
    return m.report(messages.cannotRun(command, outcome));
  }
  m.commandStatus = outcome.status;
  if (outcome.output !== undefined) m.input.prependBytes(outcome.output);
}

const NAME_CHARACTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';
const RANDOM_LENGTH = 6;
const ATTEMPTS = 100;

function mkstemp(m: BuiltinContext, call: Call): void {
  m.world.permit(call);
  m.budget.spend(TEMP_FILE_STEPS);
  const template = call.text(1);
  const stem = template.replace(/X{1,6}$/, '');
  const path = attempt(() => {
    for (let count = 0; count < ATTEMPTS; count++) {
      const random = crypto.getRandomValues(new Uint8Array(RANDOM_LENGTH));
      const name = stem + Array.from(random, (byte) => NAME_CHARACTERS[byte % NAME_CHARACTERS.length]).join('');
      if (m.world.createFile(name)) return name;
    }
    throw new SystemFailure('File exists');
  });
  if (path instanceof SystemFailure) m.report(messages.cannotCreate(m.dialect.failures, call.text(0), template, path));
  else expandToQuoted(m, path);
}

/** Expands to a template whose Xs at `pattern` have been filled in, and creates no file. `cuts` keeps its length. */
function fillWithPid(m: BuiltinContext, call: Call, pattern: RegExp, cuts: boolean): void {
  m.world.permit(call);
  const pid = String(m.world.processId());
  const fill = ({ length }: string): string => (cuts ? pid.slice(-length) : pid).padStart(length, '0');
  expandToText(m, call.text(1).replace(pattern, fill));
}

/** GNU's under `-G`, which keeps the template's length and its first character. */
const maketempTraditional: Builtin = builtin({
  name: 'maketemp',
  parameters: { TEMPLATE: 'data' },
  description: 'A name for a temporary file. Prefer mkstemp.',
  dialects: ['gnu -G'],
  run: (m, call) => {
    m.report(messages.insecureTempName());
    fillWithPid(m, call, /(?<=^.|[^X])X+$/s, true);
  },
});

const maketempWithPid: Builtin = builtin({
  name: 'maketemp',
  parameters: { TEMPLATE: 'data' },
  description: 'A name for a temporary file. Prefer mkstemp.',
  dialects: ['sysv', 'utek'],
  run: (m, call) => fillWithPid(m, call, /X{5,}|X+$/, false),
});

export const commandBuiltins: Builtin[] = [
  builtin({
    name: 'syscmd',
    parameters: { COMMAND: 'data' },
    description: 'Runs a shell command, whose output goes straight to the real output. Needs allowCommands.',
    dialects: EVERY_DIALECT,
    hasEffect: true,
    run: (m, call) => run(m, call, false),
  }),
  builtin({
    name: 'esyscmd',
    parameters: { COMMAND: 'data' },
    description: 'The output of a shell command. Needs allowCommands.',
    dialects: GNU_AND_BSD,
    run: (m, call) => run(m, call, true),
  }),
  builtin({
    name: 'sysval',
    description: 'The exit status of the last command.',
    dialects: ALL_BUT_UTEK,
    arity: [0, MANY],
    run: (m) => m.input.prependInteger(m.commandStatus),
  }),
  builtin({
    name: 'mkstemp',
    parameters: { TEMPLATE: 'data' },
    description: 'Creates an empty file, and gives its name. Needs allowCommands.',
    dialects: ['gnu', 'gnu -G', 'posix', ...BSD],
    run: mkstemp,
  }),
  builtin({
    name: 'maketemp',
    parameters: { TEMPLATE: 'data' },
    description: 'A name for a temporary file. Prefer mkstemp.',
    dialects: GNU_AND_BSD,
    run: mkstemp,
  }),
  maketempTraditional,
  maketempWithPid,
];
