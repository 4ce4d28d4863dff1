#!/usr/bin/env node
// CommonJS, as the package.json beside this says, because Node's loader for ES modules is slow to start.
const { readArguments, runCommand } = require('../dist/command.cjs');

process.exit(runCommand(readArguments()));
