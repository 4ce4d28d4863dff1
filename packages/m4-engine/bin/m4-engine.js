#!/usr/bin/env node
// CommonJS, as the package.json beside this says, because Node's loader for ES modules is slow to start.
const { readArguments, runCommand } = require('./load.js').loadCommand();

process.exit(runCommand(readArguments()));
