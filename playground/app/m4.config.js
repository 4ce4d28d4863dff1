export default {
  syntax: 'code',
  // The examples are for the visitor to expand.
  exclude: 'src/examples/**',
};
