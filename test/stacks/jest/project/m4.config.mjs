export default { syntax: 'code', includePaths: 'macros', defines: { BASE: 8000 } };
