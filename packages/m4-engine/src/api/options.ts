import type { DelimiterSet } from '../core/input/delimiters.ts';
import type { Settings } from '../core/settings.ts';
import { textToBinary } from '../core/text/utf8.ts';
import { chooseDialect } from '../dialects/index.ts';
import { CLASSIC, CODE, type Syntax } from '../dialects/syntax.ts';
import { memoryHost } from '../hosts/memory.ts';
import { nodeHost } from '../hosts/node.ts';
import { hasNode } from '../hosts/system.ts';
import { DEFAULT_LIMITS } from '../option-rules.ts';
import type { CustomSyntax, Host, Limits, Options } from '../types.ts';
import { checkOptions } from './check-options.ts';

const undefinedNamesOf = (defines: Options['defines'] = {}): string[] =>
  Object.keys(defines)
    .filter((name) => defines[name] === undefined)
    .map(textToBinary);

const NO_LIMITS: Required<Limits> = { depth: Infinity, memory: Infinity, work: Infinity };

/** The options, checked and with their defaults. */
export interface Config {
  readonly options: Options;
  readonly settings: Settings;
  readonly syntax: Syntax;
  readonly host: Host;
  readonly includePaths: readonly string[];
  readonly searchPaths: Options['searchPaths'];
  readonly prelude: readonly string[];
  readonly encoding: 'auto' | 'bytes';
  /** Whether the run may use and save what other runs have worked out. */
  readonly reuses: boolean;
  /** Whether the outermost file is a plain one, whose directive lines are its only m4. */
  readonly directivesOnly?: boolean;
  /** Whether the run is to note which defines it uses. */
  readonly notesDefines?: boolean;
}

function customSyntax(syntax: CustomSyntax): Syntax {
  const { prefixBuiltins, quotes, comments, wholeIdentifiers } = syntax;
  const classic = CLASSIC.delimiters;
  const [openQuote, closeQuote] = quotes ? quotes.map(textToBinary) : [classic.openQuote, classic.closeQuote];
  const [openComment, closeComment] = comments
    ? comments.map(textToBinary)
    : comments === undefined
      ? [classic.openComment, classic.closeComment]
      : ['', ''];
  const words = wholeIdentifiers ? 'script' : 'm4';
  const delimiters: DelimiterSet = { openQuote, closeQuote, openComment, closeComment, words };
  return { delimiters, prefixed: prefixBuiltins ? 'builtins' : 'nothing' };
}

function readSyntax(syntax: Options['syntax'] = 'classic'): Syntax {
  if (typeof syntax === 'object') return customSyntax(syntax);
  return syntax === 'code' ? CODE : CLASSIC;
}

function readLimits(limits: Options['limits'] = true): Required<Limits> {
  if (typeof limits === 'boolean') return limits ? DEFAULT_LIMITS : NO_LIMITS;
  const { depth = DEFAULT_LIMITS.depth, memory = DEFAULT_LIMITS.memory, work = DEFAULT_LIMITS.work } = limits;
  return { depth: Math.ceil(depth), memory: Math.ceil(memory), work: Math.ceil(work) };
}

export function readOptions(options: Options): Config {
  checkOptions(options);
  const { dialect = 'gnu', encoding = 'auto', includePaths = [], prelude = [] } = options;
  const syntax = readSyntax(options.syntax);
  return {
    options,
    settings: {
      dialect: chooseDialect(dialect, options.gnuMode, {
        redirect: !!options.redirect,
        std: options.std ?? syntax === CODE,
      }),
      delimiters: syntax.delimiters,
      limits: readLimits(options.limits),
      unicode: options.unicode ?? syntax === CODE,
      origins: !!(options.origins || options.hazards || options.onCall),
      wholeArguments: !!options.wholeArguments,
      undefinedNames: undefinedNamesOf(options.defines),
      stopsSelfCalls: true,
      endsLastLine: encoding === 'auto',
      quiet: false,
      nestingLimit: 0,
      argumentLength: 0,
    },
    syntax,
    host: options.host ?? (hasNode() ? nodeHost : memoryHost()),
    includePaths,
    searchPaths: options.searchPaths,
    prelude: typeof prelude === 'string' ? [prelude] : prelude,
    encoding,
    reuses: options.onCall === undefined,
  };
}
