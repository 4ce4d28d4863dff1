import m4 from 'unplugin-m4/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  base: './',
  plugins: [m4()],
  // A browser is opened only for a person at a terminal.
  server: { open: Boolean(process.stdin.isTTY && process.stdout.isTTY && !process.env.CI) },
  // Most of the page is CodeMirror, which it cannot start without.
  build: { chunkSizeWarningLimit: 700 },
});
