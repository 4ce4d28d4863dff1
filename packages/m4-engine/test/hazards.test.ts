import { describe, expect, test } from 'vitest';
import { expand, literal, memoryHost, type Options } from '../src/index.ts';
import { applyFix } from './hazard-support.ts';
import { brief, errorOf, outcomeOf } from './support.ts';

const defines = { GAP: '8px', N: 3, NAME: 'demo', DEBUG: true };
/** Something that is plainly m4, so that the rest of the file gets the benefit of any doubt. */
const HEADER = "define(`UNUSED', `1')dnl\n";

function hazardsIn(source: string, options: Options = {}) {
  const { diagnostics } = outcomeOf(source, { filename: 'app.ts.m4', hazards: true, defines, ...options });
  return diagnostics.filter(({ code }) => code.startsWith('hazard-'));
}

/** `‸` stands before each place where a warning is due. */
function expectAt(code: string, marked: string) {
  const pieces = marked.split('‸');
  const places = pieces.slice(1).map((_, index) => {
    const lines = pieces
      .slice(0, index + 1)
      .join('')
      .split('\n');
    return `${code} ${lines.length}:${lines.at(-1)!.length}`;
  });
  expect(places).not.toEqual([]);
  const source = pieces.join('');
  const found = hazardsIn(source);
  expect(found.map(brief)).toEqual(places);
  for (const { fix } of found.filter((one) => one.fix)) {
    const { diagnostics } = outcomeOf(applyFix(source, fix), { filename: 'app.ts.m4', hazards: true, defines });
    expect(diagnostics.filter((one) => one.code === code)).toHaveLength(found.length - 1);
    if (found.length === 1) expect(diagnostics).toEqual([]);
  }
}

const ALWAYS = {
  'hazard-builtin': [
    'q.‸shift(); s.‸substr(1,2); fmt.‸format(d)',
    'const head = queue?.‸shift();',
    'const part = text\n  .‸substr(0, N);',
    'const é = "😀"; redis.‸incr(N);',
    'scope.$‸eval(1 + 2);',
    'function ‸format(date) { return date; }\nlog(‸format(now));',
    'function ‸len(v) { return v.length; }\nlog(‸len(NAME));',
    'const index = (list, item) => list.indexOf(item);\nlog(‸index(a, b));',
    'import { format } from "date-fns";\nlog(‸format(now, NAME));',
    'const { len } = require("./vectors");\nlog(‸len(v));',
    'class A {\n  ‸index(key, value) {\n  }\n}',
    'interface A {\n  ‸len(): number;\n}',
    '‸define(["a"], function (a) { return a; });',
    '‸define(function () { return N; });',
    'if (typeof define === "function" && define.amd) ‸define(factory);',
    'customElements.‸define("x-y", Y);',
    'function size(len) { return ‸len(a); }',
    'const value = ‸eval(code);',
    'src: url(a.woff2) ‸format("woff2");',
    '$at: ‸index($list, $item);',
    'const ‸divert = true;',
    'log(state.‸divnum, state.‸sysval, where.‸__line__);',
    'const ‸dnl = 1;\nnext();',
    'log("fix ‸dnl handling");\nnext();',
    '// We ‸divert the stream here.\nnext();',
    'const flags = { ‸sysval: 1 };',
    '// Calls ‸shift() first.\n',
  ],
  'hazard-backtick': [
    "const s = ‸`hi ${n}`; f('x')",
    "const s = ‸`plain`; f('x')",
    "f(‸`plain`, 'x');",
    "const s = ‸`\n  text\n`;\nf('x');",
    "const s = ‸`\n  <p>text</p>\n  `\nf('x')",
    "s.replace(/(‸`|a)/g, 'x');",
    "f('‸`' + name + 'x');",
    "sql‸`select 'a'`; g('b');",
    "const s = tag‸`a`;\nimport b from 'b';",
    "const s = ‸`it's`; const t = 1; // don't",
    "const s = ‸`'${a}'`; // don't",
    "/** Gives ‸`null`. */\nf('x');",
    "// Uses ‸`a` or `b`.\nf('x', 'y');",
    'const tick = "‸`";\nf(\'x\');',
    "const tick = '‸`';",
    "const quotes = /[‸`']/;",
    "ifdef(`DEBUG', `const s = ‸`hi ${n}`; f('x');')",
    "define(`LOG', `log($@)')LOG(‸`hi ${n}`, 'x');",
    "define(`LOG', `log($@)')LOG(‸`plain`, 'x');",
  ],
  'hazard-apostrophe': [
    "ifdef(`DEBUG', `console.log(‸'on');')",
    "ifdef(`DEBUG', `\n  import a from ‸'a';\n')",
    "define(`STRICT', `‸'use strict';')",
    "define(`JOIN', `list.join(‸', ')')",
    "ifdef(`DEBUG', `// we don‸'t ship this\nlog();')",
  ],
  'hazard-comment': [
    'a { color: #fff; margin: ‸GAP }',
    '#main { margin: ‸GAP; }',
    'class A { #size = ‸N; }',
    '#!/usr/bin/env ‸NAME\n',
    'const link = "#top" + ‸N;',
    'const label = "No. # " + ‸N;',
    '{#if ‸DEBUG}on{/if}',
    'a { color: #123; width: ‸eval(2 * 3)px }',
    "define(`INK', `#fff')a { color: INK; margin: ‸GAP }",
    'define(INK, ‸#fff)\n',
  ],
  'hazard-dollar': ['define(`TRIM\', `s.replace(/ (.) /, "‸$1")\')TRIM'],
  'hazard-quote': [
    'changequote([,])x = list‸[0];',
    'changequote([,])const a = ‸[1, 2];',
    'changequote([,])let a: string‸[] = ‸[];',
  ],
};

