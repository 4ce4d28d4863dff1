import m4 from 'unplugin-m4/esbuild';

export default { entry: ['src/index.ts'], format: 'esm', dts: true, esbuildPlugins: [m4()] };
