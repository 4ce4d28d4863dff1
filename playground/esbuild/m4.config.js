export default {
  // The classic syntax has the standard macros only when asked.
  std: true,
  defines: {
    LEVELS: 3,
    TILE: 16,
    // A function is a macro.
    GROW: (start, times) => Math.round(start * 1.5 ** times),
  },
};
