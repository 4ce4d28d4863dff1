import fc from 'fast-check';
import { gnuM4, runM4 } from '../support/gnu.ts';

/** M4_CASES sets how many cases each generator makes, and M4_SEED which. */
const count = Number(process.env.M4_CASES ?? 3000);
const seed = Number(process.env.M4_SEED ?? 1419);
const BATCH = 2000;

export const timeout = 60_000 + 10 * count;

/** Bytes that no case may hold: the two quotes, and the mark between results. */
export const RESERVED = '\x01\x02\x03';

export function* batches(arbitrary) {
  for (let done = 0; done < count; done += BATCH) {
    yield fc.sample(arbitrary, { seed: seed + done, numRuns: Math.min(BATCH, count - done) });
  }
}

/** Calls a builtin once for each list of arguments, all in one GNU m4. Gives each call's output and messages. */
export function callGnu(builtin, calls) {
  const quote = (text) => `\x01${text}\x02`;
  const program = calls.map((args) => `m4_${builtin}(${args.map(quote).join()})\x03m4_errprint(\x03)`).join('');
  const { stdout, stderr } = runM4(gnuM4, `m4_changecom()m4_changequote(\x01,\x02)${program}`, ['-P']);
  const outputs = stdout.split('\x03');
  const messages = stderr.replaceAll(/m4:stdin:\d+: /g, '').split('\x03');
  return calls.map((args, index) => ({ args, output: outputs[index], messages: messages[index] }));
}