describe.each(Object.entries(ALWAYS))('%s', (code, cases) => {
  test.each(cases)('%j', (marked) => {
    expectAt(code, marked);
    expectAt(code, HEADER + marked);
  });
});

describe('a doubtful place warns only where nothing else is plainly m4', () => {
  test.each([
    ['hazard-backtick', "// See ‸`other' for more.\n"],
    ['hazard-backtick', 'fail("unknown ‸`index\' option");'],
    ['hazard-builtin', 'const words = ["None", "‸__file__"];'],
    ['hazard-builtin', '{ "help": "‸len(list)" }'],
    ['hazard-builtin', 'const list = [1];\nlog(‸len(list));'],
    ['hazard-builtin', '<p>Call ‸len(text) for it</p>'],
    ['hazard-builtin', 'log(‸eval(1));'],
    ['hazard-builtin', '‸define(name, factory);\nlog(name);'],
  ])('%s %j', (code, marked) => {
    expectAt(code, marked);
    expect(hazardsIn(HEADER + marked.replace('‸', ''))).toEqual([]);
  });
});

describe('idiomatic m4 draws no warning', () => {
  test.each([
    "define(`A', 1)A",
    'define(A, 1)A',
    'define(A, 1)dnl\nexport const a = A;',
    'define(square, $1 * $1)\nlog(square(2));',
    "define(`FLAG')",
    'export const sum = eval(1+2);',
    'export const size = len(NAME), other = len(hello);',
    'const len = len(NAME);',
    'const padded = "format(`%03d\', N)";',
    'const padded = "format(%03d, 7)";',
    'const start = "substr(NAME, 0, 2)";',
    "for (let index = 0; index < index(`abc', `c'); index++);",
    'const at = index(hello, ll), rest = substr(hello, 1);',
    '{ "sum": eval(1 + 2), "next": incr(N), "width": "eval(2 * 4)px" }',
    '.col-eval(N * 2) { margin: GAP; color: #fff; }',
    'const level = Level.ifelse(DEBUG, true, Loud, Quiet);',
    'const version = "1.incr(N)", price = "$eval(N * 2)";',
    "q.`shift'(); s.`substr'(1); q.shift`'(); q.sh`'ift();",
    "const word = \"`NAME'\", other = '`NAME'', third = \"`dnl'\";",
    "const joined = NAME`'Suffix + 'a' + pre`'NAME;",
    "const s = 'hello NAME`'s friend';",
    'export const file = "__file__", line = __line__;',
    'log("__file__:__line__");',
    "dnl A comment that isn't `balanced\nrun();",
    'run(); dnl why\n',
    'dnl ==========\ndnl: note\ndnl\n',
    "'use strict';\ndefine(`A', `1')dnl\nconst s = 'A', t = 'it\\'s';",
    "ifdef(`DEBUG', `log(\"on\", { a: [1, 2] });', `log(\"off\");')\nf('x', 'y');",
    'ifdef(`DEBUG\', `\n  import "./debug.js";\n  log("it is on");\n\')\nconst s = \'x\';',
    "log(ifdef(`DEBUG', `1', `0'), 'x');",
    "log('ifelse(NAME, `demo', `yes', `no')', 'x');",
    "define(`PAIR', `$1`, '$2')f(PAIR(a, b), 'x');",
    "define(`COMMA', `,')define(`OPEN', `(')define(`CALL', `f(')f(a COMMA 'b', 'c');",
    "define(`QUOTE', ``$1'')QUOTE(a) ``NAME''",
    "define(`SAY', ``$1 says `hi' to $2'')SAY(a, b)",
    "define(`KEY', `$1`: '$2`;'')KEY(a, b)",
    "define(`UP', `translit(`$*', `a-z', `A-Z')')UP(a)",
    "define(`LAST', `ifelse(`$#', `1', `$1', `LAST(shift($@))')')LAST(a, b, c)",
    "define(`FOR', `ifelse(eval($2 <= $3), 1, `pushdef(`$1', $2)$4`'popdef(`$1')FOR(`$1', incr($2), $3, `$4')')')dnl\nFOR(`i', 1, 3, `.m-i { margin: eval(i * 4)px; }\n')",
    'define(`SWAP\', `s.replace(/(a)/, "$1")\')SWAP(b)',
    "define(`SWAP', `s.replace(/(a)/, \"$`'1\")')SWAP",
    "patsubst(`a b', `\\(\\w\\)', `\"\\1\",')regexp(`abc', `b')",
    "divert(-1)\n# NAME isn't `expanded' here.\nProse about `this` and 'that'.\ndefine(`A', 1)\ndivert(0)dnl\nA",
    'divert(1)later\ndivert\nnow\nundivert\n',
    "divert(`-1')\ndivert`'dnl\n",
    '# NAME is a macro.\nNAME',
    "a { color: `#'fff; margin: GAP }",
    "a { color: `#fff'; }\nb { margin: GAP }",
    'changecom()a { color: #fff; margin: GAP }',
    "changecom(`//')// NAME stays\nNAME",
    'class A { #queue = []; next() { return this.#queue.shift(); } }',
    "changequote([,])define([A], [list[[0]]])dnl\nconst s = `${A}`, t = 'x', u = [NAME], v = NAME[];",
    'changequote([,])define([TWICE], [[$1] + [$1]])const a = TWICE([b]);',
    "changequote(`[[', `]]')define([[A]], [[[1, 2] ]])const s = `a`, t = list[0];",
    '// Built for NAME, with len(NAME) letters: eval(2 * 3).\n',
    "ifdef(`NEVER', `a();', `dnl')\nifdef(`DEBUG', `dnl\nb(); dnl')\n",
    "ifdef(`DEBUG',\n  `\n  ifdef(`N',\n    `\n    log();\n    ')\n  ')",
    "ifelse(1, 1, a `b c', d)",
    "define(`EACH', `len($1)')EACH(`shift(`',`')')",
    "# Greets.\ndefine(`HI', ``HI' there')HI",
    "const hex = '0x`'eval(255, 16)';",
    "m4wrap(`done();')errprint(`note\n')",
  ])('%j', (source) => {
    const { diagnostics } = expand(source, { filename: 'app.ts.m4', hazards: true, defines });
    expect(diagnostics.filter(({ severity }) => severity !== 'info').map(brief)).toEqual([]);
    expect(hazardsIn(HEADER + source).map(brief)).toEqual([]);
  });

  test('a literal holds no macro for a comment to hide', () => {
    expect(hazardsIn("define(`SHOW', `#fff $1')SHOW(TEXT)\n", { defines: { GAP: 1, TEXT: literal('GAP') } })).toEqual(
      [],
    );
  });

  test("a function define named like a builtin is the user's", () => {
    expect(hazardsIn('log(format(a))', { defines: { format: (a) => a } })).toEqual([]);
  });
});

