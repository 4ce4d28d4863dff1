import type { Literal } from './literal.ts';

export type DialectName = 'gnu' | 'posix' | 'bsd' | 'sysv' | 'utek';

/** Changes to the classic syntax. What is left out stays as it is there. */
export interface CustomSyntax {
  /** Builtins take the `m4_` prefix. */
  prefixBuiltins?: boolean;
  /** The opening and closing quote. */
  quotes?: readonly [string, string];
  /** The start and end of a comment, or `false` for no comments. */
  comments?: readonly [string, string] | false | null;
  /** A macro's name matches only a whole identifier of the host language, as under `code`. */
  wholeIdentifiers?: boolean;
}

/**
 * A string is m4 text and is rescanned. A number or boolean is its text, and `undefined` is no definition. A `literal()`
 * is never rescanned, nor is the JSON that an object, an array or `null` becomes.
 */
export type DefineValue = string | number | bigint | boolean | undefined | null | Literal | object;

/** A macro written in JavaScript. */
export type MacroFunction = (...args: string[]) => DefineValue;

/** Each may be `Infinity`. */
export interface Limits {
  /** Calls and includes inside one another. */
  depth?: number;
  /** Bytes of text held at once: unread input, arguments, definitions and output. */
  memory?: number;
  /** Steps: one for each macro call, and more for long text, files and regular expressions. */
  work?: number;
}

export interface Options {
  /** The source's name, for messages and `__file__`. Default: `stdin`. */
  filename?: string;
  defines?: Readonly<Record<string, DefineValue | MacroFunction>>;
  /** Folders searched for an included file after the working directory, as `-I`. */
  includePaths?: readonly string[];
  /**
   * Replaces the search for included and prelude files. `from` is the absolute path of the file that holds the call,
   * and undefined for a prelude. Returns the paths to try, in order; the first that exists is read.
   */
  searchPaths?: (name: string, from: string | undefined) => Iterable<string>;
  /** What `__file__` gives for a file, from the name that it was opened by. Default: that name. */
  displayName?: (file: string) => string;
  /** Files read before the source, their output discarded. */
  prelude?: string | readonly string[];
  /** Default: `gnu`. */
  dialect?: DialectName;
  /** As the flags `-g` (true), which makes `bsd` follow GNU, and `-G` (false), which strips `gnu` of its extensions. */
  gnuMode?: boolean;
  /** Default: `classic`. */
  syntax?: 'classic' | 'code' | CustomSyntax;
  /**
   * In a call of a macro that is no builtin, commas and parentheses within the host language's strings, template
   * literals, regular expressions, comments, brackets, braces, type arguments and elements are text.
   */
  wholeArguments?: boolean;
  /** Adds the standard macros, such as `m4_for`, `m4_get` and `m4_calc`. Default: on under the `code` syntax. */
  std?: boolean;
  /** Count characters, not bytes. Default: on under the `code` syntax. */
  unicode?: boolean;
  /** `auto`, the default, drops a byte-order mark and decodes UTF-16. `bytes` touches nothing. */
  encoding?: 'auto' | 'bytes';
  /** Warn where m4 seems to have changed the host language's own text. */
  hazards?: boolean;
  /** The codes of warnings to leave out. */
  ignoreWarnings?: readonly string[];
  /** Track where each piece of output came from. */
  origins?: boolean;
  /** Called after each macro call. Slows expansion; meant for tools that explain it. */
  onCall?: (call: MacroCall) => void;
  /** Lets `syscmd`, `esyscmd`, `mkstemp`, `maketemp`, `debugfile` and `redirect` reach the system. */
  allowCommands?: boolean;
  /** Adds the builtins `redirect` and `rednum`. */
  redirect?: boolean;
  /** `false` lifts them all. */
  limits?: Limits | boolean;
  host?: Host;
}

/**
 * File and process access. A method fails by throwing an error with a `code`, as Node's do. `ENOENT` means that there
 * is no such file. `M4_DENIED` stops the expansion, even in `sinclude`, and reports the error's message at the call.
 */
export interface Host {
  /** Makes a path absolute. */
  resolve(path: string): string;
  readFile(path: string): Uint8Array;
  /** The path of a file that has been read, with no symbolic link in it. By this `m4_require` knows the file again. */
  realPath?(path: string): string;
  /** Runs a shell command, in the folder `cwd` if one is given. The engine itself gives none. */
  run?(command: string, options?: { cwd?: string }): { status: number; stdout: Uint8Array; stderr: Uint8Array };
  /** Creates an empty file that only the user can read, and fails with `EEXIST` if there is one. */
  createFile?(path: string): void;
  appendFile?(path: string, bytes: Uint8Array): void;
  /** Writes to a descriptor from 2 to 9, for `redirect`. */
  writeDescriptor?(descriptor: number, bytes: Uint8Array): void;
  pid?: number;
}

export interface Place {
  /** The source's `filename`, or the path that an included file was opened by. */
  file: string;
  /** From 1. */
  line: number;
  /** From 0, in UTF-16 code units. */
  column: number;
}

export interface Note extends Place {
  message: string;
}

/** A correction: `text` replaces what stands in `file` from the place up to, but not including, the end. */
export interface Fix extends Place {
  endLine: number;
  endColumn: number;
  text: string;
}

export interface Diagnostic extends Note {
  /** `info` is what the source itself printed: `errprint`, traces, `dumpdef` and a command's standard error. */
  severity: 'error' | 'warning' | 'info';
  code: string;
  /** The source lines around the place, with a caret under it. */
  frame: string;
  /** The macro calls and includes that led here, innermost first. */
  notes: Note[];
  /** Present if there is one sure way to correct the source. */
  fix?: Fix;
}

/** Where `output.slice(start, end)` came from. */
export interface Origin extends Place {
  start: number;
  end: number;
  /** The place as an index into `sources[file]`. */
  offset: number;
  /** True if the text stands at the place, character for character. False if the call at the place computed it. */
  copied: boolean;
}

export interface MacroCall extends Place {
  name: string;
  args: string[];
  /** The expansion, before it is rescanned. */
  result: string;
  /** 1, plus the number of calls that are collecting this one as an argument. */
  depth: number;
}

export interface Result {
  output: string;
  bytes: Uint8Array;
  /** With the `origins` option: spans that cover the output, in order. */
  origins?: Origin[];
  /** With the `origins` option: the text of each file that an origin names, with no byte-order mark. */
  sources?: Record<string, string>;
  /** The absolute path of every file read. */
  dependencies: string[];
  /** The absolute paths that were tried and not found. */
  missingDependencies: string[];
  diagnostics: Diagnostic[];
}
