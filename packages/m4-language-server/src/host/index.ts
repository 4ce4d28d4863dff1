import type { HostContext, HostLanguages } from '../host-languages.ts';

export function createHostLanguages(_context: HostContext): HostLanguages {
  return {};
}
