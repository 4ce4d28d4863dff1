// Expressions against JavaScript itself. Each deliberate difference is stated here, and any other fails.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { outcomeOf } from '../support.ts';

const RUNS = { numRuns: Number(process.env.M4_CASES ?? 1200), seed: Number(process.env.M4_SEED ?? 21) };
const defines = {
  N: 7,
  H: -2.5,
  S: ' a,b)é😀',
  T: 'Tea',
  YES: true,
  L: ['b', 'a', 'b'],
  O: { n: 3, s: 'x', none: null },
};

function ours(text: string, given: object = defines) {
  const { output, diagnostics } = outcomeOf(`m4_json(${text})`, { syntax: 'code', defines: { ...given } });
  return output === undefined ? { error: diagnostics[0].message } : { json: JSON.stringify(JSON.parse(output)) };
}

function javaScripts(text: string): string | undefined {
  try {
    const script = `'use strict'; const { ${Object.keys(defines).join()} } = ${JSON.stringify(defines)}; (${text})`;
    // oxlint-disable-next-line no-eval -- JavaScript is the reference.
    return JSON.stringify((0, eval)(script));
  } catch {
    return undefined;
  }
}

const words = (text: string) => fc.constantFrom(...text.split(' '));

/** Each form is a text in which `#n`, `#s`, `#b` and `#l` stand for a number, a string, a boolean and a list of strings. */
const FORMS = {
  n: `#n + #n; #n - #n; #n * #n; #n % 3; #n / 4; ((#n) ** 2); (#n & #n); (#n | #n ^ #n); (#n << 2 >>> 1); - (#n); ~#n; (#n || #n);
    (#b ? #n : #b ? #n : #n); (O.none ?? #n); (O.gone?.x.y ?? #n); (#s).length; (#l).length; (#s).indexOf(#s, #n);
    (#s).lastIndexOf(#s); (#l).indexOf(#s, #n); (#l).lastIndexOf(#s); (#l).lastIndexOf(#s, #n); ((#s).codePointAt(#n) ?? 0);
    Math.max(#n, #n,); Math.round(#n); Math.abs(#n); Math.hypot(#n, #n); ({ a: #n, N, ['b']: #s }).a; [#n, #n][1]`,
  s: `#s + #s; #s + (#n); #s + (#b); \`<\${#s}\${#n}>\`; (#b ? #s : #s); (typeof (#n)); (#s).slice(#n, #n); (#s).substring(#n);
    (#s).substr(#n, #n); (#s).trim(); (#s).toUpperCase(); (#s).normalize('NFD'); (#s).padStart(9, #s); (#s).repeat(2);
    (#s).replace(#s, #s); (#s).replaceAll(#s, #s); (#s).concat(#s, #n); (#s).charAt(#n); ((#s).at(#n) ?? #s); (#l).join(#s);
    (#l).join(); ((#l)?.[#n] ?? #s); ((#l).at(#n) ?? #s); (#n).toFixed(1); (#n).toString(2); O?.s.concat(#s)`,
  b: `#n < #n; #n >= #n; #n == #n; #n !== #n; #s === #s; 'x' + #s < 'x' + #s; #b && #b; #b || #b; !(#b); !(#n); #s in O;
    (#s).includes(#s); (#s).startsWith(#s, #n); (#s).endsWith(#s); (#l).includes(#s, #n); (#b ? #b : #b)`,
  l: `[#s, #s]; [#s,]; (#s).split(#s); (#s).split(#s, 2); (#l).slice(#n); (#l).concat(#l, #s); [#l, [#l]].flat(2); (#l).toReversed();
    (#l).toSorted(); (#l).toSpliced(#n, #n, #s); (#l).concat(#s).with(-1, #s)`,
};
const LEAVES = {
  n: words("0 1 2 -1 .5 0x10 1e2 N H O.n O['n'] Math.PI"),
  s: words(String.raw`'' 'a' "b" ',' 'n' '1' '\n\u00e9' '$&' "$'" S T O.s L[1]`),
  b: words('true false YES'),
  l: words('L []'),
};

