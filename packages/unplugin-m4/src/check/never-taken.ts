/** Finds the branches of `m4_if` blocks that no build takes. */
import { inspect } from 'node:util';
import type { Diagnostic } from 'm4-engine';
import { isFlag, type ReachedBranch } from 'm4-engine/internal';
import { cached, canonical, engine, fileWarning, offsetOf, type Project, readText, tokensOf } from 'm4-project';
import type { Expansion } from './expansions.ts';

const NEVER_TAKEN = 'never-taken';
const MOST_VALUES = 8;

interface Written {
  branch: ReachedBranch;
  /** Some run took it, or more than defines decided it. */
  isSpared: boolean;
}

/** Each file's written branches, by their places. */
function mergeBranches(expansions: Set<Expansion>): Map<string, Map<string, Written>> {
  const files = new Map<string, Map<string, Written>>();
  const paths = new Map<string, string>();
  for (const { compiled } of expansions) {
    for (const branch of compiled.branches ?? []) {
      const file = cached(paths, branch.file, () => canonical(branch.file));
      const branches = cached(files, file, () => new Map<string, Written>());
      const merged = cached(branches, `${branch.line}:${branch.column}`, () => ({ branch, isSpared: false }));
      merged.isSpared ||= branch.isTaken || !branch.isOnDefinesAlone;
    }
  }
  return files;
}

/** An expansion that failed tells nothing of its own branches, nor of those in any file that it might have included. */
function hiddenFiles(expansions: Set<Expansion>): (file: string) => boolean {
  const failed = [...expansions].filter(({ compiled }) => compiled.code === undefined);
  if (failed.length === 0) return () => false;
  const modules = new Set([...expansions].map(({ file }) => file));
  const hidden = new Set([...failed.map(({ file }) => file), ...includedBy(expansions)]);
  return (file) => hidden.has(file) || !modules.has(file);
}

/** The files that modules have read besides their own. */
export const includedBy = (expansions: Set<Expansion>): Set<string> =>
  new Set([...expansions].flatMap(({ file, compiled }) => compiled.dependencies.filter((each) => each !== file)));

/** The text of the directives that decide a branch: its own, and those before it in its block. */
function directivesOf(branch: ReachedBranch, all: ReachedBranch[], text: string): string[] {
  const offset = offsetOf(text, branch);
  const own = text.slice(offset, Math.max(offset, branch.start));
  if (!/^\w*el(?:if|se)/.test(own)) return [own];
  const [previous] = all.filter(({ end }) => end <= offset).sort((a, b) => b.end - a.end);
  return previous ? [own, ...directivesOf(previous, all, text)] : [own];
}

/** A string may be a secret from the environment, so it is shown only where the condition compares it with one. */
function describe(value: unknown, showsStrings: boolean): string {
  const plain = engine().isLiteral(value) ? isFlag(value) || value.text : value;
  if (typeof plain === 'string' && !showsStrings && !/^(?:|[01]|true|false)$/.test(plain)) return 'some text';
  if (typeof plain === 'object' && plain && !Array.isArray(plain)) return 'an object';
  if (Array.isArray(plain) && !showsStrings) return 'an array';
  return inspect(plain, { depth: 0, maxStringLength: 40, maxArrayLength: MOST_VALUES, breakLength: Infinity });
}

/** Such as `BROWSER is 'chrome' or 'firefox'`, for each define or member of one that some directives name. */
function valuesIn(directives: string[], projects: Project[]): string[] {
  const facts = new Map<string, string>();
  for (const directive of directives) {
    const tokens = tokensOf(directive.slice(0, directive.lastIndexOf(')') + 1));
    const isDot = (at: number) => /^\??\.$/.test(tokens[at]?.value);
    const isText = (at: number) => tokens[at]?.type === 'StringLiteral' && tokens[at].value.length > 2;
    for (const [first, { value: name }] of tokens.entries()) {
      if (isDot(first - 1) || !projects.some(({ options }) => Object.hasOwn(options.defines!, name))) continue;
      const path = [name];
      let last = first;
      for (; isDot(last + 1) && tokens[last + 2] && tokens[last + 3]?.value !== '('; last += 2)
        path.push(tokens[last + 2].value);
      const showsStrings = [first - 2, last + 2, last + 4].some(isText) || tokens[first - 2]?.value === 'includes';
      const values = projects.map(({ options }) =>
        describe(
          path.reduce((value: unknown, key) => Object(value)[key], options.defines),
          showsStrings,
        ),
      );
      const distinct = [...new Set(values)];
      const shown = distinct.slice(0, MOST_VALUES).join(' or ') + (distinct.length > MOST_VALUES ? ' or more' : '');
      cached(facts, path.join('.'), () => `${path.join('.')} is ${distinct.length === 1 ? 'always ' : ''}${shown}`);
    }
  }
  return [...facts.values()];
}

/** `expansions` are those of every build, and `projects` has each build's options. */
export function neverTaken(
  expansions: Set<Expansion>,
  projects: Project[],
  isOwn: (file: string) => boolean,
): Diagnostic[] {
  if (projects.some(({ options }) => options.ignoreWarnings?.includes(NEVER_TAKEN))) return [];
  const isHidden = hiddenFiles(expansions);
  return [...mergeBranches(expansions)].flatMap(([file, branches]) => {
    const all = [...branches.values()].map(({ branch }) => branch);
    const dead = [...branches.values()].flatMap(({ branch, isSpared }) =>
      isSpared || branch.onlyReportsError ? [] : branch,
    );
    if (dead.length === 0 || isHidden(file) || !isOwn(file)) return [];
    return dead.map((branch) => {
      const values = valuesIn(directivesOf(branch, all, readText(file)), projects);
      const message = `no build takes this branch${values.length > 0 ? `: ${values.join(', and ')}` : ''}`;
      const { line, column, frame } = branch;
      return { ...fileWarning(file, NEVER_TAKEN, message), line, column, frame };
    });
  });
}
