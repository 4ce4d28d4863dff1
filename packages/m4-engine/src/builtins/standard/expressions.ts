// Evaluates expressions over a machine's names, for m4_text, m4_json and the conditions.
import type { Builtin } from '../../core/macros/builtin.ts';
import type { Call } from '../../core/macros/calls.ts';
import { Site } from '../../core/text/sources.ts';
import { binaryToText, textToBinary } from '../../core/text/utf8.ts';
import {
  didYouMean,
  evaluate,
  ExpressionError,
  isTrue,
  type Meter,
  meterOn,
  type NameUse,
  type Operand,
  parseExpression,
  payForText,
  present,
  type Program,
  type Source,
  toText,
  writeJson,
} from '../../expression/index.ts';
import { withoutQuotes } from '../../written/expression.ts';
import { type BuiltinContext, expandToLiteral, type Run } from '../builtin.ts';
import { valueOfDefinition } from './named-values.ts';
import { BadCall, shown, standard } from './standard.ts';

/** An expression as it was written. Its `text` is a binary string. */
export interface Expression extends Source {
  /** Where an error is put that lies at an offset in the text. */
  readonly siteAt: (offset: number) => Site;
}

export interface Condition {
  /** It is left out if the condition was only checked. */
  readonly isTrue?: boolean;
  /** The names that are defined if it is false. */
  readonly definedIfFalse: readonly string[];
  /** Whether every name in it is one of the options' defines, and still as the options gave it. */
  readonly isOnDefinesAlone: boolean;
}

/** What it costs to parse and run an expression, besides what its operators and methods make: in all, and for each byte. */
const EXPRESSION_STEPS = 96;
const BYTE_STEPS = 4;
const BYTES_PER_BYTE = 256;

/** The argument of a builtin whose parameter has the role `expression`. */
export function expressionOf(call: Call): Expression {
  const { tape, site } = call;
  const start = call.start(1);
  const text = call.text(1);
  return {
    text,
    isLiteralAt: tape.hasMarks(start, start + text.length)
      ? (at) => tape.hasMarks(start + at, start + at + 1)
      : undefined,
    siteAt(offset) {
      const origin = text === '' ? undefined : tape.runs?.originAt(start + Math.min(offset, text.length - 1));
      if (origin === undefined || origin <= 0) return site;
      return new Site(site.source, site.offset, origin, site.macro, site.inFile, site.parent);
    },
  };
}

/** Throws ExpressionError. */
function parse({ delimiters: { set } }: BuiltinContext, { text, isLiteralAt }: Expression, meter: Meter): Program {
  const { openQuote, closeQuote } = set;
  const unquoted = withoutQuotes(text, set);
  if (unquoted.trim() === '') throw new ExpressionError('the expression is empty');
  if (unquoted !== text && /^[[{("']/.test(openQuote)) {
    const advice = "an expression needs no quotes, and if they are JavaScript's, put parentheses around it";
    throw new ExpressionError(`${openQuote} and ${closeQuote} are m4's quotes here; ${advice}`);
  }
  try {
    return parseExpression({ text: unquoted, isLiteralAt }, meter);
  } catch (error) {
    const isAt = (quote: string): boolean =>
      /^[^[\]{}()"']/.test(quote) && text.startsWith(quote, (error as ExpressionError).at);
    if (error instanceof ExpressionError && (isAt(openQuote) || isAt(closeQuote)))
      error.message =
        "an expression is read as written, so m4's quotes cannot stand within it; for a list, use $* and not $@";
    throw error;
  }
}

function unknownName(m: BuiltinContext, meter: Meter, { name, at }: NameUse): ExpressionError {
  const { symbols, settings } = m;
  if (/^\$\d+$/.test(name)) {
    return new ExpressionError(`${name} is filled in only in a macro's body, which must be quoted`, at, 'unknown-name');
  }
  const macros = symbols.defined().filter((symbol) => symbols.definitions[symbol]!.builtin === undefined);
  const known = [...macros.map((symbol) => symbols.label(symbol)), ...(settings.undefinedNames ?? [])];
  const advice =
    textToBinary(didYouMean(meter, binaryToText(name), known.map(binaryToText))) ||
    'define it, test it with defined(), or put it in quotes if it is a string';
  return new ExpressionError(`${shown(name)} is not defined; ${advice}`, at, 'unknown-name');
}

/**
 * Parses an expression and checks its names, apart from the `guarded` ones. Gives what `use` makes of it, which may ask for
 * its value. Throws BadCall, with the site of the token at fault.
 */
function withExpression<Result>(
  m: BuiltinContext,
  expression: Expression,
  use: (valueOf: () => Operand, meter: Meter, program: Program) => Result,
  guarded?: ReadonlySet<string>,
): Result {
  const { budget, symbols, settings } = m;
  const { text } = expression;
  const meter = meterOn(budget);
  meter.spend(EXPRESSION_STEPS + BYTE_STEPS * text.length);
  meter.allocate(BYTES_PER_BYTE * text.length);
  const isDefined = (name: string): boolean => symbols.named(name) !== undefined;
  try {
    const program = parse(m, expression, meter);
    const unknown = program.names.find(
      ({ name, isGuarded }) =>
        !isDefined(name) && !isGuarded && !guarded?.has(name) && !settings.undefinedNames?.includes(name),
    );
    if (unknown !== undefined) throw unknownName(m, meter, unknown);
    const valueOf = (name: string) => {
      const definition = symbols.named(name);
      return definition && valueOfDefinition(m, name, definition, meter);
    };
    return use(() => evaluate(program, { meter, isDefined, valueOf }), meter, program);
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    throw new BadCall(error.code, error.message, expression.siteAt(error.at ?? text.search(/\S|$/)));
  }
}

/**
 * Checks a condition, and evaluates it if it `counts`. The `guarded` names need not be defined. Throws BadCall, with the
 * site of the token at fault, for `reportingFaults` to report.
 */
export function evaluateCondition(
  m: BuiltinContext,
  expression: Expression,
  counts: boolean,
  guarded: ReadonlySet<string>,
): Condition {
  const isOption = ({ name }: NameUse): boolean =>
    m.symbols.named(name)?.isFromOptions ?? m.settings.undefinedNames?.includes(name) === true;
  const judge = (valueOf: () => Operand, _: Meter, { names, definedIfFalse }: Program): Condition => ({
    isTrue: counts ? isTrue(valueOf()) : undefined,
    isOnDefinesAlone: names.every(isOption),
    definedIfFalse,
  });
  return withExpression(m, expression, judge, guarded);
}

/** The most bytes of UTF-8 for one of a string's units. */
const LONGEST_ENCODED = 3;

function writer(name: string, description: string, write: (value: Operand, meter: Meter) => string): Builtin {
  const run: Run = (m, call) => {
    const { binary, isString } = withExpression(m, expressionOf(call), (valueOf, meter) => {
      const value = valueOf();
      const text = write(value, meter);
      payForText(meter, text.length * LONGEST_ENCODED);
      if (/[\ud800-\udfff]/u.test(text))
        throw new ExpressionError('the text holds half of a character, which has no UTF-8');
      return { binary: textToBinary(text), isString: text === value };
    });
    expandToLiteral(m, binary, isString);
  };
  return standard({ name, parameters: { EXPRESSION: 'expression' }, description, run });
}

export const expressionMacros: Builtin[] = [
  writer('m4_text', 'The value of an expression, as text.', (value) => toText(value, 'written out')),
  writer('m4_json', "The value of an expression, as JSON that is safe in a page's script.", (value, meter) =>
    writeJson(present(value, 'written out'), meter),
  ),
];
