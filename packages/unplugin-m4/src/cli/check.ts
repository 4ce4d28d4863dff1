/** What `unplugin-m4 check` prints, and how it is stopped. */
import { type BuildOptions, engine, messageOf, type Project } from 'm4-project';
import { check, type CheckOptions, type Report } from '../check/index.ts';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** Rewrites the terminal's last line. A log gets nothing. */
function showStatus(text: string): void {
  const { stderr } = process;
  if (!stderr.isTTY || process.env.TERM === 'dumb') return;
  stderr.cursorTo(0);
  // A line that wraps could not be taken back.
  stderr.write(text.slice(0, (stderr.columns || Infinity) - 1));
  stderr.clearLine(1);
}

const onProgress: CheckOptions['onProgress'] = ({ builds, expanded, checked }) =>
  showStatus(`Checking ${counted(builds, 'build')}: ${expanded} expanded, ${checked} done`);

function summaryOf({ problems, modules, builds, types }: Report): string {
  const errors = problems.filter(({ diagnostic }) => diagnostic.severity === 'error').length;
  const counts = [counted(errors, 'error'), counted(problems.length - errors, 'warning')];
  const found = counts.filter((text) => !text.startsWith('0')).join(' and ') || 'no problems';
  return `Found ${found} in ${counted(builds, 'build')} of ${counted(modules, 'module')}. ${types}.`;
}

/** Tells whether the project has no problem. */
export async function runCheck(project: Project, only: BuildOptions, tsconfig: string | undefined): Promise<boolean> {
  engine().tuneCompiler();
  const controller = new AbortController();
  const { signal } = controller;
  const stop = (name: NodeJS.Signals) => controller.abort(name);
  for (const name of SIGNALS) process.on(name, stop);
  let report: Report;
  try {
    report = await check(project, { only, tsconfig, signal, onProgress });
  } finally {
    showStatus('');
    for (const name of SIGNALS) process.off(name, stop);
    // The check has cleaned up. A shell stops its script only for a command that the signal itself has ended.
    if (signal.aborted) process.kill(process.pid, signal.reason as NodeJS.Signals);
  }
  for (const { diagnostic, builds } of report.problems) {
    console.error(`${messageOf(diagnostic)}\n${builds && `  in ${builds}\n`}`);
  }
  console.log(summaryOf(report));
  return report.problems.length === 0;
}
