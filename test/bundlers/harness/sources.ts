/** A script with these imports that prints an expression, for `run` to read. */
export const printing = (imports, expression = 'value') => `${imports}\nconsole.log(JSON.stringify(${expression}));`;

export const printingDefault = (specifier) => printing(`import value from '${specifier}';`);

export const defining = (name, text) => `define(\`${name}', \`${text}')dnl\n`;

/** Lines that hold `yes` where a condition is true, and else `no`. Each directive stands in the given comment marks. */
export function choosing(condition, yes, no, [open, close] = ['// ', '']) {
  const [start, middle, end] = [`m4_if(${condition})`, 'm4_else', 'm4_endif'].map((text) => open + text + close);
  return [start, yes, middle, no, end, ''].join('\n');
}

export const BLOCK_COMMENT: [string, string] = ['/* ', ' */'];
export const HTML_COMMENT: [string, string] = ['<!-- ', ' -->'];

/** A script whose default export lists the branches that stayed, so that it runs also if both did. */
export const listing = (condition, yes = 'yes', no = 'no') =>
  `export default [\n${choosing(condition, `'${yes}',`, `'${no}',`)}];\n`;

/** A config file, and a module `src/build.js.m4` that exports what the config was told. */
export const TELLING_BUILD = {
  'm4.config.js': `export default ({ mode, ssr, dev, env }) =>
    ({ directives: ['src/**', '*.html'], defines: { SERVER: ssr, BUILD: [mode, ssr, dev, env.M4_TEST_NAME].join(' ').trim() } });`,
  'src/build.js.m4': 'export default "BUILD";',
};
