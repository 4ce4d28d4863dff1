import { checkRuns, checkScripts } from './scripts.ts';

const FILES = { 'lib/a.m4': "text define(`N', incr(N))\n", 'data.json': '{ "a": [1, 2] }' };

checkRuns(
  [
    ['in', 'm4_upper(a)', 'm4_upper(a)'],
    ['--std in', "m4_foreach(X, m4_get(m4_read(data.json), a), `<X>')", '<1><2>'],
    ['--syntax=code in', 'm4_upper(a)', 'A'],
    ['--std -P in', 'm4_upper(a)m4_len(a)', 'A1'],
    ['--std -DN=0 -Ilib in', 'm4_require(a.m4)m4_require(lib/../lib/a.m4)N', '1'],
    ['--std in', '\nm4_error(no)a', '\na|m4:in:2: no\n[1]'],
    ['--std in', 'm4_warn(hm)a', 'a|m4:in:1: Warning: hm\n'],
    ['--std -s in', "m4_for(I, 1, 2, `I\n')a\n", '#line 1 "in"\n1\n#line 1\n2\na\n'],
    ['--std -DA=1 in', 'a\n  # m4_if(!A)\nb\n  # m4_else\nc\n  # m4_endif\nd\n', 'a\nc\nd\n'],
    ['--std -s in', '// m4_if(0)\na\n// m4_else\nb\n// m4_endif\nc\n', '#line 1 "in"\n#line 4\nb\n#line 6\nc\n'],
    ['--std in', 'm4_if(1)\nm4_elif()\nm4_endif', '|m4:in:2: m4_elif: the expression is empty\n[1]'],
    ['--std -daeq -tm4_if in', 'm4_if(1)a m4_endif', "a |m4trace: -1- m4_if(`1')\n"],
    ['--std -daeq -tm4_for in', 'm4_for(I, 1, 2, I)', "12|m4trace: -1- m4_for(`I', `1', `2', `I') -> `I'\n"],
  ],
  FILES,
  { likeGnu: false },
);

checkScripts(
  [
    [
      'a frozen file keeps the standard macros, and what has been required',
      `echo "undefine(\\\`m4_lower')m4_require(lib/a.m4)dnl" | m4 --std -DN=0 -F state
       echo 'm4_require(lib/a.m4)N m4_upper(a) m4_lower(A)' >in; m4 -R state in; m4 --std -R state in`,
      '1 A m4_lower(A)\n1 A m4_lower(A)\n',
      FILES,
    ],
    [
      'one that was made without them gains them, and keeps its own macros',
      `m4 -Dm4_lower=mine -F state; echo 'm4_upper(a) m4_lower(A)' >in; m4 -R state in; m4 --std -R state in`,
      'm4_upper(a) mine\nA mine\n',
    ],
    [
      'one that was made before there were conditions gains those',
      `echo 'undefine(m4_if, m4_elif, m4_else, m4_endif, m4_text, m4_json)dnl' | m4 --std -F state
       echo 'm4_if(0)a m4_else()b m4_endif' | m4 -R state`,
      'b \n',
    ],
    [
      'a block may be longer than what has been read and written, and may run a command',
      `{ seq 30000; echo '  // m4_if(1)'; echo 'syscmd(true)dnl'; seq 30000; echo m4_else; seq 30000; echo m4_endif; } >in
       m4 --std <in | wc -l; cat in | m4 --std | grep -c /`,
      '60000\n0\n',
    ],
    ['a long loop streams', `echo "m4_for(I, 1, 1e15, x)" | m4 --std | head -c 3`, 'xxx'],
  ],
  { likeGnu: false },
);
