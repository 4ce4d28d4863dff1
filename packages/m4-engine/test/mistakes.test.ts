// The mistakes that m4 itself lets pass. Each must draw one warning, at its place, with a correction that works.
import { describe, expect, test } from 'vitest';
import { expand, memoryHost } from '../src/index.ts';
import { applyFix, expectHazard } from './hazard-support.ts';
import { brief, errorOf, outcomeOf } from './support.ts';

const defines = { DEBUG: false, MODE: 'dev', LIST: '[1, 2]', FONTS: 'Arial, serif', SMILE: ':)', FROWN: ':(' };
const MACROS = 'm4_define(<~F~>, <~f($1|$2)~>)m4_define(<~ONE~>, <~f($1)~>)m4_define(<~LOG~>, <~log($@)~>)\n';

/** Cases are written in the `code` syntax, and turned into each of the others. */
const SYNTAXES = {
  code: ['code', (text) => text],
  classic: ['classic', (text) => text.replaceAll('m4_', '').replaceAll('<~', '`').replaceAll('~>', "'")],
  custom: [
    { prefixBuiltins: true, quotes: ['«', '»'], comments: false },
    (text) => text.replaceAll('<~', '«').replaceAll('~>', '»'),
  ],
};

const run = (source, options) => outcomeOf(source, { filename: 'app.ts.m4', hazards: true, defines, ...options });

const expectMistake = (code, marked, shown, fixed, options) =>
  expectHazard(code, marked, shown, fixed, { defines, ...options });

