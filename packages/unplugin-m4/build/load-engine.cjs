// The build copies this to dist/engine/index.cjs. Compiling the engine is a third of what a usual project's m4 modules
// cost, so the build saves V8's bytecode beside it. Another version of Node rejects that, and compiles as usual.
const { existsSync, readFileSync } = require('node:fs');
const { Script } = require('node:vm');

const CODE = `${__dirname}/engine.cjs`;
const BYTECODE = `${__dirname}/engine.cache`;

const script = new Script(`(function (exports) {${readFileSync(CODE, 'utf8')}\n})`, {
  filename: CODE,
  cachedData: !process.versions.bun && existsSync(BYTECODE) ? readFileSync(BYTECODE) : undefined,
});
script.runInThisContext()(exports);

// For save-bytecode.cjs.
module.script = script;
