/** Stands for an index, where there is none to give. */
export const NONE = -1;

/** Takes the place of each byte that has no meaning to the host's syntax, such as those of text in m4's quotes. */
export const OPAQUE = '\x01';

/** No rule looks further than this before a token, or past what it has read. */
export const CONTEXT = 48;

/** The keywords that may come after a value, and those that a value may come after. */
export const KEYWORD_AHEAD = /\s*(?:in|instanceof|of|as|satisfies|extends|implements|with|assert|from)\b/y;
const KEYWORD_BEHIND =
  /(?:^|[^\w$.])(?:return|typeof|instanceof|in|of|new|delete|void|throw|case|default|do|else|yield|await|from|import|async)$/;
const NAME_PART = /[\w$\x80-\uffff]/;
/** An operator or an opening bracket. `++`, `--` and TypeScript's `!` after a name end a value instead. */
const OPERATOR_BEHIND = /(?:^|[(,=:[&|?{;*%<>~^]|(?<![\w$)\]])!|(?<!\+)\+|(?<!-)-|\.\.\.)$/;

/** Some text of the host language, which may have been cut from a longer one. */
export class Scrap {
  /** How many characters have been read, counting those that were read again. */
  effort = 0;
  private furthest = 0;

  constructor(
    readonly text: string,
    /** A style sheet has no regular expressions, templates, type arguments or elements. */
    readonly isStyle: boolean,
  ) {}

  /** Whether reading came so near the end that more text might have given another answer. */
  get wantsMore(): boolean {
    return this.furthest + CONTEXT > this.text.length;
  }

  charAt(at: number): string {
    this.furthest = Math.max(this.furthest, at);
    return this.text.charAt(at);
  }

  /** The index after what a sticky pattern matches at `at`, or `at` if it does not match. */
  skip(pattern: RegExp, at: number): number {
    return this.sees(pattern, at) ? pattern.lastIndex : at;
  }

  /** Whether a sticky pattern matches at `at`. */
  sees(pattern: RegExp, at: number): boolean {
    pattern.lastIndex = at;
    const matches = pattern.test(this.text);
    const end = matches ? pattern.lastIndex : at;
    this.effort += end - at + 1;
    this.furthest = Math.max(this.furthest, end);
    return matches;
  }

  before(at: number): string {
    return this.text.slice(Math.max(at - CONTEXT, 0), at);
  }

  /** Whether a name or a number, which is no keyword, ends just at `at`. */
  followsName(at: number): boolean {
    return NAME_PART.test(this.text.charAt(at - 1)) && !KEYWORD_BEHIND.test(this.before(at));
  }

  /** Whether the text before `at` calls for a value, so that a `/` there cannot be a division. */
  wantsValue(at: number): boolean {
    const before = this.before(at).trimEnd();
    return OPERATOR_BEHIND.test(before) || KEYWORD_BEHIND.test(before);
  }
}
