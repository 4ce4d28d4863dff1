import { describe } from 'vitest';
import { checkRuns, checkScripts } from './scripts.ts';

const FILES = { 'a/x': 'from a ', 'b/x': 'from b ', 'b/y': '__file__\n', empty: '', tail: '\nw', open: '\n`s' };
const NO_FILE = 'No such file or directory';
const TOO_MANY = "m4:in:1: Warning: excess arguments to builtin `len' ignored\n";
const TRY = "Try `m4 --help' for more information.\n";

describe("GNU's flags", () => {
  checkRuns(
    [
      ['-Dv=1=2 -D w --define=x=$1 in', 'v<w>x(3)', '1=2<>3'],
      ['in -Dv=1 in -Uv in -Dv=2 -Dv=3 in -Dv=4', 'v ', 'v 1 v 3 '],
      ['in -Dv=new in', "v popdef(`v')v pushdef(`v',a)pushdef(`v',b)", 'v v new a '],
      ['--undefine=len in', 'len(a)', 'len(a)'],
      ['in -- -Dv', 'v', `v|m4: cannot open \`-Dv': ${NO_FILE}\n[1]`],
      ['none a in', 'on', `on|m4: cannot open \`none': ${NO_FILE}\nm4: cannot open \`a': Is a directory\n[1]`],
      ['in in', 'len(', '|m4:in:1: ERROR: end of file in argument list\n[1]'],
      ['in -Ia --include=b/ y', 'include(x)', 'from a b/y\n'],
      ['-P in', 'len(a) m4_len(a) __gnu__.', 'len(a) 1 .'],
      ['-G in', 'format(a) __gnu__ unix.', 'format(a) __gnu__ .'],
      ['-G -g in', 'format(a)', 'a'],
      ['-s in', "define(`v',`1\n2')v\nb\n", '#line 2 "in"\n1\n#line 2\n2\nb\n'],
      ['in --synclines in', 'a\n', 'a\n#line 1 "in"\na\n'],
      ['in', 'len(a,b)c', `1c|${TOO_MANY}`],
      ['-Q in', 'len(a,b)c', '1c'],
      ['--silent -E in', 'len(a,b)c', '1c'],
      ['--fatal-warning in', 'len(a,b)c', `1c|${TOO_MANY}[1]`],
      ['-E -E in', 'a len(a,b)c', `a |${TOO_MANY}[1]`],
      ['-E in', 'len(a,b)m4exit(0)', `1|${TOO_MANY}[1]`],
      ['in', 'm4wrap(w)divert(1)d divert(0)a m4exit(42)b', 'a [42]'],
      ['in', 'm4exit(256)', "|m4:in:1: exit status out of range: `256'\n[1]"],
      [
        '-L2 in',
        'len(len(a)) len(len(len(a)))',
        '1 |m4:in:1: recursion limit of 2 exceeded, use -L<N> to change it\n[1]',
      ],
      ['-H 7 -i in', 'len(a)', '1'],
      ['-B1 in', 'a', "a|m4: warning: `m4 -B' may be removed in a future release\n"],
      [
        '--warn-macro-sequence in',
        "define(v,`$1$12')",
        "|m4:in:1: Warning: definition of `v' contains sequence `$12'\n",
      ],
      ['--warn-macro-sequence=o+ -Dv=foo in', '', "|m4: Warning: definition of `v' contains sequence `oo'\n"],
      ['-tv in', 'define(v,1)v', '1|m4trace: -1- v\n'],
      ['-d --trace=len in', 'len(ab)', "2|m4trace: -1- len(`ab') -> `2'\n"],
      ['-dtflx in', '\nlen(incr(1))', '\n1|m4trace:in:2: -2- id 2: incr\nm4trace:in:2: -1- id 1: len\n'],
      ['-dc -tlen in', 'len(a)', '1|m4trace: -1- len ...\nm4trace: -1- len -> ???\nm4trace: -1- len(...)\n'],
      ['-dat -l3 in', 'len(abcde)', '5|m4trace: -1- len(abc...)\n'],
      ['-dp -Ia in', 'include(x)', "from a |m4debug: path search for `x' found `a/x'\n"],
      ['-dt --debugfile= in', 'len(a)', '1'],
      ['-dt -o none/log in', 'len(a)', `1|m4: cannot set debug file \`none/log': ${NO_FILE}\nm4trace: -1- len\n`],
      ['-j in', 'a', `|m4: invalid option -- 'j'\n${TRY}[1]`],
    ],
    FILES,
  );
});

