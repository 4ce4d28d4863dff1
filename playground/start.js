// Builds each bundler's project with that bundler's own command, runs the bundle, and shows its style sheet.
import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { styleText } from 'node:util';

const BUILDS = {
  vite: ['vite build --mode retail', 'vite build --mode wholesale'],
  rollup: ['rollup --config'],
  webpack: ['webpack'],
  esbuild: ['node build.js'],
};

function run(command, folder) {
  console.log(styleText('dim', `$ ${command}`));
  const { status, signal, error } = spawnSync(command, { cwd: folder, shell: true, stdio: 'inherit' });
  if (status !== 0) throw error ?? new Error(`\`${command}\` ended with ${signal ?? `status ${status}`}`);
}

function show(name) {
  const folder = new URL(`${name}/`, import.meta.url);
  console.log(styleText('bold', `\n=== playground/${name} ===`));
  for (const build of BUILDS[name]) {
    rmSync(new URL('dist', folder), { recursive: true, force: true });
    run(build, folder);
    run('node dist/main.js', folder);
  }
  console.log(styleText('dim', '$ cat dist/main.css'));
  console.log(readFileSync(new URL('dist/main.css', folder), 'utf8').trim());
}

const failures = [];
for (const name of Object.keys(BUILDS)) {
  try {
    show(name);
  } catch (error) {
    failures.push(`playground/${name} failed: ${error.message}`);
  }
}

if (failures.length > 0) {
  console.error(`\n${failures.join('\n')}`);
  process.exitCode = 1;
} else {
  console.log(`\nBuilt and ran with ${Object.keys(BUILDS).join(', ')}. \`npm run dev\` opens the live playground.`);
}
