export default ({ mode, ssr }) => ({
  syntax: 'code',
  includePaths: 'macros',
  directives: 'src/**',
  defines: { BASE: 8000, PAID: mode === 'paid', SERVER: ssr },
});
