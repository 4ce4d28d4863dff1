import type { Diagnostic } from 'm4-engine';
import { invalidJson } from 'm4-project';
import type { ParseError } from 'jsonc-parser';
import { jsonc } from '../base/libraries.ts';
import type { Expansion } from './expansions.ts';
import { errorInCode } from './places.ts';

/** The first fault of some text that is not JSON. `JSON.parse` names no place for most, and words them by Node's version. */
function faultOf(code: string): { offset: number; reason: string } | undefined {
  const errors: ParseError[] = [];
  jsonc().parse(code, errors, { disallowComments: true });
  if (errors.length === 0) return undefined;
  const [{ offset, error }] = errors;
  const before = code.slice(0, offset).trimEnd();
  // The usual fault: a branch that was dropped held the last member.
  if (before.endsWith(',') && /[\]}]/.test(code[offset] ?? ''))
    return { offset: before.length - 1, reason: 'nothing follows this comma' };
  const words = jsonc()
    .printParseErrorCode(error)
    .replace(/\B[A-Z]/g, ' $&');
  return { offset, reason: words.toLowerCase() };
}

/** The error of a JSON module whose code is not JSON. */
export function checkJson(expansion: Expansion): Diagnostic[] {
  const code = expansion.code!;
  try {
    JSON.parse(code);
    return [];
  } catch (error) {
    const { offset = 0, reason = (error as Error).message } = faultOf(code) ?? {};
    const { code: name, message } = invalidJson(expansion.file, new Error(reason));
    return [errorInCode(expansion, offset, { code: name, message })];
  }
}
