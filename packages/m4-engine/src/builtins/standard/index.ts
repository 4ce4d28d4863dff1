import type { Builtin } from '../../core/macros/builtin.ts';
import { conditionMacros } from './conditions.ts';
import { controlMacros } from './control.ts';
import { dataMacros } from './data.ts';
import { expressionMacros } from './expressions.ts';
import { fileMacros } from './files.ts';
import { loopMacros } from './loops.ts';
import { textMacros } from './text.ts';

/** Those that the first release lacked, and so do the files that it has frozen. */
export const LATER_STANDARD_MACROS: readonly Builtin[] = [conditionMacros, expressionMacros].flat();

/** What the option `std` adds to a dialect. */
export const STANDARD_MACROS: readonly Builtin[] = [
  conditionMacros,
  loopMacros,
  dataMacros,
  fileMacros,
  textMacros,
  expressionMacros,
  controlMacros,
].flat();
