// Without a prefix, m4's builtins have names that programs use too, so `queue.shift()` becomes `queue.`. This file reads
// the text around a call of a builtin, and says whether the name was the host language's own. Each function tries the
// surest signs first. Throughout, `meant` says that something else in the file is plainly m4, which gives a doubtful call
// the benefit of the doubt. The signs were tuned on published code: see test/published.test.ts.
import { isComment } from '../../host-language/literals.ts';
import { cached, memoize } from '../../memoize.ts';
import { findCloser } from '../../written/parentheses.ts';
import type { RuleContext } from '../context.ts';
import { BUILTIN, type BuiltinUse, END_QUOTE, NOTHING, QUOTE, type WatchedFile } from '../watched-file.ts';

/** How far the apostrophe that ends a quoted string is looked for, across lines. */
export const LONGEST_QUOTE = 4000;
/** Builtins whose names programs use for their own functions and methods. */
const EVERYDAY = new Set(
  'builtin decr define divert eval expr format include incr index len paste redirect regexp shift substr translit undefine unix'.split(
    ' ',
  ),
);
const LONGEST_ARGUMENTS = 400;
const USE_STEPS = 64;

/** A call of any name with an argument in m4's classic quotes, which no script has. */
const QUOTED_CALL = /\w\(`\w+'\s*[,)]/;

/** Where the calls stand that have read a file. */
const readersIn = memoize(
  ({ facts }: RuleContext) => new Set(Array.from(facts.includers.values(), (site) => site.origin)),
);
const answers = new WeakMap<WatchedFile, boolean>();

/** Whether anything in a file shows that it is meant for m4. Only for when the run has ended. */
export const isMeantForM4 = (cx: RuleContext, file: WatchedFile): boolean =>
  cached(answers, file, () => {
    if (file.isLibrary || file.uses.some((use) => isPlainlyM4(cx, file, use))) return true;
    return showsIntent(file, file.uses) || file.has(QUOTED_CALL);
  });

/** Whether the name of a builtin that ran was the host language's own. */
export function isHostsOwn(cx: RuleContext, file: WatchedFile, use: BuiltinUse): boolean {
  if (isPlainlyM4(cx, file, use)) return false;
  // A library is m4 by its name, so only a method call is suspect there.
  if (file.isLibrary && (use.count === 0 || !continuesHostName(file.before(use.offset)))) return false;
  cx.spend(USE_STEPS);
  return isHostName(file, use, isMeantForM4(cx, file));
}

/** Whether the call is written as only m4 would write it. Such a call shows that the whole file is meant for m4. */
function isPlainlyM4(cx: RuleContext, file: WatchedFile, { name, offset, count }: BuiltinUse): boolean {
  const { text } = file;
  const end = offset + name.length;
  // A `dnl` straight after a call, or as a line of its own.
  if (name === 'dnl')
    return text[offset - 1] === ')' || /^dnl(?: +[A-Za-z#]|$)/.test(file.before(offset) + file.after(offset));
  if (count === 0) return false;
  if (name === 'changequote' || name === 'changecom' || readersIn(cx).has(file.range.start + offset)) return true;
  // A first argument in m4's quotes, unless the backtick begins a template.
  const start = end + /^\(?\s*/.exec(text.slice(end, end + 80))![0].length;
  if (file.eventAt(start) === QUOTE)
    return text[start] !== '`' || /^`[^`']*'/.test(text.slice(start, start + LONGEST_QUOTE));
  // m4's quotes end just before it, and begin again just after.
  const isBetweenQuotes =
    file.eventAt(offset - 1) === END_QUOTE && file.eventAt(end + argumentsAt(file, end).length + 2) === QUOTE;
  if (isBetweenQuotes) return true;
  // `divert(-1)`, `include(name.m4)`, or any call that a `dnl` follows.
  return /^\((?:-1|[^()]*\.m4)\)|^\([^()]*\)dnl\b/.test(file.after(end));
}

/** The text between a call's parentheses, as it is written. */
const argumentsAt = ({ text }: WatchedFile, paren: number): string =>
  text.slice(paren + 1, findCloser(text, paren, paren + LONGEST_ARGUMENTS));

/** Whether the arguments have something of m4's in them: a quote, a call that is no method's, or a `$1`. */
function holdsM4(file: WatchedFile, start: number, args: string): boolean {
  for (let at = start; at < start + args.length; at++) {
    const event = file.eventAt(at);
    if (event !== NOTHING && (event !== BUILTIN || file.text[at - 1] !== '.')) return true;
  }
  return /\$[\d@*#]/.test(args);
}

const matches = (file: WatchedFile, pattern: string): boolean =>
  file.search(pattern, (text) => new RegExp(pattern, 'm').test(text));

/** A name that is declared, assigned to, or has a property read. */
const VARIABLE = /\b(?:(?:const|let|var) +(\w+)|(\w+)(?= ?=[^=]|\.\w))/g;

const variablesOf = (file: WatchedFile): ReadonlySet<string> =>
  file.search(VARIABLE, (text) => new Set(Array.from(text.matchAll(VARIABLE), (match) => match[1] ?? match[2])));

/** Whether a name stands only in calls. It is a quick way to know that the file does not declare it. */
const isOnlyCalled = (file: WatchedFile, name: string): boolean =>
  file.search(`only ${name}(`, (text) => {
    for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
      if (text[at + name.length] !== '(' || /[a-z*] +$/.test(text.slice(Math.max(at - 4, 0), at))) return false;
    }
    return true;
  });

