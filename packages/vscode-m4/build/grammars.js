// The TextMate grammars. Each is a host language's own grammar, with m4's rules injected ahead of it.
//
// A grammar cannot know a project's syntax, so these know both of the built-in ones, and take a backtick for a quote
// only where a template literal is unlikely. The language server's semantic tokens, which come from a real run, are
// painted over them.

const CODE = { id: 'code', open: '<~', close: '~>' };
const CLASSIC = { id: 'classic', open: '`', close: "'" };

const BUILTIN = 'keyword.control.m4';
const QUOTE = 'punctuation.definition.template-expression';

/** A name is a macro's only as a whole word. `queue.shift()` is left to the host language. */
const WORD_START = String.raw`(?<![\w$.])`;
const DEFINERS = 'define|pushdef';
/** The classic builtins whose names are unusual in host code. */
const PLAINLY_M4 = 'ifdef|ifelse|undefine|pushdef|popdef|defn|sinclude|divert|undivert|patsubst|translit|errprint';
/** Those that are taken for builtins only before a quoted argument. */
const MAYBE_M4 = 'define|include|eval|incr|decr|len|index|substr|format|regexp|indir|builtin|m4wrap|esyscmd|syscmd';

/** A classic quote that is a whole argument, and so is not the start of a template literal. */
const QUOTED_ARGUMENT = "`(?<argument>(?:[^`']|`\\g<argument>')*+)'\\s*[,)]";

const include = (...names) => names.map((name) => ({ include: name }));

/** A pattern for text in which every quote is closed, as a named group. */
const balanced = ({ open, close }) => `(?<inner>(?:(?!${open}|${close}).|${open}\\g<inner>${close})*+)`;

/**
 * The rules for one kind of quote, whose text is highlighted with `content`.
 *
 * Quoted text is often a fragment, such as `if (a) {`. In a plain begin/end rule, the host's rule for the brace would
 * run past the closing quote to the end of the file. Only a capture and a `while` rule can cut a nested rule short, so
 * a quote's last line is a capture, and the lines before it are a `while` rule.
 */
function quoteRules(quotes, content) {
  const { id, open, close } = quotes;
  const inner = { name: `meta.quoted.${id}.m4`, patterns: content };
  const opening = { name: `${QUOTE}.begin.m4` };
  const closing = { name: `${QUOTE}.end.m4` };
  const lastLine = `${balanced(quotes)}(${close})`;
  // The leading space gets in ahead of TypeScript's rule for a cast, which begins there.
  const oneLine = { match: `\\s*(${open})${lastLine}`, captures: { 1: opening, 2: inner, 3: closing } };
  const manyLines = {
    name: 'meta.long-quote.m4',
    begin: `\\s*(${open})`,
    beginCaptures: { 1: opening },
    end: lastLine,
    endCaptures: { 1: inner, 2: closing },
    patterns: [{ ...inner, begin: `\\G(?!${lastLine})`, while: `^(?!${lastLine})` }],
  };
  return { patterns: [oneLine, manyLines] };
}

/** The rule for a builtin's call. Its name is the first group of `name`. */
const call = (name) => ({
  name: 'meta.call.m4',
  begin: `\\s*${name}\\(`,
  beginCaptures: { 1: { name: BUILTIN } },
  end: '\\)',
  patterns: include('#any-quote', '#parentheses', '#number'),
});

function repository(host, classicContent) {
  const [classicLine] = quoteRules(CLASSIC, classicContent).patterns;
  return {
    everywhere: {
      patterns: [
        {
          match: String.raw`\s*(m4_dnl|${WORD_START}dnl)\b(.*)`,
          captures: { 1: { name: 'comment.line.dnl.m4' }, 2: { name: 'comment.line.dnl.m4' } },
        },
        call(String.raw`(?<![A-Za-z_$])(m4_\w+)`),
        call(`${WORD_START}(${PLAINLY_M4})`),
        call(`${WORD_START}(${MAYBE_M4})(?=\\(\\s*${QUOTED_ARGUMENT}|(?<=define)\\([A-Z_]+,)`),
        { match: String.raw`\s*(?<![A-Za-z_$])(m4_\w+)`, captures: { 1: { name: BUILTIN } } },
        // The arguments of these are delimiters, which need not be balanced.
        {
          match: String.raw`\s*${WORD_START}(changequote|changecom)\b(?:\(.*?\))?`,
          captures: { 1: { name: BUILTIN } },
        },
        ...include('#defined-name', '#code-quote'),
        { ...classicLine, match: `(?<=[(,])${classicLine.match}(?=\\s*[,)])` },
      ],
    },
    // A `while` rule cannot count, so a quote of several lines inside another one ends both. This is the outer end.
    'stray-end': { match: "\\s*(~>|^'(?=[,)]))", captures: { 1: { name: `${QUOTE}.end.m4` } } },
    'any-quote': { patterns: include('#code-quote', '#classic-quote') },
    'code-quote': quoteRules(CODE, include(host)),
    'classic-quote': quoteRules(CLASSIC, classicContent),
    'defined-name': {
      match: `(?<=(?:${DEFINERS})\\()(<~|\`)?([A-Za-z_]\\w*)(~>|')?(?=\\s*[,)])`,
      captures: {
        1: { name: `${QUOTE}.begin.m4` },
        2: { name: 'entity.name.function.m4' },
        3: { name: `${QUOTE}.end.m4` },
      },
    },
    parameter: { match: String.raw`\s*(\$(?:\d+|[#*@]))`, captures: { 1: { name: 'variable.language.parameter.m4' } } },
    parentheses: { begin: '\\(', end: '\\)', patterns: include('#any-quote', '#parentheses', '#number') },
    number: { name: 'constant.numeric.m4', match: String.raw`\b\d+\b` },
  };
}

/** The grammar of a scope such as `source.ts.m4`. That of `source.m4` is for macro libraries. */
export function grammarOf(scopeName) {
  const isLibrary = scopeName === 'source.m4';
  // A library has no host language. One in the `code` syntax most often holds scripts.
  const host = isLibrary ? 'source.ts' : scopeName.replace(/\.m4$/, '');
  const library = [{ name: 'comment.line.number-sign.m4', match: '^\\s*#.*' }, ...include('#classic-quote')];
  return {
    scopeName,
    patterns: isLibrary ? library : include(host),
    injections: {
      [`L:${scopeName} - comment.line.dnl.m4 - comment.line.number-sign.m4`]: { patterns: include('#everywhere') },
      [`L:${scopeName} - meta.long-quote.m4`]: { patterns: include('#stray-end') },
      'L:meta.quoted.classic.m4 - comment.line.dnl.m4': { patterns: include('#classic-quote', '#parameter') },
      'L:meta.quoted.code.m4 - comment.line.dnl.m4': { patterns: include('#parameter') },
    },
    repository: repository(host, isLibrary ? [] : include(host)),
  };
}
