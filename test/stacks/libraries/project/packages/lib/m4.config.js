export default { syntax: 'code', defines: { PORT: 8080 } };
