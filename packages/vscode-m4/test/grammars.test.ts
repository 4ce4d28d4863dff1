import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { grammars as published } from 'tm-grammars';
import { describe, expect, test } from 'vitest';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';
import { grammarOf } from '../build/grammars.js';
import manifest from '../package.json' with { type: 'json' };

const require = createRequire(import.meta.url);
await oniguruma.loadWASM(readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')));

const registry = new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  async loadGrammar(scope) {
    if (scope.endsWith('.m4')) return grammarOf(scope);
    const host = published.find(({ scopeName }) => scopeName === scope);
    return host && require(`tm-grammars/grammars/${host.name}.json`);
  },
});

/** Returns a function that gives the scopes at the `‸` in a piece of the text, or else at the piece's start. */
async function highlight(scope, text) {
  const grammar = await registry.loadGrammar(scope);
  const scopes = [];
  let state = textmate.INITIAL;
  for (const line of text.split('\n')) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    for (let at = 0; at <= line.length; at++) {
      scopes.push(tokens.findLast(({ startIndex }) => startIndex <= at).scopes.join(' '));
    }
  }
  return (place) => {
    expect(text).toContain(place.replace('‸', ''));
    return scopes[text.indexOf(place.replace('‸', '')) + Math.max(place.indexOf('‸'), 0)];
  };
}

const QUOTE = /template-expression\.(begin|end)\.m4$/;

test.each(manifest.contributes.grammars)('$language has m4 and its host language', async ({ scopeName }) => {
  const at = await highlight(scopeName, "m4_dnl a note\nm4_define(<~GAP~>, <~$1~>)\ndefine(`OLD', `$2')dnl gone");
  expect(at('a note')).toMatch(/comment\.line\.dnl/);
  expect(at('m4_define')).toMatch(/keyword\.control\.m4$/);
  expect(at('GAP')).toMatch(/entity\.name\.function\.m4$/);
  expect(at('$1')).toMatch(/parameter\.m4$/);
  expect(at('OLD')).toMatch(/entity\.name\.function\.m4$/);
  expect(at('$2')).toMatch(/parameter\.m4$/);
  expect(at('gone')).toMatch(/comment\.line\.dnl/);
  expect([...published.map((each) => `${each.scopeName}.m4`), 'source.m4']).toContain(scopeName);
});

describe('the code syntax', () => {
  test('quoted text is highlighted as the host language', async () => {
    const at = await highlight('source.ts.m4', 'm4_define(<~A~>, <~\n  const a = "text";\n  return 12~>)\nlet b;');
    expect(at('const')).toMatch(/storage\.type\.ts$/);
    expect(at('text')).toMatch(/string\.quoted/);
    expect(at('return')).toMatch(/keyword\.control\.flow/);
    expect(at('12‸~>')).toMatch(QUOTE);
    expect(at('let')).toBe('source.ts.m4 meta.var.expr.ts storage.type.ts');
  });

  test("a quote in a user's macro is not taken for a cast", async () => {
    const at = await highlight('source.ts.m4', 'const a = PICK(1, <~"x"~>, <~y~>) + GAP<~~>px;\nlet b;');
    expect([at('<~"x'), at('<~y'), at('<~~>')]).toEqual(Array(3).fill(expect.stringMatching(QUOTE)));
    expect(at('let')).toBe('source.ts.m4 meta.var.expr.ts storage.type.ts');
  });

  test.each([
    'm4_ifdef(<~A~>, <~if (a) {~>)',
    'm4_ifdef(<~A~>, <~// a comment~>)',
    "m4_define(<~A~>, <~it's `~>)",
    'm4_define(<~A~>, <~\nclass A { b( /*\n~>)',
    'm4_define(<~A~>, <~\nm4_ifdef(<~B~>, <~\nb({\n~>, <~\nc\n~>)\nd;\n~>)',
    'm4_eval((1 + 2) * m4_len(<~)~>))',
  ])('the highlighting recovers after %j', async (text) => {
    const at = await highlight('source.ts.m4', `${text}\nlet last;`);
    expect(at('let last')).toBe('source.ts.m4 meta.var.expr.ts storage.type.ts');
  });

  test('a builtin is seen in a string, a style sheet and JSON', async () => {
    expect((await highlight('source.js.m4', 'a = "x m4_eval(1) y";'))('m4_eval')).toMatch(/keyword\.control\.m4$/);
    const css = await highlight('source.css.m4', 'a { margin: m4_eval(2 * 4)px; color: #fff }');
    expect(css('m4_eval')).toMatch(/keyword\.control\.m4$/);
    expect(css('color')).toMatch(/property-name\.css$/);
    const json = await highlight('source.json.m4', '{ "a": m4_eval(1), "b": true }');
    expect(json('m4_eval')).toMatch(/keyword\.control\.m4$/);
    expect(json('true')).toMatch(/constant\.language\.json$/);
  });

  test("the host's own backticks, apostrophes and names are left alone", async () => {
    const text = "f(`it's ${a}`, 'b'); queue.shift(); format(a); define(['x'], f); eval(`1`);\nlet last;";
    const [ours, theirs] = [await highlight('source.ts.m4', text), await highlight('source.ts', text)];
    for (const place of ["it's", '${', "'b'", 'shift', 'format', 'define', 'eval', '`1`', 'let last']) {
      expect(ours(place).replace('source.ts.m4', 'source.ts')).toBe(theirs(place));
    }
  });
});

describe('the classic syntax', () => {
  test('backticks are quotes in a builtin and around a whole argument', async () => {
    const text = "ifdef(`A', `\nlog(\"on\", `nested');\n')\nPICK(`const a', 2);\nlet last;";
    const at = await highlight('source.js.m4', text);
    expect(at('on')).toMatch(/string\.quoted\.double/);
    expect([at('`nested'), at("nested‸'"), at("')\nPICK"), at('`const')]).toEqual(
      Array(4).fill(expect.stringMatching(QUOTE)),
    );
    expect(at('const')).toMatch(/storage\.type/);
    expect(at('let last')).toBe('source.js.m4 meta.var.expr.js storage.type.js');
  });

  test('a library has comments, and survives `changequote`', async () => {
    const at = await highlight('source.m4', "# it's `one\nchangequote(`[', `]')\nplain define(`A', `$@')");
    expect(at('one')).toMatch(/comment\.line\.number-sign/);
    expect(at('changequote')).toMatch(/keyword\.control\.m4$/);
    expect(at('plain')).toBe('source.m4');
    expect(at('$@')).toMatch(/parameter\.m4$/);
  });
});