describe('included files', () => {
  const including = (name: string, text: string, rest = '') =>
    hazardsIn(`include(\`${name}')${rest}`, { host: memoryHost({ [name]: text }) });

  test('a library is m4 by its name', () => {
    expect(including('lib.m4', "# NAME is `quoted'\n#GAP\ndefine(a, len(b))shift(c) `prose'\n")).toEqual([]);
  });

  test.each([
    ["define(`NEXT', `q.shift()')", 'NEXT', 'hazard-builtin 1:18'],
    ["const s = `hi ${n}`; f('x');\n", '', 'hazard-backtick 1:10'],
    ["define(`BOX', `color: #fff; margin: GAP')", 'BOX\n', 'hazard-comment 1:36'],
  ])('the plainest damage is found even in a library: %j', (text, rest, expected) => {
    expect(including('lib.m4', text, rest)).toMatchObject([{ file: 'lib.m4' }]);
    expect(including('lib.m4', text, rest).map(brief)).toEqual([expected]);
  });

  test('a warning says what included its file', () => {
    expect(including('part.js', "// `a` isn't 'b\n")).toMatchObject([
      { code: 'hazard-backtick', file: 'part.js', notes: [{ message: 'included', file: 'app.ts.m4', line: 1 }] },
    ]);
  });

  test.each([
    ['a(); // N times', 'dnl\nb();', ['hazard-unended-comment 1:5']],
    ['a(); // end', ' b();', ['hazard-unended-comment 1:5']],
    ['a(); // end', ' \r\nb();', []],
    ['a(); // end\n', 'b();', []],
    ['a("//", http://b)', 'b();', []],
    ['dnl // end', 'b();', []],
  ])('a last line of %j, followed by %j', (text, rest, expected) => {
    expect(including('part.js', text, rest).map(brief)).toEqual(expected);
  });
});

