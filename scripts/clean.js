// Removes what the build wrote in each package named. tsc leaves the output of a deleted source, which would be packed.
import { rmSync } from 'node:fs';
import { join } from 'node:path';

for (const folder of process.argv.slice(2)) {
  for (const built of ['dist', 'unbundled']) rmSync(join(folder, built), { recursive: true, force: true });
}
