/** A path as Make and Ninja both read it. */
function escape(path: string): string {
  return path
    .replace(/(\\*)([ \t#])/g, '$1$1\\$2')
    .replaceAll('$', '$$$$')
    .replaceAll(':', '\\:');
}

/** A rule that makes `target` depend on `paths`, and an empty rule for each, so that Make copes when one is deleted. */
export function formatDepfile(target: string, paths: readonly string[]): string {
  const escaped = paths.map(escape);
  return `${escape(target)}:${escaped.map((path) => ` \\\n  ${path}`).join('')}\n${escaped.map((path) => `\n${path}:\n`).join('')}`;
}
