import json from '@rollup/plugin-json';
import esbuild from 'rollup-plugin-esbuild';
import css from 'rollup-plugin-import-css';
import m4 from 'unplugin-m4/rollup';

export default {
  input: 'src/main.ts',
  output: { dir: 'dist', format: 'es' },
  plugins: [m4(), json(), css({ output: 'main.css' }), esbuild({ include: /\.ts$/ })],
};