const typed = fc.letrec((tie) => {
  const filled = (form: string) =>
    fc
      .tuple(...form.split(/#(\w)/).map((part, index) => (index % 2 ? tie(part) : fc.constant(part))))
      .map((parts) => parts.join(''));
  const ofType = ([type, forms]) => {
    const compound = fc.oneof(...forms.split(/;\s+/).map(filled));
    const depth = { maxDepth: 4, depthSize: 'xlarge', depthIdentifier: 'expression' } as const;
    return [type, fc.oneof(depth, LEAVES[type], { arbitrary: compound, weight: 3 })];
  };
  return Object.fromEntries(Object.entries(FORMS).map(ofType));
});

test(
  'where the types are not mixed, an expression has the value that it has in JavaScript',
  { timeout: 600_000 },
  () => {
    const property = fc.property(fc.oneof(...(Object.values(typed) as fc.Arbitrary<string>[])), (text) => {
      expect(ours(text), text).toEqual({ json: javaScripts(text) });
    });
    fc.assert(property, RUNS);
  },
);

test("any tokens are an error, or have JavaScript's value", { timeout: 600_000 }, () => {
  const token = words(
    "N N N T O O L 1 2 'n' null + - ** ! typeof ? : ?? || && < ( ) ( ) [ ] [ ] { } , . ?. .n .length .at(0) in",
  );
  const balanced = fc
    .array(token, { minLength: 1, maxLength: 6 })
    .map((tokens) => tokens.join(' '))
    .filter((text) => !/[()]/.test(text.replace(/\([^()]*\)/g, '').replace(/\([^()]*\)/g, '')));
  let values = 0;
  const property = fc.property(balanced, (text) => {
    const { json } = ours(text);
    if (json === undefined) return;
    values++;
    expect(json, text).toBe(javaScripts(text));
  });
  fc.assert(property, { ...RUNS, numRuns: 2 * RUNS.numRuns });
  expect(values).toBeGreaterThan(100);
});

test('operators on mixed types differ from JavaScript only as stated', () => {
  const values = [
    undefined,
    null,
    true,
    false,
    0,
    1,
    9,
    10,
    '',
    '0',
    '1',
    '9',
    '10',
    '1.0',
    'true',
    'false',
    'a',
    [1],
    {},
  ];
  const refuse = (): never => {
    throw new Error('refused');
  };
  const isPlain = (value) => value !== undefined && typeof value !== 'object';
  const isNumeral = (value) => typeof value === 'string' && /^\d/.test(value);
  const isTrue = (value) => !!value && value !== '0' && value !== 'false';
  const number = (value) =>
    isPlain(value) && (typeof value !== 'string' || isNumeral(value)) ? Number(value) : refuse();
  const text = (value) => (isPlain(value) ? String(value) : refuse());
  const equal = (a, b): boolean => {
    if (a === undefined || b === undefined) return refuse();
    if (a === null || b === null || (isPlain(a) && typeof a === typeof b)) return a === b;
    if (!isPlain(a) || !isPlain(b)) return refuse();
    if (typeof b === 'string') return equal(b, a);
    if (typeof a !== 'string') return Number(a) === Number(b);
    if (typeof b === 'boolean') return (b ? ['true', '1'] : ['false', '0', '']).includes(a);
    return a === String(b) || (isNumeral(a) && Number(a) === b && refuse());
  };
  const less = (a, b): boolean => {
    if (typeof a === 'boolean' || typeof b === 'boolean') return refuse();
    if (typeof a !== 'string' || typeof b !== 'string') return number(a) < number(b);
    return isNumeral(a) && isNumeral(b) && (a < b !== +a < +b || a > b !== +a > +b) ? refuse() : a < b;
  };
  const models = {
    '==': equal,
    '!==': (a, b) => !equal(a, b),
    '<': less,
    '+': (a, b) => (typeof a === 'string' || typeof b === 'string' ? text(a) + text(b) : number(a) + number(b)),
    '*': (a, b) => number(a) * number(b),
    '&&': (a, b) => (isTrue(a) ? b : a),
    '||': (a, b) => (isTrue(a) ? a : b),
    '??': (a, b) => a ?? b,
  };
  for (const [operator, model] of Object.entries(models)) {
    for (const [A, B] of values.flatMap((a) => values.map((b) => [a, b]))) {
      let expected: string | undefined;
      try {
        expected = JSON.stringify(model(A, B));
      } catch {}
      expect(ours(`A ${operator} B`, { A, B }).json, JSON.stringify([A, operator, B])).toBe(expected);
    }
  }
});

test('whatever its strings hold, an expression is read whole and draws no hazard', { timeout: 600_000 }, () => {
  const piece = words(
    "( ) , # // /* */ ' ` [ { < $ ${ N X getX dnl m4_dnl m4_foo( ifdef(A, define(`A', include(a.m4) UNSET",
  );
  const strings = fc.array(fc.oneof(piece, fc.constant(' ')), { maxLength: 5 }).map((pieces) => pieces.join(''));
  const places = fc.constantFrom(
    'const a = @;',
    'F(@)',
    'F([@, 1])',
    'F("a, @, b")',
    'F(`${@}, b`)',
    'm4_upper(@)',
    'm4_foreach(X, L, @)',
    'm4_foreach(X, L, <~X @~>)',
    'm4_define(<~G~>, <~@~>)G',
    'm4_iftrue(<~N~>, <~@~>)',
  );
  const property = fc.property(strings, places, fc.constantFrom('code', 'classic'), (string, place, syntax) => {
    // The classic quotes count within a quoted body, as they do in any m4, and so does `$#`.
    fc.pre((syntax === 'code' || !/<~|`/.test(place)) && !(place.includes('G') && string.includes('$#')));
    const outcome = (call: string) =>
      outcomeOf(`${place.replace('@', () => call)}\n`, {
        syntax,
        std: true,
        hazards: true,
        wholeArguments: true,
        filename: 'a.ts.m4',
        defines: { ...defines, F: '$#:$1', UNSET: undefined },
      });
    const { output, diagnostics } = outcome(`m4_text("${string}".length)`);
    expect([output, diagnostics], string).toEqual([outcome(`m4_text(${string.length})`).output, []]);
  });
  fc.assert(property, RUNS);
});
