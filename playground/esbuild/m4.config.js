export default {
  includePaths: ['../macros/classic'],
  defines: {
    LEVELS: 3,
    TILE: 16,
    // A function is a macro. This one does what m4's integers cannot.
    GROW: (start, times) => Math.round(start * 1.5 ** times),
  },
};
