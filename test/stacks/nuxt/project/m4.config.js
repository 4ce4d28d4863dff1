export const modes = ['free', 'paid'];

export default ({ mode, env, ssr, dev }) => ({
  syntax: 'code',
  includePaths: 'macros',
  directives: '{app,server,shared}/**',
  defines: { PLAN: mode, SERVER: ssr, DEBUG: dev, TONE: env.TONE, WIDE: false },
});
