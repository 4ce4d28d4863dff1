/** Reports what is wrong with a module's output at the place where that text was written. */
import type { Diagnostic, Note } from 'm4-engine';
import { contains, framedPlaceAt, keyOf, Lines, originMapOf, placeAt, readText, trace, type Traced } from 'm4-project';
import type { Expansion } from './expansions.ts';

type Fault = Pick<Diagnostic, 'code' | 'message'>;

/** An error at an offset of a file as it is on the disk. */
export function errorAt(file: string, offset: number, fault: Fault, notes: Note[] = []): Diagnostic {
  return { severity: 'error', ...fault, file, ...framedPlaceAt(readText(file), offset), notes };
}

const traces = new WeakMap<Expansion, Traced>();

/** The analysis of an m4 module. It is slow, so it is made only for one that has a problem. */
export function traceOf(expansion: Expansion): Traced {
  const { project, file } = expansion;
  if (!traces.has(expansion)) traces.set(expansion, trace(project, file, readText(file)));
  return traces.get(expansion)!;
}

/** An error at an offset of a module's code. One in a macro's body or an include has the calls as its notes. */
export function errorInCode(expansion: Expansion, offset: number, fault: Fault): Diagnostic {
  const { file, isPlain, compiled } = expansion;
  const code = expansion.code!;
  if (isPlain) {
    const position = new Lines(code, /\n/g).positionAt(offset);
    return errorAt(file, new Lines(readText(file), /\n/g).offsetAt(position), fault);
  }
  const traced = traceOf(expansion);
  const map = originMapOf(compiled, traced);
  const [written, ...calls] = map.trailAt(Math.max(0, Math.min(offset, code.length - 1)));
  const notes = calls
    .filter((span, index) => ![written, ...calls.slice(0, index)].some((inner) => contains(span, inner)))
    .map((span) => {
      const call = traced.calls.find((each) => keyOf(each.span) === keyOf(span));
      const message = call?.file ? 'included' : `in the expansion of \`${call?.macro.name}'`;
      return { message, file: span.file, ...placeAt(readText(span.file), span.start) };
    });
  return errorAt(written.file, written.start, fault, notes);
}
