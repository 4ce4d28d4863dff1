// Parses what an expression has beyond m4_calc's: strings, names, arrays, objects, members and calls.
import { shown } from '../diagnostics/shown.ts';
import { ExpressionError, type Meter } from './error.ts';
import { checkCallable, MATH_CONSTANTS } from './methods.ts';
import { CLOSERS, ELSE, OPENING, Parser, type Waiting } from './parse.ts';
import type { Jump, Program } from './program.ts';
import { EXPRESSION_TOKEN, isName, numberOf, type Source, Tokens } from './tokens.ts';
import { decode, Missing, type Operand, type Value } from './values.ts';

const CONSTANTS = new Map<string, Value>([
  ['true', true],
  ['false', false],
  ['null', null],
  ['Infinity', Infinity],
  ['NaN', NaN],
]);

/** What is said of JavaScript that an expression does not have. */
const REFUSALS = new Map([
  ['=', "`=' would assign; compare with =="],
  ['=>', 'an expression has no functions'],
  ['...', 'an expression has no spread; join arrays with concat()'],
  ['++', "`++' would change a value; write + 1"],
  ['--', "`--' would change a value; write - 1"],
]);

const isQuote = (token: string): boolean => token === '"' || token === "'";

/** The items of an array, the entries of an object, or the arguments of a call. */
interface List extends Waiting {
  count: number;
}

const isList = (waiting: Waiting | undefined): waiting is List => waiting !== undefined && 'count' in waiting;

class ExpressionParser extends Parser {
  /** The jumps of each `?.` in the operand that is being read. They go to its end. */
  private chain: Jump[] = [];
  /** The offsets of the names that are their own keys, as in `{ NAME }`. */
  readonly shorthands = new Set<number>();

  protected override endOperand(): void {
    for (const jump of this.chain.splice(0)) this.land(jump);
  }

  private value(value: Operand, at: number = this.tokens.at): void {
    this.emit({ kind: 'value', value, at });
  }

  protected readOperand(token: string): void {
    const { at } = this.tokens;
    const innermost = this.waiting.at(-1);
    if (this.readPrefix(token)) return;
    if (/^\.?\d/.test(token)) return this.value(numberOf(token));
    if (isQuote(token)) return this.value(this.tokens.readString(at).value);
    if (token === '`') return this.readTemplate(at, 0);
    if (isName(token)) return this.readWord(token);
    if (token === '[') return this.openList(token, (count) => this.emit({ kind: 'array', count, at }));
    if (token === '{') {
      this.openList(token, (count) => this.emit({ kind: 'object', count: 2 * count, at }));
      return this.readKey();
    }
    // A list may be empty, or end in a comma.
    if (isList(innermost) && token !== '}' && token === CLOSERS[innermost.text]) return this.waiting.pop()!.finish();
    if (token === '') throw new ExpressionError('a value is missing at the end');
    if (token === '/') throw new ExpressionError('an expression has no regular expressions or comments');
    throw new ExpressionError(REFUSALS.get(token) ?? `${shown(token)} stands where a value should`);
  }

  protected readAfterOperand(token: string): void {
    if (token === '?.') this.chain.push(this.jump(token));
    if (token === '[' || (token === '?.' && this.tokens.take('['))) return this.readIndex();
    if (token === '.' || token === '?.') return this.readMember(false);
    this.endOperand();
    if (token === ',') return this.readComma();
    if (token === ')' || token === ']' || token === '}') {
      const opening = this.close(token === ')' ? '(' : token === ']' ? '[' : '{', token);
      if (isList(opening)) opening.count++;
      return opening.finish();
    }
    if (token === '(') throw new ExpressionError("only a method or one of Math's functions can be called");
    if (REFUSALS.has(token)) throw new ExpressionError(REFUSALS.get(token)!);
    this.readOperator(token);
  }

  private readWord(word: string): void {
    const { tokens } = this;
    const { at } = tokens;
    if (CONSTANTS.has(word)) return this.value(CONSTANTS.get(word)!);
    if (word === 'undefined')
      return this.value(new Missing(at, () => "`undefined' is no value (test for it with defined() or typeof)"));
    if (word === 'Math' && tokens.take('.')) return this.readMember(true);
    if (!tokens.take('(')) return this.readName(word, at);
    if (word !== 'defined') {
      const advice = 'an expression expands no macros, and calls only methods, Math and defined()';
      throw new ExpressionError(`${shown(word)} cannot be called: ${advice}`, at);
    }
    const name = tokens.next();
    const nameAt = tokens.at;
    if (!isName(name) || !tokens.take(')')) {
      throw new ExpressionError("defined() takes one name, without quotes; for a member, write 'KEY' in NAME", nameAt);
    }
    this.names.push({ name, at: nameAt, isGuarded: true });
    this.emit({ kind: 'defined', name, at });
    this.proof = [[name], []];
  }