describe("GNU's finer points", () => {
  const reverted = (line) =>
    `m4debug: input read from in\nm4debug: input read from empty\nm4debug: input reverted to in, line ${line}\nm4debug: input exhausted\n`;
  checkRuns(
    [
      [
        '-da -tlen -tdefine in',
        "len(defn(`len'))define(a,defn(`len'))",
        '0|m4trace: -1- len()\nm4trace: -1- define(a, <len>)\n',
      ],
      ['-dcl -tdnl -Dv=dnl in', 'v(\n)\n', '|m4trace:1: -1- dnl ...\nm4trace:1: -1- dnl -> ???\nm4trace:2: -1- dnl\n'],
      [
        '-dcl -tdnl in',
        'dnl',
        '|m4trace:1: -1- dnl ...\nm4trace:1: -1- dnl -> ???\nm4:in:1: Warning: end of file treated as newline\nm4trace: -1- dnl\n',
      ],
      [
        '-dil -Q in',
        'dnl(\n)',
        '|m4debug: input read from in\nm4debug:1: input exhausted\nm4:in:1: Warning: end of file treated as newline\n',
      ],
      [
        '-dil -Q in',
        "builtin(`dnl',\n)",
        '|m4debug: input read from in\nm4debug:1: input exhausted\nm4:in:1: Warning: end of file treated as newline\n',
      ],
      ['-Dv=w(changequote(),$@) -Dw=<$2> in', `changequote(\`\t|',\`|.')v(${'i,'.repeat(30)})`, '<|i|.>'],
      ['-dt in', 'debugmode(a)', '|\n'],
      [
        '-dteq in',
        'patsubst(a,a)eval(0,1,0)translit(a,a)',
        "|m4trace: -1- patsubst -> `'\nm4trace: -1- eval -> `'\nm4trace: -1- translit\n",
      ],
      ['in', 'define(v,/)changecom(/*,*/)v(\n)*', '|m4:in:1: ERROR: end of file in comment\n[1]'],
      ['-s in', 'include(tail)ord', '#line 1 "tail"\n\n#line 2 "in"\nword'],
      ['-s in', "include(open)t'", '#line 1 "open"\n\n#line 2 "in"\nst'],
      ['-di -Q in', 'include(empty,\n)', `|${reverted(2)}`],
      ['-di -Dv=include(empty) in', 'v(\n)', `|${reverted(2)}`],
      ['-di -Dv=include(empty). in', 'v(\n)', `.|${reverted(1)}`],
      ['-s -Dw=1\n2 in', 'changecom(//)include(tail)/', '#line 1 "tail"\n\n#line 2 "tail"\n1\n#line 2\n2/'],
    ],
    FILES,
  );
});

