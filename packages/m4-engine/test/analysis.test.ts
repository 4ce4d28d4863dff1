import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { analyze } from '../src/analysis/analyze.ts';
import { expand, memoryHost } from '../src/index.ts';
import { brief, outcomeOf } from './support.ts';

const MAIN = '/a.m4';

function analyse(source, { files = {}, forced, ...options }: any = {}) {
  const analysis = analyze(source, { filename: MAIN, host: memoryHost(files), ...options }, { forced });
  const slice = ({ file = MAIN, start, end }) => analysis.sources.get(file).slice(start, end);
  return Object.assign(analysis, { slice });
}

/** Each call that is written in the main file, with what it finally came to. */
function finals(source, options?) {
  const analysis = analyse(source, options);
  return analysis.calls
    .filter(({ macro, name }) => name.file === MAIN && macro.builtin?.name !== 'define')
    .map((call) => `${analysis.slice(call.span)} => ${analysis.textOf(call)}`);
}

function mentions(source, options?) {
  const analysis = analyse(source, options);
  return analysis
    .mentionsIn(MAIN)
    .filter(({ macro }) => macro?.kind !== 'builtin')
    .map(({ name, span, role, pasted, guess }) =>
      [role, name, pasted && `from ${analysis.slice(span)}`, guess].filter(Boolean).join(' '),
    );
}

/** An editor reads only the calls around unused text, and must find what reading the whole file finds. */
function expectSameInertBranches(analysis) {
  const inert = (branches) => branches.filter(({ isInert }) => isInert);
  expect(inert(analysis.branchesAround(MAIN, analysis.unusedIn(MAIN)))).toEqual(inert(analysis.branchesIn(MAIN)));
}

function deadBranches(source, options?) {
  const analysis = analyse(source, options);
  expectSameInertBranches(analysis);
  return analysis.branches.filter(({ isInert }) => isInert).map(({ span }) => analysis.slice(span));
}

describe('calls', () => {
  test('have their spans, and their text after all rescanning', () => {
    expect(finals("define(`A', `[B($1)]')define(`B', `<$1>')é A(ü) z")).toEqual(['A(ü) => [<ü>]', 'B($1) => <ü>']);
  });

  test('in an argument have the text that they gave it, commas included', () => {
    expect(finals("define(`L', `a, b')define(`F', `$2$1')F(L, c) F(x eval(1 + 1)y)")).toEqual([
      'L => a,b',
      'F(L, c) => ba',
      'eval(1 + 1) => 2',
      'F(x eval(1 + 1)y) => x 2y',
    ]);
  });

  test('take in a call that begins in their expansion and ends after it', () => {
    expect(finals("define(`A', `- F')define(`F', `<$1>')A()(1) z")[0]).toBe('A() => - <1>');
  });

  test('keep their text in a diversion, and have none if it is discarded', () => {
    expect(finals("define(`A', `x')divert(1)A divert(-1)A").filter((each) => each.startsWith('A'))).toEqual([
      'A => x',
      'A => undefined',
    ]);
  });

  test('form a tree, and know which definition they used', () => {
    const { calls, slice } = analyse("define(`A', `one')A pushdef(`A', `B')define(`B', `two')A");
    const ours = calls.filter(({ macro }) => macro.kind === 'defined');
    expect(ours.map(({ macro, parent }) => [macro.text, macro.span.start, parent && slice(parent.name)])).toEqual([
      ['one', 8, undefined],
      ['B', 29, undefined],
      ['two', 45, 'A'],
    ]);
  });

  test('in a loop have the text of each round, also in its list', () => {
    const source = 'm4_define(<~B~>, <~b~>)m4_foreach(X, <~a, B~>, <~(X)X~>)!';
    expect(finals(source, { syntax: 'code' })).toEqual([
      'm4_foreach(X, <~a, B~>, <~(X)X~>) => (a)a(b)b',
      'B => b',
      ...['a', 'a', 'b', 'b'].map((item) => `X => ${item}`),
    ]);
  });

  test('know the file that they read', () => {
    const { calls } = analyse("include(`b.m4')", { files: { '/b.m4': 'b\n' } });
    expect(calls.map(({ file, output }) => [file, output])).toEqual([['/b.m4', { start: 0, end: 2 }]]);
  });

  test('are the source of the text that they compute', () => {
    const { pieces, slice } = analyse('a eval(1 + eval(2)) V', { defines: { V: 'text' } });
    expect(pieces.map(({ source }) => slice(source))).toEqual(['a ', 'eval(1 + eval(2))', ' ', 'V']);
  });
});

