// The engine ships bundled: V8 folds a constant only within one module, and the command must start quickly.
const cwd = import.meta.dirname;

export default [
  { cwd, input: 'src/index.ts', output: { file: `${cwd}/dist/index.js`, comments: { jsdoc: false } } },
  {
    cwd,
    input: 'src/cli/index.ts',
    output: { file: `${cwd}/dist/command.cjs`, format: 'cjs', strict: true, minify: true },
  },
];
