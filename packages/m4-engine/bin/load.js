// Compiling the command would take longer than most of its runs, so the build saves V8's bytecode beside it. Another
// version of Node rejects that, and compiles as usual.
const fs = require('node:fs');
const { Script } = require('node:vm');

const CODE = `${__dirname}/../dist/command.cjs`;
const BYTECODE = `${__dirname}/../dist/command.cache`;

function load(cachedData) {
  const script = new Script(`(function (exports) {${fs.readFileSync(CODE, 'utf8')}\n})`, {
    filename: CODE,
    cachedData,
  });
  const command = {};
  script.runInThisContext()(command);
  return { script, command };
}

exports.loadCommand = () => load(fs.existsSync(BYTECODE) ? fs.readFileSync(BYTECODE) : undefined).command;

/** V8 compiles a function when it is first called, so this runs the command on a sample that prints nothing. */
exports.saveBytecode = (sample) => {
  const { script, command } = load();
  if (command.runCommand(['-Dx=1', sample]) !== 0) throw new Error(`The command failed on ${sample}`);
  fs.writeFileSync(BYTECODE, script.createCachedData());
};