describe('mentions', () => {
  test('take in the uses that are not calls', () => {
    expect(mentions("define(`A', 1)ifdef(`A')defn(`A')indir(`A')builtin(`undefine', `A')ifdef(`B')")).toEqual([
      'definition A',
      ...Array(4).fill('use A'),
      'use B',
    ]);
  });

  test('take in the name of a macro that holds JSON', () => {
    const source = 'm4_get(<~DATA~>, 0)m4_foreach(X, <~DATA~>)m4_define(<~never~>, <~m4_get(<~DATA~>)~>)';
    const found = mentions(source, { syntax: 'code', defines: { DATA: [1] } });
    expect(found.filter((each) => each.includes('DATA'))).toEqual(['use DATA', 'use DATA', 'use DATA likely']);
  });

  test('find a name where it was written, however it was handed on', () => {
    const { macros, slice } = analyse("define(`DEF', `define(`$1', `$2')')DEF(`ÄA', 1)DEF(`B', 1)");
    expect(macros.slice(-2).map(({ span }) => slice(span))).toEqual(['ÄA', 'B']);
  });

  test('flag a name that is put together', () => {
    expect(mentions("define(`A_x', 1)define(`GET', `A_$1')GET(x)")).toEqual([
      'definition A_x',
      'definition GET',
      'call A_x from A_',
      'call GET',
      'call A_x from x',
    ]);
  });

  test('are guessed in text that the run never came to, from its quotes', () => {
    const source = "define(`A', 1)define(`never', `A `A' ifelse(`A', 1, `A') A$1 translit(`A') dnl A\n# A\n')`A'";
    expect(mentions(source)).toEqual([
      'definition A',
      'definition never',
      'call A likely',
      'call A likely',
      'call A unsure',
    ]);
  });

  test('are not guessed in text that was output as it is', () => {
    expect(mentions("define(`A', 1)define(`Q', ``$1'')Q(`A')")).toEqual(['definition A', 'definition Q', 'call Q']);
  });
});

describe('an outline', () => {
  test('follows changes of the delimiters, also those that an include makes', () => {
    const files = { '/b.m4': 'changequote([, ])changecom(//)dnl\n' };
    const analysis = analyse("`a' # b\ninclude(`b.m4')`c' [d [e]] # f // g\n", { files });
    const { quotes, comments } = analysis.outlineOf(MAIN);
    expect(quotes.map(analysis.slice)).toEqual(["`a'", "`b.m4'", '[d [e]]', '[e]']);
    expect(comments.map(analysis.slice)).toEqual(['# b\n', '// g\n']);
  });

  test.each([
    [{}, "F( a, `b, c' , (d, e))", ['a', 'b, c', '(d, e)']],
    [{ wholeArguments: true }, 'F("a, )", [b, c], d)', ['"a, )"', '[b, c]', 'd']],
  ])('has the arguments of each call, with %j', (options, call, expected) => {
    const analysis = analyse(`${call} x)`, { defines: { F: '' }, ...options });
    const [written] = analysis.outlineOf(MAIN).calls;
    expect(analysis.slice(written)).toBe(call);
    expect(written.arguments.map(({ content }) => analysis.slice(content))).toEqual(expected);
  });
});

