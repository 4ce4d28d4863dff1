import { expect, test } from 'vitest';
import { expand, memoryHost, type Options } from '../../src/index.ts';
import { outcomeOf } from '../support.ts';

/** Expands under the `code` syntax, with ‹ and › for its quotes. */
export const spell = (source: string) => source.replaceAll('‹', '<~').replaceAll('›', '~>');
export const withFiles = (files: Record<string, string>): Options => ({ host: memoryHost(files) });
export const run = (source: string, options?: Options) => expand(spell(source), { syntax: 'code', ...options });

/** Rows of a behaviour, a source and its output. Each runs with and without origins, and must draw no message. */
export function gives(rows: [string, string, string, Options?][]): void {
  test.for(rows)('%s', ([, source, expected, options]) => {
    for (const origins of [false, true]) {
      expect(run(source, { ...options, origins })).toMatchObject({ output: expected, diagnostics: [] });
    }
  });
}

/** Rows of a source, and of the code of its first error and a part of the message. The call must begin line 2. */
export function refuses(rows: [string, string, string, Options?][]): void {
  test.for(rows)('%s is refused', ([source, code, words, options]) => {
    const { output, diagnostics } = outcomeOf(spell(`\n${source}`), { syntax: 'code', ...options });
    expect(output).toBeUndefined();
    const message = expect.stringContaining(words);
    expect(diagnostics[0]).toMatchObject({ severity: 'error', code, line: 2, column: 0, message });
  });
}
