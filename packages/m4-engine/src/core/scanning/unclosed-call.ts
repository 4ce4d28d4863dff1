import * as messages from '../../diagnostics/messages.ts';
import type { Call } from '../macros/calls.ts';
import { advance } from '../text/origins.ts';
import { Site } from '../text/sources.ts';
import type { ScanContext } from './context.ts';

/** Reports, at its opening parenthesis, a call that the input has ended within. */
export function failUnclosed(m: ScanContext, call: Call): never {
  const { source, offset, origin, inFile, parent } = call.site;
  const name = call.text(0);
  const exact = inFile || m.tracksOrigins;
  const paren = exact
    ? new Site(source, offset + (inFile ? name.length : 0), advance(origin, name.length), '', inFile, parent)
    : call.site;
  return m.endOfFile(messages.unclosedArguments(name), paren, call.argumentSite);
}