/** Whether the file gives the name to a function of its own, or takes one of that name from elsewhere. */
function declaresFunction(file: WatchedFile, name: string): boolean {
  if (isOnlyCalled(file, name)) return false;
  return matches(
    file,
    [
      // `function len`, `import len` and the like, also once the name has been put in quotes there.
      String.raw`\b(?:function\*?|class|typeof|import|as|@mixin) +\x60?${name}\b`,
      // `len = (…) =>`, `len = require(…)` or `len = other.len`.
      String.raw`(?<![\w$.])${name} *= *(?:async\b|function\b|require\(|(?:\([^()]*\)|[\w$]+)(?::[^=\n]{1,80})? *=>|[\w$.]+\.${name}\b)`,
      // `import { len }` or `const { len }`.
      String.raw`\b(?:import(?: +[\w$]+,)?|const|let|var) *\{[^{}]{0,2000}?\b${name}\s*[,}]`,
    ].join('|'),
  );
}

/** Whether the file has a variable or parameter of this name. */
function declaresVariable(file: WatchedFile, name: string): boolean {
  if (isOnlyCalled(file, name)) return false;
  const parameter = String.raw`[(,] *${name}(?:[,:][^()\n]{0,200})?\)(?::[^=\n]{1,80})? *(?:\{|=>)`;
  return matches(file, String.raw`\b(?:const|let|var) +\x60?${name}\b(?! *= *${name}\b)|${parameter}`);
}

/** Whether the name is a property, or the end of a longer identifier. */
function continuesHostName(before: string): boolean {
  // It follows a dot that is no decimal point, a `$` or `@`, or an accented letter.
  return /(?:[\w$)\]?]|^\s*)\.$|[$@]$|[\xc3-\xdf][\x80-\xbf]$/.test(before) && !/(?<![\w$])\d+\.$/.test(before);
}

