import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const COMMAND = 'm4-language-server';
/** The plugin has the command too when it is installed from git. */
const PACKAGES = [COMMAND, 'unplugin-m4'];

function commandIn(folder: string): string | undefined {
  try {
    const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as { bin: Record<string, string> };
    const script = join(folder, bin[COMMAND]);
    return existsSync(script) ? script : undefined;
  } catch {
    return undefined;
  }
}

/** The script of the server that is installed for a folder, looked for as Node looks for a package. */
export function findServer(folder: string): string | undefined {
  const script = PACKAGES.map((name) => commandIn(join(folder, 'node_modules', name))).find(Boolean);
  return script ?? (dirname(folder) === folder ? undefined : findServer(dirname(folder)));
}
