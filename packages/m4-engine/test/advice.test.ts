// Advice must be right, and a wrong result must not be silent. Each case draws one warning, or is correct and draws none.
import { runInThisContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { expand, memoryHost } from '../src/index.ts';
import { applyFix, expectHazard } from './hazard-support.ts';
import { outcomeOf } from './support.ts';

const defines = {
  DEBUG: false,
  ON: true,
  ONE: 1,
  PORT: 80,
  MODE: 'dev',
  API: undefined,
  F: 'f($1)',
  REGION: 'eu',
  GAP: '$1px',
};
const FILES = {
  'empty.json': '',
  'empty.txt': '',
  'logo.b64': 'QQ==',
  'nav.html': 'home',
  'notes.txt': 'm4_env(A) ~>',
};
const code = { syntax: 'code', defines, host: memoryHost(FILES) };
const classic = { ...code, syntax: 'classic' };

/** Rows of a code, a source with its place, a part of the message, and the output after the fix if there is to be one. */
const warns = (options, rows) =>
  test.for(rows)('hazard-%s: %j', ([kind, marked, shown, fixed]) => expectHazard(kind, marked, shown, fixed, options));

const isQuiet = (options, sources) =>
  test.for(sources)('%j is quiet', (source) => {
    expect(expand(source, { filename: 'app.ts.m4', hazards: true, ...options }).diagnostics).toEqual([]);
  });

describe('empty parentheses', () => {
  isQuiet({ ...classic, filename: 'a.html.m4' }, ['define(`FACE\', `front\')<a class="FACE() card">FACE() a.b()</a>']);
  isQuiet(code, ['m4_define(<~HOST~>, a.org)"HOST()/b"', 'm4_define(<~FACE~>, front)const FACE()Side = FACE();']);
  warns(code, [
    ['call', 'm4_define(<~NOW~>, Date.now)t = ‸NOW() + 1', 'NOW<~~>()', 't = Date.now() + 1'],
    ['call', 'm4_define(<~INIT~>, setup)\n‸INIT();', 'INIT<~~>()', 'setup();'],
  ]);
});

describe('a file for another syntax is told one under which it works', () => {
  test.for([
    ["<nav>m4_include(`nav.html')</nav>", '<nav>home</nav>'],
    ["<nav>m4_include(nav.html)m4_ifdef(ON, , `, too!')</nav>", '<nav>home, too!</nav>'],
    ['m4_changequote([[, ]])m4_define([[A]], [[1]])A', '1'],
    ['m4_define([A], [1, 2])A', '1, 2'],
    ['m4_for(<~I~>, 1, 2, <~I~>)', '12'],
    ["`${m4_eval(1 + 2)}`; f('a')", "`${3}`; f('a')"],
  ])('%s', ([source, expected]) => {
    const options = { filename: 'a.html.m4', hazards: true, host: memoryHost(FILES) };
    const { diagnostics } = outcomeOf(source, options);
    expect(diagnostics).toMatchObject([{ code: 'hazard-syntax' }]);
    const syntax = runInThisContext(`(${/set syntax: (.*?), or write/.exec(diagnostics[0].message)[1]})`);
    expect(expand(source, { ...options, syntax })).toMatchObject({ output: expected, diagnostics: [] });
  });

  warns(classic, [['syntax', "define(`A', 1)‸m4_incr(A)", 'with; write incr(A)', '2']]);
  warns(code, [['syntax', "m4_dnl\n‸ifdef(`ON', `f('a');')", 'with; write m4_ifdef(', undefined]]);
});

describe('an overflow is corrected to the number that the message names', () => {
  warns(code, [
    ['overflow', '‸m4_eval(-2 ** 40)', 'not 1099511627776', '1099511627776'],
    ['overflow', '‸m4_eval(3 ** 40)', 'not 12157665459056928801', '12157665459056928801'],
    ['overflow', '‸m4_eval(10 ** 21)', `not 1${'0'.repeat(21)}`, `1${'0'.repeat(21)}`],
    ['overflow', '‸m4_eval(65536 * 65536 > 1)', 'not 1', '1'],
    ['overflow', '‸m4_eval(PORT * 2 ** 30)', 'not 85899345920', '85899345920'],
    ['overflow', '‸m4_eval(PORT * 3 ** 40)', 'BigInt', undefined],
    ['overflow', 'm4_incr(‸m4_eval(2 ** 40))', "the whole of `m4_incr'", undefined],
  ]);
});

describe('a call of an m4_ name that is no macro', () => {
  const NO_GUESS = 'stays as text; correct the name';
  warns(code, [
    ...['m4_indent(2, a)', 'm4_yaml(a)', 'm4_env(HOME)', 'm4_set(a, b)', 'm4_includes(list, a)'].map((call) => [
      'misspelling',
      `‸${call}`,
      NO_GUESS,
    ]),
    ['misspelling', 'm4_ifelse(‸m4_env(CI), 1, a, b)', NO_GUESS],
    ['misspelling', '‸m4_unless(DEBUG)', 'write m4_if(!CONDITION)'],
    ['misspelling', '‸m4_elseif(DEBUG)', 'write m4_elif(CONDITION)'],
    ['misspelling', 'a ‸m4_end', 'write m4_endif'],
    ['misspelling', '‸m4_defined(<~ON~>)', 'm4_ifdef(<~NAME~>'],
    ['misspelling', '‸m4_Upper(a)', 'm4_upper(a)', 'A'],
    ['misspelling', '‸m4_mine(1)m4_define(<~m4_mine~>, 2)m4_mine(1)', 'define it before this call'],
    ['misspelling', '‸m4_paste(a)', 'this dialect does not have'],
    ['call', `‸m4_eval${' '.repeat(200)}(1)`, 'write m4_eval(1)', '1'],
    ['call', `‸F${' '.repeat(300)}(1)`, 'write F(1)', 'f(1)'],
  ]);
  warns(classic, [['misspelling', '‸m4_env(HOME)', NO_GUESS]]);
  isQuiet(code, [
    '<~m4_env~>(a) <~m4_env(a) m4_eval (1)~> m4_dnl m4_env(a)',
    'function m4_invert(a) {} m4_invert(b); $m4_x(1); const m4_size = 16;',
    'm4_read(notes.txt)',
    'define(AMD_ARGUMENTS, factory);',
  ]);
  isQuiet(classic, ['AC_DEFUN([A], [m4_default([$1], [b])m4_define([C])])']);
});

describe('a define where a script needs a name', () => {
  const kept = (text) => ['name', text, 'or give the macro another name', text.replace('‸', '')];
  warns(code, [
    kept('process.env.‸DEBUG'),
    kept('import.meta.env.‸MODE'),
    kept('options?.‸PORT'),
    kept('enum Level { ‸DEBUG }'),
    kept('enum Level {\n  INFO = 1,\n  ‸DEBUG = 2,\n}'),
    kept("import { a, ‸DEBUG } from 'b';"),
    kept('export { a as ‸DEBUG };'),
    kept('declare const ‸DEBUG'),
    kept('const { ‸PORT } = options;'),
    kept('f({ a: 1, ‸DEBUG: true })'),
    kept("log('Turn ‸DEBUG on')"),
    kept('`${a.‸DEBUG}`'),
    ['name', 'F(a.‸DEBUG)', '<~<~DEBUG~>~>', 'f(a.DEBUG)'],
    ['name', 'm4_ifdef(<~ON~>, <~a.‸DEBUG~>)', '<~DEBUG~>', 'a.DEBUG'],
    ['name', 'F(F(a.‸DEBUG))', 'and the argument around it too'],
  ]);
  isQuiet(code, [
    '"GAP(2)"; \'REGION.example\'; m4_foreach(SIDE, <~top, 1~>, <~box.SIDE;~>) sites.REGION; function REGION() {}',
    'if (DEBUG) f(a, DEBUG, [1, DEBUG, 2], { a: DEBUG, b: g(1, DEBUG, 2), PORT: 1 }, c ? DEBUG : 1, a as ON);',
    '`${DEBUG}`; <a b={DEBUG}>{ DEBUG }</a>; switch (a) { case PORT: }',
    'v = ONE.PORT + 1.PORT; "v1.PORT"; "port PORT is open"; "debug is DEBUG now"; // a.DEBUG',
    'm4_define(<~KEY~>, API_URL)process.env.KEY',
  ]);
  isQuiet({ ...code, filename: 'a.html.m4' }, ['<p>See fig.PORT</p>']);
});

describe('a define that is undefined', () => {
  warns(
    code,
    ['m4_string(‸API)', 'fetch("‸API/users")', 'const a = ‸API;', 'm4_ifelse(‸API, , a, b)', 'm4_len(‸API)']
      .concat('m4_define(<~URL~>, <~‸API/v1~>)m4_upper(URL)', 'F(‸API)')
      .map((marked) => ['undefined', marked, "the define `API' is undefined"]),
  );
  isQuiet(code, [
    'm4_ifdef(<~API~>, API, none) m4_iftrue(<~API~>, <~m4_string(API)~>) m4_ifelse(API, v1, a, b)',
    'm4_ifdef(<~API~>, , <~m4_define(<~API~>, /v1)~>)m4_string(API) API',
    'process.env.API; "the API is down"; <~API~>; m4_string(<~API~>); typeof API; // API',
  ]);
  isQuiet({ ...classic, defines: { format: undefined } }, ['log(format(a))']);
});

describe('a truth value in another spelling', () => {
  warns(code, [
    ['comparison', 'm4_ifelse(‸m4_calc(ONE && ONE), true, a, b)', 'm4_calc(!!(ONE && ONE)), true', 'a'],
    ['comparison', 'm4_ifelse(‸true, m4_calc(ONE && PORT), a, b)', 'm4_calc(!!(ONE && PORT))', 'a'],
    ['comparison', 'm4_ifelse(‸m4_calc(ON && ON), 1, a, b)', 'm4_calc(ON && ON), true', 'a'],
    ['comparison', 'm4_ifelse(‸m4_calc(!ON), 0, a, b)', 'm4_calc(!ON), false', 'a'],
    ['comparison', 'm4_ifelse(MODE, prod, a, ‸ON, 1, b, c)', 'ON, true, b', 'b'],
  ]);
  isQuiet(code, ['m4_ifelse(ON, 1, a, ON, true, a, b) m4_ifelse(DEBUG, 1, a, b) m4_ifelse(m4_calc(ONE || 2), 1, a)']);
});

describe('a forgotten comma', () => {
  warns(code, [
    ['argument', 'm4_iftrue(<~ON~>, <~a();~>‸ <~b();~>)', '<~a();~>, <~b();~>', 'a();'],
    ['argument', 'm4_ifdef(<~ON~>‸ <~a~>\n  <~b~>)', '<~ON~>, <~a~>, <~b~>', 'a'],
    ['argument', 'm4_ifelse(MODE, prod, <~a~>‸\n  <~b~>)', '<~a~>, <~b~>', 'b'],
    ['argument', 'm4_foreach(X, <~a, b~>, <~X~>‸ <~+~>)', '<~X~>, <~+~>', 'a+b'],
  ]);
  isQuiet(code, [
    'm4_ifdef(<~ON~>, <~a~> <~b~>, c) m4_ifdef(<~ON~>, <~a~><~b~>) m4_ifdef(<~ON~>, <~a~> MODE <~b~>)',
    'm4_ifdef(<~ON~>, <~a~>m4_dnl\n<~b~>) m4_foreach(X, <~a~> <~b~>, X)',
  ]);
});

describe('a closing quote', () => {
  warns(code, [
    ['quote', '<~v = "‸~> 5.0"~>', 'though it is in a string', 'v = "~> 5.0"'],
    ['quote', 'm4_define(<~V~>, <~v = "‸~> 5.0"~>)V', 'write ~~><~>'],
    ['quote', 'm4_define(<~A~>, <~a~>‸~>)A', 'closes nothing', 'a'],
    ['quote', 'm4_ifdef(<~ON~>, a‸~>)', 'add its <~'],
  ]);
  isQuiet(code, ['m4_ifdef(<~ON~>, <~a~>) "~> 5.0" // a ~> b\nv: ~> 4\n~<~~>>', 'm4_define(<~V~>, <~"~~><~> 5"~>)V']);

  warns(classic, [
    ['apostrophe', "define(`MARK', `\"‸'\"')MARK", 'dropped; choose other quotes'],
    ['apostrophe', 'define(`MARKS\', `["‸\'", "x"]\')MARKS', 'dropped; choose other quotes'],
    ['apostrophe', 'define(`A\', `"a", "the users‸\' list", "b"\')A', 'dropped; choose other quotes'],
    ['apostrophe', "ifdef(`ON', `g(‸'a', 'b');')", 'write "a" here', 'g("a", "b");'],
  ]);
  isQuiet(classic, ["define(`Q', `\"'MODE`\"')Q define(`L', `\"')define(`R', `\"')ifdef(`ON', `\"', `\"')"]);
});

describe('a macro that needs an argument, and is given none', () => {
  warns(code, [
    ['dollar', 'm4_define(<~MINE~>, <~owner = $1~>)select * from a where ‸MINE', 'replaced the $1'],
    ['dollar', 'm4_define(<~MINE~>, <~owner = $1~>)log("not ‸MINE")', 'replaced the $1'],
    ['dollar', 'm4_define(<~ROW~>, <~VALUES ($1, $2)~>)‸ROW', 'replaced the $1'],
    ['dollar', 'm4_define(<~PAGE~>, <~LIMIT $1~>)‸PAGE', 'replaced the $1'],
  ]);
  isQuiet(code, [
    'm4_define(<~BR~>, <~<br $1>~>)BR F m4_define(<~BUTTON~>, <~class="button $1"~>)BUTTON',
    'm4_define(<~A~>, <~m4_ifelse($1, , 0, <~a = $1~>)~>)A m4_define(<~B~>, <~b = $1~>)B(1) // B',
  ]);
});

describe('a call in a comment', () => {
  warns(code, [
    ['comment', '// ‸m4_define(<~A~>, 9)\nA', 'even in this comment', 'A'],
    ['comment', '  # ‸m4_undefine(<~PORT~>)m4_dnl\nPORT', 'even in this comment', '80'],
    ['comment', '// ‸m4_define(<~A~>, 9)m4_dnl\nA', 'even in this comment', 'A'],
    ['comment', '// ‸m4_define(<~A~>,\n// 9)\nA', 'each of its lines'],
    ['comment', 'run(); // was: ‸m4_define(<~A~>, 9)\nA', 'even in this comment'],
    ['comment', '/*\n‸m4_define(<~A~>, 9)\n*/', 'even in this comment'],
  ]);
  warns({ ...classic, filename: 'a.html.m4' }, [['comment', "<!-- ‸define(`A', 9) -->A", 'even in this comment']]);
  isQuiet(code, [
    '// m4_include(nav.html)\n// Built for MODE: m4_eval(1 + 2)\n// m4_ifdef(<~ON~>, <~on~>)',
    'm4_dnl see src/*grep\nm4_define(<~A~>, "https://a.org")m4_define(<~B~>, 1) /* end */',
  ]);
});

describe('a library', () => {
  const run = (library, source = 'm4_require(lib.m4)MODE', more = {}) =>
    expand(source, { ...code, filename: 'app.ts.m4', hazards: true, host: memoryHost({ 'lib.m4': library }), ...more });

  test.for(['m4_define', 'm4_pushdef'])('that replaces a define by %s is told to give only a default', (builtin) => {
    const library = `${builtin}(<~MODE~>, own)\n`;
    // A library that has been reused where it replaced nothing must still be judged where it does.
    for (let round = 0; round < 3; round++) expect(run(library, undefined, { defines: {} }).diagnostics).toEqual([]);
    for (const more of [{}, {}, { prelude: 'lib.m4' }]) {
      const { output, diagnostics } = run(library, more.prelude ? 'MODE' : undefined, more);
      expect([output, diagnostics]).toMatchObject(['own', [{ code: 'hazard-redefined', file: 'lib.m4' }]]);
      expect(run(applyFix(library, diagnostics[0].fix))).toMatchObject({ output: 'dev', diagnostics: [] });
    }
  });

  test.for([
    ['m4_define(<~MODE~>, dev)m4_define(<~PORT~>, m4_incr(PORT))'],
    ['m4_undefine(<~MODE~>)m4_define(<~MODE~>, own)m4_pushdef(<~PORT~>, 1)m4_popdef(<~PORT~>)'],
    ['m4_define(<~SET~>, <~m4_define(<~$1~>, $2)~>)', 'm4_require(lib.m4)SET(<~MODE~>, own)m4_define(<~PORT~>, 1)'],
  ])('%s is quiet', ([library, source]) => expect(run(library, source).diagnostics).toEqual([]));

  test('that a loop requires is judged with its variable, however often', () => {
    const host = memoryHost({ 'lib.m4': 'm4_define(<~LAST~>, <~I~>)\n' });
    for (let round = 0; round < 4; round++) {
      const { diagnostics } = run('', 'm4_for(I, 1, 1, <~m4_require(lib.m4)~>)LAST', { host });
      expect(diagnostics).toMatchObject([{ code: 'hazard-loop', file: 'lib.m4' }]);
    }
  });

  test('that uses an undefined define is judged, though a run that does not state it has read it', () => {
    const host = memoryHost({ 'lib.m4': 'm4_define(<~URL~>, m4_string(API))\n' });
    const codes = (given) =>
      run('', 'm4_require(lib.m4)', { host, defines: given }).diagnostics.map(({ code }) => code);
    expect([{}, {}, { API: undefined }].map(codes)).toEqual([[], [], ['hazard-undefined']]);
  });
});

describe('an empty file', () => {
  warns(code, [
    ['empty-data', 'm4_foreach(X, ‸m4_read(empty.json), <~X~>)', "`empty.json' is empty"],
    ['empty-data', 'm4_foreach(X, ‸m4_read(empty.txt), <~X~>)', "`empty.txt' is empty"],
    ['empty-data', 'm4_define(<~L~>, ‸m4_read(empty.json))m4_foreach(X, <~L~>, <~X~>)', "`empty.json' is empty"],
  ]);
  isQuiet(code, ['m4_read(empty.txt) m4_foreach(X, , <~X~>) m4_foreach(X, <~[]~>, <~X~>)']);
});

describe('a fix is offered only where it works', () => {
  warns(code, [
    ['argument', 'm4_define(<~G~>, <~m4_len($1)~>)G([1‸, 2])', 'quote it again wherever it is passed on'],
    ['argument', 'm4_define(<~G~>, <~[$1]~>)F(G(<~a~>)[1‸, 2])', 'F(<~G(<~a~>)[1, 2]~>)', 'f([a][1, 2])'],
  ]);
  warns(classic, [
    ['comment', 'define(INK, ‸#fff)\nINK PORT', "``#''", '#fff 80'],
    ['builtin', 'F(q.‸shift())', 'and the argument around it too'],
    ['builtin', 'changequote([, ])q.‸shift();changequote', '[shift](...)', 'q.shift();'],
  ]);
});

describe('in a stylesheet', () => {
  isQuiet({ ...classic, filename: 'a.css.m4' }, ["a { background: url`(data:,'undivert(logo.b64)`)' }"]);
});

describe('a condition where none is taken points to m4_if', () => {
  warns(code, [
    ['comparison', 'm4_ifelse(‸ON && !DEBUG, a, b)', 'write m4_if(ON && !DEBUG) ... m4_else ... m4_endif'],
    ['comparison', 'm4_ifelse(‸<~ON || DEBUG~>, true, a, b)', 'write m4_if(ON || DEBUG)'],
    ['comparison', 'm4_ifelse(‸MODE != dev && PORT > 8, a, b)', 'write m4_if(MODE != "dev" && PORT > 8)'],
    ['comparison', 'm4_ifelse(‸MODE == dev, a, b)', 'write m4_if(MODE == "dev")', 'a'],
    ['comparison', 'm4_ifelse(‸m4_calc(ONE && PORT), true, a, b)', 'write m4_if(ONE && PORT)', 'a'],
    ['name', 'm4_iftrue(‸<~ON && DEBUG~>, a, b)', 'write m4_if(ON && DEBUG)', 'b'],
    ['name', 'm4_iftrue(‸ON && !DEBUG, a, b)', 'write m4_if(ON && !DEBUG)'],
    ['name', 'm4_iftrue(‸<~ON && !OTHER~>, a, b)', 'write m4_if(ON && !(defined(OTHER) && OTHER))'],
    ['name', 'm4_ifdef(‸<~ON || A || B~>, a, b)', 'write m4_if(defined(ON) || defined(A) || defined(B))'],
  ]);
  isQuiet(code, ['m4_ifelse(a && b, true, c, d)', 'm4_ifelse(PORT > 1, 80 > 1, c)', 'm4_ifelse(<PORT>, 0, c, d)']);
  warns({ ...code, std: false }, [
    ['comparison', 'm4_ifelse(‸ON && !DEBUG, a, b)', 'set std: true and write m4_if(ON && !DEBUG)'],
    ['syntax', '// ‸m4_if(ON)\na\n// m4_else\nb\n// m4_endif\n', 'set std: true'],
    ['misspelling', '‸m4_if(MODE, prod, a, b)', 'm4_ifelse(MODE, prod, a, b)', 'b'],
    ['misspelling', 'm4_ifdef(<~MODE~>, a) ‸m4_endif', 'm4_ifdef(<~NAME~>, <~if so~>, <~if not~>)'],
  ]);
  warns(classic, [['syntax', '# ‸m4_if(ON)\na\n# m4_endif\n', 'set std: true']]);
});

describe('a block draws no hazard by its lines or by the text that it skips', () => {
  isQuiet(code, [
    '// m4_if(DEBUG)\nm4_unknown(1) define(<~A~>) m4_eval (1) `\n// m4_endif\nconst a = [REGION, `${PORT}`];',
    '// m4_if(DEBUG)\nm4_define(<~m4_mine~>, 1)m4_mine(2)\n// m4_endif\n',
    '// m4_if(DEBUG)\n/* m4_else\nm4_define(<~A~>, 1)m4_dnl\nm4_endif */\n',
    '<!-- m4_if(DEBUG) -->\n<!-- m4_else\nm4_define(<~A~>, 1)m4_dnl\nm4_endif -->\n',
    'F(m4_if(DEBUG)"a, b", c m4_else 1 m4_endif)',
    'run();\nm4_divert(-1)\n// m4_if(ON)\nm4_define(<~A~>, 1)\n// m4_endif\n',
  ]);
});
