// m4 programs that are known to be right must draw none of the warnings of mistakes.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expand } from 'm4-engine';
import { expect, test } from 'vitest';
import { missing } from '../support/tools.js';

const installed = (path, what) => (existsSync(path) ? path : missing(what));
const autoconf = installed('/usr/share/autoconf', "Autoconf's sources");
const libtool = installed('/usr/share/aclocal/libtool.m4', 'Libtool');
const sendmail = installed('/usr/share/sendmail/cf', 'sendmail-cf');

function expectQuiet(source, options, expected) {
  const { output, diagnostics } = expand(source, { hazards: true, ...options });
  const hazards = diagnostics.filter(({ code }) => code.startsWith('hazard-'));
  expect(hazards.map(({ file, line, message }) => `${file}:${line}: ${message}`)).toEqual([]);
  expect(output).toContain(expected);
  expect(output).toBe(expand(source, options).output);
}

test.skipIf(!autoconf || !libtool)('Autoconf with Libtool', () => {
  const files = ['autoconf/autoconf', 'libtool', 'ltoptions', 'ltsugar', 'ltversion', 'lt~obsolete'];
  const source = `include(m4sugar/m4sugar.m4)
${['m4sugar/m4sh', ...files].map((name) => `m4_builtin([include], [${name}.m4])`).join('')}
AC_INIT([harbour], [2.4])
LT_INIT
AC_CHECK_HEADERS([locale.h sys/mman.h])
AC_ARG_WITH([tides], [AS_HELP_STRING([--with-tides=FOLDER], [where the tables are, if not in the usual place])])
AC_CONFIG_FILES([Makefile])
AC_OUTPUT
`;
  const options = { filename: 'configure.ac', includePaths: [autoconf, '/usr/share/aclocal'] };
  expectQuiet(source, options, '--with-tides=FOLDER');
});

test.skipIf(!sendmail)("each of Sendmail's generic configurations", () => {
  const folder = join(sendmail, 'cf');
  const names = readdirSync(folder).filter((name) => /^generic-.*\.mc$/.test(name));
  expect(names).toContain('generic-linux.mc');
  const options = { includePaths: [folder], defines: { _NO_MAKEINFO_: '', _CF_DIR_: `${sendmail}/` } };
  for (const name of names) expectQuiet(`include(\`../m4/cf.m4')include(\`${name}')`, options, 'Scanonify');
});

const SITE = join(import.meta.dirname, 'site');

test.for(readdirSync(SITE).filter((name) => /\.\w+\.m4$/.test(name)))('the classic template %s', (name) => {
  const options = { filename: name, includePaths: [SITE], defines: { YEAR: 2026, LIVE: '' } };
  expectQuiet(readFileSync(join(SITE, name), 'utf8'), options, 'Harbour');
});
