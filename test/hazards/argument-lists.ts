// Takes the argument lists of calls from the installed packages, and finds out what a macro makes of each.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { applyFix } from '../../packages/m4-engine/test/hazard-support.ts';

const INSTALLED = join(import.meta.dirname, '../../node_modules/.pnpm');
const LARGEST_FILE = 150_000;
const LONGEST_LIST = 5000;
const MOST_OF_A_FILE = 40;

function randomNumbers(seed) {
  let state = seed;
  return (below) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}

/** Takes the items in a random order, one at a time. */
function* shuffled(items, random) {
  while (items.length > 0) {
    const index = random(items.length);
    yield items[index];
    items[index] = items.at(-1);
    items.pop();
  }
}

function sourcesIn(folder, found: string[] = []) {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (entry.isDirectory() && !entry.name.includes('m4')) sourcesIn(join(folder, entry.name), found);
    else if (entry.isFile() && /(?<!\.d)\.[cm]?[jt]sx?$/.test(entry.name)) found.push(join(folder, entry.name));
  }
  return found;
}

/** Each list is the text between its commas, as TypeScript's parser divides it, comments and white space included. */
function listsIn(path) {
  const text = readFileSync(path, 'utf8');
  const file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest);
  const lists = [];
  const visit = (node) => {
    const args = ts.isCallExpression(node) || ts.isNewExpression(node) ? node.arguments : undefined;
    if (args?.length > 0 && node.end - args.pos <= LONGEST_LIST) {
      const starts = [...args.map(({ pos }) => pos), ...(args.hasTrailingComma ? [args.end] : []), node.end];
      lists.push(starts.slice(1).map((next, index) => text.slice(starts[index], next - 1)));
    }
    ts.forEachChild(node, visit);
  };
  if (file.parseDiagnostics.length === 0) visit(file);
  return lists;
}

/** At most `count` distinct lists, from files in an order that the seed decides. */
export function publishedLists(count, seed) {
  const random = randomNumbers(seed);
  const lists = new Map();
  for (const path of shuffled(sourcesIn(INSTALLED).sort(), random)) {
    if (statSync(path).size > LARGEST_FILE) continue;
    let taken = 0;
    for (const list of shuffled(listsIn(path), random)) {
      if (lists.size === count) return [...lists.values()];
      if (taken++ === MOST_OF_A_FILE) break;
      lists.set(list.join(), list);
    }
  }
  return [...lists.values()];
}

/** What comes after the call, for a string or comment that is wrongly left open to run into. */
const SEQUEL = `; next('a', "b" / 2, [3]); /* c */\n`;

/** Two kinds of macro, each as its body and what it should give for some arguments. */
export const MACROS = {
  'takes each argument by its number': (args) => [
    args.map((_, index) => `⟦$${index + 1}⟧`).join(''),
    args.map((argument) => `⟦${argument}⟧`).join(''),
  ],
  'passes them all on': (args) => ['⟦$@⟧', `⟦${args.join(',')}⟧`],
};

/** Whether the list passes through the macro whole, whether anything is said, and whether its fix works. */
export function outcomeOf(expand, list, macro, options) {
  const [body, expected] = macro(list.map((argument) => argument.replace(/^[ \t\r\n]+/, '')));
  const source = `THE_MACRO(${list.join(',')})${SEQUEL}`;
  try {
    const defines = { THE_MACRO: body };
    const { output, diagnostics } = expand(source, { filename: 'app.ts.m4', hazards: true, defines, ...options });
    const isWhole = output === expected + SEQUEL;
    const { fix } = diagnostics[0] ?? {};
    const fixed = fix && expand(applyFix(source, fix), { filename: 'app.ts.m4', hazards: true, defines, ...options });
    if (fixed && (fixed.output !== expected + SEQUEL || fixed.diagnostics.length > 0)) return 'misled';
    if (diagnostics.length > 0) return isWhole ? 'needless' : 'warned';
    return isWhole ? 'whole' : 'silent';
  } catch (error) {
    if (error.name !== 'M4Error') throw error;
    return 'failed';
  }
}
