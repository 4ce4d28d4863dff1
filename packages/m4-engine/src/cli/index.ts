export { readArguments } from './arguments.ts';
export { runCommand } from './command.ts';
export { tuneCompiler } from './compiler.ts';
