export default {
  syntax: 'code',
  wholeArguments: true,
  includePaths: ['../macros/code'],
  defines: { API_VERSION: 'v2', SEAT_PRICE: 12, BRAND_HUE: 255, VERBOSE: true },
};
