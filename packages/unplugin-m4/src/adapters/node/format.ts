/** Whether Node would run a file as an ES module or as CommonJS, if it were a plain one with the expanded text. */
import { dirname } from 'node:path';
import { extensionOf, languageOf, LANGUAGES, packageTypeOf, tokensOf } from 'm4-project';

export const FORMATS = ['module', 'commonjs'] as const;
export type Format = (typeof FORMATS)[number];

/** What follows `import` or `export` where no ES module syntax is left once the types are stripped. */
const LEAVES_NOTHING = /^(?:type|interface|declare|[(=:])$/;
const COMMONJS_NAME = /^(?:require|module|exports|__dirname|__filename)$/;

function hasModuleSyntax(code: string, isJsx: boolean): boolean {
  const tokens = tokensOf(code, isJsx).map(({ value }) => value);
  let depth = 0;
  let awaits = false;
  for (const [at, token] of tokens.entries()) {
    if (token === '{') depth++;
    else if (token === '}') depth--;
    else if (tokens[at - 1] === '.') continue;
    else if (token === 'import' && tokens[at + 1] === '.') return true;
    else if (depth > 0) continue;
    else if (token === 'await') awaits = true;
    else if ((token === 'import' || token === 'export') && !LEAVES_NOTHING.test(tokens[at + 1])) return true;
  }
  // An `await` outside all braces may still be in an arrow function.
  return awaits && !tokens.some((token, at) => COMMONJS_NAME.test(token) && tokens[at - 1] !== '.');
}

/** Node takes a file with no extension, such as a command, for JavaScript. */
export const languageUnderNode = (file: string) =>
  extensionOf(file) === undefined ? LANGUAGES.get('js') : languageOf(file);

export function formatOf(file: string, code: string): Format {
  const { syntax, format = packageTypeOf(dirname(file)) } = languageUnderNode(file)!;
  if (format === 'module' || format === 'commonjs') return format;
  return hasModuleSyntax(code, syntax.endsWith('x')) ? 'module' : 'commonjs';
}
