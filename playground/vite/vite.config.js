import m4 from 'unplugin-m4/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [m4()],
  build: {
    lib: { entry: 'src/main.ts', formats: ['es'], fileName: 'main' },
    cssCodeSplit: true,
  },
});