describe.each(Object.entries(SYNTAXES))('under the %s syntax', (_, [syntax, spell]) => {
  const options = { syntax, std: false };

  test.each([
    ['argument', 'F([4‸, 5], 5)', 'F(<~[4, 5]~>, 5)', 'f([4, 5]|5)'],
    ['argument', 'F(Map<K‸, V>)', 'F(<~Map<K, V>~>)', 'f(Map<K, V>|)'],
    ['argument', 'LOG("a‸, b")', 'LOG(<~"a, b"~>), or set wholeArguments: true', 'log("a, b")'],
    ['argument', 'F({ a: 1‸, b: 2 }, [1, 2])', 'F(<~{ a: 1, b: 2 }~>, <~[1, 2]~>)', 'f({ a: 1, b: 2 }|[1, 2])'],
    ['argument', 'F(/‸,/g, 1)', 'F(<~/,/g~>, 1)', 'f(/,/g|1)'],
    ['argument', 'F(":‸)", 1)', 'F(<~":)"~>, 1)', 'f(":)"|1)'],
    ['argument', 'g(F("("‸, 1))', 'F(<~"("~>, 1)', 'g(f("("|1))'],
    ['argument', 'F(g(")"‸), 1)', 'F(<~g(")")~>, 1)', 'f(g(")")|1)'],
    ['argument', 'LOG(g(")"‸,1))', 'LOG(<~g(")",1)~>)', 'log(g(")",1))'],
    ['argument', 'LOG(g(")‸,"))', 'LOG(<~g("),")~>)', 'log(g("),"))'],
    ['argument', 'F(a /* b‸, c */, d)', 'F(<~a /* b, c */~>, d)', 'f(a /* b, c */|d)'],
    ['argument', 'F(<p>a‸, b</p>)', 'F(<~<p>a, b</p>~>)', 'f(<p>a, b</p>|)'],
    ['argument', 'LOG("MODE‸, b")', 'LOG("MODE<~,~> b")', 'log("dev, b")'],
    ['argument', 'F(‸LIST, 3)', 'F(<~LIST~>, 3)', 'f([1, 2]|3)'],
    ['argument', 'ONE(‸FONTS)', 'ONE(<~FONTS~>)', 'f(Arial, serif)'],
    ['argument', 'm4_define(<~P~>, <~<p>$1</p>~>)P(Hi‸, you, too)', 'P(<~Hi, you, too~>)', '<p>Hi, you, too</p>'],
    ['argument', 'm4_define(<~SAY~>, <~$1("$2")~>)SAY(f, Yes‸, do)', 'SAY(f, <~Yes, do~>)', 'f("Yes, do")'],
    ['argument', 'm4_define(<~DO~>, <~do { $1 }~>)DO(let a‸, b;)', 'DO(<~let a, b;~>)', 'do { let a, b; }'],
    ['argument', 'm4_len(‸LIST)', 'm4_len(m4_defn(<~LIST~>))', '6'],
    ['argument', 'm4_ifdef(<~MODE~>, [1‸, 2])', 'm4_ifdef(<~MODE~>, <~[1, 2]~>)', '[1, 2]'],
    ['argument', 'm4_define(<~A~>, "a‸, b")A', 'm4_define(<~A~>, <~"a, b"~>)', '"a, b"'],
    ['argument', 'm4_define(<~G~>, <~F(‸$1)~>)G(<~[1, 2]~>)', 'F(<~$1~>)', 'f([1, 2]|)'],
    ['overflow', '‸m4_eval(30 * 24 * 60 * 60 * 1000)', 'gives -1702967296, not 2592000000', '2592000000'],
    ['overflow', '‸m4_eval(2 ** 31)', 'write 2147483648', '2147483648'],
    ['overflow', '‸m4_eval((1 << 20) * 4096)', 'write 4294967296', '4294967296'],
    ['overflow', '‸m4_incr(1700000000000)', 'write 1700000000001', '1700000000001'],
    ['overflow', 'm4_define(<~DAYS~>, <~‸m4_eval($1 * 86400000)~>)DAYS(30)', 'write (30 * 86400000)', undefined],
    ['misspelling', '‸m4_ifdeff(<~MODE~>, a, b)', 'm4_ifdef(<~MODE~>, a, b)', 'a'],
    ['misspelling', '‸m4_defnie(<~A~>, 1)A', 'm4_define(<~A~>, 1)', '1'],
    ['misspelling', '‸m4_ifndef(<~A~>, yes)', 'm4_ifdef(<~A~>, , yes)', 'yes'],
    ['misspelling', 'm4_define(<~A~>, 1)‸m4_dln\nA', 'm4_dnl', '1'],
    ['name', 'm4_define(‸MODE, prod)MODE', 'm4_define(<~MODE~>, prod)', 'prod'],
    ['name', 'm4_ifdef(‸MODE, yes, no)', 'm4_ifdef(<~MODE~>, yes, no)', 'yes'],
    ['name', 'm4_undefine(<~A~>, ‸MODE)MODE', 'm4_undefine(<~A~>, <~MODE~>)', 'MODE'],
    ['name', 'm4_define(<~SET~>, <~m4_define(‸$1, $2)~>)SET(<~MODE~>, 1)MODE', 'm4_define(<~$1~>, $2)', '1'],
    ['name', 'm4_define(‸A , 1)A', 'm4_define(<~A~>, 1)', '1'],
    ['name', 'm4_ifdef(‸"A", yes, no)', 'm4_ifdef(<~A~>, yes, no)', 'no'],
    ['name', '{ ‸MODE: "MODE" }', '<~MODE~>: MODE', '{ MODE: "dev" }'],
    ['name', 'm4_define(<~env.PORT~>, 80)‸env.PORT', 'such as env_PORT', '80'],
    ['ifdef-false', '‸m4_ifdef(<~DEBUG~>, on, off)', 'm4_ifelse(DEBUG, <~true~>, on, off)', undefined],
    ['ifdef-false', '‸m4_ifdef(<~DEBUG~>, <~log(DEBUG)~>)', 'm4_ifelse(DEBUG, <~true~>, <~log(DEBUG)~>)', undefined],
    ['unclosed', 'm4_changecom(/*, */)ONE(a ‸/* b) */;', 'write ONE(a /* b) */)', undefined],
    ['unclosed', 'm4_changecom(//)ONE(a ‸// b)\n', 'write ONE(a) // b', 'f(a) // b'],
    ['unclosed', 'm4_define(<~D~>, <~m4_dnl~>)ONE(a ‸D) b', "`D' expands to a comment", undefined],
    ['unclosed', 'ONE(<~‸SMILE~>;', 'the ) in it closes nothing', undefined],
    ['discarded', 'a\n‸m4_divert(-1)\nlog(1);\nm4_define(<~A~>, 1)', 'm4_divert(0)m4_dnl', undefined],
    ['misspelling', '‸m4_defin(A, 1)A', 'm4_define(A, 1)', '1'],
    ['discarded', '‸m4_divert(-1)\nNote.\nm4_define(<~A~>, 1)\nlog(A);\n', 'm4_divert(0)m4_dnl', 'log(1);'],
    ['call', '‸ONE (1)', 'ONE(1)', 'f(1)'],
    ['call', '‸m4_ifdef (<~MODE~>, a)', 'm4_ifdef(<~MODE~>, a)', 'a'],
    ['call', 'm4_define(<~SAY~>, console.info)‸SAY(1)', 'SAY<~~>(1)', 'console.info(1)'],
    ['early', 'm4_define(<~SIZE~>, ‸m4_len($1))SIZE(abc)', 'm4_define(<~SIZE~>, <~m4_len($1)~>)', '3'],
    ['early', 'm4_ifdef(<~A~>, ‸m4_define(<~B~>, 1))B', 'm4_ifdef(<~A~>, <~m4_define(<~B~>, 1)~>)', 'B'],
    ['comparison', 'm4_ifelse(MODE, ‸"dev", a, b)', 'm4_ifelse(MODE, <~dev~>, a, b)', 'a'],
    ['comparison', 'm4_ifelse(‸MODE , dev, a, b)', 'm4_ifelse(MODE, dev, a, b)', 'a'],
    ['comment', 'm4_define(<~UP~>, <~a();\nb();~>)\n// Calls ‸UP.', '<~UP~>', '// Calls UP.'],
    ['comparison', 'm4_ifelse(‸MODE == "dev", a, b)', 'm4_ifelse(MODE, <~dev~>, a, b)', 'a'],
    ['comparison', 'm4_ifelse(‸DEBUG, a(), b())', 'm4_ifelse(DEBUG, true, a(), b())', 'b()'],
    ['comparison', 'm4_ifelse(‸m4_eval(2 > 1), a, b)', 'm4_ifelse(m4_eval(2 > 1), 1, a, b)', 'a'],
    ['comparison', 'm4_ifelse(‸m4_eval(2 > 1), true, a, b)', 'm4_ifelse(m4_eval(2 > 1), 1, a, b)', 'a'],
    ['comparison', 'm4_ifelse(‸<~MODE~>, dev, a, b)', 'm4_ifelse(MODE, dev, a, b)', 'a'],
    ['name', 'm4_define(‸<~A~> 1)A', 'm4_define(<~A~>, 1)', '1'],
    ['name', 'm4_define(‸<~ADD(a, b)~>, <~a + b~>)ADD(1, 2)', 'm4_define(<~ADD~>, <~$1 + $2~>)', '1 + 2'],
    ['name', 'm4_ifdef(‸<~!A~>, yes)', 'm4_ifdef(<~A~>, , yes)', 'yes'],
    ['name', 'm4_ifdef(‸<~A || MODE~>, a, b)', 'm4_ifdef(<~A~>, a, <~m4_ifdef(<~MODE~>, a, b)~>)', 'a'],
    ['name', 'm4_ifdef(‸<~MODE && A~>, a, b)', 'm4_ifdef(<~MODE~>, <~m4_ifdef(<~A~>, a, b)~>, b)', 'b'],
    ['pattern', 'm4_patsubst(a1.5, ‸<~\\d[\\d.]*~>, _)', '<~[0-9][0-9.]*~>', 'a_'],
    ['comment', '// ‸m4_dnl note\nrun();', 'write m4_dnl', 'run();'],
    ['dollar', 'm4_define(<~PRICE~>, <~"‸$5.00"~>)PRICE', '$<~~>5', '"$5.00"'],
    ['dollar', 'm4_define(<~TAG~>, <~<p>$1 costs ‸$5</p>~>)TAG(tea)', '$<~~>5', '<p>tea costs $5</p>'],
    ['dollar', 'm4_define(<~M~>, <~$1.replace(/(a)/, "[‸$1]")~>)M(s)', '$<~~>1', 's.replace(/(a)/, "[$1]")'],
    ['comment', 'm4_define(<~N~>, <~4 ‸// wide~>)\nf(N * 2);', 'write /* wide */', 'f(4 /* wide */ * 2);'],
    ['comment', 'm4_define(<~G~>, <~g($1) ‸// of $1~>)\nG(a).b', 'write /* of $1 */', 'g(a) /* of a */.b'],
    ['call', 'm4_define(<~GAP~>, 4)top = "‸GAPpx"', 'write GAP<~~>px', 'top = "4px"'],
    ['call', 'm4_define(<~GAP~>, 4)m4_define(<~UP~>, <~-‸GAPrem~>)UP', 'write GAP<~~>rem', '-4rem'],
    ['unclosed', 'ONE(‸SMILE too)', 'ONE(<~SMILE too~>)', 'f(:) too)'],
    ['unclosed', 'ONE(‸FROWN)', 'ONE(<~FROWN~>)', 'f(:()'],
    ['unclosed', 'ONE(a ‸m4_dnl note)\n', 'ONE(a) m4_dnl note', 'f(a)'],
    ['unclosed', 'ONE(<~a‸)~>;\n', 'write ~>)', undefined],
    ['unclosed', 'ONE(‸m4_substr(<~(a)~>, 0, 1))', 'expands to an unmatched (', undefined],
    ['unclosed', 'm4_define(<~A~>, <~1 // a ‸<~ b\n~>)A', 'counts even in a comment', '1 // a  b'],
  ])('hazard-%s: %j', (code, marked, shown, fixed) => {
    expectMistake(code, spell(MACROS + marked), spell(shown), fixed, options);
  });

  test.each([
    'F(<~[4, 5]~>, g(1, 2)) F("a", [1]) F(a / b, c / d) F(a < b, c > d) F(<b>, </b>) F({, }) F(g("(", ")"))',
    'LOG([1,2]) ONE(a, [1, 2]) F(FONTS)',
    'm4_define(<~OFF~>, <~~>)OFF("a, b") m4_define(<~FIRST~>, <~$1~>)FIRST(FONTS)',
    'm4_define(<~L~>, <~(~>)m4_define(<~R~>, <~)~>)ONE(L a R)',
    'm4_translit(<~a"b~>, ", _) m4_patsubst(a, ", \\\\") m4_changecom(/*, */)',
    'm4_eval(1 << 31) m4_eval((1 << 31) - 1) m4_eval(0xFFFFFFFF & 0xFF) m4_eval(~0) m4_eval(0xdeadbeef) m4_eval(1 << 32)',
    'm4_eval((12345678 * 1103515245 + 12345) & 0x7fffffff) m4_eval(3 ** 100000 & 255) m4_eval(0x80000000 >> 4)',
    'm4_eval(2 ** 31 - 1) m4_eval(-2147483648) m4_eval(2147483647) m4_decr(-2147483647) m4_eval(0 && 65536 * 65536)',
    'm4_ifdef(<~DEBUG~>, <~DEBUG~>, <~true~>) m4_ifdef(<~DEBUG~>, , <~m4_define(<~DEBUG~>, 1)~>)',
    'm4_define(A, 1)m4_define(MODE<~~>_ON, 1)m4_define(m4_defn(<~MODE~>), 1)',
    'm4_divert(-1)\nm4_define(<~A~>, 1)\nm4_divert(0)A\nm4_divert(-1)\nm4_define(<~B~>, 1)m4_dnl note\n',
    'm4_dnl m4_ifdeff(<~A~>) is wrong\nm4_pushdef(<~m4_defined~>, 1)m4_defined(<~A~>)m4_popdef(<~m4_defined~>)',
    'm4_ifelse(DEBUG, verbose, a) m4_ifelse(m4_eval(1 > 2), 1, a) m4_ifelse(m4_eval(2 * 0), 4, a) m4_ifelse(<~MODE~>, MODE, a)',
    'm4_define(<~size(small)~>, 1)m4_patsubst(a, <~\\\\d~>)',
    'm4_ifdef(<~DEBUG~>, <~m4_ifelse(DEBUG, true, a)~>) m4_ifdef(<~DEBUG~>, <~if (DEBUG) a();~>)',
    'm4_define(<~SWAP~>, <~$1.replace(/(a)/, "$2")~>)SWAP(s, b) m4_define(<~TWO~>, <~a $1 b $2 c $3~>)TWO(1)',
    'm4_define(<~PUT~>, <~$1.replace(/(a)/, "$2") + $2.replace(/(?:a)/, "$1")~>)PUT(s, b)',
    'm4_define(<~N~>, <~f(); // done~>)\nN\nN // again\nlog("N", 1);',
    'm4_define(<~OFF~>, <~//~>)\nOFF f();\nm4_define(<~AT~>, <~"a // b" + "https://c.org"~>)\nf(AT, 1);',
    'm4_define(<~GAP~>, 4)m4_define(<~GAPpx~>, 4px)GAPpx SIZEpx a.MODEms; const FONTSem = 1;',
    'm4_define(<~ALL~>, <~X(a, 1) X(b, 2)~>)m4_define(<~X~>, <~case "$1":~>)ALL X(c, <~note~>) X(d, "note") ONE(a, b)',
    'list.includes(<~MODE~>); m4_ifelse("MODE", "dev", a, b) m4_ifelse(MODE, "prod", a, b)',
  ])('this is right, and stays quiet: %j', (source) => {
    expect(run(spell(MACROS + source), options).diagnostics.map(brief)).toEqual([]);
  });

  test('in a stylesheet, any comma that drops text is reported', () => {
    const shadow = 'm4_define(<~SHADOW~>, <~box-shadow: $1;~>)';
    const inStyleSheet = { ...options, filename: 'app.css.m4' };
    const shown = spell('SHADOW(<~0 1px red, 0 2px blue~>)');
    for (const call of ['SHADOW(0 1px red‸, 0 2px blue)', 'm4_ifdef(<~MODE~>, <~SHADOW(0 1px red‸, 0 2px blue)~>)']) {
      expectMistake('argument', spell(shadow + call), shown, 'box-shadow: 0 1px red, 0 2px blue;', inStyleSheet);
    }
    const host = memoryHost({ 'table.css.m4': 'SHADOW(none, unused)' });
    expect(run(spell(`${shadow}m4_include(<~table.css.m4~>)`), { ...inStyleSheet, host }).diagnostics).toEqual([]);
  });

  test('a macro that only expands to itself is stopped at once', () => {
    for (const source of [
      'm4_define(<~f~>, <~f~>)f',
      'm4_define(<~f~>, <~console.f("MODE", $@)~>)f(1)',
      'm4_define(<~f~>, <~$0($1)~>)ONE(f(1))',
      'm4_define(<~f~>, <~a.f(<~$1~>)~>)f(1)',
      'm4_define(<~f~>, <~-f~>)f-1',
      'm4_define(<~f~>, <~g ~>)m4_define(<~g~>, <~f;~>)f',
    ]) {
      for (const hazards of [false, true]) {
        const limits = { work: 2_000_000 };
        const { diagnostics } = run(spell(MACROS + source), { syntax, hazards, limits });
        expect(diagnostics).toMatchObject([{ code: 'limit-work', message: expect.stringContaining('to itself') }]);
      }
    }
    const source = spell('m4_define(<~log~>, <~console.log($1)~>)log(1)');
    expect(run(applyFix(source, run(source, options).diagnostics[0].fix), options).output).toBe('console.log(1)');
  });

  test('one whose argument can end the recursion is not', () => {
    const source = `m4_define(<~n~>, 0)m4_define(<~f~>, <~f(step)~>)m4_define(<~step~>,
      <~m4_define(<~n~>, m4_incr(n))m4_ifelse(n, 9000, <~m4_define(<~f~>, done)~>)~>)f`;
    expect(run(spell(source), { syntax, hazards: false }).output).toBe('done');
  });
});

