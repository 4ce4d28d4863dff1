import { expand, M4Error, memoryHost, type Options } from '../src/index.ts';

const FILES = {
  'greeting.m4': 'hello len(abc)\n',
  'where.m4': '\n__file__:__line__\n',
  'shelf/jar.m4': 'pickles\n',
};

/**
 * What the library makes of a source, as one string: the output, and then `{text}` for what the source
 * printed and `{severity: code}` for each problem.
 * A failure has no output. Square brackets stand for the usual quotes, in the source and the result, and ⟦ and ⟧ for
 * square brackets.
 */
export function outcome(source: string, options: Options = {}): string {
  const text = respell(source, '[]⟦⟧', "`'[]");
  let result;
  try {
    result = expand(text, { host: memoryHost(FILES), ...options });
  } catch (error) {
    if (!(error instanceof M4Error)) throw error;
    result = { output: '', diagnostics: error.diagnostics };
  }
  const said = result.diagnostics.map(({ severity, code, message }) =>
    severity === 'info' ? `{${message.trimEnd()}}` : `{${severity}: ${code}}`,
  );
  return respell(result.output + said.join(''), "`'[]", '[]⟦⟧');
}

const respell = (text: string, from: string, to: string): string =>
  text.replace(/./gs, (character) => to[from.indexOf(character)] ?? character);