  private readName(name: string, at: number): void {
    this.names.push({ name, at, isGuarded: (this.guards.get(name) ?? 0) > 0 });
    this.emit({ kind: 'name', name, at });
  }

  /** Reads what follows a dot. */
  private readMember(isOnMath: boolean): void {
    const token = this.tokens.next();
    const { at } = this.tokens;
    if (!isName(token)) throw new ExpressionError('a name must follow the dot');
    const name = decode(token);
    if (isOnMath && MATH_CONSTANTS.has(name)) return this.value(MATH_CONSTANTS.get(name)!);
    const isCall = this.tokens.take('(');
    if (isCall || isOnMath) checkCallable(name, isOnMath, at, this.meter);
    if (isCall)
      return this.openList('(', (count) => this.emit({ kind: isOnMath ? 'math' : 'method', name, count, at }));
    if (isOnMath) throw new ExpressionError(`Math.${name} is a function, and must be called`, at);
    this.value(name);
    this.emit({ kind: 'member', at });
  }

  private readIndex(): void {
    const { at } = this.tokens;
    const chain = this.chain.splice(0);
    this.wait('[', OPENING, () => {
      this.chain = chain;
      this.emit({ kind: 'member', at });
    });
  }

  private openList(text: string, gather: (count: number) => void): void {
    const chain = this.chain.splice(0);
    const finish = (): void => {
      this.chain = chain;
      gather(list.count);
    };
    const list: List = { text, at: this.tokens.at, binding: OPENING, count: 0, finish };
    this.waiting.push(list);
    this.hasOperand = false;
  }

  private readComma(): void {
    this.finishDownTo(ELSE);
    const list = this.waiting.at(-1);
    if (!isList(list)) throw new ExpressionError('a comma stands outside any array, object or call');
    list.count++;
    this.hasOperand = false;
    if (list.text === '{') this.readKey();
  }

  /** Reads what follows the brace or a comma of an object, up to the value. */
  private readKey(): void {
    const { tokens } = this;
    const token = tokens.next();
    const { at } = tokens;
    const readColon = (): void => {
      if (tokens.next() !== ':') throw new ExpressionError('a colon must follow the key');
      this.hasOperand = false;
    };
    if (token === '}') return this.waiting.pop()!.finish();
    if (token === '[') return this.wait(token, OPENING, readColon);
    if (isQuote(token)) this.value(tokens.readString(at).value);
    else if (isName(token)) this.value(decode(token));
    else if (/^\.?\d/.test(token)) this.value(numberOf(token));
    else throw new ExpressionError(REFUSALS.get(token) ?? 'a key is missing');
    if (!isName(token) || ![',', '}'].includes(tokens.peek())) return readColon();
    this.shorthands.add(at);
    this.readName(token, at);
  }

  /** Reads text of the template at `open`, which has had `count` parts so far. */
  private readTemplate(open: number, count: number): void {
    const { value, isClosed } = this.tokens.readString(open);
    this.value(value);
    if (isClosed) this.emit({ kind: 'template', count: count + 1, at: open });
    else this.wait('${', OPENING, () => this.readTemplate(open, count + 2));
  }
}

/** Throws ExpressionError. */
export const parseExpression = (source: Source, meter: Meter): Program =>
  new ExpressionParser(new Tokens(source, EXPRESSION_TOKEN), meter).parse();

export interface WrittenName {
  readonly name: string;
  readonly at: number;
  /** False if the word may be something else, or something else as well, as the key in `{ NAME }` is. */
  readonly isSure: boolean;
}

const WORD = /(?<![\w$\x80-\xff])[A-Za-z_$\x80-\xff][\w$\x80-\xff]*/g;

/** The names in an expression that may be half typed, or stand in a macro's body. After a fault, any word may be one. */
export function findNames(source: Source, meter: Meter): WrittenName[] {
  const text = source.text.replace(/\$[#*@]/g, '$0');
  const parser = new ExpressionParser(new Tokens({ ...source, text }, EXPRESSION_TOKEN), meter);
  let unread = text.length;
  try {
    parser.parse();
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    const last = parser.names.at(-1);
    unread = Math.max(error.at!, last === undefined ? 0 : last.at + last.name.length);
  }
  return [
    ...parser.names.map(({ name, at }) => ({ name, at, isSure: !parser.shorthands.has(at) })),
    ...Array.from(text.slice(unread).matchAll(WORD), ({ 0: name, index }) => ({
      name,
      at: unread + index,
      isSure: false,
    })),
  ];
}
