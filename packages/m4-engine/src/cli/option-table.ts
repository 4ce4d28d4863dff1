import type { Argument, OptionTable } from './getopt.ts';

/** In the order in which GNU lists the matches of an ambiguous abbreviation. */
const LONG: readonly (readonly [name: string, argument: Argument, short?: string])[] = [
  ['--arglength', 'required', '-l'],
  ['--debug', 'optional', '-d'],
  ['--define', 'required', '-D'],
  ['--error-output', 'required', '-o'],
  ['--fatal-warnings', 'none', '-E'],
  ['--freeze-state', 'required', '-F'],
  ['--gnu', 'none', '-g'],
  ['--hashsize', 'required', '-H'],
  ['--include', 'required', '-I'],
  ['--interactive', 'none', '-i'],
  ['--nesting-limit', 'required', '-L'],
  ['--prefix-builtins', 'none', '-P'],
  ['--quiet', 'none', '-Q'],
  ['--reload-state', 'required', '-R'],
  ['--silent', 'none'],
  ['--synclines', 'none', '-s'],
  ['--trace', 'required', '-t'],
  ['--traditional', 'none', '-G'],
  ['--undefine', 'required', '-U'],
  ['--debugfile', 'optional'],
  ['--diversions', 'required'],
  ['--warn-macro-sequence', 'optional'],
  ['--help', 'none'],
  ['--version', 'none'],
];

export const GNU_OPTIONS: OptionTable = {
  short: new Map([
    ...LONG.flatMap(([, argument, short]) => (short ? [[short, argument] as const] : [])),
    ['-B', 'required'],
    ['-N', 'required'],
    ['-S', 'required'],
    ['-T', 'required'],
    ['-e', 'none'],
  ]),
  long: new Map(LONG.map(([name, argument]) => [name, argument])),
  exact: new Map([
    ['--depfile', 'required'],
    ['--depfile-target', 'required'],
    ['--dialect', 'required'],
    ['--redirect', 'none'],
    ['--std', 'none'],
    ['--syntax', 'required'],
  ]),
};

/** OpenBSD's `-g`, `-o` and `-t` have the shape of GNU's already. */
export const BSD_OPTIONS: OptionTable = { ...GNU_OPTIONS, short: new Map(GNU_OPTIONS.short).set('-d', 'required') };

/** The long name of a short option that has one, else the name as it is. */
export function longName(name: string): string {
  return LONG.find(([, , short]) => short === name)?.[0] ?? name;
}
