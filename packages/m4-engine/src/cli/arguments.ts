// The command keeps every byte, also of its arguments and file names, so they are binary strings like all other text.
import { textToBinary } from '../core/text/utf8.ts';
import { node } from '../hosts/system.ts';

export const toBytes = (binary: string): Buffer => Buffer.from(binary, 'latin1');

export function readArguments(): string[] {
  const given = process.argv.slice(2);
  // Node has replaced what is not UTF-8. Linux still has the real bytes.
  if (given.some((argument) => argument.includes('\ufffd')) && node('fs').existsSync('/proc/self/cmdline')) {
    return node('fs')
      .readFileSync('/proc/self/cmdline', 'latin1')
      .split('\0')
      .slice(-given.length - 1, -1);
  }
  return given.map(textToBinary);
}

/** Whether the locale's characters are UTF-8. */
export function localeIsUtf8(): boolean {
  const { LC_ALL, LC_CTYPE, LANG } = process.env;
  return /(^|\.)utf-?8(@|$)/i.test(LC_ALL || LC_CTYPE || LANG || '');
}

export function includePathsFromEnvironment(): string[] {
  const { M4PATH } = process.env;
  return M4PATH === undefined ? [] : textToBinary(M4PATH).split(node('path').delimiter);
}
