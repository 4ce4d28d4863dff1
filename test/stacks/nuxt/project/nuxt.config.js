export default {
  modules: ['unplugin-m4/nuxt'],
  css: ['~/lib/global.css.m4'],
  compatibilityDate: '2026-01-01',
  experimental: { buildCache: true },
  devtools: { enabled: false },
};
