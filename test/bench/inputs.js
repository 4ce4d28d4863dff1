// The benchmark's inputs. Each takes a scale, 1 being the size that docs/performance.md speaks of.

/** A small seeded generator, so that every run reads the same text. */
function random(seed) {
  let state = seed;
  return (bound) => ((state = (Math.imul(state, 1103515245) + 12345) | 0) >>> 8) % bound;
}

const times = (count, piece) => Array.from({ length: Math.round(count) }, (_, index) => piece(index)).join('');

const WORDS =
  `value item result options count node buffer total name length state next data key error offset config request
  handler i x id`.split(/\s+/);

function codeLine(pick) {
  const word = () => WORDS[pick(WORDS.length)] + (pick(3) === 0 ? `_${pick(500)}` : '');
  const lines = [
    () => `const ${word()} = ${word()}.${word()}(${word()}, ${pick(1000)});`,
    () => `if (${word()} > ${word()} && !${word()}) {`,
    () => `return ${word()}[${word()}] + "${word()} ${word()}";`,
    () => `// the ${word()} of each ${word()} is kept in ${word()}`,
    () => '}',
  ];
  return `${'  '.repeat(pick(4))}${lines[pick(lines.length)]()}\n`;
}

/** 10 MB of source text with a macro on one line in fifty. */
export function sourceText(scale) {
  const pick = random(1);
  const megabyte = [];
  for (let size = 0; size < 1e6; size += megabyte.at(-1).length) {
    megabyte.push(pick(50) === 0 ? 'const version = VERSION;\n' : codeLine(pick));
  }
  return `define(\`VERSION', \`"1.2.3"')dnl\n${megabyte.join('').repeat(10 * scale)}`;
}

export const loop = (scale) => `define(\`loop', \`ifelse(eval($1 > $2), 1, , \`eval($1 * $1 % 1000)
loop(incr($1), $2)')')loop(1, ${150_000 * scale})`;

export const shiftRecursion = (scale) => `define(\`each', \`ifelse(\`$#', \`1', \`[$1]', \`[$1]each(shift($@))')')dnl
each(${times(5000 * scale, (index) => `\`item${index}', `)}\`last')\n`;

export const definitions = (scale) =>
  `${times(100_000 * scale, (index) => `define(\`name${index}', \`value ${index}')dnl\n`)}name77\n`;

export const appending = (scale) => `define(\`all', \`')define(\`add', \`define(\`all', defn(\`all')\`$1, ')')dnl
${times(20_000 * scale, (index) => `add(\`entry ${index}')dnl\n`)}len(defn(\`all'))\n`;

export const diversions = (scale) => times(5000 * scale, (index) => `divert(${5000 * scale - index})line ${index}\n`);

export const longPatsubst = (scale) =>
  `patsubst(\`${times(50_000 * scale, (index) => `word${index % 1000} and more `)}', \`\\([a-z]+\\)\\([0-9]+\\)', \`\\2-\\1')`;

export const longLine = (scale) => `define(\`X', \`y')${'some words, X and (more) '.repeat(100_000 * scale)}`;

export const redefinitions = (count) =>
  `define(\`again', \`ifelse($1, 0, , \`define(\`x', \`a definition of some length, number $1')again(decr($1))')')again(${count})x`;

/** 20 KB of definitions and the comments on them. */
export function library() {
  const macros = times(
    112,
    (index) => `# The constant and the helper for part ${index} of the application.
define(\`SIZE_${index}', \`${index * 8}')
define(\`helper_${index}', \`ifelse(\`$2', \`', \`$1 + SIZE_${index}', \`eval($2 * SIZE_${index}) /* $1 */')')
`,
  );
  return `divert(-1)\n${macros}divert(0)dnl\n`;
}

/** 2 KB of JavaScript that uses the library. */
export function moduleBody(number) {
  const pick = random(number + 1);
  let text = '';
  for (let index = 0; text.length < 1900; index++) {
    const part = pick(112);
    text += `export function step${index}(value, options) {
  // the value of each item is kept within the limit that the options give
  const limit = options.limit > 0 ? options.limit : SIZE_${part};
  return Math.min(limit, helper_${part}(\`value', ${pick(2) ? pick(9) : "`'"}));
}
`;
  }
  return `${text}export const id = ${number};\n`;
}

export const CONFIGURE = `AC_INIT([bench], [1.0])
AC_CONFIG_HEADERS([config.h])
AC_PROG_CC
AC_PROG_CXX
LT_INIT
AC_SYS_LARGEFILE
AC_CHECK_HEADERS([fcntl.h limits.h unistd.h])
AC_CHECK_FUNCS([memset strdup strtol])
AC_CHECK_SIZEOF([long])
AC_ARG_WITH([zlib], [AS_HELP_STRING([--with-zlib], [compress what is written to disk])])
AC_CONFIG_FILES([Makefile])
AC_OUTPUT
`;

export const AUTOCONF_FOLDERS = ['/usr/share/autoconf', '/usr/share/aclocal'];
export const AUTOCONF_FILES = ['m4sugar/m4sugar.m4', 'm4sugar/m4sh.m4', 'autoconf/autoconf.m4'];
export const LIBTOOL_FILES = ['libtool.m4', 'ltoptions.m4', 'ltsugar.m4', 'ltversion.m4', 'lt~obsolete.m4'];

/** The library of a project: 300 macros in 20 KB. */
export function projectLibrary() {
  const macros = times(
    150,
    (index) => `# Part ${index} of the app.
define(\`SIZE_${index}', \`${index * 8}')
define(\`helper_${index}', \`ifelse(\`$2', \`', \`$1 + SIZE_${index}', \`eval($2 * SIZE_${index}) /* $1 */')')
`,
  );
  return `divert(-1)\n${macros}divert(0)dnl\n`;
}

/** A module of a project. It defines a macro of its own, then includes the library, and makes 40 calls. */
export function projectModule(number) {
  const pick = random(number + 1);
  const steps = times(10, (index) => {
    const helper = () => `helper_${pick(150)}(\`value', ${pick(2) ? pick(9) : "`'"})`;
    return `export function step${index}(value, options) {
  // the value of each item is kept within the limit that the options give
  const limit = options.limit > 0 ? options.limit : SIZE_${pick(150)};
  return Math.min(limit + OWN_${number}, ${helper()}) + ${helper()};
}
`;
  });
  return `define(\`OWN_${number}', \`${number}')dnl\ninclude(\`library.m4')dnl\n${steps}`;
}
