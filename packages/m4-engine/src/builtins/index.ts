import type { Builtin } from '../core/macros/definitions.ts';
import { arithmeticBuiltins } from './arithmetic.ts';
import { commandBuiltins } from './commands.ts';
import { conditionalBuiltins } from './conditionals.ts';
import { debuggingBuiltins } from './debugging.ts';
import { definitionBuiltins } from './definitions.ts';
import { fileBuiltins } from './files.ts';
import { inputBuiltins } from './input.ts';
import { outputBuiltins } from './output.ts';
import { patternBuiltins } from './patterns.ts';
import { textBuiltins } from './text.ts';

const ALL = [
  arithmeticBuiltins,
  commandBuiltins,
  conditionalBuiltins,
  debuggingBuiltins,
  definitionBuiltins,
  fileBuiltins,
  inputBuiltins,
  outputBuiltins,
  patternBuiltins,
  textBuiltins,
].flat();

export const BUILTINS: ReadonlyMap<string, Builtin> = new Map(ALL.map((builtin) => [builtin.name, builtin]));

/** The builtins in a list of names with white space between. */
export const builtinsNamed = (names: string): Builtin[] => names.split(/\s+/).map((name) => BUILTINS.get(name)!);
