import { readFileSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import type { Diagnostic } from 'm4-engine';
import { canonical, findRoot, FOLDER, INSPECTOR, messageOf, pluginVersion, Project, rootFor } from 'm4-project';
import { relink } from '../types/relink.ts';
import { watchTypes } from '../types/watch.ts';
import { writeTypes, type Written } from '../types/write.ts';
import { HELP, type Invocation, readArguments, type Setup, UsageError } from './arguments.ts';

const FAILED = 1;
const MISUSED = 2;
const HOUR_MS = 3_600_000;

const statOf = (path: string) => statSync(path, { throwIfNoEntry: false });

function print(diagnostics: Diagnostic[]): void {
  for (const diagnostic of diagnostics) console.error(messageOf(diagnostic));
  process.exitCode = diagnostics.some(({ severity }) => severity === 'error') ? FAILED : 0;
}

async function open({ root, defines, build }: Setup, fallback: string): Promise<Project> {
  if (root !== undefined && !statOf(root)?.isDirectory()) throw new UsageError(`--root ${root} is not a folder`);
  const tool = { ...INSPECTOR, modeFlag: '--mode' };
  const project = new Project({ defines, ...build }, root ?? fallback, tool);
  await project.load();
  return project;
}

/** A plain file keeps every byte, unless it has directives to carry out. */
async function expandPlain(project: Project, name: string, file: string): Promise<void> {
  const compiled = await project.compilePlainAsync(file);
  const isCovered = project.coversDirectives(file);
  if (compiled) print(compiled.diagnostics);
  else if (!isCovered)
    console.error(`unplugin-m4: ${name} is not expanded: neither its name nor include selects it, or it is excluded`);
  process.stdout.write(compiled && isCovered ? (compiled.code ?? '') : readFileSync(file));
}

async function expand(name: string, setup: Setup): Promise<void> {
  const stats = statOf(name);
  if (!stats?.isFile()) throw new Error(`cannot read ${name}: ${stats ? 'it is not a file' : 'there is no such file'}`);
  const file = canonical(name);
  const project = await open(setup, rootFor(file));
  if (!project.mayMatch(file)) return expandPlain(project, name, file);
  const { code = '', diagnostics } = await project.compileAsync(file, { anyName: true });
  print(diagnostics);
  process.stdout.write(code);
}

async function types(watch: boolean, setup: Setup): Promise<void> {
  const project = await open(setup, findRoot(process.cwd()));
  function summarise({ modules, diagnostics }: Written): void {
    print(diagnostics);
    const folder = relative('.', join(project.home, FOLDER));
    console.log(`Types for ${modules} m4 ${modules === 1 ? 'module' : 'modules'} are in ${folder}`);
  }
  if (!watch) return summarise(await writeTypes(project, { isSole: true }));
  // The watch holds no process open by itself.
  setInterval(() => {}, HOUR_MS);
  await watchTypes(project, summarise, { isSole: true }).update();
}

async function check(tsconfig: string | undefined, setup: Setup): Promise<void> {
  if (tsconfig !== undefined && !statOf(tsconfig)?.isFile())
    throw new UsageError(`--tsconfig ${tsconfig} is not a file`);
  const project = await open(setup, findRoot(process.cwd()));
  const { runCheck } = await import('./check.ts');
  process.exitCode = (await runCheck(project, setup.build, tsconfig && canonical(tsconfig))) ? 0 : FAILED;
}

function relinkOutput(folder: string): void {
  if (!statOf(folder)?.isDirectory()) throw new Error(`cannot read ${folder}: there is no such folder`);
  const { files, diagnostics } = relink(canonical(folder));
  print(diagnostics);
  if (!process.exitCode) console.log(`Relinked ${files} ${files === 1 ? 'file' : 'files'} in ${folder}`);
}

async function run(invocation: Invocation): Promise<void> {
  if (invocation.command === 'check') return check(invocation.tsconfig, invocation);
  if (invocation.command === 'types') return types(invocation.watch, invocation);
  if (invocation.command === 'relink') return relinkOutput(invocation.folder);
  if (invocation.command === 'expand') return expand(invocation.file, invocation);
  process.stdout.write(invocation.command === 'help' ? HELP : `${pluginVersion()}\n`);
}

// A reader such as `head` may stop early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await run(readArguments(process.argv.slice(2)));
} catch (error) {
  const isMisuse = error instanceof UsageError;
  console.error(`unplugin-m4: ${(error as Error).message}${isMisuse ? '\nTry unplugin-m4 --help.' : ''}`);
  process.exitCode = isMisuse ? MISUSED : FAILED;
}
