/** Autoconf's configure script searches this text for `--debugfile` and `--gnu`. */
export const HELP = String.raw`Usage: m4 [OPTION]... [FILE]...
Expand the m4 macros in each FILE, in order, to standard output.
With no FILE, or where FILE is -, read standard input.

A short option takes the same argument as its long form. Options marked *
apply only to the files that come after them.

Macros and files:
  -D, --define=NAME[=VALUE]  * define NAME, as empty if there is no VALUE
  -U, --undefine=NAME        * remove the definition of NAME
  -I, --include=FOLDER         look for files in FOLDER, after the working
                               directory and before the folders in M4PATH
  -s, --synclines            * write #line directives for a C preprocessor
  -F, --freeze-state=FILE      save all definitions and diversions at the end
  -R, --reload-state=FILE      start from a state saved with -F
      --depfile=FILE           list the files read, as a rule for Make or Ninja
      --depfile-target=NAME    name the target of that rule

Language:
      --dialect=NAME           gnu (the default), posix, bsd, sysv or utek
      --syntax=NAME            classic (the default), or code: m4_ before each
                               builtin, <~ and ~> as quotes, and no comments
      --std                    add the standard macros, such as m4_for, m4_get
                               and m4_calc; --syntax=code has them already
      --redirect               add the builtins redirect and rednum
  -P, --prefix-builtins        put m4_ before the name of each builtin
  -G, --traditional            turn the GNU extensions off
  -g, --gnu                    turn them on; under bsd, imitate GNU m4

Warnings and limits:
  -E, --fatal-warnings         fail after any warning; twice, stop at the first
  -Q, --quiet, --silent        do not warn of too few or too many arguments
      --warn-macro-sequence[=REGEXP]
                               warn of each definition that matches REGEXP,
                               by default \$\({[^}]*}\|[0-9][0-9]+\)
  -L, --nesting-limit=NUMBER   stop if calls nest deeper; 0, the default, never
  -H, --hashsize=NUMBER        accepted for compatibility

Debugging:
  -t, --trace=NAME           * report each call of NAME
  -d, --debug[=LETTERS]        choose what is reported; aeq if no LETTERS
                               (under bsd, -d must have LETTERS)
      --debugfile[=FILE]     * send reports to FILE; to standard error if there
                               is no FILE, and nowhere if it is empty
  -o, --error-output=FILE      send reports to FILE from the start
  -l, --arglength=NUMBER       cut each traced text to NUMBER bytes

  LETTERS:  a  arguments        e  expansions        q  quotes around both
            f  file names       l  line numbers      x  a number for each call
            t  every macro      c  each stage of a call
            i  changes of file  p  path searches     V  all of these

Other:
  -i, --interactive            write output at once, and ignore interrupts
      --help                   print this text and exit
      --version                print the version and exit

A long option may be shortened while it stays unambiguous, except for
--depfile, --depfile-target, --dialect, --redirect, --std and --syntax.

The exit status is 0 on success, 1 on failure, 63 for a frozen file of a later
version, or the argument of m4exit.
`;

export const VERSION = 'm4 (m4-engine 0.1.0, compatible with GNU M4) 1.4.19\n';