describe('under the code syntax alone', () => {
  test.each([
    ['argument', "F('a‸, b', `c, ${d}`)", "F(<~'a, b'~>, <~`c, ${d}`~>)", "f('a, b'|`c, ${d}`)"],
    ['quote', 'LOG("a ‸~> b")', 'wholeArguments', undefined],
    ['misspelling', '‸define(<~A~>, 1)A', 'm4_define(<~A~>, 1)', '1'],
    ['misspelling', 'm4_define(<~A~>, 1)‸dnl\nA', 'm4_dnl', '1'],
    ['misspelling', '‸m4_map(<~F~>, a)', 'is no macro', undefined],
    ['overflow', 'm4_define(<~DAYS~>, <~‸m4_eval($1 * 86400000)~>)DAYS(30)', 'm4_calc($1 * 86400000)', '2592000000'],
    ['ifdef-false', '‸m4_ifdef(<~DEBUG~>, on, off)', 'm4_iftrue(<~DEBUG~>, on, off)', 'off'],
    ['name', 'm4_for(‸MODE, 1, 2, <~MODE~>)', 'm4_for(<~MODE~>, 1, 2, <~MODE~>)', '12'],
    ['argument', 'm4_for(I, 1, 2, [I‸, 0])', 'm4_for(I, 1, 2, <~[I, 0]~>)', '[1, 0][2, 0]'],
    ['comparison', 'm4_ifelse(‸m4_calc(2 > 1), 1, a, b)', 'm4_ifelse(m4_calc(2 > 1), true, a, b)', 'a'],
    ['call', 'col_‸m4_eval(1 + 1)', 'col_<~~>m4_eval', 'col_2'],
    ['syntax', "‸m4_define(`A', `1')A", 'm4_define(<~A~>, <~1~>)', '1'],
    ['syntax', "‸ifdef(`MODE', `a')", 'm4_ifdef(<~MODE~>, <~a~>)', 'a'],
  ])('hazard-%s: %j', (code, marked, shown, fixed) => {
    expectMistake(code, MACROS + marked, shown, fixed, { syntax: 'code' });
  });

  test.each(['m4_iftrue', 'm4_ifdef'])('%s does not look into an object', (builtin) => {
    const options = { syntax: 'code', defines: { FLAGS: { ui: { dark: true } }, 'FLAGS.own': 1 } };
    const corrected = 'm4_ifelse(m4_get(<~FLAGS~>, <~ui~>, <~dark~>), true, a, b)';
    expectMistake('name', `${builtin}(‸<~FLAGS.ui.dark~>, a, b)`, corrected, undefined, options);
    const right = `${corrected} ${builtin}(<~FLAGS.own~>, a, b) ${builtin}(<~env.DEV~>, a, b)`;
    expect(run(right, options)).toMatchObject({ output: 'a a b', diagnostics: [] });
  });

  test('with wholeArguments, only a builtin can divide a string', () => {
    const options = { syntax: 'code', wholeArguments: true };
    expect(run(`${MACROS}F([4, 5], LIST) LOG("a ~> b")`, options).diagnostics).toEqual([]);
    expectMistake('argument', `${MACROS}m4_ifdef(<~F~>, "a‸, b")`, '<~"a, b"~>', '"a, b"', options);
    expectMistake('unclosed', `${MACROS}ONE(‸"a) + "; b`, 'the string that begins here', undefined, options);
    expectMistake('unclosed', `${MACROS}ONE(a ‸// note)\n`, 'ONE(a) // note', 'f(a) // note', options);
  });
});

