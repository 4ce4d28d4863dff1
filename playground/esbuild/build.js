import { build } from 'esbuild';
import m4 from 'unplugin-m4/esbuild';

await build({
  entryPoints: ['src/main.ts'],
  bundle: true,
  format: 'esm',
  outdir: 'dist',
  logLevel: 'info',
  plugins: [m4()],
});
