export default defineNuxtPlugin({
  name: 'plan',
  setup() {
    // m4_if(PLAN == 'free')
    return { provide: { plan: 'dropped-plugin' } };
    // m4_endif
    return { provide: { plan: 'kept' } };
  },
});
