// V8's flags hold for a whole process, so only the command, which has the process to itself, may set them.
import { node } from '../hosts/system.ts';

/**
 * Most runs are over within a second, and spend much of it waiting for optimised code. With less inlining that code is
 * ready far sooner, and is only a little slower.
 */
const FLAGS = '--max-inlined-bytecode-size-cumulative=200';

/** V8 complains on standard error of a flag that it does not know. This one was tried with Node 20, 22 and 24. */
const NEWEST_V8_TRIED = 13;

export function tuneCompiler(): void {
  const { v8, bun, deno } = process.versions;
  if (!bun && !deno && Number.parseInt(v8) <= NEWEST_V8_TRIED) node('v8').setFlagsFromString(FLAGS);
}