describe('under the classic syntax alone', () => {
  const [, spell] = SYNTAXES.classic;

  test.each([
    ['argument', "F('a‸, b')", 'F(`"a, b"\')', 'f("a, b"|)'],
    ['apostrophe', "LOG(‸'a', 1)", '"a"', 'log("a",1)'],
    ['apostrophe', "ifdef(`MODE', `log(‸'on');')", '"on"', 'log("on");'],
    ['unclosed', 'ONE(a ‸# note)\n', 'ONE(a) # note', 'f(a) # note'],
    ['comment', 'a { color: #fff; font: ‸MODE }', "`#'", 'a { color: #fff; font: dev }'],
    ['builtin', 'q.‸shift();', "`shift'(...)", 'q.shift();'],
    ['quote', 'changequote([,])x = list‸[0];', '[[0]]', 'x = list[0];'],
    ['dollar', 'define(`TRIM\', `s.replace(/(.)/, "‸$1")\')TRIM', "$`'1", 's.replace(/(.)/, "$1")'],
    ['syntax', '‸define(<~A~>, <~1~>)A', "define(`A', `1')", '1'],
    ['syntax', "‸m4_for(`I', 1, 2, `I')", 'set std: true', undefined],
  ])('hazard-%s: %j', (code, marked, shown, fixed) => {
    expectMistake(code, spell(MACROS) + marked, shown, fixed);
  });
});

