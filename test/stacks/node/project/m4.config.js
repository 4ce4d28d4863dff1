export default ({ env, ssr }) => ({
  syntax: 'code',
  includePaths: 'macros',
  directives: 'src/**',
  defines: { BASE: 8000 + Number(env.EXTRA ?? 0), SERVER: ssr },
});
