// Autoconf, Bison and flex each run m4 to write their output, and each takes the program to run from the variable M4.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith } from '../command/scripts.ts';
import { gnuM4, ourM4 } from '../support/gnu.ts';
import { findTool } from '../support/tools.js';

/** All that a tool prints and writes when it runs on one m4. */
function outcome(M4, [tool, ...args], files) {
  const cwd = folderWith(files);
  const env = { PATH: process.env.PATH, LC_ALL: 'C', M4 };
  const { status, stdout, stderr } = spawnSync(tool, args, { cwd, env, encoding: 'latin1', maxBuffer: 1 << 28 });
  const written = readdirSync(cwd, { withFileTypes: true }).filter((entry) => entry.isFile() && !files[entry.name]);
  const texts = written.map(({ name }) => [name, readFileSync(join(cwd, name), 'latin1')]);
  return { status, stdout, stderr, files: Object.fromEntries(texts) };
}

const textOf = ({ stdout, files }) => [stdout, ...Object.values(files)].join();

/** Rows of a command line and of a text that it must print or write. */
function checkTool(tool, files, rows) {
  describe.skipIf(!gnuM4 || !findTool(tool))(`${tool} gives the same bytes as on GNU m4`, () => {
    test.for(rows)('%s', ([line, landmark]) => {
      const command = line.split(' ');
      const expected = outcome(gnuM4, command, files);
      expect(expected.status, expected.stderr).toBe(0);
      expect(textOf(expected)).toContain(landmark);
      expect(outcome(ourM4, command, files)).toEqual(expected);
    });

    test('and does run the m4 that it is given', () => {
      const [line, landmark] = rows[0];
      expect(textOf(outcome(findTool('false'), line.split(' '), files))).not.toContain(landmark);
    });
  });
}

const CONFIGURE = `AC_INIT([lighthouse], [3.1])
AC_CONFIG_HEADERS([settings.h])
AC_PROG_CC
AC_PROG_CXX
AC_SYS_LARGEFILE
AC_C_BIGENDIAN
AC_CHECK_SIZEOF([void *])
AC_CHECK_HEADERS([poll.h termios.h])
AC_CHECK_FUNCS([nanosleep pselect])
AC_ARG_ENABLE([foghorn], [AS_HELP_STRING([--enable-foghorn], [sound the horn whenever the lamp cannot be seen from the pier])])
AC_CONFIG_FILES([Makefile])
AC_OUTPUT
`;

checkTool('autoconf', { 'configure.ac': CONFIGURE }, [
  ['autoconf', '--enable-foghorn'],
  ['autom4te --language=autoconf --melt configure.ac', '--enable-foghorn'],
  ['autoheader', 'HAVE_NANOSLEEP'],
  ['autoconf --trace=AC_DEFINE --trace=AC_SUBST', 'AC_SUBST:CXXFLAGS'],
]);

const GRAMMAR = `%token FLASH PAUSE
%right '>'
%%
signal: burst | signal '>' signal;
burst: FLASH | burst PAUSE FLASH | '[' signal ']';
`;

checkTool(
  'bison',
  { 'signal.y': GRAMMAR },
  ['c -S yacc.c', 'c -S glr.c', 'c++', 'java', 'd'].map((language) => [`bison -L ${language} signal.y`, 'PAUSE']),
);

const SCANNER = `%option noyywrap
%%
"*"+      { return flashes[yyleng]; }
[ \\t\\n]+  ;
`;

checkTool(
  'flex',
  { 'signal.l': SCANNER },
  ['flex', 'flex --reentrant', 'flex --c++'].map((command) => [`${command} signal.l`, 'flashes[yyleng]']),
);
