import type { Builtin } from '../core/macros/builtin.ts';
import { arithmeticBuiltins } from './arithmetic.ts';
import type { Variant } from './builtin.ts';
import { commandBuiltins } from './commands.ts';
import { conditionalBuiltins } from './conditionals.ts';
import { debuggingBuiltins } from './debugging.ts';
import { definitionBuiltins } from './definitions.ts';
import { fileBuiltins } from './files.ts';
import { inputBuiltins } from './input.ts';
import { outputBuiltins } from './output.ts';
import { patternBuiltins } from './patterns.ts';
import { STANDARD_MACROS } from './standard/index.ts';
import { textBuiltins } from './text.ts';

export const BUILTINS: readonly Builtin[] = [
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
  STANDARD_MACROS,
].flat();

export const builtinsOf = (variant: Variant): Builtin[] =>
  BUILTINS.filter(({ dialects }) => dialects.includes(variant));
