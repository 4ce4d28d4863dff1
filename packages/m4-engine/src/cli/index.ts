export { readArguments } from './arguments.ts';
export { runCommand } from './command.ts';