describe('a file in the other syntax draws one warning', () => {
  test.each([
    ['classic', 'a;\n‸m4_define(<~A~>, 1)m4_dnl\nm4_ifdeff(<~A~>, a)', "syntax: 'code', or write define(`A', 1)dnl"],
    ['classic', 'const a = ‸m4_eval(1 + 2);', "syntax: 'code', or write eval(1 + 2)"],
    ['classic', "‸m4_define(`A', 1)", 'syntax: { prefixBuiltins: true }'],
    ['code', "‸define(`A', 1)dnl\nifdef(`A', `a')", "syntax: 'classic', or write m4_define(<~A~>, 1)m4_dnl"],
    ['code', '‸define(A, 1)dnl\n', "syntax: 'classic', or write m4_define(A, 1)m4_dnl"],
    ['code', '‸include(a.m4)\n', "syntax: 'classic', or write m4_include(a.m4)"],
  ])('%s: %j', (syntax, marked, shown) => {
    expectMistake('syntax', marked, shown, undefined, { syntax });
  });

  test('and so does a prelude, each time that it is used', () => {
    const options = { syntax: 'code', prelude: 'a.m4', host: memoryHost({ 'a.m4': "define(`A', 1)\n" }) };
    for (const source of ['A', 'A;']) {
      expect(run(source, options).diagnostics).toMatchObject([{ code: 'hazard-syntax', file: 'a.m4', line: 1 }]);
    }
  });

  test('and an error that comes of it says so', () => {
    const { message } = errorOf(() => expand('m4_define(<~A~>, `a`)', { hazards: true }));
    expect(message).toContain('another syntax');
  });
});

