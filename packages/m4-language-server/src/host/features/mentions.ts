// Follows a name through every build of the workspace. TypeScript sees one build at a time, and takes the copies of a
// body for unrelated text. So what it finds in one place is led back to the source, and asked about at each other copy.
import { isScript, keyOf, mirrorPathOf } from 'm4-project';
import { applyEdits } from '../../workspace/edits.ts';
import type { Expansion, Point, Span, Stretch } from '../../workspace/expansion.ts';
import type { Modules } from '../../workspace/modules.ts';
import { type NumberedVariant, runsOf } from '../places.ts';
import type { Program, Target } from '../typescript/program.ts';
import type { Host } from './host.ts';

/** The real runs of all modules, or else one other run of one module among the real runs of the rest. */
export interface Build {
  program: Program;
  run?: NumberedVariant;
}

export interface Word extends Span {
  name: string;
}

const LETTER = String.raw`[\p{ID_Continue}$]`;
const IS_LETTER = new RegExp(LETTER, 'u');

export function wordAt(text: string, { file, offset }: Point): Word | undefined {
  let start = text[offset] === '#' ? offset + 1 : offset;
  let end = start;
  while (start > 0 && IS_LETTER.test(text[start - 1])) start--;
  while (end < text.length && IS_LETTER.test(text[end])) end++;
  if (start === end) return undefined;
  if (text[start - 1] === '#') start--;
  return { file, start, end, name: text.slice(start, end) };
}

/** Each place where a name stands in a text as a whole word. */
export function wordsIn(text: string, name: string): Stretch[] {
  const word = new RegExp(`(?<!${LETTER})${name.replaceAll('$', '\\$')}(?!${LETTER})`, 'gu');
  return [...text.matchAll(word)].map(({ index }) => ({ start: index, end: index + name.length }));
}

export function isWholeWord(program: Program, { file, start, end }: Target, name: string): boolean {
  const word = wordAt(program.linesOf(file).text, { file, offset: start });
  return word?.name === name && word.start === start && word.end === end;
}

/**
 * Two branches may each export the name, with no use in the workspace to tie them together. So each run of such a
 * module gets the same use, after its last line.
 */
const TIE = '\n;export { ';

function withTie(program: Program, expansion: Expansion, name: string): Program {
  const { file, output } = expansion;
  // JavaScript is checked as well, so that a name which cannot be resolved shows.
  const head = /^[cm]?js/.test(expansion.language!) && !output.startsWith('#!') ? '// @ts-check\n' : '';
  const tail = /\bexport\b/.test(output) && !name.startsWith('#') ? `${TIE}${name} as __m4 };` : '';
  return program.with([
    [mirrorPathOf(expansion.file), { text: head + output + tail, file, expansion, shift: head.length }],
  ]);
}

/**
 * A conditional with one branch has no dead one to force, and yet gives nothing in some builds. If it declares the name,
 * the uses then mean something else. These runs have white space in place of each such branch that has the name.
 */
function runsWithout(modules: Modules, real: Expansion, name: string): NumberedVariant[] {
  return real.branches.flatMap(({ span, taken, isInBody, hasAlternative }) => {
    const text = real.sources.get(span.file)!;
    if (!taken || isInBody || hasAlternative || wordsIn(text.slice(span.start, span.end), name).length === 0) return [];
    const blanked = applyEdits(text, [{ ...span, text: ' '.repeat(span.end - span.start) }]);
    return { expansion: modules.expandWith(real.file, { texts: new Map([[span.file, blanked]]) }), variant: -1 };
  });
}

export const everyRun = ({ modules, typescript }: Host): NumberedVariant[][] =>
  typescript.expansions().map(({ file }) => runsOf(modules, file));

/** The builds in which a name may mean something, the real one first. */
export function buildsFor({ modules, typescript }: Host, runs: NumberedVariant[][], name: string): Build[] {
  const mentions = ({ expansion }: NumberedVariant) =>
    isScript(expansion.file) && wordsIn(expansion.output, name).length > 0;
  let real = typescript.program();
  const others: NumberedVariant[] = [];
  for (const [{ expansion }, ...variants] of runs) {
    const wanted = [...variants, ...runsWithout(modules, expansion, name)].filter(mentions);
    if (wanted.length > 0) real = withTie(real, expansion, name);
    others.push(...wanted);
  }
  return [{ program: real }, ...others.map((run) => ({ run, program: withTie(real, run.expansion, name) }))];
}

/** The tie of a module has no source, and goes by this one. */
const tieOf = (path: string): Span => ({ file: path, start: -1, end: -1 });

function tieIn(program: Program, path: string, name: string): Target | undefined {
  const { text = '', shift = 0, expansion } = program.files.get(path) ?? {};
  const end = shift + (expansion?.output.length ?? 0);
  return text.startsWith(TIE, end)
    ? { file: path, start: end + TIE.length, end: end + TIE.length + name.length }
    : undefined;
}

/**
 * Calls `visit` for the copies of a word in each build, and then for the copies of what that finds, until nothing is new.
 * `visit` returns the mentions of the symbol at a target. One with `isEnd` is not followed.
 */
export async function followMentions(
  builds: Build[],
  word: Word,
  visit: (build: Build, target: Target) => Promise<(Target & { isEnd?: boolean })[]>,
): Promise<void> {
  const leads = new Map<string, Span>([[keyOf(word), word]]);
  const covered = builds.map(() => new Set<string>());
  for (const lead of leads.values()) {
    for (const [index, build] of builds.entries()) {
      const { program } = build;
      for (const target of lead.start < 0 ? [tieIn(program, lead.file, word.name)] : program.copiesOf(lead)) {
        if (!target || covered[index].has(keyOf(target))) continue;
        for (const found of await visit(build, target)) {
          covered[index].add(keyOf(found));
          const isTie = tieIn(program, found.file, word.name)?.start === found.start;
          const source = isTie ? tieOf(found.file) : program.exactSource(found);
          if (source && !found.isEnd && isWholeWord(program, found, word.name)) leads.set(keyOf(source), source);
        }
      }
    }
  }
}