describe('branches', () => {
  test('are dead if their conditional never takes them', () => {
    const source =
      "ifdef(`X', `a', `b') ifelse(1, 2, `c', 1, 1, `d', `e') define(`F', `ifelse($1, 1, `f', $1, 2, `g', `h')')F(1) F(2)";
    expect(deadBranches(source)).toEqual(['a', 'c', 'e', 'h']);
  });

  test('take in the text that a macro hands to a conditional, but not text that has been expanded already', () => {
    expect(deadBranches("define(`IF', `ifdef(`X', `$1')')IF(`a')ifdef(`X', define(`Y', 1)b)")).toEqual(['a']);
  });

  test('can be forced for each call of a macro that drops its arguments', () => {
    const source = "define(`N', 1)define(`LOG', `ifdef(`DEV', `log($@);')')LOG(a) LOG(N + b, c)";
    const dropped = analyse(source).branches.filter(({ taken, isInBody }) => !taken && !isInBody);
    expect(analyse(source, { forced: new Set(dropped.map(({ id }) => id)) }).output).toBe('log(a); log(1 + b,c);');
    expect(deadBranches(source)).toEqual(['log($@);']);
  });

  test('can be forced in the prelude, which leaves its saved state as it was', () => {
    const options = { files: { '/p.m4': "ifdef(`X', `define(`P', on)', `define(`P', off)')\n" }, prelude: 'p.m4' };
    const forced = new Set(analyse('P', options).branches.flatMap(({ id, taken }) => (taken ? [] : id)));
    expect([{ ...options, forced }, options].map((each) => analyse('P', each).output)).toEqual(['on', 'off']);
  });

  test('can be forced, once each, and keep their ids through a rename', () => {
    const source = "define(`A', `ifdef(`X', `yes A', `no')')A";
    const forced = new Set(analyse(source).branches.flatMap(({ id, taken }) => (taken ? [] : id)));
    expect(analyse(source, { forced }).output).toBe('yes no');
    expect(analyse(source.replaceAll('X', 'LONGER'), { forced }).output).toBe('yes no');
  });
});

describe('recovery', () => {
  const DEFINE = 'm4_define(<~F~>, <~[$1]~>)';
  test.each([
    ['a quote', `${DEFINE}a <~b\nF(c)`, 'a   b\n[c]', 'unclosed-quote'],
    ['a parenthesis', `${DEFINE}F(a.\nF(c)`, '[a.]\n[c]', 'unclosed-parenthesis'],
    ['two parentheses on a line', `${DEFINE}F(F(a\nF(c)`, '[[a]]\n[c]', 'unclosed-parenthesis'],
    ['a definition over several lines', 'm4_define(<~G~>, <~a\nb~>\nG', '\na\nb', 'unclosed-parenthesis'],
    ['a quote in a call', `${DEFINE}m4_ifdef(<~X\nF(c)`, '\n[c]', 'unclosed-quote'],
    ['a parenthesis in a body', `${DEFINE}m4_define(<~G~>, <~F(a\n~>)G.`, '[a]\n.', 'unclosed-parenthesis'],
    ['a missing include', `${DEFINE}m4_include(<~no.m4~>)F(c)`, '[c]', 'cannot-open'],
    ['a runaway', `${DEFINE}m4_define(<~R~>, <~x R~>)R R R R F(c)`, '    [c]', 'limit-work'],
    ['a command that is not allowed', `${DEFINE}m4_esyscmd(true)F(c)`, '[c]', 'commands-not-allowed'],
    ['a loop that fails', `${DEFINE}F(m4_foreach(X, <~(~>))F(c)`, '[][c]', 'bad-arguments'],
    ['an exit with an error', `${DEFINE}m4_m4exit(1)F(c)`, '[c]', 'exit'],
  ])('gets past %s, and reports what a build does', (_, source, output, code) => {
    const options = { syntax: 'code', limits: { work: 100_000 }, filename: MAIN, host: memoryHost() } as const;
    const analysis = analyse(source, options);
    expect([analysis.output, analysis.recovered]).toEqual([output, true]);
    expect(analysis.diagnostics.map((each) => each.code)).toContain(code);
    if (code !== 'limit-work') expect(analysis.diagnostics).toEqual(outcomeOf(source, options).diagnostics);
    // The places are those of the text as it was given.
    for (const { copied, source: span, start, end } of analysis.pieces) {
      if (copied) expect(analysis.slice(span).replace('<~', '  ')).toBe(analysis.output.slice(start, end));
    }
  });

  test("gets past any number of a script's backticks", () => {
    const { output } = analyse(`${'f(`a`);'.repeat(500)}eval(1 + 1)`);
    expect(output).toBe(`${'f( a );'.repeat(500)}2`);
  });

  test('mends an include and a prelude, and saves no state of them', () => {
    const options = { files: { '/p.m4': "define(`P', `p'\n", '/b.m4': "define(`B', `b\n" }, prelude: 'p.m4' };
    for (const _ of [1, 2]) {
      const { output, diagnostics } = analyse("include(`b.m4')P B", options);
      expect([output, diagnostics.map(brief)]).toEqual(['\np b', ['unclosed-parenthesis 1:6']]);
    }
  });

  test('runs no command, even if they are allowed', () => {
    const host = { ...memoryHost(), run: () => expect.unreachable() };
    const { output, diagnostics, recovered } = analyse('a esyscmd(ls)syscmd(ls)b', { allowCommands: true, host });
    expect([output, recovered, diagnostics[0].code]).toEqual(['a b', false, 'not-run']);
  });
});

