// A workload writes its files to a folder, and gives a shell command for GNU m4 and a function that does the same with us.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expand, expandFile } from 'm4-engine';
import * as inputs from './inputs.js';
import { policy } from './policy.js';

export const MODULES = 1000;

function oneFile(text) {
  return (folder, scale = 1) => {
    const path = join(folder, 'input.m4');
    writeFileSync(path, text(scale));
    return { args: [path], ours: (options) => expandFile(path, options).output };
  };
}

/** Only the command has sync lines. */
function syncLines(folder) {
  return { args: ['-s', ...oneFile(policy)(folder).args] };
}

/** Under a lowered limit no include is reused, so each round reads Autoconf from source, as GNU m4 does. */
const WITHOUT_REUSE = { limits: { depth: 100_000 } };

function autoconf(folder) {
  const configure = join(folder, 'configure.ac');
  writeFileSync(configure, inputs.CONFIGURE);
  const files = [...inputs.AUTOCONF_FILES, ...inputs.LIBTOOL_FILES, configure];
  // The library takes one source, which therefore includes the files. m4sugar changes the quotes and renames the builtins.
  const source = `include(\`${files[0]}')${files
    .slice(1)
    .map((file) => `m4_builtin([include], [${file}])`)
    .join('')}`;
  return {
    args: [...inputs.AUTOCONF_FOLDERS.flatMap((path) => ['-I', path]), ...files],
    ours: (options) =>
      expand(source, { includePaths: inputs.AUTOCONF_FOLDERS, allowCommands: true, ...WITHOUT_REUSE, ...options })
        .output,
  };
}

function modules(asPrelude) {
  return (folder) => {
    const library = join(folder, 'library.m4');
    writeFileSync(library, inputs.library());
    const paths = Array.from({ length: MODULES }, (_, number) => {
      const path = join(folder, `module${number}.js.m4`);
      writeFileSync(path, (asPrelude ? '' : "include(`library.m4')dnl\n") + inputs.moduleBody(number));
      return path;
    });
    const options = asPrelude ? { prelude: [library], origins: true } : { includePaths: [folder], origins: true };
    return {
      args: asPrelude ? [library] : ['-I', folder],
      each: paths,
      ours: () => paths.map((path) => expandFile(path, options).output).join(''),
    };
  };
}

export const WORKLOADS = {
  text: { title: '10 MB of source text', prepare: oneFile(inputs.sourceText) },
  loop: { title: '150,000 rounds with eval', prepare: oneFile(inputs.loop) },
  shift: { title: 'shift($@) over 5,000 arguments', prepare: oneFile(inputs.shiftRecursion) },
  autoconf: { title: 'Autoconf with libtool', prepare: autoconf },
  syncLines: { title: 'a policy with -s, 40 MB of output', prepare: syncLines },
  modules: { title: '1,000 modules that include a library', prepare: modules(false) },
  prelude: { title: '1,000 modules with a prelude', prepare: modules(true) },
  definitions: { title: '100,000 definitions', prepare: oneFile(inputs.definitions) },
  appending: { title: '20,000 appends to one macro', prepare: oneFile(inputs.appending) },
  diversions: { title: '5,000 diversions', prepare: oneFile(inputs.diversions) },
  patsubst: { title: 'patsubst on 850 KB', prepare: oneFile(inputs.longPatsubst) },
  line: { title: 'one line of 2.5 MB', prepare: oneFile(inputs.longLine) },
};