describe('our own flags', () => {
  checkRuns(
    [
      ['--dialect=posix in', 'incr(x)on m4exit(0)', "on |m4:in:1: non-numeric argument to builtin `incr'\n[1]"],
      ['--dialect=posix none in', 'm4exit', `|m4: cannot open \`none': ${NO_FILE}\n[1]`],
      ['--dialect=posix in -Dv in -Dv=2 in -Uv in', '<v>', '<v><><2><v>'],
      ['--dialect=posix -s in', 'dnl\na\n', '#line 2 "in"\na\n'],
      ['--dialect=sysv in', 'len', '0'],
      ['--dialect=utek in', 'eval(2^5)', '32'],
      ['--dialect=bsd in', 'translit(b,a-c,x-z)', 'b'],
      ['-g --dialect=bsd in', 'translit(b,a-c,x-z)', 'y'],
      ['--dialect=bsd -P in', 'expr(1) m4_expr(1)', 'expr(1) 1'],
      ['--dialect=bsd -I a x in', 'include(none)on', `from a |m4:in:1: cannot open \`none': ${NO_FILE}\n[1]`],
      ['--dialect=bsd -t len in', 'len(a)', "1|m4trace: -1- len -> `1'\n"],
      ['--dialect=bsd -d aflxt in', 'len(a)', '1|m4trace:in:1: -1- id 1: len(a)\n'],
      [
        '-d V --dialect=bsd in',
        'divnum',
        "0|m4trace:in:1: -1- id 1: divnum ...\nm4trace:in:1: -1- id 1: divnum -> ???\nm4trace:in:1: -1- id 1: divnum -> `0'\n",
      ],
      ['--dialect=bsd -o log -t len in', "len(a)dumpdef(`incr')", "1|`incr'\t`incr'\n"],
      ['--dialect=bsd in', 'errprint(a,b)errprint(c)', '|a b \nc \n'],
      ['--dialect=bsd -g in', 'include(none)a', `a|m4:in:1: cannot open \`none': ${NO_FILE}\n[1]`],
      ['--dialect=sysv in', 'a include(none)b', `a |m4:in:1: cannot open \`none': ${NO_FILE}\n[1]`],
      ['-B8192 -S200 -T1024 -e --dialect=sysv in', 'a', 'a'],
      ['--syntax=code in', "`len(a)' # m4_len(<~\xc3\xa9~>)", "`len(a)' # 1"],
      [
        '--dialect=vax in',
        '',
        `|m4: invalid argument 'vax' for '--dialect'; choose from: gnu, posix, bsd, sysv, utek\n${TRY}[1]`,
      ],
    ],
    FILES,
    { likeGnu: false },
  );
});

describe('the environment', () => {
  checkScripts([
    ['standard input is the default, and -', 'echo a | m4; echo b | m4 -Ia x - -', 'a\nfrom a b\n', FILES],
    ['M4PATH comes after -I', 'export M4PATH=none:b:a; m4 x; m4 -Ia x y', 'from b from a b/y\n', FILES],
    ['arguments keep bytes that are not UTF-8', `echo v __file__ >$'\\xfe'; m4 -Dv=$'\\xff' $'\\xfe'`, '\xff \xfe\n'],
    [
      'a debug file is appended to',
      'echo old >log; echo divnum | m4 -dt --debugfile=log; cat log',
      '0\nold\nm4trace: -1- divnum\n',
    ],
    [
      '--help and --version end at once',
      'm4 --help none | grep -c ^Usage; m4 --version none | grep -c "M4) 1.4.19$"',
      '1\n1\n',
    ],
  ]);
  checkScripts(
    [
      [
        'posix counts characters by the locale, and gnu never does',
        `unset LC_ALL; p='m4 --dialect=posix in'; U=C.UTF-8
        LANG=$U $p; LANG=$U LC_CTYPE=C $p; LC_ALL= LC_CTYPE=$U $p; LC_ALL=C LC_CTYPE=$U $p; LANG=$U m4 in`,
        '12122',
        { in: 'len(\xc3\xa9)' },
      ],
      [
        'bsd takes M4PATH, and traces to -o',
        'M4PATH=b m4 --dialect=bsd -o log -t __file__ y; cat log',
        "b/y\nm4trace: -1- __file__ -> ``b/y''\n",
        FILES,
      ],
      [
        "sysv's maketemp has the process id",
        `m4 --dialect=sysv in >out & wait; test "$(cat out)" = "$(printf a%05d $!)" && echo same`,
        'same\n',
        { in: 'maketemp(aXXXXX)' },
      ],
    ],
    { likeGnu: false },
  );
});
