// What the standard macros have in common: how they check a call, and how they report a fault.
import type { Builtin } from '../../core/macros/builtin.ts';
import type { Site } from '../../core/text/sources.ts';
import * as messages from '../../diagnostics/messages.ts';
import { builtin, type BuiltinContext, type BuiltinSpec, type Run } from '../builtin.ts';
import { JsonError } from './json-document.ts';

/** Thrown by a standard macro that cannot use its arguments. It becomes an error at the call, which gives nothing. */
export class BadCall extends Error {
  constructor(
    readonly code: messages.StandardFault,
    reason: string,
    /** The place of the fault, if that is known more exactly than the call's. */
    readonly site?: Site,
  ) {
    super(reason);
  }
}

/** Runs part of a standard macro's work, and reports it at `site` if that finds fault with the arguments. */
export function reportingFaults(m: BuiltinContext, site: Site, name: string, action: () => void): void {
  try {
    action();
  } catch (error) {
    if (!(error instanceof BadCall || error instanceof JsonError)) throw error;
    const fault = error instanceof BadCall ? error : new BadCall('bad-json', error.message);
    m.report(messages.badStandardCall('error', fault.code, name, fault.message), fault.site ?? site);
  }
}

/** A wrong number of arguments is an error in every dialect, because it mostly comes of a comma that was meant as text. */
export function standard(spec: Omit<BuiltinSpec, 'dialects'>): Builtin {
  const { name, parameters = {} } = spec;
  const run: Run = (m, call) =>
    reportingFaults(m, call.site, name, () => {
      const { minArguments, maxArguments } = macro;
      if (call.count >= minArguments && call.count <= maxArguments) return spec.run(m, call);
      const given = `${call.count} argument${call.count === 1 ? '' : 's'}`;
      const fault = `takes (${Object.keys(parameters).join(', ')}), and was given ${given}`;
      throw new BadCall(
        'bad-arguments',
        call.count < minArguments ? fault : `${fault}; quote the one that holds a comma`,
      );
    });
  const macro = builtin({ ...spec, dialects: ['std'], run });
  return macro;
}

export { shown } from '../../diagnostics/shown.ts';
