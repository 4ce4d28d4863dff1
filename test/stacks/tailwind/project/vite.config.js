import postcss from '@tailwindcss/postcss';
import tailwind from '@tailwindcss/vite';
import m4 from 'unplugin-m4/vite';

export default process.env.POSTCSS
  ? { plugins: [m4()], css: { postcss: { plugins: [postcss()] } } }
  : { plugins: [tailwind(), m4()] };
