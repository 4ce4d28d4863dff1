// Writes the types of each project's m4 modules, and checks the project against them.
import { spawnSync } from 'node:child_process';

for (const name of ['app', 'vite', 'rollup', 'webpack', 'esbuild']) {
  const cwd = new URL(`${name}/`, import.meta.url);
  const { status } = spawnSync('unplugin-m4 types && tsc', { cwd, shell: true, stdio: 'inherit' });
  if (status === 0) continue;
  console.error(`playground/${name} does not type-check`);
  process.exitCode = 1;
}
