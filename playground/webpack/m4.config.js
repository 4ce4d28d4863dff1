import { literal } from 'unplugin-m4';

export default {
  syntax: 'code',
  wholeArguments: true,
  includePaths: ['../macros/code'],
  defines: {
    // Exactly this text, which m4 never reads for macros or commas.
    TITLE: literal('Uploads, at a glance'),
    // An array or object becomes its JSON.
    REGIONS: ['eu-west', 'us-east'],
    ATTEMPTS: 4,
  },
};
