// Reads an `m4_if` block of an m4 file as it is written, with the blocks within it. This one reading says where each branch
// ends, whether it is taken or skipped. So a directive in quotes, in a comment of m4's or after `dnl` is never one.
import type { Takes } from './arguments.ts';
import { BlockFault, Blocks } from './blocks.ts';
import { type Directive, directiveMeantBy, type DirectiveName, dividesBlock, formOf } from './directive-line.ts';
import { directiveLinesIn, judgeMention, type NearDirective, OWN_LINE, readDirective } from './directive-line.ts';
import { findExpressionEnd } from './expression.ts';
import { endAfter, type Lexer, type Range, type Token } from './lexer.ts';

export interface BlockRules {
  readonly lexer: Lexer;
  /** Whether the file or body ends with the text. */
  readonly isWhole: boolean;
  /** How a word takes the text after it, if it is a macro. */
  readonly takes: (word: string) => Takes | undefined;
}

/** A directive that is carried out, or a word that is not, where the author may have meant otherwise. */
export interface Doubt {
  readonly at: number;
  readonly problem: string;
}

/** No check looks further along a line than this, so that minified code takes linear time. */
const REACH = 200;

const BLOCK_WORD = /\bm4_(?:if(?=\()|(?:elif|else|endif)\b)/g;
/** A name that has run into the text beside it. */
const JOINED_DIVIDER = /^m4_el(?:se|if)|[^_]m4_el(?:se|if)$/;
const IN_HOST_COMMENT = /(?:^|[\s;,{])\/\/|\/\*(?!.*\*\/)|<!--(?!.*-->)|^\s*(?:#|--|\*)\s/;
const AFTER_LINE_COMMENT_MARK = /(?:(?:^|[\s;,{])\/\/+|^\s*(?:#|--))[ \t]*$/;

/** The part of a line that lies within reach of an offset, and where that offset is in it. */
function lineNear(text: string, at: number): [line: string, at: number] {
  const before = text.slice(Math.max(at - REACH, 0), at).split(/[\r\n]/);
  return [before.at(-1)! + text.slice(at, at + REACH).split(/[\r\n]/)[0], before.at(-1)!.length];
}

/** The directive line, or the line that is nearly one, that a comment of m4's at `start` is, by its first word. */
export function judgeComment(text: string, start: number, lexer: Lexer): Directive | NearDirective | undefined {
  const after = start + lexer.openComment.length;
  const [head, word] = /^[/*#! \t]*(m4_\w+)/i.exec(text.slice(after, after + REACH)) ?? [];
  const name = head === undefined ? undefined : directiveMeantBy(word);
  if (name === undefined) return undefined;
  const at = after + head!.length - word.length;
  const directive = name === word ? readDirective(text, at, name, lexer) : undefined;
  if (directive?.isLine) return directive;
  const near = judgeMention(...lineNear(text, at), word);
  return near && { ...near, at };
}

/** Whether what is given to `m4_if` is a list of arguments, as for m4sugar's macro of that name. */
export const hasSeveralArguments = (text: string): boolean => /^(?:[^"'`([{,]|`[^`']*')*,/.test(text);

export class BlockReader {
  readonly blocks: Blocks = new Blocks();
  readonly doubts: Doubt[] = [];
  /** How many characters were read, counting those that were read again. */
  effort = 0;
  /** Whether something has begun that more text might end. */
  private isCut = false;
  private hasOpenExpression = false;
  /** The opening quotes that never close, once the first of them has been met. */
  private unclosedQuotes: Set<number> | undefined = undefined;
  /** What to say if a block is left open. */
  private advice: string | undefined = undefined;

  constructor(
    private readonly text: string,
    private readonly rules: BlockRules,
  ) {}

  /** Reads the block that `first` begins. Returns false if it takes more text to tell where that ends. Throws BlockFault. */
  read(first: Directive): boolean {
    const { text, blocks, rules } = this;
    if (hasSeveralArguments(text.slice(first.argument.start, first.argument.end))) {
      const ifelse = rules.takes('m4_ifelse') ? 'm4_ifelse' : 'ifelse';
      this.advice = `write m4_if(CONDITION) ... m4_else ... m4_endif, or compare two texts with ${ifelse}(A, B, THEN, ELSE)`;
    }
    let at = this.add(first);
    while (blocks.innermost !== undefined && !this.isCut && at < text.length) {
      const token = rules.lexer.next(text, at, text.length, false, this.unclosedQuotes);
      if (token === undefined) at = this.readUnclosedQuote(at);
      else if (token.kind === 'word') at = this.readWord(token);
      else if (token.kind === 'comment') at = this.readComment(token);
      else at = this.pass(token, 'a quoted string');
    }
    this.effort += at;
    if (!rules.isWhole && (blocks.innermost !== undefined || this.isNearCut(at))) return false;
    blocks.end(this.advice);
    return true;
  }

  /** Whether what ends at an offset may look otherwise once more of its line is there. */
  private isNearCut(end: number): boolean {
    const { text, rules } = this;
    return (this.isCut ||= !rules.isWhole && end + REACH > text.length && !text.includes('\n', end - 1));
  }

  /** A quote that never closes is an error if its branch is taken. Until then it is text. Returns where to go on. */
  private readUnclosedQuote(at: number): number {
    const { text, rules } = this;
    if (!rules.isWhole || this.unclosedQuotes !== undefined) return text.length;
    const pairs = rules.lexer.quotePairs(text, at);
    this.unclosedQuotes = new Set(pairs.flatMap(({ open, close }) => (close === undefined ? open : [])));
    this.effort += 2 * text.length;
    return at;
  }

  private readWord({ start, end }: Token): number {
    const { text, rules } = this;
    const word = text.slice(start, end);
    const prefix = word.indexOf('m4_');
    if (prefix < 0 && !word.endsWith('dnl') && !word.startsWith('M4_')) return end;
    // A number's unit ends before a builtin, as in `10pxm4_else`.
    if (prefix > 0 && rules.lexer.words !== 'm4' && /\d/.test(text[start - 1])) return start + prefix;
    if (this.isNearCut(end)) return end;
    const meant = directiveMeantBy(word);
    if (meant === word && meant !== 'm4_error') return this.readName(meant, start);
    const takes = rules.takes(word);
    if (takes === 'line') return endAfter(text, '\n', end, text.length);
    if (takes === 'expression' && text[end] === '(') return this.readExpression(end);
    if (takes === undefined) this.judgeWord(word, meant, start);
    return end;
  }

  private readName(name: DirectiveName, at: number): number {
    const { text, rules } = this;
    const end = at + name.length;
    const directive = readDirective(text, at, name, rules.lexer);
    if (directive !== undefined) return this.isNearCut(directive.end) ? end : this.add(directive);
    if (text[end] !== '(') {
      if (name === 'm4_elif') this.judgeWord(name, name, at);
      return end;
    }
    if (name === 'm4_else' || name === 'm4_endif') {
      const advice = name === 'm4_else' ? `write ${formOf('m4_elif')}, or if` : 'if';
      throw new BlockFault(
        'bad-directive',
        at,
        `${name} takes no arguments; ${advice} the parenthesis is text, ${name}()(`,
      );
    }
    if ((this.isCut = !rules.isWhole)) return end;
    throw new BlockFault('bad-directive', at, `the parenthesis after this ${name} is never closed`);
  }

  private readExpression(open: number): number {
    const { text, rules } = this;
    const close = this.hasOpenExpression ? -1 : findExpressionEnd(text, open, rules.lexer);
    if (close >= 0) return this.pass({ start: open, end: close + 1 }, 'an expression');
    this.hasOpenExpression = true;
    this.isCut = !rules.isWhole;
    this.effort += text.length - open;
    return open;
  }

  private readComment(comment: Token): number {
    const { text, rules } = this;
    if (this.isNearCut(comment.end)) return comment.end;
    const found = judgeComment(text, comment.start, rules.lexer);
    if (found === undefined) return this.passComment(comment);
    if (!('meant' in found)) return found.name === 'm4_error' ? comment.end : this.add(found);
    const problem = `this ${found.word} is not carried out; ${found.advice}`;
    if (found.meant === 'm4_endif') this.advice = `a later ${found.word} is not carried out; ${found.advice}`;
    if (!dividesBlock(found.meant)) return comment.end;
    if (!found.isUnsure) throw new BlockFault('bad-directive', found.at, problem);
    this.doubts.push({ at: found.at, problem });
    return comment.end;
  }

  /** The `#` of a colour or a link is not meant to begin a comment, and so not to hide a directive after it. */
  private passComment(comment: Token): number {
    const { openComment, openQuote, closeQuote } = this.rules.lexer;
    const inner = this.text.slice(comment.start + openComment.length, comment.end);
    for (const { 0: name, index } of /^\w/.test(inner) ? inner.matchAll(BLOCK_WORD) : []) {
      const advice = `write ${openQuote}${openComment}${closeQuote}`;
      const problem = `this ${name} is not carried out, because m4 takes the ${openComment} before it for a comment; ${advice}`;
      this.doubts.push({ at: comment.start + openComment.length + index, problem });
    }
    return this.pass(comment, "a comment of m4's");
  }

  /** Passes over text in which directives do not count. It must not hide the line of one that belongs to an open block. */
  private pass({ start, end }: Range, what: string): number {
    const inner = this.text.slice(start, end);
    let depth = 0;
    for (const { 0: name, index } of inner.includes('\n') ? inner.matchAll(BLOCK_WORD) : []) {
      if (depth > 0 || name === 'm4_if') {
        depth += name === 'm4_if' ? 1 : name === 'm4_endif' ? -1 : 0;
        continue;
      }
      const [found] = directiveLinesIn(lineNear(this.text, start + index)[0]);
      if (found === undefined || 'meant' in found) continue;
      const lines = inner.slice(0, index).split('\n').length - 1;
      const problem = `this ${name} is hidden in ${what}, which begins ${lines} line${lines === 1 ? '' : 's'} above`;
      throw new BlockFault('bad-directive', start + index, `${problem}; end that before this line`);
    }
    return end;
  }

  /** Judges a word that is no macro. One that was meant to divide a block would join two branches in silence. */
  private judgeWord(word: string, meant: DirectiveName | undefined, at: number): void {
    const { openQuote, closeQuote } = this.rules.lexer;
    const quoted = `if it is text, write ${openQuote}${word}${closeQuote}`;
    if (meant !== undefined && dividesBlock(meant)) {
      const problem = `this ${word} is not carried out; write ${formOf(meant, word)}, or ${quoted}`;
      const [line, column] = lineNear(this.text, at);
      const isSure = judgeMention(line, column, word)?.isUnsure === false || /^\w+ *\(/.test(line.slice(column));
      if (isSure) throw new BlockFault('bad-directive', at, problem);
      this.doubts.push({ at, problem });
    } else if (meant === 'm4_endif' || word.includes('m4_endif'))
      this.advice = `${word} is no directive, so write m4_endif by itself`;
    else if (JOINED_DIVIDER.test(word)) {
      const problem = `${word} is one word, and no directive; part the two with ${openQuote}${closeQuote}, or ${quoted}`;
      this.doubts.push({ at, problem });
    }
  }

  /** Returns where the directive ends. */
  private add(directive: Directive): number {
    const block = this.blocks.add(directive);
    if (directive.name === 'm4_endif') {
      const whole = this.text.slice(block[0].at, directive.at);
      const isOneLine = whole.length < 2 * REACH && !whole.includes('\n');
      for (const each of isOneLine ? [] : block) if (!each.isLine) this.judgeSharedLine(each);
    }
    return directive.end;
  }

  /** A comment's marks stay unless the directive is alone with them, and then take in whatever the block puts after them. */
  private judgeSharedLine({ name, at }: Directive): void {
    const [line, column] = lineNear(this.text, at);
    const before = line.slice(0, column);
    if (/^\W*m4_else[ \t]+if[ \t]*\(.*\)[ \t]*(?:\*\/\}?|-->)?[ \t]*$/.test(line)) {
      throw new BlockFault(
        'bad-directive',
        at,
        `the condition after this m4_else is only text; write ${formOf('m4_elif')}`,
      );
    }
    if (!IN_HOST_COMMENT.test(before) && !AFTER_LINE_COMMENT_MARK.test(before)) return;
    const problem = `this ${name} shares its line, so the comment's marks would stay around what it gives`;
    if (AFTER_LINE_COMMENT_MARK.test(before)) throw new BlockFault('bad-directive', at, `${problem}; ${OWN_LINE}`);
    this.doubts.push({
      at,
      problem: `m4 carries out this ${name} even in a comment; ${OWN_LINE}, or quote it if it is text`,
    });
  }
}
