// Removes the dist folder of each package named. tsc leaves the output of a deleted source, which would be packed.
import { rmSync } from 'node:fs';
import { join } from 'node:path';

for (const folder of process.argv.slice(2)) rmSync(join(folder, 'dist'), { recursive: true, force: true });
