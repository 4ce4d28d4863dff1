import type { ParameterInformation, SignatureHelp } from 'vscode-languageserver';
import type { WrittenArgument } from 'm4-engine/internal';
import { describe } from '../macros/description.ts';
import type { Point } from '../workspace/expansion.ts';
import type { Modules } from '../workspace/modules.ts';

export interface MacroHelp {
  help: SignatureHelp;
  /** Whether a parenthesis of the host language is open within the argument, so that its help comes first. */
  isInHostCall: boolean;
  /** Whether the point is just after the call's own parenthesis or comma. */
  isAtArgumentStart: boolean;
}

function activeParameter({ call, index }: WrittenArgument, parameters: readonly string[]): number {
  // Its ELSE may be another comparison.
  if (call.macro?.builtin?.name === 'ifelse' && index > 3 && (index % 3 !== 1 || index < call.arguments.length)) {
    return (index - 1) % 3;
  }
  const repeats = call.macro?.builtin?.name === 'ifelse' || parameters.at(-1)?.endsWith('…');
  return repeats ? Math.min(index, parameters.length) - 1 : index - 1;
}

/** The parameters of the innermost macro whose call is written around a point. */
export function signatureHelp(modules: Modules, { file, offset }: Point, takesOffsets: boolean): MacroHelp | undefined {
  const [expansion] = modules.contextsOf(file);
  const argument = expansion.outlineOf(file)?.argumentAround({ start: offset, end: offset });
  const macro = argument?.call.macro;
  if (argument === undefined || macro === undefined) return undefined;

  const { label, parameters, comment } = describe(macro, expansion, modules.documents);
  let end = macro.name.length - 1;
  const labels = parameters.map((parameter): ParameterInformation => {
    end += 2 + parameter.length;
    return { label: takesOffsets ? [end - parameter.length, end] : parameter };
  });
  const signature = { label, parameters: labels, documentation: comment || undefined };
  const help = { signatures: [signature], activeSignature: 0, activeParameter: activeParameter(argument, parameters) };

  const before = modules.documents.textOf(file).slice(argument.start, offset);
  return { help, isInHostCall: before.split('(').length > before.split(')').length, isAtArgumentStart: before === '' };
}
