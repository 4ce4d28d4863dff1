import type { Call } from '../../core/macros/calls.ts';
import type { Builtin } from '../../core/macros/builtin.ts';
import type { Source } from '../../core/text/sources.ts';
import * as messages from '../../diagnostics/messages.ts';
import type { BuiltinContext } from '../builtin.ts';
import { enterFile, openFile } from '../files.ts';
import { standard } from './standard.ts';

/** Nothing after a file that is missing can be right, so this stops the run. */
const open = (m: BuiltinContext, call: Call): Source => openFile(m, call, 'fatal')!;

/** So many open parentheses that no comma or parenthesis in a file can end the argument that it is required in. */
const UNCLOSABLE = 1 << 29;

/** Discards the text that is read from now on, until the function that it returns is called. */
function discardText(m: BuiltinContext, call: Call): () => void {
  const { calls, output } = m;
  const { parent, site } = call;
  const { number } = output;
  const parens = parent?.parens ?? 0;
  // Within another call, text goes to an argument, where it follows what was there before this call's name.
  const collected = calls.bounds[call.firstBase];
  if (parent !== undefined) parent.parens = UNCLOSABLE;
  output.mute(true);
  return () => {
    if (calls.top !== parent) m.report(messages.unclosedArguments(calls.top!.text(0)), calls.top!.site, site);
    if (parent !== undefined) {
      parent.parens = parens;
      calls.tape.truncate(collected);
    }
    output.mute(false);
    output.divert(number);
  };
}

function includeOnce(m: BuiltinContext, call: Call): void {
  const source = open(m, call);
  // That a file has been read is kept as a macro which no text can name. Whatever saves definitions then saves that too:
  // a prelude, an include that is not read again, a frozen file.
  const guard = `m4_require(${m.world.identify(source)})`;
  if (m.symbols.named(guard) !== undefined) return;
  m.symbols.set(m.symbols.internName(guard), m.store.create(m.scratch(), 0, 0, undefined));
  m.input.prependCallback(discardText(m, call));
  enterFile(m, call, source);
}

export const fileMacros: Builtin[] = [
  standard({
    name: 'm4_read',
    parameters: { FILE: 'path' },
    description: "The file's text, which is not expanded.",
    run: (m, call) => m.input.prependLiteralFile(open(m, call)),
  }),
  standard({
    name: 'm4_require',
    parameters: { FILE: 'path' },
    description: 'Includes the file once, and discards its output.',
    hasEffect: true,
    includesFile: true,
    run: includeOnce,
  }),
];
