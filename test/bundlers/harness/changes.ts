// Changes that a build itself makes to `src/lib.m4`, so that they come at just the wrong moment. The statements need
// `fs`, and the file's URL as `file`.
import { defining } from './sources.ts';

export const OLD = { 'src/lib.m4': defining('VALUE', 'old') };
export const WRITE = `fs.writeFileSync(file, ${JSON.stringify(defining('VALUE', 'new'))})`;
export const REMOVE = 'fs.rmSync(file)';

/** `value` is what `VALUE` gives afterwards. */
export const CHANGES = [
  { name: 'edited', before: OLD, change: WRITE, value: 'new' },
  { name: 'created', before: {}, change: WRITE, value: 'new' },
  { name: 'deleted', before: OLD, change: REMOVE, value: 'VALUE' },
];

/** The source of a function that gives an empty string, and makes the change on its first call in any process. */
export const changingOnce = (change, name = 'changed') => `() => {
  const mark = new URL('../../${name}', file);
  if (fs.existsSync(mark)) return '';
  fs.writeFileSync(mark, '');
  ${change};
  return '';
}`;
