import type { DelimiterSet } from '../core/input/delimiters.ts';
import type { Settings } from '../core/settings.ts';
import { textToBinary } from '../core/text/utf8.ts';
import { chooseDialect, DIALECTS } from '../dialects/index.ts';
import { CLASSIC, CODE, type Syntax } from '../dialects/syntax.ts';
import { memoryHost } from '../hosts/memory.ts';
import { nodeHost } from '../hosts/node.ts';
import { hasNode } from '../hosts/system.ts';
import type { CustomSyntax, Host, Limits, Options } from '../types.ts';
import { checkShape, oneOf, reject, type Shape, strings } from './check-options.ts';

/** docs/limits.md gives the reasons for these. */
export const DEFAULT_LIMITS: Required<Limits> = { depth: 250_000, memory: 400_000_000, work: 200_000_000 };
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
}

const DIALECT_NAMES = Object.keys(DIALECTS);
const OPTIONS: Shape<Options> = {
  filename: 'string',
  defines: 'any',
  includePaths: 'any',
  searchPaths: 'function',
  displayName: 'function',
  prelude: 'any',
  dialect: 'any',
  gnuMode: 'boolean',
  syntax: 'any',
  wholeArguments: 'boolean',
  unicode: 'boolean',
  encoding: 'any',
  hazards: 'boolean',
  ignoreWarnings: 'any',
  origins: 'boolean',
  onCall: 'function',
  allowCommands: 'boolean',
  redirect: 'boolean',
  limits: 'any',
  host: 'any',
};
const SYNTAX: Shape<CustomSyntax> = {
  prefixBuiltins: 'boolean',
  quotes: 'any',
  comments: 'any',
  wholeIdentifiers: 'boolean',
};
const LIMITS: Shape<Limits> = { depth: 'any', memory: 'any', work: 'any' };

function pair(option: string, value: readonly [string, string]): string[] {
  const valid = strings(option, value).length === 2 && !value.includes('');
  return valid ? value.map(textToBinary) : reject(option, 'two strings that are not empty', value);
}

function customSyntax(syntax: CustomSyntax): Syntax {
  checkShape('syntax', syntax, SYNTAX);
  const { prefixBuiltins, quotes, comments, wholeIdentifiers } = syntax;
  const classic = CLASSIC.delimiters;
  const [openQuote, closeQuote] = quotes ? pair('syntax.quotes', quotes) : [classic.openQuote, classic.closeQuote];
  const [openComment, closeComment] = comments
    ? pair('syntax.comments', comments)
    : comments === undefined
      ? [classic.openComment, classic.closeComment]
      : ['', ''];
  const words = wholeIdentifiers ? 'script' : 'm4';
  const delimiters: DelimiterSet = { openQuote, closeQuote, openComment, closeComment, words };
  return { delimiters, prefixed: prefixBuiltins ? 'builtins' : 'nothing' };
}

function readSyntax(syntax: Options['syntax'] = 'classic'): Syntax {
  if (typeof syntax === 'object' && syntax !== null) return customSyntax(syntax);
  return oneOf('syntax', syntax, ['classic', 'code']) === 'code' ? CODE : CLASSIC;
}

function readLimits(limits: Options['limits'] = true): Required<Limits> {
  if (typeof limits === 'boolean') return limits ? DEFAULT_LIMITS : NO_LIMITS;
  checkShape('limits', limits, LIMITS);
  const chosen = { ...DEFAULT_LIMITS };
  for (const [name, value] of Object.entries(limits) as [keyof Limits, number | undefined][]) {
    if (value === undefined) continue;
    chosen[name] =
      typeof value === 'number' && value > 0 ? Math.ceil(value) : reject(`limits.${name}`, 'a positive number', value);
  }
  return chosen;
}

function readHost(host: Host = hasNode() ? nodeHost : memoryHost()): Host {
  const valid = typeof host?.resolve === 'function' && typeof host.readFile === 'function';
  return valid ? host : reject('host', 'an object with the methods resolve and readFile', host);
}

export function readOptions(options: Options): Config {
  checkShape('', options, OPTIONS);
  const { dialect = 'gnu', encoding = 'auto', prelude } = options;
  const syntax = readSyntax(options.syntax);
  strings('ignoreWarnings', options.ignoreWarnings);
  return {
    options,
    settings: {
      dialect: chooseDialect(oneOf('dialect', dialect, DIALECT_NAMES), options.gnuMode, !!options.redirect),
      delimiters: syntax.delimiters,
      limits: readLimits(options.limits),
      unicode: options.unicode ?? syntax === CODE,
      origins: !!(options.origins || options.hazards || options.onCall),
      wholeArguments: !!options.wholeArguments,
      endsLastLine: encoding === 'auto',
      quiet: false,
      nestingLimit: 0,
      argumentLength: 0,
    },
    syntax,
    host: readHost(options.host),
    includePaths: strings('includePaths', options.includePaths),
    searchPaths: options.searchPaths,
    prelude: typeof prelude === 'string' ? [prelude] : strings('prelude', prelude),
    encoding: oneOf('encoding', encoding, ['auto', 'bytes']),
  };
}