test('the prelude is run once, and what it did is still known afterwards', () => {
  const files = { '/p.m4': "define(`P', `eval(1 + 1)')P ifdef(`X', `dead')\n" };
  const [first, second] = ['P', 'x P'].map((source) => analyse(source, { files, prelude: 'p.m4' }));
  expect(second.calls[0]).toBe(first.calls[0]);
  expect(second.calls.at(-2).macro.span).toEqual({ file: '/p.m4', start: 8, end: 9 });
  expect(second.branches.map(({ span }) => second.slice(span))).toEqual(['dead']);
  expect(second.calls.filter(({ output }) => output).map((call) => second.textOf(call))).toEqual(['2', '2']);
});

test('any text has the output and the diagnostics that `expand` gives, and spans within its files', () => {
  const tokens =
    "define( ifelse( ifdef( shift( eval( dnl divert(1) divert changequote([,]) `A' `B' A B A( B( $1 $@ ` ' [ ] , , ) ) ) # é 1 \n";
  const text = fc.array(fc.constantFrom(' ', ...tokens.split(' ')), { maxLength: 40, size: 'max' });
  const options = { filename: MAIN, host: memoryHost(), hazards: true, limits: { work: 50_000 } };
  fc.assert(
    fc.property(text, (parts) => {
      const source = `define(\`A', \`ifelse($1, , \`x', \`B($@)')')${parts.join('')}`;
      const analysis = analyse(source, options);
      const built = outcomeOf(source, options);
      if (built.diagnostics.some(({ code }) => code.startsWith('limit-'))) return;
      expect(analysis.diagnostics).toEqual(built.diagnostics);
      if (!analysis.recovered) expect(analysis.output).toBe(expand(source, options).output);
      expect(analysis.pieces.map(({ start, end }) => analysis.output.slice(start, end)).join('')).toBe(analysis.output);
      expectSameInertBranches(analysis);
      const spans = [...analysis.mentionsIn(MAIN), ...analysis.calls, ...analysis.branches].map(({ span }) => span);
      expect(spans.filter(({ start, end }) => !(0 <= start && start <= end && end <= source.length))).toEqual([]);
    }),
    { seed: 13, numRuns: 400 },
  );
});