test('lines that end in a bare carriage return do not vanish in silence', () => {
  expect(hazardsIn("define(`A', 1)dnl\rA\r").map(brief)).toEqual(['hazard-line-ends 1:14']);
  expect(hazardsIn('include(lib.m4)', { host: memoryHost({ 'lib.m4': '# one\rdefine(A, 1)\r' }) })).toMatchObject([
    { file: 'lib.m4' },
  ]);
  expect(hazardsIn("define(`A', 1)\rA dnl\r")).toEqual([]);
});

describe('errors', () => {
  test.each(['const s = `hi ${n}`;', '/** Gives `null`. */'])(
    'an unclosed backtick names the code syntax: %j',
    (source) => {
      for (const hazards of [true, false]) {
        const [error] = errorOf(() => expand(source, { hazards })).diagnostics;
        expect(brief(error)).toBe('unclosed-quote 1:10');
        expect(error.message).toContain("syntax: 'code'");
      }
    },
  );

  test('another unclosed quote does not', () => {
    expect(errorOf(() => expand('changequote([,])[a', { hazards: true })).message).not.toContain('syntax');
  });

  test('so does an error that follows a swallowed backtick, even if the warning is ignored', () => {
    const options = { hazards: true, defines: { LOG: 'log($1)' }, ignoreWarnings: ['hazard-backtick'] };
    const [error] = errorOf(() => expand("LOG(`hi ${n}`);\nconst s = 'x';", options)).diagnostics;
    expect(error).toMatchObject({ code: 'unclosed-parenthesis', notes: [{ line: 1, column: 4 }] });
    expect(error.message).toContain("syntax: 'code'");
  });

  test("and one in the host's own call of a builtin's name", () => {
    expect(errorOf(() => expand('router.include(routes);', { hazards: true })).message).toContain("syntax: 'code'");
    expect(errorOf(() => expand('define(["a"], function () { // :(\n});', { hazards: true })).message).toContain(
      "syntax: 'code'",
    );
  });

  test('half a character is an error at the call', () => {
    const { diagnostics } = errorOf(() => expand('"substr(é,0,1)"', { hazards: true }));
    expect(diagnostics.filter(({ severity }) => severity === 'error').map(brief)).toEqual(['broken-utf8 1:1']);
  });
});

describe('the option', () => {
  const source = "q.shift(); const s = `hi ${n}`; f('x'); // #fff GAP\n";

  test('leaves the output as it is, and is off by default', () => {
    const plain = expand(source, { defines });
    expect(plain).toMatchObject({ output: "q.; const s = hi ${n}`; f('x); // #fff GAP\n", diagnostics: [] });
    expect(expand(source, { defines, hazards: true }).output).toBe(plain.output);
  });

  test('each warning gives a remedy, and is turned off by its code', () => {
    expect(hazardsIn(source).map(({ message }) => message.includes("syntax: 'code'"))).toEqual([true, true, true]);
    expect(hazardsIn(source, { ignoreWarnings: ['hazard-builtin', 'hazard-comment'] }).map(brief)).toEqual([
      'hazard-backtick 1:21',
    ]);
  });

  test('has nothing to say under the code syntax', () => {
    expect(expand(source, { defines, hazards: true, syntax: 'code' })).toMatchObject({
      output: source.replace('GAP', '8px'),
      diagnostics: [],
    });
  });

  test('but for its own quotes, where a string holds one by chance', () => {
    expect(hazardsIn('f("=><~]"); g("~> 1.2");', { syntax: 'code' }).map(brief)).toEqual(['hazard-quote 1:5']);
    expect(errorOf(() => expand('/[=><~]/', { syntax: 'code' })).message).toContain('<<~~>~');
    expect(expand('/[=><<~~>~]/', { syntax: 'code', hazards: true })).toMatchObject({
      output: '/[=><~]/',
      diagnostics: [],
    });
  });

  test('a place in a loop warns once', () => {
    expect(hazardsIn("define(`NEXT', `q.shift()')NEXT NEXT NEXT")).toHaveLength(1);
  });
});
