export const modes = ['chrome', 'firefox'];

export default ({ mode, env, ssr, dev }) => ({
  syntax: 'code',
  directives: ['src/**', '*.html'],
  defines: {
    BROWSER: mode,
    PAID: env.TALLY_PAID,
    API: env.TALLY_API,
    LICENCE_KEY: ssr ? env.TALLY_KEY : undefined,
    SERVER: ssr,
    DEBUG: dev,
  },
});
