/** A script with these imports that prints an expression, for `run` to read. */
export const printing = (imports, expression = 'value') => `${imports}\nconsole.log(JSON.stringify(${expression}));`;

export const printingDefault = (specifier) => printing(`import value from '${specifier}';`);

export const defining = (name, text) => `define(\`${name}', \`${text}')dnl\n`;