/** For a builtin that ran with no parenthesis after it, such as `dnl`, `divert` or `__line__`. */
function isHostWord(file: WatchedFile, { name, offset, isValue }: BuiltinUse, meant: boolean): boolean {
  const before = file.before(offset);
  const after = file.after(offset + name.length);
  const surroundings = file.surroundingsAt(offset);
  // A `dnl` that ends its line or its quotes is m4's way to drop a newline.
  if (name === 'dnl' && meant && (after === '' || file.eventAt(offset + name.length) === END_QUOTE)) return false;
  if (continuesHostName(before) && (name !== 'dnl' || /^\S/.test(after))) return true;
  if (surroundings !== 'code') {
    if (!isValue) return !meant || name !== 'dnl' || /\S/.test(after);
    // Lists of keywords and prose have these names too, but not as a value of their own.
    const isPlace =
      /^__(?:file|line)__$/.test(name) && (/[=(:+]\s*["']$/.test(before) || /__:$|^:__/.test(before + after));
    return !meant && !(isPlace || /__file__.{1,8}__line__/.test(before + name + after));
  }
  // It is assigned to, or declared.
  if (/^ ?= ?[^=\s]/.test(after) || /\b(?:const|let|var|function|class) +$/.test(before)) return true;
  if (name === 'dnl' && /^\s*$/.test(before) && /^(?:$|\s)/.test(after)) return false;
  if (declaresVariable(file, name) || declaresFunction(file, name)) return name !== 'dnl' || !before.endsWith(')');
  // It is the key of an object or of a type.
  if (/^\??:/.test(after) && /(?:^|[{,;])\s*$/.test(before)) return name !== 'dnl' || /[,;}]\s*$/.test(after);
  // What is left is prose, as in markup, where another word comes before the name.
  if (isValue) return !meant && /\w +$/.test(before) && !/\b(?:return|default|case) +$/.test(before);
  if (name === 'dnl') return /^[,;.)[\]]/.test(after) || (!meant && /\w +$/.test(before));
  return /^(?:[,;.:)]| +(?!dnl\b)\w)/.test(after) || (!meant && /\w +$/.test(before));
}

/** Whether a builtin with an everyday name was given what it has no use for, and a host's function would have. */
function hasHostArguments(
  { name, firstArgument: first, count }: BuiltinUse,
  args: string,
  after: string,
  meant: boolean,
): boolean {
  // A variable of Sass or Less.
  if (/^\s*[$@][a-z]/.test(args)) return true;
  switch (name) {
    case 'define':
      // A constant's name in a string is a slip in m4, which has its own rule.
      if (/^(["'])[A-Z][A-Z\d_]*\1$/.test(first)) return false;
      // AMD's `define` takes an array, a function or a string, or else a variable, and ends a statement.
      if (!/^[A-Za-z_]\w*\s*$/.test(first)) return true;
      return !meant && /[a-z]/.test(first) && (after.startsWith(';') || /^\w+,\s*(?:function\b|\[)/.test(args));
    case 'format':
      // m4's `format` has a `%` in a template that is no string of the host's.
      return !first.includes('%') || /^["']/.test(args);
    case 'eval':
    case 'expr':
      // m4's expressions have neither strings nor variables.
      return /["']|(?<!\w)[A-Za-z_$]/.test(first) || (!meant && /^\s*\d*\s*$/.test(args));
    case 'incr':
    case 'decr':
    case 'divert':
    case 'redirect':
      return !/^\s*[-+]?\d*\s*$/.test(first);
    case 'shift':
      return count < 2 || !meant;
    default:
      // A string, a pattern, an array, an object or a property.
      return !meant && /^\s*["'/[{]|\w\.\w+[,(]/.test(args) && name !== 'include';
  }
}

/** For a builtin that ran with arguments. */
function isHostCall(file: WatchedFile, use: BuiltinUse, meant: boolean): boolean {
  const { name, offset } = use;
  const paren = offset + name.length;
  const before = file.before(offset);
  const args = argumentsAt(file, paren);
  const after = file.after(paren + args.length + 2);
  const everyday = EVERYDAY.has(name);
  if (/\b(?:function\*?|new) +$/.test(before) && !holdsM4(file, paren, args)) return true;
  if (continuesHostName(before)) {
    // `"$eval(N * 2)"` is a price, where `scope.$eval(…)` is a method.
    const isPrice = before.endsWith('$') && file.surroundingsAt(offset) !== 'code' && holdsM4(file, paren, args);
    return !isPrice && (everyday || !meant);
  }
  if (declaresFunction(file, name) && (everyday || !meant)) return true;
  // Arguments with m4 in them are m4's, unless they begin as those of AMD's `define` or CSS's `format` do.
  if (holdsM4(file, paren, args)) {
    return (name === 'define' || name === 'format') && /^\s*(?:["'[{(]|function\b)/.test(args);
  }
  if (args.trim() === '' && !use.runsBare) return true;
  if (everyday && hasHostArguments(use, args, after, meant)) return true;
  if (meant && !everyday) return false;
  const isArithmetic = /^(?:eval|incr|decr)$/.test(name);
  if (meant && isArithmetic) return false;

  const surroundings = file.surroundingsAt(offset);
  // A comment or a pattern is no place for a call. In a string, one that computes a value may be wanted.
  if (isComment(surroundings) || surroundings === '/') return !(meant && name === 'define');
  if (surroundings !== 'code') return !meant && !isArithmetic && !(name === 'format' && use.count > 1);
  if (isArithmetic) return false;
  // The head of a method, in a class or an interface.
  const isMethod = /(?:^|[{};,*]|\b(?:async|static|get|set|public|private|protected))\s*$/.test(before);
  if (isMethod && /^(?: *\{|:)/.test(after)) return true;
  if (declaresVariable(file, name)) return true;
  if (meant) return false;
  // With nothing else to go by, an argument that is one of the file's variables decides.
  const variable = /^\s*([A-Za-z_]\w*)\s*(?:[,.[]|$)/.exec(args)?.[1];
  if (variable !== undefined && everyday && name !== 'define' && variablesOf(file).has(variable)) return true;
  // Otherwise only prose has a word just before the name.
  return /[a-z][ -]$/.test(before) && !/\b(?:return|default|case) $/.test(before);
}

function isHostName(file: WatchedFile, use: BuiltinUse, meant: boolean): boolean {
  const paren = use.offset + use.name.length;
  if (use.count === 0) return isHostWord(file, use, meant);
  // A parenthesis that an expansion put there is the work of a macro.
  return file.text[paren] === '(' && isHostCall(file, use, meant);
}

/** Whether a file in which no call is plainly m4 still uses a macro on purpose. */
function showsIntent(file: WatchedFile, uses: readonly BuiltinUse[]): boolean {
  // A macro proves nothing if it may come of a host's own `define`.
  const accidents = new Set(uses.filter(({ name }) => name === 'define').map(({ firstArgument }) => firstArgument));
  if (file.macros.some((name) => !accidents.has(name))) return true;
  const macros = new Set(file.macros);
  return uses.some((use) => {
    const tells = use.name === 'define' ? macros.has(use.firstArgument) : use.count > 0 && !EVERYDAY.has(use.name);
    return tells && !isHostName(file, use, false);
  });
}
