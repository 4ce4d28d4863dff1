import { readArguments } from './arguments.ts';
import { runCommand } from './command.ts';

process.exit(runCommand(readArguments()));
