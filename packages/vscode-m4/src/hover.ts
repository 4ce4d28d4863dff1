/** The parts of some Markdown between its horizontal rules. A rule within a code block is none. */
export function sectionsOf(markdown: string): string[] {
  const sections: string[][] = [[]];
  let fence: string | undefined;
  for (const line of markdown.split('\n')) {
    if (fence === undefined && line === '---') {
      sections.push([]);
      continue;
    }
    if (fence === undefined) fence = /^`{3,}/.exec(line)?.[0];
    else if (line === fence) fence = undefined;
    sections.at(-1)!.push(line);
  }
  return sections.map((lines) => lines.join('\n').trim());
}
