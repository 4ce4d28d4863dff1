// What must hold before a rename is offered. Each check refuses with the reason and the place.
import { basename } from 'node:path';
import { DiagnosticSeverity, type Location, type WorkspaceEdit } from 'vscode-languageserver';
import type { Expansion, Span } from '../../expansion.ts';
import type { Texts } from '../../modules.ts';
import { isInstalled } from '../../projects.ts';
import { Refusal } from '../../refusal.ts';
import { applyEdits } from '../edits.ts';
import type { Host, Token } from '../language.ts';
import { exactSource, keyOf, nearestSource, stretchOf } from '../mapping.ts';
import { type Run, runsOf } from '../places.ts';
import { problemsIn } from '../typescript/index.ts';
import { isScript, pathOf } from '../typescript/mirrors.ts';
import type { Program, Target } from '../typescript/program.ts';
import { type Build, type Word, wordsIn } from './mentions.ts';

export interface Change extends Span {
  text: string;
}

export interface Plan {
  word: Word;
  newName: string;
  /** Every run of each module. */
  runs: Run[][];
  builds: Build[];
  /** The edits to offer. */
  sources: Map<string, Change>;
  /** What they are meant to do to each build's files. */
  outputs: Map<Build, Map<string, Change>>;
}

export function refusal({ modules }: Host, { word }: Plan, span: Span, cause: string): Refusal {
  const line = modules.documents.rangeOf(span).start.line + 1;
  return new Refusal(`Cannot rename ${word.name}: at ${basename(span.file)}:${line} it ${cause}.`);
}

export async function editsAt(program: Program, target: Target, newName: string, token: Token): Promise<Change[]> {
  const { changes = {} } = (await program.ask<WorkspaceEdit>('rename', target, token, { newName })) ?? {};
  const edits = Object.entries(changes).flatMap(([uri, all]) => all.map((edit) => ({ uri, ...edit })));
  return program.targetsOf(edits).map(({ file, start, end, newText }) => ({ file, start, end, text: newText }));
}

const inFile = (edits: Map<string, Change>, file: string) => [...edits.values()].filter((edit) => edit.file === file);

/** A module with an error may be missing any part of its output. */
function checkWhole(host: Host, plan: Plan): void {
  for (const { file, recovered, dependencies } of host.typescript.expansions().filter(isScript)) {
    const mentions = (path: string) => wordsIn(host.modules.documents.textOf(path), plan.word.name).length > 0;
    if (!recovered || !dependencies.some(mentions)) continue;
    throw new Refusal(`Cannot rename ${plan.word.name}: ${basename(file)} has an m4 error, which may hide uses of it.`);
  }
}

/** TypeScript has no say about a mention that reaches no output in any run. */
function checkUnexpanded(host: Host, plan: Plan, texts: Texts): void {
  const readers = new Map<string, Expansion[]>();
  for (const { expansion } of plan.runs.flat().filter((run) => isScript(run.expansion))) {
    for (const file of expansion.sources.keys()) readers.set(file, [...(readers.get(file) ?? []), expansion]);
  }
  for (const [file, expansions] of readers) {
    for (const word of isInstalled(file) ? [] : wordsIn(expansions[0].sources.get(file)!, plan.word.name)) {
      if (expansions.some((expansion) => expansion.isReached({ file, offset: word.start }))) continue;
      const outline = expansions[0].outlineOf(file);
      if (outline?.comments.some(({ start, end }) => start <= word.start && word.start < end)) continue;
      const roles = new Set<string>();
      for (let each = outline?.argumentAround(word); each; each = each.call.parent) roles.add(each.role);
      // A macro that nothing calls is in no build. It matters only beside text that is being renamed.
      const matters = roles.has('body') ? texts.has(file) : roles.has('branch');
      if (matters) throw refusal(host, plan, { file, ...word }, 'is in text that is never expanded');
    }
  }
}

/** The output that a run should have after the rename. */
function meantOutput({ builds, outputs }: Plan, { expansion, variant }: Run): string {
  const build = builds.find(({ run }) =>
    run ? run.expansion.file === expansion.file && run.variant === variant : variant === 0,
  );
  const path = pathOf(expansion);
  const shift = build?.program.files.get(path)?.shift ?? 0;
  const edits = build ? inFile(outputs.get(build)!, path).filter((edit) => !build.program.isOurs(edit)) : [];
  return applyEdits(
    expansion.output,
    edits.map(({ start, end, text }) => ({ start: start - shift, end: end - shift, text })),
  );
}

function describeDifference(meant: string, got: string): string {
  let at = 0;
  while (at < meant.length && meant[at] === got[at]) at++;
  const lineOf = (text: string) => {
    const start = Math.max(text.lastIndexOf('\n', at - 1) + 1, at - 40);
    return `\`${text
      .slice(start, at + 40)
      .split('\n')[0]
      .trim()}\``;
  };
  return `${lineOf(got)} in place of ${lineOf(meant)}`;
}