describe('in an included library', () => {
  test.each([
    ['discarded', 'm4_divert(-1)\nm4_define(<~A~>, 1)\n'],
    ['misspelling', 'm4_divert(-1)\nm4_defin(<~A~>, 1)\nm4_divert(0)m4_dnl\n'],
    ['name', 'm4_define(<~A~>, 0)m4_define(A, 1)m4_dnl\n'],
    ['loop', 'm4_for(I, 1, 1, <~m4_define(<~A~>, <~I~>)~>)m4_dnl\n'],
    ['argument', 'm4_define(<~F~>, <~$1~>)m4_define(<~A~>, <~F([1, 2])~>)m4_dnl\n'],
  ])('hazard-%s is found for every module, and is corrected there', (code, text) => {
    const source = 'm4_include(<~lib.m4~>)m4_dnl\nlog(A);\n';
    const including = (library) => run(source, { syntax: 'code', host: memoryHost({ 'lib.m4': library }) });
    for (let round = 0; round < 4; round++) {
      const { diagnostics } = including(text);
      expect(diagnostics).toMatchObject([{ code: `hazard-${code}`, file: 'lib.m4', fix: { file: 'lib.m4' } }]);
    }
    const fixed = including(applyFix(text, including(text).diagnostics[0].fix));
    expect(fixed).toMatchObject({ output: expect.stringMatching(/^log\((1|\[1, 2])\);\n$/), diagnostics: [] });
  });
});

