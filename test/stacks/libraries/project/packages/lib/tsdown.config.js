import m4 from 'unplugin-m4/rolldown';

export default { entry: 'src/index.ts', dts: true, fixedExtension: false, plugins: [m4()] };
