// Which text of a source and of its expansion belong together. Everything here is counted in offsets.

export interface Stretch {
  start: number;
  end: number;
}

/** A stretch of the expansion, and the stretch of a document that it came from. */
export interface Link extends Stretch {
  source: Stretch & { uri: string };
  /** True if both hold the same text. Otherwise the source is a macro's call. */
  copied: boolean;
}

/** What to highlight on each side. */
export interface Linked {
  output: Stretch[];
  sources: Link['source'][];
}

const holds = ({ start, end }: Stretch, offset: number) => start <= offset && offset < end;
const lengthOf = ({ start, end }: Stretch) => end - start;

/** The word at an offset of the expansion, or the one character there, as far as it lies in a link. */
function wordAt(text: string, link: Link, offset: number): Stretch {
  const isInWord = (at: number) => holds(link, at) && /[\p{ID_Continue}$]/u.test(text[at]);
  let [start, end] = [offset, offset];
  while (isInWord(start - 1)) start--;
  while (isInWord(end)) end++;
  return start < end ? { start, end } : { start, end: offset + 1 };
}

function sourceOf(link: Link, { start, end }: Stretch): Link['source'] {
  const shift = link.source.start - link.start;
  return { uri: link.source.uri, start: start + shift, end: end + shift };
}

/** Each copy of the word under a cursor in a source. If it has none, all that the innermost call around it gave. */
export function linkFromSource(text: string, links: Link[], uri: string, offset: number): Linked {
  const around = links.filter(({ source }) => source.uri === uri && holds(source, offset));
  const copies = around.filter(({ copied }) => copied);
  if (copies.length > 0) {
    const output = copies.map((link) => wordAt(text, link, link.start + offset - link.source.start));
    return { output, sources: [sourceOf(copies[0], output[0])] };
  }
  const shortest = around.reduce((least, { source }) => Math.min(least, lengthOf(source)), Infinity);
  const calls = around.filter(({ source }) => lengthOf(source) === shortest);
  return { output: calls.map(({ start, end }) => ({ start, end })), sources: calls.slice(0, 1).map((c) => c.source) };
}

/** Where the word under a cursor in the expansion was written, and then the calls that put it there, innermost first. */
export function linkFromOutput(text: string, links: Link[], offset: number): Linked {
  const around = links.filter((link) => holds(link, offset));
  const copy = around.find(({ copied }) => copied);
  const calls = around.filter(({ copied }) => !copied).sort((a, b) => lengthOf(a) - lengthOf(b));
  const sources = calls.map(({ source }) => source);
  if (!copy) return { output: calls.slice(0, 1).map(({ start, end }) => ({ start, end })), sources };
  const word = wordAt(text, copy, offset);
  return { output: [word], sources: [sourceOf(copy, word), ...sources] };
}