/** Expands everything that reads an edited file again. m4 may paste the name, quote it, or take the new one for a macro. */
function checkOutputs(host: Host, plan: Plan, texts: Texts): void {
  for (const runs of plan.runs) {
    const { file } = runs[0].expansion;
    if (!runs.some(({ expansion }) => expansion.dependencies.some((path) => texts.has(path)))) continue;
    const after = runsOf(host.modules, file, texts);
    for (const run of runs) {
      const [meant, got] = [meantOutput(plan, run), after[run.variant]?.expansion.output ?? ''];
      if (meant === got) continue;
      const where = run.variant === 0 ? basename(file) : `a dead branch of ${basename(file)}`;
      throw new Refusal(`Cannot rename ${plan.word.name}: ${where} would expand to ${describeDifference(meant, got)}.`);
    }
  }
}

export async function errorsIn(program: Program, path: string, token: Token) {
  const problems = await problemsIn(program, path, token);
  return problems
    .filter(({ severity }) => severity === DiagnosticSeverity.Error)
    .map(({ range, message, code }) => ({ file: path, ...stretchOf(program.documentOf(path), range), message, code }));
}

const sourcesOfWord = (expansion: Expansion, name: string) =>
  wordsIn(expansion.output, name).map((word) => ({
    ...word,
    source: exactSource(expansion, word) ?? nearestSource(expansion, word),
  }));

/** A mention in a dead branch is left alone only if TypeScript can tell that it is another symbol. */
async function checkDeadMentions(host: Host, plan: Plan, token: Token): Promise<void> {
  const { name } = plan.word;
  for (const { program, run } of plan.builds) {
    if (!run) continue;
    const live = new Set(
      sourcesOfWord(host.modules.expansionOf(run.expansion.file), name).map(({ source }) => keyOf(source)),
    );
    const left = sourcesOfWord(run.expansion, name).filter(
      ({ source }) => !live.has(keyOf(source)) && !plan.sources.has(keyOf(source)),
    );
    if (left.length === 0) continue;
    const path = pathOf(run.expansion);
    const { shift } = program.files.get(path)!;
    const errors = await errorsIn(program, path, token);
    const unclear = left.find(({ start }) => errors.some((error) => error.start === start + shift));
    if (unclear)
      throw refusal(host, plan, unclear.source, 'is in a dead branch, where TypeScript cannot tell what it means');
  }
}

/** The new name may be a keyword, or clash with, hide or be hidden by a name that is there already. */
async function checkMeaning(host: Host, plan: Plan, token: Token): Promise<void> {
  const { word, newName } = plan;
  for (const build of plan.builds) {
    const { program, run } = build;
    const edits = plan.outputs.get(build)!;
    const paths = [...new Set([...edits.values()].map(({ file }) => file))];
    const textOf = (path: string) => program.documentOf(path).getText();
    const after = program.with(
      paths.map((file) => [file, { text: applyEdits(textOf(file), inFile(edits, file)), file, shift: 0 }]),
    );
    const moved = ({ file, start }: Omit<Target, 'end'>) =>
      inFile(edits, file).reduce(
        (sum, edit) => (edit.end <= start ? sum + edit.text.length - (edit.end - edit.start) : sum),
        start,
      );

    for (const path of run ? paths.filter((each) => each === pathOf(run.expansion)) : paths) {
      const before = await errorsIn(program, path, token);
      const known = new Set(before.map((error) => `${error.code} ${moved(error)}`));
      const fresh = (await errorsIn(after, path, token)).find((error) => !known.has(`${error.code} ${error.start}`));
      if (fresh) throw new Refusal(`Cannot rename ${word.name}: TypeScript would report "${fresh.message}"`);

      if (wordsIn(textOf(path), newName).length === 0) continue;
      const mentions = [
        ...wordsIn(textOf(path), newName),
        ...inFile(edits, path).filter(({ text }) => text === newName),
      ];
      for (const { start, end } of mentions) {
        const target = { file: path, start, end };
        const definitionsIn = async (where: Program, offset: number) =>
          where.targetsOf(await where.ask<Location[]>('definition', { file: path, start: offset }, token));
        // A definition may move within an edit such as `old: new`, but never to another line.
        const linesOf = (targets: (Location & Target)[], startOf: (target: Target) => number) =>
          targets
            .map((each) => `${each.file} ${startOf(each)}`)
            .sort()
            .join();
        const was = linesOf(await definitionsIn(program, start), moved);
        const is = await definitionsIn(after, moved(target));
        const editStart = (each: Target) =>
          inFile(edits, each.file)
            .map((edit) => ({ start: moved(edit), length: edit.text.length }))
            .find((edit) => edit.start <= each.start && each.start < edit.start + edit.length)?.start ?? each.start;
        if (was !== linesOf(is, editStart)) {
          throw refusal(host, plan, program.nearestSource(target), `would be confused with the other ${newName}`);
        }
      }
    }
  }
}

export async function checkRename(host: Host, plan: Plan, token: Token): Promise<void> {
  const { documents } = host.modules;
  const files = new Set([...plan.sources.values()].map(({ file }) => file));
  const texts = new Map(
    [...files].map((file) => [file, applyEdits(documents.textOf(file), inFile(plan.sources, file))]),
  );
  checkWhole(host, plan);
  checkOutputs(host, plan, texts);
  checkUnexpanded(host, plan, texts);
  await checkDeadMentions(host, plan, token);
  await checkMeaning(host, plan, token);
}
