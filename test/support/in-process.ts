import { runCommand } from '../../packages/m4-engine/dist/command.cjs';

export function within(folder, action) {
  const before = process.cwd();
  process.chdir(folder);
  try {
    return action();
  } finally {
    process.chdir(before);
  }
}

/** Our command without the cost of starting Node. It must be given files, since standard input is the test's own. */
export function runInProcess(folder, args, limits = {}) {
  const written = ['', '', ''];
  const collect = (descriptor, bytes) => (written[descriptor] += Buffer.from(bytes).toString('latin1'));
  const status = within(folder, () => runCommand(args, collect, limits));
  return { stdout: written[1], stderr: written[2], status };
}
