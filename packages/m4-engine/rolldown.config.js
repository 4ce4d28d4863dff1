// The engine ships bundled: V8 folds a constant only within one module, and the command must start quickly.
import { execFileSync } from 'node:child_process';

const cwd = import.meta.dirname;

// In a process of its own, because V8 takes bytecode only from one that had the same flags.
function saveBytecode() {
  execFileSync(process.execPath, ['-e', "require('./bin/load.js').saveBytecode('warm-up.m4')"], {
    cwd,
    stdio: 'inherit',
  });
}

export default [
  { cwd, input: 'src/index.ts', output: { file: `${cwd}/dist/index.js`, comments: { jsdoc: false } } },
  // The package does not export these two. The plugin's build takes them in.
  { cwd, input: 'src/option-rules.ts', output: { file: `${cwd}/dist/option-rules.js` } },
  {
    cwd,
    input: 'src/analysis/analyze.ts',
    output: { file: `${cwd}/dist/analysis/analyze.js`, minify: { codegen: { asciiOnly: true } } },
  },
  {
    cwd,
    input: 'src/cli/index.ts',
    plugins: [{ name: 'bytecode', writeBundle: saveBytecode }],
    output: { file: `${cwd}/dist/command.cjs`, format: 'cjs', strict: true, minify: { codegen: { asciiOnly: true } } },
  },
];
