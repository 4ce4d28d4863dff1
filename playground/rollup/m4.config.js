export default {
  includePaths: ['../macros/classic'],
  defines: { EDITION: 'team' },
};
