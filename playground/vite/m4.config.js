export const modes = ['retail', 'wholesale'];

export default ({ mode, dev }) => ({
  syntax: 'code',
  wholeArguments: true,
  includePaths: ['../macros/code'],
  directives: 'src/**',
  defines: { SHOP: mode, API_VERSION: 'v2', SEAT_PRICE: mode === 'retail' ? 12 : 9, BRAND_HUE: 255, VERBOSE: dev },
});
