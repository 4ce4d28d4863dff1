#!/usr/bin/env node
// CommonJS, as the package.json beside this says, because Node's loader for ES modules is slow to start.
const { readArguments, runCommand, tuneCompiler } = require('./load.js').loadCommand();

process.exit(runCommand(readArguments(), undefined, undefined, tuneCompiler));