test.each([
  ['name', 'm4_define(MODE, prod)'],
  ['ifdef-false', 'm4_ifdef(<~DEBUG~>, <~m4_define(<~A~>, 1)~>)'],
  ['overflow', 'm4_define(<~A~>, m4_eval(65536 * 65536))'],
  ['loop', 'm4_for(I, 1, 2, <~m4_define(<~B~>I, <~I~>)~>)'],
])('hazard-%s is found in a prelude, for every module', (code, text) => {
  const options = { syntax: 'code', prelude: 'a.m4', host: memoryHost({ 'a.m4': text }) };
  for (const source of ['A', 'A;', 'A;;']) {
    expect(run(source, options).diagnostics).toMatchObject([{ code: `hazard-${code}`, file: 'a.m4' }]);
  }
});

test('a macro that only expands to itself is stopped even with no limits', () => {
  expect(errorOf(() => expand('A', { defines: { A: 'A' }, limits: false })).message).toContain('expands to itself');
});

test('an error says what took the closer, even if the warning is ignored', () => {
  const options = { defines, hazards: true, ignoreWarnings: ['hazard-unclosed'] };
  const [error] = errorOf(() => expand("define(`F', `$1')F(FROWN)", options)).diagnostics;
  expect(error).toMatchObject({
    code: 'unclosed-parenthesis',
    notes: [{ message: expect.stringContaining("`FROWN' expands to an unmatched ("), column: 19 }],
  });
});

test('a mistyped builtin shows that its quotes are meant for m4', () => {
  expectMistake('misspelling', "‸ifdeff(`A', `a', `b')", "ifdef(`A', `a', `b')", 'b');
});

test('an unclosed quote that came of an expansion says so', () => {
  const { diagnostics } = run('a MARK b', { syntax: 'code', defines: { MARK: 'x <~' } });
  expect(diagnostics).toMatchObject([{ code: 'unclosed-quote', message: expect.stringContaining("`MARK' expands") }]);
});

test('a fix counts columns in UTF-16 units', () => {
  expectMistake('argument', `${MACROS}"😀é" + F(["é"‸, "😀"])`, '<~["é", "😀"]~>', '"😀é" + f(["é", "😀"]|)', {
    syntax: 'code',
  });
});
