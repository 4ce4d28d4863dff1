export default { syntax: 'code', includePaths: 'macros' };
