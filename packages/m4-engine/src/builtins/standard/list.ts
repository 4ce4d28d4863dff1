// An m4 list is read as the arguments of a call are, by the scanner itself: its macros are expanded, its commas divide
// it except within quotes and parentheses, and each item loses one level of quotes. For that, a call that stands in no
// file is opened just before the list is read, and closed just after.
import type { Call } from '../../core/macros/calls.ts';
import { Definition } from '../../core/macros/definitions.ts';
import { UNMETERED } from '../../core/text/budget.ts';
import { Tape } from '../../core/text/tape.ts';
import * as messages from '../../diagnostics/messages.ts';
import { type BuiltinContext, unlistedBuiltin } from '../builtin.ts';
import type { Stretch } from './data.ts';
import type { Loop } from './loop.ts';

const unbalanced = (): messages.Message =>
  messages.badStandardCall(
    'fatal',
    'bad-arguments',
    'm4_foreach',
    'LIST has an unmatched parenthesis; quote that item',
  );

/**
 * It runs only if a parenthesis in the list closes the call too soon. It counts as the user's, so that `wholeArguments`
 * keeps items whole as it does the arguments of a macro.
 */
const READER = Definition.ofBuiltin(unlistedBuiltin('list', (m) => m.report(unbalanced()), true));

/** A copy of the list in which no comment begins, since one would hide the commas after it, as in `#fff, #000`. */
function withoutComments(m: BuiltinContext, { tape, start, end }: Stretch): Tape {
  const { openComment } = m.delimiters.set;
  const copy = new Tape(UNMETERED, end - start, m.tracksOrigins);
  const text = openComment === '' ? '' : tape.text(start, end);
  let copied = start;
  for (let at = 0; text !== '' && (at = text.indexOf(openComment, at) + 1) > 0;) {
    if (tape.hasMarks(start + at - 1, start + at)) continue;
    copy.append(tape, copied, (copied = start + at));
    copy.markLiteral(copy.length - 1);
  }
  copy.append(tape, copied, end);
  return copy;
}

/** Has the scanner read a list, and then gives `use` a copy of each item. */
export function readList(m: BuiltinContext, loop: Loop, list: Stretch, use: (items: Stretch[]) => void): void {
  const { input, calls } = m;
  const { site } = loop;
  let reader: Call;

  input.prependCallback(() => {
    if (calls.top !== reader || reader.parens > 0) m.report(unbalanced(), site);
    calls.endArgument(reader);
    calls.flatten(reader);
    const first = reader.start(1);
    const { tape, start } = m.store.create(calls.tape, first, calls.tape.length, undefined);
    const items = Array.from({ length: reader.count }, (_, index) => ({
      tape,
      start: start + reader.start(index + 1) - first,
      end: start + reader.end(index + 1) - first,
    }));
    calls.pop(reader);
    use(items);
  });
  const text = withoutComments(m, list);
  input.prepend(text, 0, text.length);
  input.prependCallback(() => {
    const name = 'm4_foreach';
    calls.tape.write(name, site.origin);
    reader = calls.push(READER, site, name.length);
    reader.origin = site.origin;
    reader.argumentSite = site;
  });
}
